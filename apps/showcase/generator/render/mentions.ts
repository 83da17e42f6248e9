import { urlOf } from '../document';
import type { Export } from '../reference/exports';
import { escapeHtml } from './html';

/** Gives inline code as HTML in which the kit's names link to the reference, but not to `here`. */
export type LinkMentions = (code: string, here: string) => string;

/** The name of the package's `tarball` becomes a link that downloads it. */
export function createMentions(exports: readonly Export[], tarball: string): LinkMentions {
  const named = new Map(exports.map((one) => [one.name, one]));
  for (const one of exports)
    if (one.selector && /^fw-[\w-]+$/.test(one.selector)) named.set(one.selector, one);

  return (code, here) => {
    if (code === tarball) return `<a href="${tarball}" download>${tarball}</a>`;
    return code
      .split(/((?<![\w.'/$@-])[A-Za-z][\w-]*)/)
      .map((part, index) => {
        const one = index % 2 ? named.get(part) : undefined;
        return one && one.path !== here && isMeant(one, code)
          ? `<a href="${urlOf(one.path)}">${part}</a>`
          : escapeHtml(part);
      })
      .join('');
  };
}

/** A bare `email` or `minLength` may be a key or an option, so it counts only as a fitting call. */
function isMeant({ name, validates, parameters }: Export, code: string): boolean {
  if (/[A-Z]/.test(name) && !validates) return true;
  return code.startsWith(parameters?.length ? `${name}(` : `${name}()`);
}
