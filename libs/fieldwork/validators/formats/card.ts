import type { ValidationErrors, ValidatorFn } from '@angular/forms';
import { demand, forCode, plainText } from 'ngx-fieldwork/internal';

/** The brands that `creditCard` knows. */
export type CardBrand =
  'visa' | 'mastercard' | 'amex' | 'diners' | 'discover' | 'jcb' | 'unionpay' | 'maestro';

/** The first that fits wins. Maestro takes what the others leave of its ranges. */
const BRANDS: Record<CardBrand, [name: string, start: RegExp, lengths: RegExp]> = {
  visa: ['Visa', /^4(?!93698)/, /13|16|18|19/],
  mastercard: ['Mastercard', /^(5[1-5]|222[1-9]|22[3-9]|2[3-6]|27[01]|2720)/, /16/],
  amex: ['American Express', /^3[47]/, /15/],
  diners: ['Diners Club', /^3(0[0-5]|095|[689])/, /1[4-9]/],
  discover: ['Discover', /^6(011|4[4-9]|5)/, /1[6-9]/],
  jcb: ['JCB', /^35(2[89]|[3-8])/, /1[6-9]/],
  unionpay: ['UnionPay', /^(62|81[0-7])/, /1[4-9]/],
  maestro: ['Maestro', /^(493698|5[06-9]|6)/, /1[2-9]/],
};

/**
 * The brand that a card number, or its first digits, belongs to.
 *
 * @example
 * cardBrand('3782 82'); // 'amex'
 */
export function cardBrand(number: string): CardBrand | undefined {
  const digits = digitsOf(number);
  return (Object.keys(BRANDS) as CardBrand[]).find((brand) => BRANDS[brand][1].test(digits));
}

/**
 * A card number of a known brand, with its length and checksum. Spaces and hyphens pass.
 *
 * @example
 * fb.control('', creditCard({ brands: ['visa', 'mastercard'] }))
 */
export function creditCard({ brands }: { brands?: readonly CardBrand[] } = {}): ValidatorFn {
  const all = Object.keys(BRANDS) as CardBrand[];
  const accepted = brands ?? all;
  demand(
    Array.isArray(accepted) && accepted.length && accepted.every((brand) => all.includes(brand)),
    'creditCard',
    `needs brands from: ${all.join(', ')}`,
  );

  return forCard((text) => {
    const digits = digitsOf(text);
    if (!/^\d+$/.test(digits)) return { creditCard: { reason: 'format' } };
    const brand = cardBrand(digits);
    const { length } = digits;
    if (length < 12 || length > 19 || (brand && !BRANDS[brand][2].test(`${length}`))) {
      return { creditCard: { reason: 'length' } };
    }
    if (!passesLuhn(digits)) return { creditCard: { reason: 'checksum' } };
    return brand && accepted.includes(brand)
      ? null
      : { cardBrand: { brands: accepted.map((one: CardBrand) => BRANDS[one][0]) } };
  });
}

/** A validator of any part of a card. */
export function forCard(check: (text: string) => ValidationErrors | null): ValidatorFn {
  return forCode(plainText, check, { secret: true });
}

function digitsOf(number: string): string {
  return plainText(number).replace(/[ -]/g, '');
}

function passesLuhn(digits: string): boolean {
  const weighted = [...digits].reverse().map((digit, index) => +digit * (index % 2 ? 2 : 1));
  return weighted.reduce((sum, value) => sum + (value > 9 ? value - 9 : value), 0) % 10 === 0;
}
