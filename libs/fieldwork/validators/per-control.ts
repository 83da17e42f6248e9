import type { AbstractControl } from '@angular/forms';

/** Gives each control that shares a validator its own state. */
export function perControl<T extends object>(
  create: (control: AbstractControl) => T,
): (control: AbstractControl) => T {
  const states = new WeakMap<AbstractControl, T>();
  return (control) => {
    const state = states.get(control) ?? create(control);
    states.set(control, state);
    return state;
  };
}
