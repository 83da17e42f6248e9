import {
  AsYouType,
  getCountryCallingCode,
  parsePhoneNumberFromString,
  type CountryCode,
} from 'libphonenumber-js/core';
import metadata from 'libphonenumber-js/min/metadata';
import { phoneIn, plainText } from 'ngx-fieldwork/internal';

export interface NumberReading {
  /** E.164. Undefined unless the text is a whole number. */
  readonly value?: string;
  /** The country that the text names by its prefix, or else the one that was given. */
  readonly country?: CountryCode;
  /** The text with its digits in groups, or as it was if it has more than a number. */
  readonly grouped: string;
}

export function readNumber(typed: string, given: CountryCode | undefined): NumberReading {
  const text = plainText(phoneIn(typed));
  // Letters, or an extension, would vanish from the number that is sent.
  if (text.length > 50 || !/^\(?\+?[\d\s()./-]*$/.test(text))
    return { grouped: typed, country: given };

  const digits = text.replace(/[^\d+]/g, '');
  // Most countries dial 00 to call abroad, and people write it so wherever the form is from.
  const dialled = digits.replace(/^00(?=[1-9])/, '+');
  const formatter = new AsYouType(given, metadata);
  const grouped = formatter.input(dialled);
  const number = [digits, dialled]
    .map((one) => parsePhoneNumberFromString(one, { defaultCountry: given }, metadata))
    .find((one) => one?.isValid());
  const code =
    number?.countryCallingCode ??
    (dialled.startsWith('+') ? formatter.getCallingCode() : undefined);
  const isGiven = !code || (!!given && code === getCountryCallingCode(given, metadata));
  const keepsDigits = grouped.replace(/[^\d+]/g, '') === dialled;
  return {
    value: number?.number,
    country: number?.country ?? (isGiven ? given : mainCountryOf(code)),
    // With a code that no country has, the digits would only lose their spaces.
    grouped:
      keepsDigits && (code || !dialled.startsWith('+') || !text.includes(' ')) ? grouped : typed,
  };
}

/** Several countries may share a code, as those of +1 do. */
function mainCountryOf(code: string): CountryCode | undefined {
  return metadata.country_calling_codes[code]?.[0];
}

/** How a loaded number shows: as people in its country write it, if that reads back as the same. */
export function showNumber(
  value: string,
  given: CountryCode | undefined,
): Omit<NumberReading, 'value'> {
  const { value: number, country, grouped } = readNumber(value, given);
  const national = number && parsePhoneNumberFromString(number, metadata)?.formatNational();
  return {
    country,
    grouped: national && readNumber(national, country).value === number ? national : grouped,
  };
}

export function internationalOf(value: string): string | undefined {
  return parsePhoneNumberFromString(value, metadata)?.formatInternational();
}

export function codeOf(country: CountryCode): string {
  return getCountryCallingCode(country, metadata);
}

export function allCountries(): CountryCode[] {
  return Object.keys(metadata.countries) as CountryCode[];
}
