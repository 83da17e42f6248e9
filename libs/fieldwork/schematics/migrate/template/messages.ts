import { leave } from '../unclear';
import type { Case } from './cases';
import { meaningOf } from './gate';
import { printTerm, type Term } from './terms';
import { isOnlyWords, wordingOf } from './wording';

/** The keys whose words in the catalog say as much as an app's own. */
const WORDED_WELL = ['required', 'email', 'minlength', 'maxlength', 'min', 'max'];

export interface Message {
  key: string;
  source: string;
  addsPipe: boolean;
}

/** `dropped` are the terms that stood around the message and now do not. */
export function messagesOf(one: Case, dropped: Term[], useCatalog: boolean): Message[] {
  const keys = one.keys.filter((key) => !useCatalog || !WORDED_WELL.includes(key));
  if (!isOnlyWords(one.content)) leave('the message holds markup');
  if (!keys.length) return [];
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
  const { is, control } = meaningOf(term, tested.identity);
  if (is === 'present' || is === 'errors') return true;
  return !!control && cautionOf(control.access) > cautionOf(tested.access);
}

export const cautionOf = (source: string): number => source.split('?.').length;
