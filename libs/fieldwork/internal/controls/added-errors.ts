import type { AbstractControl, ValidationErrors } from '@angular/forms';
import { same } from '../values/same';
import { attachValidator, resumeChecks } from './validation';
import { listen, watch, type Watch } from './watch';

type Added = NonNullable<Watch['added']>;

/** See `addError`. */
export function addKeptError(control: AbstractControl, key: string, payload: unknown): void {
  (watch(control).added ?? keepErrors(control)).set(key, {
    payload,
    value: control.getRawValue(),
  });
  if (control.disabled) return;
  // A running check would replace all errors with its answer. Revalidating cancels it.
  if (control.pending) control.updateValueAndValidity({ onlySelf: true, emitEvent: false });
  control.setErrors({ ...control.errors, [key]: payload });
}

/** See `removeError`. */
export function removeKeptError(control: AbstractControl, key: string): void {
  const isAdded = watch(control).added?.delete(key);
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
  return !!watch(control).added?.has(key);
}

function keepErrors(control: AbstractControl): Added {
  const added: Added = (watch(control).added = new Map());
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
