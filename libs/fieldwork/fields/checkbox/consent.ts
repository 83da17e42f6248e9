import { effect, untracked } from '@angular/core';
import type { AbstractControl, ValidationErrors } from '@angular/forms';
import {
  attachValidator,
  currentNotes,
  errorsWouldChange,
  isEmpty,
  probeOf,
  trial,
} from 'ngx-fieldwork/internal';
import { isTicked } from './ticked';

/**
 * Makes `false` missing on a required control, as it is for a native checkbox. The validators
 * cannot do that themselves: on a radio, `false` is an answer. Call it in an injection context.
 */
export function countUntickedAsMissing(control: () => AbstractControl | null): void {
  effect((onCleanup) => {
    const current = control();
    if (!current) return;
    const detach = attachValidator(current, unticked);
    const refresh = (): void => {
      if (errorsWouldChange(current)) current.updateValueAndValidity({ emitEvent: false });
    };
    untracked(refresh);
    onCleanup(() => {
      detach();
      refresh();
    });
  });
}

function unticked(control: AbstractControl): ValidationErrors | null {
  const { value, validator } = control;
  if (isEmpty(value) || isTicked(value) !== false) return null;
  const required =
    currentNotes(control)?.required ||
    (validator && trial(validator, probeOf(control, null))?.['required']);
  return required ? { required: true } : null;
}
