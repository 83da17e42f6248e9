import { FormControl, type ValidatorFn } from '@angular/forms';

export const errorsOf = (validator: ValidatorFn, value: unknown) =>
  new FormControl(value, validator).errors;
export const passes = (validator: ValidatorFn, value: unknown) => !errorsOf(validator, value);
