import type { AbstractControl, ValidatorFn } from '@angular/forms';
import { COUNT, isEmpty, limitOf, listOf, note, type Limit } from 'ngx-fieldwork/internal';

/**
 * The fewest rows, choices or files. An empty list is too few.
 *
 * @example
 * fb.array([row()], minItems(1))
 */
export function minItems(count: Limit<number>): ValidatorFn {
  const limit = limitOf(count, 'minItems', COUNT);
  return (control) => {
    const min = limit();
    note(control, { minItems: min, required: !!min || undefined });
    const actual = countOf(control);
    if (actual === undefined) return { wrongType: { expected: 'list' } };
    return actual < (min ?? 0) ? { minItems: { min, actual } } : null;
  };
}

/**
 * The most rows, choices or files.
 *
 * @example
 * fb.control<string[]>([], maxItems(3))
 */
export function maxItems(count: Limit<number>): ValidatorFn {
  const limit = limitOf(count, 'maxItems', COUNT);
  return (control) => {
    const max = limit();
    note(control, { maxItems: max });
    const actual = countOf(control);
    if (actual === undefined) return { wrongType: { expected: 'list' } };
    return actual > (max ?? Infinity) ? { maxItems: { max, actual } } : null;
  };
}

/** Disabled rows count, as they are sent too. */
function countOf(control: AbstractControl): number | undefined {
  const items: unknown = 'controls' in control ? control.controls : control.value;
  return isEmpty(items) ? 0 : listOf(items)?.length;
}
