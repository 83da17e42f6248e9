import type { ValidatorFn } from '@angular/forms';
import { isEmpty, listOf, note, visible } from 'ngx-fieldwork/internal';

/**
 * Demands a value. Blank text and an empty list are missing; `0` and `false` are present, though
 * `fw-checkbox-field` counts an unticked box as missing. With `trim: false`, spaces count as text.
 *
 * @example
 * fb.control('', required())
 */
export function required({ trim = true }: { trim?: boolean } = {}): ValidatorFn {
  return (control) => {
    note(control, { required: true });
    return isMissing(control.value, trim) ? { required: true } : null;
  };
}

/**
 * Demands `true`, as for consent. Its error is `required`.
 *
 * @example
 * fb.control(false, requiredTrue())
 */
export function requiredTrue(): ValidatorFn {
  return (control) => {
    note(control, { required: true });
    return control.value === true ? null : { required: true };
  };
}

export function isMissing(value: unknown, trim = true): boolean {
  if (typeof value === 'string') return !(trim ? visible(value).trim() : visible(value));
  return isEmpty(value) || Number.isNaN(value) || listOf(value)?.length === 0;
}
