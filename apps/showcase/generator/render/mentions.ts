import { urlOf } from '../document';
import type { Export } from '../reference/exports';
import { escapeHtml } from './html';

/** Gives inline code as HTML in which the kit's names link to the reference, but not to `here`. */
export type LinkMentions = (code: string, here: string) => string;

export function createMentions(
  exports: readonly Pick<Export, 'name' | 'path' | 'selector'>[],
): LinkMentions {
  const paths = new Map(exports.map(({ name, path }) => [name, path]));
  for (const { selector, path } of exports)
    if (selector && /^fw-[\w-]+$/.test(selector)) paths.set(selector, path);

  return (code, here) =>
    code
      .split(/((?<![\w.'/$@-])[A-Za-z][\w-]*)/)
      .map((part, index, parts) => {
        const path = index % 2 ? paths.get(part) : undefined;
        // A bare `email` or `min` may be a key or an option, so a function counts only when called.
        const isName = /^([A-Z]|fw-)/.test(part) || (index === 1 && parts[2]?.startsWith('('));
        return path && path !== here && isName
          ? `<a href="${urlOf(path)}">${part}</a>`
          : escapeHtml(part);
      })
      .join('');
}
