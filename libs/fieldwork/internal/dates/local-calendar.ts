import { monthIn, vocabularyOf, type Vocabulary } from './month-names';

/**
 * What to add to a calendar's year to get the Gregorian year in which it begins. The Islamic
 * calendars are left out, since their days differ from country to country.
 */
const YEAR_OFFSETS: Record<string, number> = { buddhist: -543, persian: 621 };

function calendarOf(locale: string): string {
  return new Intl.DateTimeFormat(locale).resolvedOptions().calendar;
}

/**
 * Whether a year can be meant as a Gregorian one. Where another calendar is usual, 1403 or 2567 is a
 * recent year of that calendar, not a Gregorian year far away.
 */
export function isPlausibleYear(year: number, locale: string): boolean {
  return (year >= 1600 && year < 2400) || (year >= 1000 && calendarOf(locale) === 'gregory');
}

/** Reads dates of the Persian or the Buddhist calendar, in the locales where one of them is usual. */
export class LocalCalendar {
  #vocabulary?: Vocabulary;

  constructor(private readonly locale: string) {}

  /**
   * The Gregorian `YYYY-MM-DD` for a date with its month in words, such as "15 دی 1402". Gives `''`
   * if the month has no such day, and undefined if the text is no date of the local calendar.
   */
  read(text: string): string | undefined {
    const calendar = calendarOf(this.locale);
    const offset = YEAR_OFFSETS[calendar];
    const numbers = (text.match(/\d+/g) ?? []).map(Number);
    const [day = 0, year = 0] = numbers.sort((a, b) => a - b);
    if (!offset || numbers.length !== 2 || !isPlausibleYear(year + offset, this.locale))
      return undefined;
    const { month } = monthIn(text, (this.#vocabulary ??= vocabularyOf(this.locale, calendar)));
    if (!month) return undefined;

    const local = (date: Date, part: 'day' | 'year'): number =>
      parseInt(date.toLocaleDateString('en', { calendar, [part]: 'numeric', timeZone: 'UTC' }));
    // Start from the first of a Gregorian month that lies in the named month, and count days from it.
    const date = new Date(Date.UTC(year + offset, month - 1));
    date.setUTCFullYear(date.getUTCFullYear() + year - local(date, 'year'));
    date.setUTCDate(1 + day - local(date, 'day'));
    return local(date, 'day') === day ? date.toISOString().slice(0, 10) : '';
  }
}
