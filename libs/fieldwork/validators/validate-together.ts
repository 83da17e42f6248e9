import {
  Validators,
  type AbstractControl,
  type ValidationErrors,
  type ValidatorFn,
} from '@angular/forms';

/**
 * Runs a list of validators as Angular does: all of them first, and only then are their errors
 * merged. So a later one can still withdraw an error, as `maxTime` does for a span across midnight.
 */
export function validateTogether(
  control: AbstractControl,
  validators: readonly ValidatorFn[],
): ValidationErrors | null {
  return Validators.compose([...validators])?.(control) ?? null;
}
