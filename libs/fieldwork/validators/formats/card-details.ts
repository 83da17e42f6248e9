import type { AbstractControl, ValidatorFn } from '@angular/forms';
import { dayLimitOf, localToday, toIsoDate, type DayLimit } from 'ngx-fieldwork/internal';
import { demandControls, rule, type Rule } from '../rules/with-rules';
import { cardBrand, forCard } from './card';

/**
 * A card's expiry, as `MM/YY`, `MM/YYYY` or `MMYY`. A card is good to the end of its month.
 * `on` is the day on which it must be good: the person's today by default.
 *
 * @example
 * fb.control('', cardExpiry())
 */
export function cardExpiry({ on = 'today' }: { on?: DayLimit } = {}): ValidatorFn {
  const day = dayLimitOf(on, 'cardExpiry');
  return forCard((text) => {
    const [, month = 0, year = 0] =
      /^(\d\d|\d(?=\D)) ?[/.-]? ?(?:20)?(\d\d)$/.exec(text.trim())?.map(Number) ?? [];
    if (month < 1 || month > 12) return { cardExpiry: { reason: 'format' } };
    return toIsoDate(2000 + year, month, 31) < (day() ?? localToday())
      ? { cardExpiry: { reason: 'expired' } }
      : null;
  });
}

/**
 * Three or four digits. To ask for the right number by brand, use `cardSecurityCodeFor`.
 *
 * @example
 * fb.control('', cardSecurityCode())
 */
export function cardSecurityCode(): ValidatorFn {
  return codeOf([3, 4]);
}

/**
 * A rule: four digits if the card in `number` is American Express, and three for other brands.
 *
 * @example
 * withRules(form, (c) => [cardSecurityCodeFor(c.code, c.number)]);
 */
export function cardSecurityCodeFor(
  code: AbstractControl<string | null>,
  number: AbstractControl<string | null>,
): Rule {
  demandControls('cardSecurityCodeFor', code, number);
  return rule(code, (read) => {
    const brand = cardBrand(`${read(number)}`);
    return codeOf(brand ? [brand === 'amex' ? 4 : 3] : [3, 4])(code);
  });
}

function codeOf(lengths: number[]): ValidatorFn {
  return forCard((text) =>
    lengths.includes(text.length) && /^\d+$/.test(text) ? null : { cardSecurityCode: { lengths } },
  );
}
