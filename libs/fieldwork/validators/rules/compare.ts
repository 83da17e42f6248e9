import type { AbstractControl } from '@angular/forms';
import {
  dayOf,
  demand,
  instantOf,
  isEmpty,
  isIsoDate,
  isIsoTime,
  note,
  same,
  timeOf,
} from 'ngx-fieldwork/internal';
import { sortable } from '../dates/dates';
import { toNumber } from '../numbers/numbers';
import { demandControls, rule, type Rule } from './with-rules';

/**
 * `target` must hold the same value as `other`. An empty target passes, so add `required()`.
 *
 * @example
 * withRules(form, (c) => [matches(c.confirm, c.password)]);
 */
export function matches<T>(
  target: AbstractControl<T>,
  other: AbstractControl<NoInfer<T> | null>,
): Rule {
  return compare('matches', target, other, (value, theirs) => (same(value, theirs) ? null : true));
}

/**
 * `target` must not hold the same value as `other`.
 *
 * @example
 * withRules(form, (c) => [differs(c.newPassword, c.oldPassword)]);
 */
export function differs<T>(
  target: AbstractControl<T>,
  other: AbstractControl<NoInfer<T> | null>,
): Rule {
  return compare('differs', target, other, (value, theirs) => (same(value, theirs) ? true : null));
}

/**
 * `target` must be earlier or less than `other`: two dates, times or numbers. It passes while
 * either is empty.
 *
 * @example
 * withRules(form, (c) => [before(c.start, c.end, { orSame: true })]);
 */
export function before<T extends Ordered>(
  target: AbstractControl<T | null>,
  other: AbstractControl<NoInfer<T> | null>,
  { orSame = false }: { orSame?: boolean } = {},
): Rule {
  return ordered('before', target, other, orSame);
}

/**
 * `target` must be later or more than `other`: two dates, times or numbers. It passes while either
 * is empty.
 *
 * @example
 * withRules(form, (c) => [after(c.checkOut, c.checkIn)]);
 */
export function after<T extends Ordered>(
  target: AbstractControl<T | null>,
  other: AbstractControl<NoInfer<T> | null>,
  { orSame = false }: { orSame?: boolean } = {},
): Rule {
  return ordered('after', target, other, orSame);
}

type Ordered = string | number | Date;

function ordered(
  key: 'before' | 'after',
  target: AbstractControl,
  other: AbstractControl,
  orSame: boolean,
): Rule {
  /** Tells a calendar which days are out of reach. */
  const noteLimit = (theirs: unknown): void => {
    if (!isIsoDate(theirs)) return;
    const days = orSame ? 0 : key === 'after' ? 1 : -1;
    const day = dayOf(new Date(Date.parse(theirs) + days * 86_400_000));
    note(target, { [key === 'after' ? 'earliest' : 'latest']: day });
  };
  return compare(
    key,
    target,
    other,
    (value, theirs) => {
      const [a, b] = inOneForm([value, theirs]).map(position);
      // What is wrong with the other control is for that control to say.
      if (b === undefined) return null;
      const comparable = a !== undefined && typeof a === typeof b;
      const passes = comparable && (a === b ? orSame : a < b === (key === 'before'));
      return passes ? null : { limit: theirs, orSame, numeric: toNumber(theirs) !== undefined };
    },
    noteLimit,
  );
}

/** A day or a time that was entered is compared with a loaded one as its field shows that. */
function inOneForm(pair: unknown[]): unknown[] {
  // Instants with different offsets do not sort as text.
  if (pair.every((value) => instantOf(value) !== undefined)) return pair.map(instantOf);
  if (pair.some(isIsoDate)) return pair.map((value) => dayOf(value) ?? value);
  const areTimes =
    pair.some(isIsoTime) ||
    pair.every((value) => typeof value === 'string' && /^\d\d?:/.test(value));
  return areTimes ? pair.map((value) => timeOf(value) ?? value) : pair;
}

function position(value: unknown): number | string | undefined {
  if (value instanceof Date) return toNumber(+value);
  // ISO dates, times and local date-times all sort as text.
  const isMoment = typeof value === 'string' && /^(\d{4}-\d\d|\d\d:\d\d)/.test(value);
  return isMoment ? sortable(value) : toNumber(value);
}

/** `fault` gives the payload, or null if all is well. */
function compare(
  key: string,
  target: AbstractControl,
  other: AbstractControl,
  fault: (value: unknown, theirs: unknown) => object | true | null,
  hear?: (theirs: unknown) => void,
): Rule {
  demandControls(key, target, other);
  demand(target !== other, key, 'needs two different controls');
  return rule(target, (read) => {
    const value = target.getRawValue();
    hear?.(read(other));
    const payload = !isEmpty(value) && fault(value, read(other));
    if (!payload) return null;
    note(target, { others: { [key]: [other] } });
    return { [key]: payload };
  });
}
