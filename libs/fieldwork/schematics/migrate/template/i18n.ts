import * as ng from '@angular/compiler';
import { leave } from '../unclear';
import type { Node } from './nodes';

/** Where text marked `i18n` can move to: a template cannot call `$localize`, but its class can. */
export interface Localizer {
  /** Whether translations go by ids that only a template's text has. */
  hasLegacyIds(): boolean;
  /** The name of the member that will hold a `$localize` string. */
  nameFor(words: string[], source: string): string;
}

export const MARKED = 'the message is marked i18n, and would lose its translations';

/** The `$localize` string that has the same id as a text. `meta` is the value of its `i18n`. */
export function localized(text: Node, meta: string, localizer: Localizer): string {
  if (!/@@\S/.test(meta) && localizer.hasLegacyIds()) leave(`${MARKED}, which have legacy ids`);
  // The id depends on the white space that the compiler keeps.
  const [element] = ng.parseTemplate(`<p i18n>${text.raw?.sourceSpan}</p>`, '').nodes;
  const message = element instanceof ng.TmplAstElement && element.i18n;
  const parts = message && 'nodes' in message ? message.nodes : [];
  const [part] = parts;
  if (parts.length !== 1 || !part || !('value' in part) || 'name' in part) leave(MARKED);
  const block = escape(meta.trim()).replaceAll(':', '\\:');
  const words = escape(String(part.value));
  return `$localize\`${block ? `:${block}:${words}` : words.replace(/^:/, '\\:')}\``;
}

const escape = (text: string): string =>
  text
    .replace(/[\\`]|\$(?=\{)/g, '\\$&')
    .replace(/[^\S ]/g, (one) => `\\u${one.charCodeAt(0).toString(16).padStart(4, '0')}`);
