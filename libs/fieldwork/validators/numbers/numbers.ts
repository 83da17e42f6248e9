import type { AbstractControl, ValidationErrors, ValidatorFn } from '@angular/forms';
import {
  demand,
  isDecimalText,
  isEmpty,
  limitOf,
  note,
  withoutDust,
  type Kind,
  type Limit,
} from 'ngx-fieldwork/internal';

export const NUMBER: Kind = { test: Number.isFinite, name: 'a finite number' };

/** A finite number, from a number or from plain decimal text such as `-12.5`. */
export function toNumber(value: unknown): number | undefined {
  const readable =
    typeof value === 'string'
      ? isDecimalText(value.trim())
      : typeof value === 'number' || typeof value === 'bigint';
  return readable && Number.isFinite(Number(value)) ? withoutDust(Number(value)) : undefined;
}

/** Checks a number. Empty values pass, and anything else that is no number is a `numeric` error. */
export function checkNumber(
  { value }: AbstractControl,
  check: (value: number) => ValidationErrors | null,
): ValidationErrors | null {
  if (isEmpty(value)) return null;
  const number = toNumber(value);
  return number === undefined ? { numeric: true } : check(number);
}

/**
 * A finite number, or text that is a plain decimal such as `-12.5`.
 *
 * @example
 * fb.control('', numeric())
 */
export function numeric(): ValidatorFn {
  return (control) => checkNumber(control, () => null);
}

/**
 * A whole number.
 *
 * @example
 * fb.control<number | null>(null, integer())
 */
export function integer(): ValidatorFn {
  return (control) => {
    note(control, { integer: true });
    // Text can hold a fraction too small for a number to keep.
    return checkNumber(control, (value) =>
      Number.isInteger(value) &&
      !(typeof control.value === 'string' && /\.0*[1-9]\d*\s*$/.test(control.value))
        ? null
        : { integer: true },
    );
  };
}

/**
 * The lowest number, inclusive.
 *
 * @example
 * fb.control<number | null>(null, min(0))
 */
export function min(lowest: Limit<number>): ValidatorFn {
  const limit = limitOf(lowest, 'min', NUMBER);
  return (control) => {
    const min = limit();
    note(control, { min });
    return checkNumber(control, (value) =>
      value < (min ?? -Infinity) ? { min: { min, actual: control.value } } : null,
    );
  };
}

/**
 * The highest number, inclusive.
 *
 * @example
 * fb.control<number | null>(null, max(stock))
 */
export function max(highest: Limit<number>): ValidatorFn {
  const limit = limitOf(highest, 'max', NUMBER);
  return (control) => {
    const max = limit();
    note(control, { max });
    return checkNumber(control, (value) =>
      value > (max ?? Infinity) ? { max: { max, actual: control.value } } : null,
    );
  };
}

/**
 * Both limits, inclusive, in one message.
 *
 * @example
 * fb.control<number | null>(null, range(1, 10))
 */
export function range(lowest: Limit<number>, highest: Limit<number>): ValidatorFn {
  const [low, high] = [limitOf(lowest, 'range', NUMBER), limitOf(highest, 'range', NUMBER)];
  const reversed = typeof lowest === 'number' && typeof highest === 'number' && lowest > highest;
  demand(!reversed, 'range', `needs its lowest number first, but got ${lowest} and ${highest}`);
  const [atLeast, atMost] = [min(lowest), max(highest)];

  return (control) => {
    const [under, over] = [atLeast(control), atMost(control)];
    const errors = under ?? over;
    const limits = { min: low(), max: high() };
    // While a signal holds no limit, the other limit speaks alone.
    return errors && !errors['numeric'] && limits.min !== undefined && limits.max !== undefined
      ? { range: { ...limits, actual: control.value } }
      : errors;
  };
}
