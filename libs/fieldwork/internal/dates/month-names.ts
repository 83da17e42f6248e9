import { fold } from '../values/fold';
import { plainText } from '../values/pasted';

/** Text as the date parser compares it. */
export function comparable(text: string): string {
  // People often leave out the dot under a letter that Intl has in Hindi's February.
  return fold(plainText(text)).replaceAll('\u093c', '');
}

export function wordsIn(text: string): string[] {
  return text.match(/[\p{L}\p{M}]+/gu) ?? [];
}

/** The words that may stand in a date. */
export interface Vocabulary {
  /** Each name and each clear shortening of one, longest first, with its month from 1 to 12. */
  months: [name: string, month: number][];
  /** Words that carry nothing, such as "de" and "年". */
  fillers: Set<string>;
}

/** Words that a language's letters and contracts put in a date, and that Intl does not. */
const CUSTOMARY: Record<string, string> = {
  bn: 'লা রা ঠা ই শে',
  ca: 'de',
  da: 'd',
  et: 'a',
  fa: 'ماه',
  he: 'ל',
  hr: 'godine',
  nb: 'den',
  ru: 'года',
  sv: 'den',
  th: 'วันที่ เดือน',
  uk: 'року',
  vi: 'ngày năm',
  zh: '号 號',
};

/**
 * The month that a text names, and the text without that name. The month is undefined if the text
 * has only numbers and fillers, and 0 if it has a word that is unknown or fits two months.
 */
export function monthIn(
  text: string,
  { months, fillers }: Vocabulary,
): { month?: number; rest: string } {
  const isNoise = (rest: string): boolean => wordsIn(rest).every((word) => fillers.has(word));
  if (isNoise(text)) return { rest: text };
  const [found = '', month = 0] =
    months.find(([name]) => text.includes(name) && isNoise(text.replace(name, ' '))) ?? [];
  return { month, rest: text.replace(found, ' ') };
}

/**
 * The locale's words for dates, and the English ones where they do not clash. A month of another
 * calendar gets the number of the Gregorian month that begins during it.
 */
export function vocabularyOf(locale: string, calendar = 'gregory'): Vocabulary {
  const customary = wordsIn(comparable(CUSTOMARY[new Intl.Locale(locale).language] ?? ''));
  const fillers = new Set(['st', 'nd', 'rd', 'th', 'of', 'er', ...customary]);
  // Some words stand only after a day of the week.
  const full = new Intl.DateTimeFormat(locale, { dateStyle: 'full', calendar });
  for (const { type, value } of full.formatToParts(0))
    if (type === 'literal' || type === 'era')
      wordsIn(comparable(value)).forEach((word) => fillers.add(word));
  const own = namesIn(locale, calendar, fillers);
  const names = [...own, ...namesIn('en', calendar, fillers)];

  // A shortening that fits two months, as "jui" does in French, is marked 0.
  const months = new Map<string, number>();
  for (const [name, month] of names) {
    for (let end = 3; end <= name.length; end++) {
      const start = name.slice(0, end);
      months.set(start, (months.get(start) ?? month) === month ? month : 0);
    }
  }
  for (const [name, month] of own) months.set(name, month);
  return { months: [...months].sort(([a], [b]) => b.length - a.length), fillers };
}

function namesIn(locale: string, calendar: string, fillers: Set<string>): [string, number][] {
  const names: [string, number][] = [];
  // Many languages inflect the month when a day stands with it.
  for (const day of ['numeric', undefined] as const) {
    for (const style of ['long', 'short', 'numeric'] as const) {
      const format = new Intl.DateTimeFormat(locale, {
        day,
        year: day,
        month: style,
        calendar,
        timeZone: 'UTC',
      });
      for (let month = 1; month <= 12; month++) {
        for (const { type, value } of format.formatToParts(Date.UTC(2001, month - 1, 1))) {
          const text = comparable(value).replace(/\.$/, '');
          if (type === 'month' && !/\d/.test(text)) names.push([text, month]);
          else wordsIn(text).forEach((word) => fillers.add(word));
        }
      }
    }
  }
  return names;
}
