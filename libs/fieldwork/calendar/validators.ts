import type { ValidationErrors, ValidatorFn } from '@angular/forms';
import {
  COUNT,
  currentNotes,
  dayLimitOf,
  dayOf,
  limitOf,
  membersOf,
  note,
  type DayLimit,
  type Limit,
} from 'ngx-fieldwork/internal';
import { addDays, lengthOf } from './days';

/**
 * What `fw-date-range-field` holds: two days as `YYYY-MM-DD`.
 *
 * @example
 * const stay: DateRange = { start: '2031-03-01', end: '2031-03-05' };
 */
export interface DateRange {
  readonly start: string;
  readonly end: string;
}

/** Only so many days of a range are looked at, so that a slip in the year cannot freeze the page. */
const MOST_DAYS = 3660;

/** The two days of a value, if it has both. */
export function rangeIn(value: unknown): DateRange | undefined {
  const [start, end] = ['start', 'end'].map((key) => dayOf(membersOf(value)[key]));
  return start && end ? { start, end } : undefined;
}

export function firstUnavailable(
  { start, end }: DateRange,
  test: (day: string) => boolean,
): string | undefined {
  const length = Math.min(lengthOf(start, end), MOST_DAYS);
  return Array.from({ length }, (_, at) => addDays(start, at)).find((day) => test(day));
}

/**
 * Refuses some days, which a calendar then greys out. A range must not include any. Give a list of
 * `YYYY-MM-DD` days, or a test, which may read signals.
 *
 * @example
 * fb.control('', unavailableDays((day) => new Date(day).getUTCDay() === 0))
 */
export function unavailableDays(days: readonly string[] | ((day: string) => boolean)): ValidatorFn {
  const listed = new Set(typeof days === 'function' ? [] : days);
  const isUnavailable =
    typeof days === 'function' ? days : (day: string): boolean => listed.has(day);
  return (control) => {
    note(control, { unavailable: [...(currentNotes(control)?.unavailable ?? []), isUnavailable] });
    const single = dayOf(control.value);
    const range = single ? { start: single, end: single } : rangeIn(control.value);
    const day = range && firstUnavailable(range, isUnavailable);
    return day ? { fwUnavailable: { day } } : null;
  };
}

/**
 * Limits a range: the `earliest` start, the `latest` end, and its length in days, counting both ends.
 * Either day may be `'today'`, which is the device's day when the value is checked.
 *
 * @example
 * fb.control<DateRange | null>(null, dateRange({ earliest: 'today', minDays: 2, maxDays: 14 }))
 */
export function dateRange(limits: {
  earliest?: DayLimit;
  latest?: DayLimit;
  minDays?: Limit<number>;
  maxDays?: Limit<number>;
}): ValidatorFn {
  const [first, last] = [limits.earliest, limits.latest].map((day) =>
    day === undefined ? undefined : dayLimitOf(day, 'dateRange'),
  );
  const [least, most] = [limits.minDays, limits.maxDays].map((count) =>
    count === undefined ? undefined : limitOf(count, 'dateRange', COUNT),
  );

  return (control): ValidationErrors | null => {
    const [earliest, latest, minDays, maxDays] = [
      first?.(),
      last?.(),
      least?.(),
      most?.(),
    ] as const;
    note(control, { earliest, latest, minDays, maxDays });
    const range = rangeIn(control.value);
    if (!range) return null;
    const { start, end } = range;
    if (start > end) return { fwRangeOrder: true };
    if (earliest && start < earliest) return { minDate: { min: earliest, actual: start } };
    if (latest && end > latest) return { maxDate: { max: latest, actual: end } };
    if (lengthOf(start, end) < (minDays ?? 0)) return { fwMinDays: { count: minDays } };
    return lengthOf(start, end) > (maxDays ?? Infinity) ? { fwMaxDays: { count: maxDays } } : null;
  };
}
