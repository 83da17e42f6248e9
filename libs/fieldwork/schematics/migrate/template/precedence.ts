import { leave } from '../unclear';
import type { Case } from './cases';

/** Angular's own validators pass an empty value, so these never stand with `required`. */
const OF_A_VALUE = [
  'email',
  'minlength',
  'maxlength',
  'min',
  'max',
  'pattern',
  'minLength',
  'maxLength',
];
const OPPOSITES = [
  'maxlength minlength',
  'maxLength minLength',
  'max min',
  'matDatepickerMax matDatepickerMin',
];

export function areExclusive(a: string, b: string): boolean {
  if (a === 'required' || b === 'required') return [a, b].some((key) => OF_A_VALUE.includes(key));
  return OPPOSITES.includes([a, b].sort().join(' '));
}

/** Whether the block showed its errors together, rather than one at a time. */
export function showsAll(cases: Case[]): boolean {
  const keys = cases.flatMap((one) => one.keys);
  if (new Set(keys).size < keys.length) leave('one error has several messages');

  for (const { keys: own, yieldsTo } of cases) {
    if (yieldsTo.some((key) => key !== 'required' && !keys.includes(key))) {
      leave('a message gives way to an error that has none here');
    }
    const outranksRequired = (key: string): boolean =>
      key !== 'matDatepickerParse' && !areExclusive(key, 'required');
    if (own.includes('required') && yieldsTo.some(outranksRequired)) {
      leave('another error comes before "required", which the kit shows first');
    }
  }

  const meet = (a: string[], b: string[]): boolean =>
    a.some((one) => b.some((other) => one !== other && !areExclusive(one, other)));
  const takesTurns = cases.some(({ keys: own, yieldsTo }) => meet(own, [...own, ...yieldsTo]));
  return !takesTurns && meet(keys, keys);
}
