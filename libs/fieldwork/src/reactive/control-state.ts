import { computed, type Signal } from '@angular/core';
import type { AbstractControl, FormControlStatus, ValidationErrors } from '@angular/forms';
import { nodeOf, same, tracked } from 'ngx-fieldwork/internal';

/**
 * The state of a control, group or array, as signals.
 *
 * @example
 * const city: ControlState<string> = controlState(fb.control(''));
 */
export interface ControlState<T> {
  readonly value: Signal<T>;
  readonly status: Signal<FormControlStatus>;
  readonly errors: Signal<ValidationErrors | null>;
  readonly valid: Signal<boolean>;
  readonly invalid: Signal<boolean>;
  readonly pending: Signal<boolean>;
  readonly disabled: Signal<boolean>;
  readonly touched: Signal<boolean>;
  readonly dirty: Signal<boolean>;
  /** Whether a validator demands a value at present. */
  readonly required: Signal<boolean>;
  /** Advice from `warn()` and `emailSuggestion()`, which leaves the control valid. */
  readonly warnings: Signal<ValidationErrors | null>;
}

/**
 * Reads a control, or whichever control a signal holds, as signals. They also follow changes made
 * with `emitEvent: false`. It needs no injection context, and there is nothing to clean up.
 *
 * @example
 * const email = controlState(form.controls.email);
 * const domain = computed(() => email.value().split('@')[1]);
 */
export function controlState<C extends AbstractControl>(
  control: C | (() => C),
): ControlState<C['value']> {
  const current = typeof control === 'function' ? control : () => control;
  const select = <T>(read: (control: C) => T, equal?: (a: T, b: T) => boolean): Signal<T> =>
    computed(() => read(tracked(current())), { equal });

  return {
    value: select((c) => c.value),
    status: select((c) => c.status),
    errors: select((c) => c.errors, same),
    valid: select((c) => c.valid),
    invalid: select((c) => c.invalid),
    pending: select((c) => c.pending),
    disabled: select((c) => c.disabled),
    touched: select((c) => c.touched),
    dirty: select((c) => c.dirty),
    required: select((c) => !!nodeOf(c).constraint('required')),
    warnings: select((c) => (c.enabled && nodeOf(c).constraint('warnings')) || null, same),
  };
}
