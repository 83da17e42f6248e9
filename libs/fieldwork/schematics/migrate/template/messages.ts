import { BindingPipe } from '@angular/compiler';
import { leave } from '../unclear';
import type { Case } from './cases';
import { parseExpression } from './expression';
import { meaningOf } from './gate';
import type { Localizer } from './i18n';
import { alternativesOf, printTerm, type Term } from './terms';
import { emphasisIn, isOnlyWords, markedTextOf, wordingOf, type Wording } from './wording';

/** The keys whose words in the catalog say as much as an app's own. */
const WORDED_WELL = ['required', 'email', 'minlength', 'maxlength', 'min', 'max'];

/** The key of a message for whatever error has none of its own. */
export const ANY_ERROR = '*';

export interface Message {
  key: string;
  source: string;
  addsPipe: boolean;
  /** The tags of emphasis that it has lost. */
  lostTags: string[];
}

export interface MessageSettings {
  useCatalog: boolean;
  /** Missing where text marked `i18n` must stay. */
  localizer?: Localizer;
}

/** False for a key whose words `--use-catalog` drops. */
export const keepsWords = (key: string, { useCatalog }: MessageSettings): boolean =>
  !useCatalog || !WORDED_WELL.includes(key.toLowerCase());

/** The words of one message. `names` are for a member of the class, if they have to move there. */
export function wordsOf(
  { elements, content }: Pick<Case, 'elements' | 'content'>,
  names: string[],
  { localizer }: MessageSettings,
): Wording & Pick<Message, 'lostTags'> {
  if (!isOnlyWords(content)) leave('the message holds markup');
  const lostTags = emphasisIn(content);
  const marked = markedTextOf(elements, content, localizer);
  const member = marked && localizer?.nameFor(names, marked);
  return {
    lostTags,
    ...(member
      ? { source: member, isFragile: false, addsPipe: false }
      : wordingOf(elements, content)),
  };
}

/** `dropped` are the terms that stood around the message and now do not. */
export function messagesOf(one: Case, dropped: Term[], settings: MessageSettings): Message[] {
  const keys = one.keys.filter((key) => keepsWords(key, settings));
  if (!keys.length && isOnlyWords(one.content)) return [];
  const name = /[\w$]*(?=\W*$)/.exec(one.control.identity)?.[0] ?? '';
  const { source, isFragile, ...rest } = wordsOf(one, [name, ...keys.slice(0, 1)], settings);
  if (!isFragile) return keys.map((key) => ({ key, source, ...rest }));

  // The app's own test keeps the words from being evaluated early, and narrows types as it did.
  const guards = dropped.filter((term) => protects(term, one));
  const words = parseExpression(source) instanceof BindingPipe ? `(${source})` : source;
  return keys.map((key) => {
    const test = alternativesOf(one.test)[one.keys.indexOf(key)] ?? one.test;
    const guard = [...new Set([...guards, test].map(printTerm))].join(' && ');
    const isOwnGuard = source === `${guard} || undefined`;
    return { key, source: isOwnGuard ? source : `${guard} ? ${words} : undefined`, ...rest };
  });
}

/** Whether a term rules out a null that the case's own test would trip on. */
function protects(term: Term, { control: tested }: Case): boolean {
  const meaning = meaningOf(term, tested.identity);
  const { is, control } = meaning;
  // Before a submit, a template-driven form may not have its controls yet.
  if (is === 'timing' ? meaning.when === 'submit' : is !== 'unknown') return true;
  return !!control && cautionOf(control.access) > cautionOf(tested.access);
}

export const cautionOf = (source: string): number => source.split('?.').length;
