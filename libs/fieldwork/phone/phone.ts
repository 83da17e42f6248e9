import type { ValidatorFn } from '@angular/forms';
import {
  isSupportedCountry,
  parsePhoneNumberFromString,
  type CountryCode,
} from 'libphonenumber-js';
import { forText, limitOf, type Limit } from 'ngx-fieldwork/internal';

/**
 * A phone number that fits its country's numbering plan. One without `+` and a country code is read
 * as being in `country`, and refused if there is none. It needs the `libphonenumber-js` package.
 *
 * @example
 * fb.control('', phone({ country: 'GB' }))
 */
export function phone({ country }: { country?: Limit<CountryCode> } = {}): ValidatorFn {
  const current =
    country === undefined
      ? undefined
      : limitOf(country, 'phone', {
          test: (code) => isSupportedCountry(code as string),
          name: "a country code such as 'GB'",
        });

  return forText((text) => {
    // Numbers copied from an address book come wrapped in invisible direction marks.
    const plain = text.replace(/\p{Cf}/gu, '').trim();
    const options = { defaultCountry: current?.(), extract: false };
    return plain.length < 100 && parsePhoneNumberFromString(plain, options)?.isValid()
      ? null
      : { phone: true };
  });
}
