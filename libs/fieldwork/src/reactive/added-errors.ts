import type { AbstractControl, ValidationErrors } from '@angular/forms';
import { attachValidator, listen, resumeChecks, same } from 'ngx-fieldwork/internal';

/** Each added error, with the value that it is about. */
type Added = Map<string, { payload: unknown; value: unknown }>;

const addedErrors = new WeakMap<AbstractControl, Added>();

/**
 * Adds one error and leaves the others. Unlike one from `setErrors`, it survives revalidation: it
 * stays until it is removed, the value changes or the control resets.
 *
 * @example
 * addError(form.controls.coupon, 'expired', { message: 'This coupon ran out in May' });
 */
export function addError(control: AbstractControl, key: string, payload: unknown = true): void {
  (addedErrors.get(control) ?? keepErrors(control)).set(key, {
    payload,
    value: control.getRawValue(),
  });
  if (control.disabled) return;
  // A running check would replace all errors with its answer. Revalidating cancels it.
  if (control.pending) control.updateValueAndValidity({ onlySelf: true, emitEvent: false });
  control.setErrors({ ...control.errors, [key]: payload });
}

/**
 * Removes one error and leaves the others. One that a validator raised returns when it next runs.
 *
 * @example
 * removeError(form.controls.coupon, 'expired');
 */
export function removeError(control: AbstractControl, key: string): void {
  const isAdded = addedErrors.get(control)?.delete(key);
  if (!control.errors || !Object.hasOwn(control.errors, key)) return;

  const rest = Object.entries(control.errors).filter(([other]) => other !== key);
  // The added error may have covered a validator's error with the same key.
  if (isAdded) rest.push(...Object.entries(control.validator?.(control) ?? {}));

  if (rest.length) control.setErrors(Object.fromEntries(rest));
  // Angular skips async validators while there is any error, so they may never have run.
  else if (isAdded && control.asyncValidator) control.updateValueAndValidity();
  else control.setErrors(null);
  if (control.valid) resumeChecks(control);
}

/** Whether an error with this key stands because `addError` put it there. */
export function wasAdded(control: AbstractControl, key: string): boolean {
  return !!addedErrors.get(control)?.has(key);
}

function keepErrors(control: AbstractControl): Added {
  const added: Added = new Map();
  addedErrors.set(control, added);
  listen(control, (notice) => {
    for (const [key, { value }] of added) {
      if (notice === 'reset' || !same(value, control.getRawValue())) added.delete(key);
    }
  });
  attachValidator(control, (): ValidationErrors =>
    Object.fromEntries([...added].map(([key, e]) => [key, e.payload])),
  );
  return added;
}
