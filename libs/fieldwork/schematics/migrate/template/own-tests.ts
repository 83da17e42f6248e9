import { leave } from '../unclear';
import type { Case } from './cases';
import { mayBeRequired } from './evidence';
import { meaningOf } from './gate';
import type { Scope } from './paths';
import { areExclusive } from './precedence';
import { printTerm, type Term } from './terms';

// `fwErrors` words every error of its control, at one time. Where that would show a message sooner
// than the block did, the element stays under the block's own tests.

/** Whether any of the terms seems to wait for the person, as `submitted` or `isInvalid('a')` do. */
export const waits = (terms: Term[], identity: string): boolean =>
  terms.some((term) => {
    const { is } = meaningOf(term, identity);
    return is === 'unknown'
      ? /touch|dirty|pristine|submit|valid/i.test(printTerm(term))
      : is === 'timing';
  });

/** Whether an empty input has an error of which the block said nothing. */
export function omitsRequired(cases: Case[], identity: string, scope: Scope): boolean {
  return !cases.some(({ keys }) => keys.includes('required')) && mayBeRequired(identity, scope);
}

/** Messages may wait for different things only if one that is due brings no other along. */
export function checkApart(cases: Case[], timings: string[]): void {
  const areApart = (a: string, b: string): boolean =>
    [a, b].includes('required') || areExclusive(a, b);
  const meets = (one: Case, index: number): boolean =>
    cases.some(
      (other, at) =>
        timings[at] !== timings[index] &&
        one.keys.some((a) => other.keys.some((b) => !areApart(a, b))),
    );
  if (cases.some(meets)) leave('its messages show under different conditions');
}

/** Terms that all hold when any of the messages showed. `isAlone`: no other will join them. */
export function ownTests(cases: Case[], isAlone: boolean): string[] {
  const each = cases.map(({ terms }) => terms.map(printTerm));
  if (each.length === 1) return each.flat();
  const grouped = each.map((terms) =>
    terms.length > 1 ? `(${terms.join(' && ')})` : terms.join(),
  );
  const any = grouped.join(' || ');
  return [isAlone ? any : `(${any})`];
}
