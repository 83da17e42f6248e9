import type { ValidatorFn } from '@angular/forms';
import { demand, note, withoutNotes } from 'ngx-fieldwork/internal';

/**
 * Turns a validator's errors into advice: the field shows it, and the control stays valid.
 * Read it in code through `controlState(control).warnings`.
 *
 * @example
 * fb.control(0, [max(10_000), warn(max(500))])
 */
export function warn(validator: ValidatorFn): ValidatorFn {
  demand(typeof validator === 'function', 'warn', 'needs one validator');
  return (control) => {
    demand(
      !('placesErrors' in validator && 'controls' in control),
      'warn',
      'cannot take unique() or schema() on a group or array. Put it on single controls',
    );
    note(control, { warnings: withoutNotes(control, validator) ?? undefined });
    return null;
  };
}
