import { leave } from '../unclear';
import type { Case } from './cases';
import { meaningOf } from './gate';
import type { Localizer } from './i18n';
import { printTerm, type Term } from './terms';
import { isOnlyWords, markedTextOf, wordingOf } from './wording';

/** The keys whose words in the catalog say as much as an app's own. */
const WORDED_WELL = ['required', 'email', 'minlength', 'maxlength', 'min', 'max'];

export interface Message {
  key: string;
  source: string;
  addsPipe: boolean;
}

export interface MessageSettings {
  useCatalog: boolean;
  /** Missing where text marked `i18n` must stay. */
  localizer?: Localizer;
}

/** `dropped` are the terms that stood around the message and now do not. */
export function messagesOf(one: Case, dropped: Term[], settings: MessageSettings): Message[] {
  const { useCatalog, localizer } = settings;
  const keys = one.keys.filter((key) => !useCatalog || !WORDED_WELL.includes(key));
  if (!isOnlyWords(one.content)) leave('the message holds markup');
  if (!keys.length) return [];
  const marked = markedTextOf(one.elements, one.content, localizer);
  const name = /[\w$]*(?=\W*$)/.exec(one.control.identity)?.[0] ?? '';
  const member = marked && localizer?.nameFor([name, ...keys.slice(0, 1)], marked);
  if (member) return keys.map((key) => ({ key, source: member, addsPipe: false }));

  const { source, isFragile, addsPipe } = wordingOf(one.elements, one.content);
  if (!isFragile) return keys.map((key) => ({ key, source, addsPipe }));

  // The app's own test keeps the words from being evaluated early, and narrows types as it did.
  const guard = [...dropped.filter((term) => protects(term, one)), one.test].map(printTerm);
  const words = source.includes(' | ') ? `(${source})` : source;
  const guarded = `${[...new Set(guard)].join(' && ')} ? ${words} : undefined`;
  return keys.map((key) => ({ key, source: guarded, addsPipe }));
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
