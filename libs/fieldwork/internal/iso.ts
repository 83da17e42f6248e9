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
  const now = new Date();
  return toIsoDate(now.getFullYear(), now.getMonth() + 1, now.getDate());
}

/** How a date field writes a day. */
export const NUMERIC_DATE: Intl.DateTimeFormatOptions = {
  year: 'numeric',
  month: '2-digit',
  day: '2-digit',
  calendar: 'gregory',
  timeZone: 'UTC',
};
