import type { AbstractControl } from '@angular/forms';
import { addKeptError, removeKeptError } from 'ngx-fieldwork/internal';

/**
 * Adds one error and leaves the others. Unlike one from `setErrors`, it survives revalidation: it
 * stays until it is removed, the value changes or the control resets.
 *
 * @example
 * addError(form.controls.coupon, 'expired', { message: 'This coupon ran out in May' });
 */
export function addError(control: AbstractControl, key: string, payload: unknown = true): void {
  addKeptError(control, key, payload);
}

/**
 * Removes one error and leaves the others. One that a validator raised returns when it next runs.
 *
 * @example
 * removeError(form.controls.coupon, 'expired');
 */
export function removeError(control: AbstractControl, key: string): void {
  removeKeptError(control, key);
}
