import { AbstractControl, type ValidatorFn } from '@angular/forms';
import {
  COUNT,
  dayLimitOf,
  dayOf,
  instantOf,
  isEmpty,
  isIsoDate,
  isIsoTime,
  limitOf,
  localToday,
  nodeOf,
  note,
  shownZone,
  timeOf,
  toIsoDate,
  type DayLimit,
  type Kind,
  type Limit,
} from 'ngx-fieldwork/internal';
import { acrossMidnight } from './time-span';

const TIME: Kind = { test: isIsoTime, name: "a time as 'HH:mm'" };

/**
 * A day that exists, written `YYYY-MM-DD`. Like all date rules, it also takes the `Date` or the
 * ISO date-time of a loaded record, as the day that `fw-date-field` shows for it.
 *
 * @example
 * fb.control('', date())
 */
export function date(): ValidatorFn {
  return ({ value }) => (isEmpty(value) || dayOf(value) ? null : { date: true });
}

/**
 * The earliest day, inclusive. `'today'` is the device's day when the value is checked.
 *
 * @example
 * fb.control('', minDate('today'))
 */
export function minDate(earliest: DayLimit): ValidatorFn {
  return bound('min', 'Date', earliest);
}

/**
 * The latest day, inclusive. `'today'` is the device's day when the value is checked.
 *
 * @example
 * fb.control('', maxDate(lastDay))
 */
export function maxDate(latest: DayLimit): ValidatorFn {
  return bound('max', 'Date', latest);
}

/**
 * The earliest time of day, inclusive. With an earlier `maxTime` in the same list of validators, the
 * span crosses midnight.
 *
 * @example
 * fb.control('', minTime('09:00'))
 */
export function minTime(earliest: Limit<string>): ValidatorFn {
  return bound('min', 'Time', earliest);
}

/**
 * The latest time of day, inclusive.
 *
 * @example
 * fb.control('', maxTime('17:30'))
 */
export function maxTime(latest: Limit<string>): ValidatorFn {
  return bound('max', 'Time', latest);
}

/**
 * A date of birth at least this many years before the day `on`, which is the person's today by
 * default. Someone born on 29 February comes of age on 1 March in other years.
 *
 * @example
 * fb.control('', minAge(18))
 */
export function minAge(
  years: Limit<number>,
  { on = 'today' }: { on?: DayLimit } = {},
): ValidatorFn {
  const limit = limitOf(years, 'minAge', COUNT);
  const day = dayLimitOf(on, 'minAge');

  return (control) => {
    const min = limit();
    const today = day() ?? localToday();
    const [year = 0, month = 0, dayOfMonth = 0] = today.split('-').map(Number);
    if (min !== undefined) {
      const candidates = [dayOfMonth, 28].map((d) => toIsoDate(year - min, month, d));
      note(control, { latest: candidates.find(isIsoDate) });
    }
    if (isEmpty(control.value)) return null;
    const value = dayOf(asShown(control));
    if (!value) return { date: true };
    const actual = year - +value.slice(0, 4) - Number(today.slice(5) < value.slice(5));
    return actual < (min ?? -Infinity) ? { minAge: { min, actual } } : null;
  };
}

function bound(side: 'min' | 'max', type: 'Date' | 'Time', given: Limit<string>): ValidatorFn {
  const rule = side + type;
  const current = type === 'Date' ? dayLimitOf(given, rule) : limitOf(given, rule, TIME);

  return (control) => {
    const limit = current();
    note(control, { [side === 'min' ? 'earliest' : 'latest']: limit });
    if (isEmpty(control.value)) return null;
    const actual = (type === 'Date' ? dayOf : timeOf)(asShown(control));
    if (!actual) return { [type.toLowerCase()]: true };
    if (limit === undefined) return null;
    const [low, high] = side === 'min' ? [limit, actual] : [actual, limit];
    const errors = sortable(low) <= sortable(high) ? null : { [rule]: { [side]: limit, actual } };
    return type === 'Date'
      ? errors
      : acrossMidnight(control, { side, limit: sortable(limit), errors });
  };
}

/** The value, or for an instant in a date-time field, the day and time that show there. */
function asShown(control: AbstractControl): unknown {
  const instant = instantOf(control.value);
  if (instant === undefined || !(control instanceof AbstractControl)) return control.value;
  return shownZone(nodeOf(control))()?.wallAt(instant) ?? control.value;
}

/** Gives a time its seconds, so that 09:00 and 09:00:00 are equal. */
export function sortable(moment: string): string {
  return moment.padEnd(8, ':00');
}
