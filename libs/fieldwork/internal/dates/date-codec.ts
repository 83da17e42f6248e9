import type { Errors } from '../state/node';
import { isIsoDate, NUMERIC_DATE, toIsoDate } from '../values/iso';
import { plainText } from '../values/pasted';
import { isPlausibleYear, LocalCalendar } from './local-calendar';
import { comparable, monthIn, vocabularyOf, wordsIn, type Vocabulary } from './month-names';
import { weekdaysIn } from './weekdays';

/** A day, or `''` and the reason why there is none. */
interface DayReading {
  value: string;
  errors?: Errors;
}

type Part = 'day' | 'month' | 'year';
const ISO_ORDER: Part[] = ['year', 'month', 'day'];

/** What a spreadsheet or a database puts after a bare day. */
const MIDNIGHT =
  /((?<=\d)t|,? )(00?[:.]00([:.]00(\.0+)?)?(z|[+-][\d:]+)?|12:00(:00)? ?a\.? ?m\.?)$/;
/** The same in Chinese, Japanese and Korean, where "morning" comes first. */
const MORNING_MIDNIGHT = /(上午|凌晨|午前|오전) ?(12|00?):00(:00)?$/;
/** A character that has no place in a date. */
const STRAY_SIGN = /[^\p{L}\p{M}\d\s.,/'،־-]/u;

const refuse = (key: string): DayReading => ({ value: '', errors: { [key]: true } });

/** Writes days in a locale's order, as Gregorian dates, and reads them without guessing. */
export class DateCodec {
  readonly #formatter: Intl.DateTimeFormat;
  readonly #order: Part[];
  readonly #localCalendar: LocalCalendar;
  #vocabulary?: Vocabulary;

  constructor(private readonly locale: string) {
    const own = new Intl.DateTimeFormat(locale, NUMERIC_DATE);
    const order = own
      .formatToParts(0)
      .map(({ type }) => type as Part)
      .filter((type) => ISO_ORDER.includes(type));
    // Year, day, month, as Kyrgyz has it, could not be told from ISO. Swedish writes ISO.
    const clashes = order.join() === 'year,day,month';
    this.#formatter = clashes ? new Intl.DateTimeFormat('sv', NUMERIC_DATE) : own;
    this.#order = clashes ? ISO_ORDER : order;
    this.#localCalendar = new LocalCalendar(locale);
  }

  /** The format, with `name` standing for each part: `DD/MM/YYYY`. */
  pattern(name: (part: Part) => string): string {
    return this.#formatter
      .formatToParts(0)
      .map(({ type, value }) => (ISO_ORDER.includes(type as Part) ? name(type as Part) : value))
      .join('');
  }

  /** Undefined for what `parse` would not read back. */
  format(iso: string | undefined): string | undefined {
    return isIsoDate(iso) && isPlausibleYear(+iso.slice(0, 4), this.locale)
      ? this.#formatter.format(new Date(iso))
      : undefined;
  }

  parse(typed: string): DayReading {
    if (typed.length > 100) return refuse('dateFormat');
    const text = comparable(plainText(typed).replace(MORNING_MIDNIGHT, '')).replace(MIDNIGHT, '');
    if (!text) return { value: '' };
    const reading = this.#parseDay(text);
    if (!reading.errors || !wordsIn(text).length) return reading;

    const days = weekdaysIn(text, this.locale).flatMap(([rest, weekday]) => {
      const { value } = this.#parseDay(rest);
      return value ? { value, agrees: new Date(value).getUTCDay() === weekday } : [];
    });
    const day = days.find(({ agrees }) => agrees);
    return day ? { value: day.value } : days.length ? refuse('fwWeekday') : reading;
  }

  #parseDay(text: string): DayReading {
    const reading = this.#parseGregorian(text);
    if (!reading.errors || STRAY_SIGN.test(text)) return reading;
    const value = this.#localCalendar.read(text);
    return value === undefined ? reading : value ? { value } : refuse('date');
  }

  #parseGregorian(text: string): DayReading {
    // A word that says which number is the month, or the day, overrules the locale's order.
    const marked = /(\d\d?) ?[月월]/.exec(text) ?? /\b(?:thang|thg) ?(\d\d?)\b/.exec(text);
    let month = marked ? Number(marked[1]) : undefined;
    if (marked) text = text.replace(marked[0], ' ');
    if (wordsIn(text).length) {
      const named = monthIn(text, (this.#vocabulary ??= vocabularyOf(this.locale)));
      if (named.month === 0 || (named.month && month)) return refuse('dateFormat');
      [text, month] = [named.rest, named.month ?? month];
    }
    if (!month && /\d(st|nd|rd|th|er)/.test(text)) return refuse('dateFormat');
    if (STRAY_SIGN.test(text)) return refuse('dateFormat');
    const numbers = text.match(/\d+/g) ?? [];
    return this.#assemble(month || numbers.length > 1 ? numbers : this.#apart(numbers[0]), month);
  }

  /**
   * The parts of eight digits that run together. With a year from 1900 to 2199 it is clear at which
   * end that stands, as there is no month 19, 20 or 21.
   */
  #apart(digits = ''): string[] {
    const yearFirst = /^((?:19|2[01])\d\d)(0\d|1[0-2])(\d\d)$/.exec(digits);
    const yearLast = /^(\d\d)(\d\d)((?:19|2[01])\d\d)$/.exec(digits);
    return (yearFirst ?? yearLast)?.slice(1) ?? (digits ? [digits] : []);
  }

  #assemble(numbers: string[], namedMonth?: number): DayReading {
    const needed = namedMonth ? 2 : 3;
    if (numbers.length > needed || numbers.some(({ length }) => length > 4))
      return refuse('dateFormat');
    if (numbers.length < needed)
      return refuse(numbers.length || namedMonth ? 'dateIncomplete' : 'dateFormat');
    if (!numbers.some(({ length }) => length === 4)) return refuse('dateYear');

    const yearFirst = numbers[0]?.length === 4;
    const order = (
      yearFirst ? ISO_ORDER : namedMonth ? [...ISO_ORDER].reverse() : this.#order
    ).filter((part) => !namedMonth || part !== 'month');
    const digits = (part: Part): string => numbers[order.indexOf(part)] ?? `${namedMonth}`;
    const [year, month, day] = [digits('year'), digits('month'), digits('day')];
    if (
      year.length !== 4 ||
      month.length > 2 ||
      day.length > 2 ||
      !isPlausibleYear(+year, this.locale)
    ) {
      return refuse('dateFormat');
    }
    const iso = toIsoDate(+year, +month, +day);
    return isIsoDate(iso) ? { value: iso } : refuse('date');
  }
}
