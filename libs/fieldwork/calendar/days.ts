// Days are `YYYY-MM-DD` texts, which sort as their days do. `Date` does the arithmetic, in UTC.

const DAY = 86_400_000;
export const FIRST_DAY = '1000-01-01';
export const LAST_DAY = '9999-12-31';

function toDay(time: number): string {
  const kept = Math.min(Math.max(time, Date.parse(FIRST_DAY)), Date.parse(LAST_DAY));
  return new Date(kept).toISOString().slice(0, 10);
}

export function addDays(day: string, count: number): string {
  return toDay(Date.parse(day) + count * DAY);
}

/** 31 January and a month is the last day of February. */
export function addMonths(day: string, count: number): string {
  const [year = 0, month = 0, date = 0] = day.split('-').map(Number);
  const target = month - 1 + count;
  return toDay(Math.min(Date.UTC(year, target, date), Date.UTC(year, target + 1, 0)));
}

/** How many days a range has, counting both ends. */
export function lengthOf(start: string, end: string): number {
  return (Date.parse(end) - Date.parse(start)) / DAY + 1;
}

/** Where the week starts on Sunday or Saturday, by CLDR. It is for browsers that have no `getWeekInfo`. */
const SUNDAY =
  'AG AS BD BR BS BT BW BZ CA CO DM DO ET GT GU HK HN ID IL IN IS JM JP KE KH KR LA MH MM MO MT MX MZ NI NP PA PE PH PK PR PT PY SA SG SV TH TT TW UM US VE VI WS YE ZA ZW';
const SATURDAY = 'AF BH DJ DZ EG IQ IR JO KW LY OM QA SD SY';

/** From 0 for Sunday. */
function firstWeekday(tag: string): number {
  const locale = new Intl.Locale(tag) as Intl.Locale & { getWeekInfo?(): { firstDay: number } };
  const { region = '001' } = locale.maximize();
  const guess = SUNDAY.includes(region) ? 0 : SATURDAY.includes(region) ? 6 : 1;
  return (locale.getWeekInfo?.().firstDay ?? guess) % 7;
}

export function startOfWeek(day: string, locale: string): string {
  return addDays(day, -((new Date(day).getUTCDay() - firstWeekday(locale) + 7) % 7));
}

/** Six weeks, from the one in which the day's month begins. */
export function weeksOf(day: string, locale: string): string[][] {
  const first = startOfWeek(`${day.slice(0, 8)}01`, locale);
  return Array.from({ length: 6 }, (_, week) =>
    Array.from({ length: 7 }, (_, weekday) => addDays(first, week * 7 + weekday)),
  );
}

export function formatDay(
  day: string,
  locale: string,
  options: Intl.DateTimeFormatOptions,
): string {
  return formatterFor(locale, options).format(new Date(day));
}

export function formatterFor(
  locale: string,
  options: Intl.DateTimeFormatOptions,
): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(locale, { ...options, calendar: 'gregory', timeZone: 'UTC' });
}
