import { inject, InjectionToken, LOCALE_ID } from '@angular/core';

/** The locale of the nearest `provideFieldwork`, for entry points that cannot see its settings. */
export const PROVIDED_LOCALE = new InjectionToken<() => string>('Fieldwork locale');

/**
 * A function that gives the locale in which the fields read and write numbers and dates: that of the
 * nearest `provideFieldwork`, or else `LOCALE_ID`. Use it to write a total as the fields beside it
 * are written. Called in a template or a `computed`, it follows a change of locale.
 *
 * @example
 * protected readonly locale = injectLocale(); // {{ total.toLocaleString(locale()) }}
 */
export function injectLocale(): () => string {
  const appLocale = forIntl(inject(LOCALE_ID));
  return inject(PROVIDED_LOCALE, { optional: true }) ?? (() => appLocale);
}

/** Angular accepts `en_GB`, and browsers on Linux may report `en-US@posix` or `C`. `Intl` takes none. */
export function forIntl(locale: string): string {
  try {
    return Intl.getCanonicalLocales(locale.replace(/[.@].*/, '').replaceAll('_', '-')).join();
  } catch {
    return 'en-US';
  }
}
