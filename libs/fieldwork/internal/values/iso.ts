const DAY = 86_400_000;

/** Whether a value is a day that exists, written `YYYY-MM-DD`. Such texts sort as their days do. */
export function isIsoDate(value: unknown): value is string {
  if (typeof value !== 'string' || !/^(?!0000)\d{4}-\d\d-\d\d$/.test(value)) return false;
  // Date rolls 31 February over into March.
  return new Date(value).getUTCDate() === +value.slice(8);
}

/** Whether a value is a time of day, written `HH:mm` or `HH:mm:ss`. */
export function isIsoTime(value: unknown): value is string {
  return typeof value === 'string' && /^([01]\d|2[0-3])(:[0-5]\d){1,2}$/.test(value);
}

export function toIsoDate(year: number, month: number, day: number): string {
  return [year, month, day].map((part, i) => `${part}`.padStart(i ? 2 : 4, '0')).join('-');
}

/** Today, where the person is. */
export function localToday(): string {
  return localDay(new Date());
}

function localDay(moment: Date): string {
  return toIsoDate(moment.getFullYear(), moment.getMonth() + 1, moment.getDate());
}

/** Whether a `Date` is midnight in UTC, as `new Date('2030-07-09')` is. */
export function isUtcDay(date: Date): boolean {
  return +date % DAY === 0;
}

/** The day that a `Date` stands for. */
export function dayOfDate(date: Date): string {
  return isUtcDay(date) ? date.toISOString().slice(0, 10) : localDay(date);
}

/** How a date field writes a day. */
export const NUMERIC_DATE: Intl.DateTimeFormatOptions = {
  year: 'numeric',
  month: '2-digit',
  day: '2-digit',
  calendar: 'gregory',
  timeZone: 'UTC',
};

/**
 * The day that a record's value stands for: a `Date`, or ISO text with or without a time. Midnight
 * is how a bare day gets written as a moment, so it keeps its day in any time zone. Any other moment
 * is on the day that it is where the person is.
 */
export function dayOf(value: unknown): string | undefined {
  if (value instanceof Date) return isNaN(+value) ? undefined : dayOf(dayOfDate(value));
  if (typeof value !== 'string') return undefined;
  const [, day, time = '', zone] =
    /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|[+-]\d\d(?::?\d\d)?)?)?$/.exec(
      value,
    ) ?? [];
  if (!isIsoDate(day)) return undefined;
  if (!zone || !/[1-9]/.test(time)) return day;
  const offset = zone.replace(
    /(\d\d):?(\d\d)?/,
    (_, hours, minutes = '00') => `${hours}:${minutes}`,
  );
  const moment = new Date(`${day}T${time}${offset}`);
  return isNaN(+moment) ? undefined : localDay(moment);
}

/**
 * The time of day that a record's value stands for, as `HH:mm` or `HH:mm:ss`. A moment in another
 * time zone has two, so it has none, unless its day is the one that stands for "no day".
 */
export function timeOf(value: unknown): string | undefined {
  if (isIsoTime(value)) return value;
  if (value instanceof Date) return timeOf(value.toTimeString().slice(0, 8).replace(/:00$/, ''));
  if (typeof value !== 'string') return undefined;
  const [, day, hours, minutes, seconds = '00', half, zone] =
    /^(\d{4}-\d\d-\d\d[T ])?(\d\d?):(\d\d)(?::(\d\d)(?:\.\d+)?)?\s?(?:([ap])\.?m\.?|(Z|[+-][\d:]+))?$/i.exec(
      value.trim(),
    ) ?? [];
  if (!hours || (zone && day && !day.startsWith('1970-01-01')) || (half && +hours > 12))
    return undefined;
  const hour = half ? (+hours % 12) + (/p/i.test(half) ? 12 : 0) : hours;
  const time = `${`${hour}`.padStart(2, '0')}:${minutes}${+seconds ? `:${seconds}` : ''}`;
  return isIsoTime(time) ? time : undefined;
}
