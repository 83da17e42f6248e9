import { plainText, type DateCodec } from 'ngx-fieldwork/internal';
import { addMonths } from './days';
import type { DateRange } from './validators';

/**
 * What may stand between two days: a dash, a slash as in ISO, or a word such as "to". The space after
 * a word is left for the next match, so that "to" is also found in "5 April to 10 May 2031".
 */
const BETWEEN = /\s*[-–—~〜～/]\s*|\s+\p{L}{1,6}(?=\s)/gu;

/**
 * Reads two days from one text, such as "1–5 March 2031", "March 1 to 5, 2031" or "1.3.–5.3.2031".
 * Undefined unless it has exactly one meaning.
 */
export function readRange(typed: string, codec: DateCodec): DateRange | undefined {
  const text = plainText(typed.replace(/[–—]/g, ' – '));
  if (text.length > 200 || !codec.parse(text).errors) return undefined;
  const found = new Set<string>();
  for (const { index, 0: between } of text.matchAll(BETWEEN)) {
    // In "4 March – 23 April", March is no word such as "to".
    if (/\p{L}/u.test(between) && codec.parse(`1${between}2031`).value) continue;
    const [left, right] = [text.slice(0, index), text.slice(index + between.length).trim()];
    const range = completed(left, right, (one) => codec.parse(one).value || undefined);
    if (range) found.add(range.join());
  }
  const [start, end] = [...found][0]?.split(',') ?? [];
  return found.size === 1 && start && end ? { start, end } : undefined;
}

/** The two days, where each side may leave out what the other says too. */
function completed(
  left: string,
  right: string,
  read: (text: string) => string | undefined,
): string[] | undefined {
  const [start, end] = [read(left), read(right)];
  if (start && end) return [start, end];
  // What is left out is filled in by Gregorian months, which do not fit a date of another calendar.
  const whole = start ?? end;
  if (whole && !(start ? left : right).includes(whole.slice(0, 4))) return undefined;
  const dayIn = (text: string): string | undefined =>
    /^(\d\d?)(\.|st|nd|rd|th|er|日|일)?$/.exec(text)?.[1];
  const inMonthOf = (other: string, day: string): string | undefined =>
    read(other.slice(0, 8) + day.padStart(2, '0'));

  // "2031年3月1日～5日"
  if (start)
    return inOrder(
      start,
      dayIn(right)
        ? inMonthOf(start, dayIn(right) as string)
        : read(`${start.slice(0, 4)} ${right}`),
    );
  // "March 1–5, 2031"
  const [, lastDay = '', year = end?.slice(0, 4)] =
    /^(\d\d?)(?:st|nd|rd|th)?,? (\d{4})$/.exec(right) ?? [];
  if (!year) return undefined;
  const first =
    end && dayIn(left) ? inMonthOf(end, dayIn(left) as string) : read(`${left} ${year}`);
  if (!end) return inOrder(first, first && inMonthOf(first, lastDay));
  // "28 Dec – 3 Jan 2032" starts in the year before.
  return inOrder(first && first.slice(0, 7) > end.slice(0, 7) ? addMonths(first, -12) : first, end);
}

function inOrder(start: string | undefined, end: string | undefined): string[] | undefined {
  return start && end && start <= end ? [start, end] : undefined;
}
