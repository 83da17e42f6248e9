import type { ValidatorFn } from '@angular/forms';
import {
  isSupportedCountry,
  parsePhoneNumberFromString,
  type CountryCode,
  type MetadataJson,
} from 'libphonenumber-js/core';
import smallMetadata from 'libphonenumber-js/min/metadata';
import { forCode, limitOf, phoneIn, plainText, type Limit } from 'ngx-fieldwork/internal';

/**
 * A phone number with the length and general shape of those in its country. To also refuse numbers
 * in ranges that nobody has been given, pass `libphonenumber-js/max/metadata` as `metadata`.
 *
 * A number without `+` and a country code is read as being in `country`, and refused if there is
 * none. It needs the `libphonenumber-js` package.
 *
 * @example
 * fb.control('', phone({ country: 'GB' }))
 */
export function phone({
  country,
  metadata = smallMetadata,
}: { country?: Limit<CountryCode>; metadata?: MetadataJson } = {}): ValidatorFn {
  const current =
    country === undefined
      ? undefined
      : limitOf(country, 'phone', {
          test: (code) => isSupportedCountry(code as CountryCode, metadata),
          name: "a country code such as 'GB'",
        });

  return forCode(phoneIn, (text) => {
    const plain = plainText(text);
    const options = { defaultCountry: current?.(), extract: false };
    return plain.length < 100 && parsePhoneNumberFromString(plain, options, metadata)?.isValid()
      ? null
      : { phone: true };
  });
}
