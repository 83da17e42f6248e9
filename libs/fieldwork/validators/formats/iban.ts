import type { ValidatorFn } from '@angular/forms';
import type { ErrorPayloads } from 'ngx-fieldwork';
import { forCode, plainText } from 'ngx-fieldwork/internal';

/** The countries whose IBANs have each length. */
const COUNTRIES: Record<number, string> = {
  15: 'NO',
  16: 'BE',
  18: 'AX DK FI FK FO GL NL SD',
  19: 'MK SI',
  20: 'AT BA EE KZ LT LU MN XK',
  21: 'CH HR LI LV',
  22: 'BG BH CR DE GB GE IE ME RS VA',
  23: 'AE GI IL IQ OM SO TL',
  24: 'AD CZ ES MD PK RO SA SE SK TN VG',
  25: 'AO CV GW LY MZ PT ST',
  26: 'DZ IR IS TR',
  27: 'BI BL CF CG CM DJ FR GA GF GP GQ GR IT KM MC MF MG MQ MR NC PF PM RE SM TD TF WF YT',
  28: 'AL AZ BF BJ BY CI CY DO GT HN HU LB MA ML NE NI PL SN SV TG',
  29: 'BR EG PS QA UA',
  30: 'JO KW MU YE',
  31: 'MT SC',
  32: 'LC',
  33: 'RU',
};

/**
 * An IBAN with the right length for its country and a right checksum. Spaces and lower case pass.
 *
 * @example
 * fb.control('', iban())
 */
export function iban(): ValidatorFn {
  return forCode(ibanIn, (text) => {
    const reason = faultIn(plainText(text).replace(/[ -]/g, ''));
    return reason ? { iban: { reason } } : null;
  });
}

/** An invoice prints the word before the number. */
function ibanIn(text: string): string {
  return plainText(text).replace(/^iban\b:? ?(?=\w)/i, '');
}

function faultIn(code: string): ErrorPayloads['iban']['reason'] | undefined {
  if (!/^[a-z]{2}\d\d[a-z\d]*$/i.test(code)) return 'format';
  const country = code.slice(0, 2).toUpperCase();
  const length = Object.keys(COUNTRIES).find((key) => COUNTRIES[+key]?.includes(country));
  if (!length) return 'country';
  if (code.length !== +length) return 'length';

  const digits = [...code.slice(4), ...code.slice(0, 4)].map((c) => parseInt(c, 36)).join('');
  // 00, 01 and 99 can satisfy the sum, but are never issued.
  return BigInt(digits) % 97n === 1n && !/^..(00|01|99)/.test(code) ? undefined : 'checksum';
}
