import { today } from '../state/today';
import { isIsoDate } from '../values/iso';
import { limitOf, type Kind, type Limit } from './limits';

/**
 * The limit of a date rule: a day as `YYYY-MM-DD`, the word `'today'`, or a signal of either.
 * `'today'` is the day that the device shows when the value is checked.
 *
 * @example
 * const firstDay: DayLimit = 'today';
 * fb.control('', minDate(firstDay));
 */
export type DayLimit = Limit<'today' | (string & {})>; // A plain `string` would hide 'today' from editors.

const DAY: Kind = {
  test: (value) => value === 'today' || isIsoDate(value),
  name: "a day that exists, as 'YYYY-MM-DD', or 'today'",
};

/** A function that gives the limit as it is now, as `YYYY-MM-DD`. It reads signals. */
export function dayLimitOf(limit: DayLimit, rule: string): () => string | undefined {
  const current = limitOf<string>(limit, rule, DAY);
  return () => {
    const day = current();
    return day === 'today' ? today() : day;
  };
}
