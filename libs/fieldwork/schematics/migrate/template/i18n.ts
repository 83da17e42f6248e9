import * as ng from '@angular/compiler';
import { leave } from '../unclear';
import { attributeOf, type Node } from './nodes';

/** Where text marked `i18n` can move to: a template cannot call `$localize`, but its class can. */
export interface Localizer {
  /** Whether translations go by ids that only a template's text has. */
  hasLegacyIds(): boolean;
  /** The name of the member that will hold a `$localize` string. */
  nameFor(words: string[], source: string): string;
}

export const MARKED = 'the message is marked i18n, and would lose its translations';

/** A part of a message, as the compiler has read it. The package does not export these classes. */
interface MessagePart {
  value?: unknown;
  name?: string;
  startName?: string;
  closeName?: string;
  isVoid?: boolean;
  children?: MessagePart[];
}

/** The `$localize` string that has the same id as an element that is marked `i18n`. */
export function localized(marked: Node, localizer: Localizer): string {
  const meta = attributeOf(marked, 'i18n')?.value ?? '';
  if (!/@@\S/.test(meta) && localizer.hasLegacyIds()) leave(`${MARKED}, which have legacy ids`);
  // The id depends on the white space that the compiler keeps.
  const content = (marked.raw as ng.Element).children
    .map(({ sourceSpan }) => sourceSpan.toString())
    .join('');
  const [element] = ng.parseTemplate(`<p i18n>${content}</p>`, '').nodes;
  const message = element instanceof ng.TmplAstElement && element.i18n;
  const words =
    message && 'nodes' in message
      ? (message.nodes as MessagePart[]).map(write).join('')
      : leave(MARKED);
  const block = escape(meta.trim()).replaceAll(':', '\\:');
  return `$localize\`${block ? `:${block}:${words}` : words.replace(/^:/, '\\:')}\``;
}

/** A tag stays in the message as an empty placeholder, since the id and each translation have it. */
function write({ value, name, startName, closeName, isVoid, children }: MessagePart): string {
  if (name || (!children && typeof value !== 'string')) leave(MARKED);
  const inner = children?.map(write).join('') ?? escape(String(value));
  if (!startName) return inner;
  return isVoid ? `\${' '}:${startName}:` : `\${''}:${startName}:${inner}\${''}:${closeName}:`;
}

const escape = (text: string): string =>
  text
    .replace(/[\\`]|\$(?=\{)/g, '\\$&')
    .replace(/[^\S ]/g, (one) => `\\u${one.charCodeAt(0).toString(16).padStart(4, '0')}`);
