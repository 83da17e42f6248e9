import { inject, InjectionToken, LOCALE_ID } from '@angular/core';

/** The locale of the nearest `provideFieldwork`, for entry points that cannot see its settings. */
export const PROVIDED_LOCALE = new InjectionToken<() => string>('Fieldwork locale');

/** The locale in which to read and write numbers and dates. The function that it gives reads signals. */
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
