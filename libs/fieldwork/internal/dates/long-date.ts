/** A `YYYY-MM-DD` day with its month in words, such as "1 March 2031". */
export function longDate(day: string, locale: string): string {
  const options = { dateStyle: 'long', calendar: 'gregory', timeZone: 'UTC' } as const;
  return new Date(day).toLocaleDateString(locale, options);
}

/** An `HH:mm` or `HH:mm:ss` time on the locale's clock. */
export function clockTime(time: string, locale: string): string {
  const timeStyle = time.length > 5 ? 'medium' : 'short';
  return new Date(`2000-01-01T${time}Z`).toLocaleTimeString(locale, { timeStyle, timeZone: 'UTC' });
}
