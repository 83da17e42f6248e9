import { untracked } from '@angular/core';
import {
  FormControl,
  FormGroup,
  Validators,
  type AbstractControl,
  type ValidationErrors,
} from '@angular/forms';
import { latestRun, type Notes } from './validation';

/** A stand-in for a control. A validator with side effects should skip it. */
export class Probe extends FormControl<unknown> {}

/** Too long for any limit, yet harmless to a validator that calls string methods on it. */
const ENDLESS = /* @__PURE__ */ (() => ({
  __proto__: String.prototype,
  length: Infinity,
  toString: () => 'x',
}))();
/** Too short for any limit, yet not empty. */
const SLIGHT = { length: 0.5 };

/** The limit of `Validators.minLength` or `Validators.maxLength`, if there is one. Reactive. */
export function angularLength(
  control: AbstractControl,
  key: 'minlength' | 'maxlength',
): number | undefined {
  return probe(control, key === 'minlength' ? SLIGHT : ENDLESS)?.[key]?.requiredLength;
}

/** What the kit's validators noted when they last ran. Reactive. */
export function notesOf(control: AbstractControl | null): Notes {
  return (control && latestRun(control)?.notes) ?? {};
}

/** Whether the control needs a value, by any validator that says so with `required`. Reactive. */
export function isRequired(control: AbstractControl): boolean {
  return (
    notesOf(control).required ||
    control.hasValidator(Validators.required) ||
    control.hasValidator(Validators.requiredTrue) ||
    !!probe(control, typeof control.value === 'string' ? '' : null)?.['required']
  );
}

/**
 * What the control's validators would say to another value. Angular's own validators note nothing
 * and lose their identity when composed, so asking is the only way to learn their limits. Reactive.
 */
export function probe(control: AbstractControl, value: unknown): ValidationErrors | null {
  const run = latestRun(control);
  if (!run?.own || control instanceof FormGroup) return null;
  const { own } = run;
  const answers = (run.probes ??= new Map());
  if (!answers.has(value)) {
    try {
      // The stand-in has no parent, so a validator cannot reach the real form through it.
      answers.set(
        value,
        untracked(() => own(new Probe(value))),
      );
    } catch {
      answers.set(value, null);
    }
  }
  return answers.get(value);
}
