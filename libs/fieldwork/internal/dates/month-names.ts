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
  da: 'd',
  he: 'ל',
  ru: 'года',
  sv: 'den',
  uk: 'року',
  vi: 'ngày năm',
  zh: '号 號',
};

/** The locale's words for dates, and the English ones where they do not clash. */
export function vocabularyOf(locale: string): Vocabulary {
  const customary = wordsIn(comparable(CUSTOMARY[new Intl.Locale(locale).language] ?? ''));
  const fillers = new Set(['st', 'nd', 'rd', 'th', 'of', 'er', ...customary]);
  // Some words stand only after a day of the week.
  const full = new Intl.DateTimeFormat(locale, { dateStyle: 'full', calendar: 'gregory' });
  for (const { type, value } of full.formatToParts(0))
    if (type === 'literal' || type === 'era')
      wordsIn(comparable(value)).forEach((word) => fillers.add(word));
  const own = namesIn(locale, fillers);
  const names = [...own, ...namesIn('en', fillers)];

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

function namesIn(locale: string, fillers: Set<string>): [string, number][] {
  const names: [string, number][] = [];
  // Many languages inflect the month when a day stands with it.
  for (const day of ['numeric', undefined] as const) {
    for (const style of ['long', 'short', 'numeric'] as const) {
      const format = new Intl.DateTimeFormat(locale, {
        day,
        year: day,
        month: style,
        calendar: 'gregory',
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
