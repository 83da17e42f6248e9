import { NUMERIC_DATE } from 'ngx-fieldwork/internal';

/** Formats the parts of a message through `Intl`. */
export interface Formatters {
  /** A number as the locale writes it, never rounded. */
  number(value: number): string;
  /** A `YYYY-MM-DD` day, with its month in words or else as `fw-date-field` writes it. */
  date(value: string, style?: 'long' | 'numeric'): string;
  /** An `HH:mm` time, on the locale's clock. */
  time(value: string): string;
  /** A number of bytes in a fitting unit, rounded down. */
  fileSize(bytes: number): string;
  /** The form that fits `count` in the catalog's language. `#` in it stands for the number. */
  plural(
    count: number,
    forms: Partial<Record<Intl.LDMLPluralRule, string>> & { other: string },
  ): string;
  /** Items joined as the catalog's language does it: "a, b and c", or "a, b or c". */
  list(items: readonly string[], joiner?: 'and' | 'or'): string;
}

/**
 * Numbers follow `locale` and grammar follows `language`. They differ when, say, English messages
 * are shown in a German app.
 */
export function createFormatters(locale: string, language: string): Formatters {
  let numbers: Intl.NumberFormat | undefined;
  let plurals: Intl.PluralRules | undefined;

  const number = (value: number): string => {
    // An app may use one of our keys with a payload of its own. That must not show as "NaN".
    if (typeof value !== 'number') throw new TypeError(`${value} is not a number`);
    return (numbers ??= new Intl.NumberFormat(locale, { maximumFractionDigits: 20 })).format(value);
  };

  const moment = (iso: string, options: Intl.DateTimeFormatOptions): string =>
    new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' }).format(new Date(iso));

  return {
    number,
    date: (value, style) =>
      moment(
        value,
        style === 'numeric' ? NUMERIC_DATE : { dateStyle: 'long', calendar: 'gregory' },
      ),
    time: (value) =>
      moment(`2000-01-01T${value}Z`, { timeStyle: value.length > 5 ? 'medium' : 'short' }),
    fileSize: (bytes) => {
      // 5 × 1024 × 1024 and 5,000,000 are both meant as "5 MB".
      const base = bytes % 1000 && !(bytes % 1024) ? 1024 : 1000;
      const power = [1, 2, 3].filter((p) => bytes >= base ** p).length;
      const unit = ['byte', 'kilobyte', 'megabyte', 'gigabyte'][power];
      const size = Math.floor((bytes * 10) / base ** power) / 10;
      return size.toLocaleString(locale, {
        style: 'unit',
        unit,
        unitDisplay: power ? 'short' : 'long',
      });
    },
    plural: (count, forms) => {
      const form = forms[(plurals ??= new Intl.PluralRules(language)).select(count)];
      return (form ?? forms.other).replace('#', number(count));
    },
    list: (items, joiner) =>
      new Intl.ListFormat(language, {
        type: joiner === 'or' ? 'disjunction' : 'conjunction',
      }).format(items),
  };
}
