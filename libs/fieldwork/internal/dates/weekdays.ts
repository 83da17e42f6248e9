import { comparable } from './month-names';

/**
 * Each way to read a day of the week out of a text: what is then left, and the day, from 0 for
 * Sunday. There may be several, since "mar" is both a Tuesday and March in Spanish.
 */
export function weekdaysIn(text: string, locale: string): [rest: string, weekday: number][] {
  return [locale, 'en'].flatMap(namesIn).flatMap(([name, weekday]) => {
    const found = [`(${name})`, name].find((form) => text.includes(form));
    if (!found) return [];
    // A short name may also be part of the month's, as "p" is in the Hungarian "2024. ápr. 5., P".
    return [text.indexOf(found), text.lastIndexOf(found)].map((at): [string, number] => [
      `${text.slice(0, at)} ${text.slice(at + found.length)}`,
      weekday,
    ]);
  });
}

/** Some languages inflect the name when a date stands with it. */
const FORMS: Intl.DateTimeFormatOptions[] = [
  { weekday: 'long' },
  { weekday: 'short' },
  { weekday: 'short', day: 'numeric', month: 'short' },
  { dateStyle: 'full' },
];

function namesIn(locale: string): [name: string, weekday: number][] {
  return FORMS.flatMap((form) => {
    const format = new Intl.DateTimeFormat(locale, { ...form, timeZone: 'UTC' });
    return [0, 1, 2, 3, 4, 5, 6].flatMap((weekday) => {
      // 7 January 2001 was a Sunday.
      const parts = format.formatToParts(Date.UTC(2001, 0, 7 + weekday));
      const name = comparable(parts.find(({ type }) => type === 'weekday')?.value ?? '');
      // People also write "Tues" and "Thurs".
      const spellings = [name.replace(/\.$/, ''), name.slice(0, 4), name.slice(0, 5)];
      // A first word alone names no day: six Vietnamese days begin with the same one.
      return spellings
        .filter((spelling) => !spelling.endsWith(' '))
        .map((spelling): [string, number] => [spelling, weekday]);
    });
  });
}
