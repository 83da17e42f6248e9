import type { ValidatorFn } from '@angular/forms';
import {
  getCountryCallingCode,
  isSupportedCountry,
  parsePhoneNumberFromString,
  type CountryCode,
  type MetadataJson,
  type PhoneNumber,
} from 'libphonenumber-js/core';
import smallMetadata from 'libphonenumber-js/min/metadata';
import { forCode, limitOf, note, phoneIn, plainText, type Limit } from 'ngx-fieldwork/internal';

/** Address books store a number between these marks, which keep it left to right in any text. */
const EMBEDDING = /^[\u202a\u202d]|\u202c$/g;

/**
 * A phone number with the length and general shape of those in its country. To also refuse numbers
 * in ranges that nobody has been given, pass `libphonenumber-js/max/metadata` as `metadata`.
 *
 * A number that does not start with `+` or `00` and a country code is read as being in `country`,
 * and refused if there is none. It needs the `libphonenumber-js` package.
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

  const read = (text: string): PhoneNumber | undefined => {
    const plain = plainText(text);
    if (plain.length >= 100) return undefined;
    const options = { defaultCountry: current?.(), extract: false };
    // Most countries dial 00 to call abroad, and people write it so wherever the form is from.
    return [plain, plain.replace(/^\(?00/, '+')]
      .map((one) => parsePhoneNumberFromString(one, options, metadata))
      .find((number) => number?.isValid());
  };

  const nationalForms = (text: string): string[] => {
    const [number, home] = [read(text), current?.()];
    if (!number || !home || number.countryCallingCode !== getCountryCallingCode(home, metadata))
      return [];
    return [number.formatNational().replace(/\D/g, ''), number.nationalNumber];
  };

  const judge = forCode(phoneIn, (text) => (read(text) ? null : { phone: true }), {
    harmless: EMBEDDING,
  });
  return (control) => {
    if (current?.()) note(control, { nationalForms });
    return judge(control);
  };
}
