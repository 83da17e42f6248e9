import { FormGroup, Validators, type AbstractControl, type ValidationErrors } from '@angular/forms';
import { probeOf, trial } from './trial';
import { latestRun, type Notes } from './validation';
import { tracked } from './watch';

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
  const answers = (run.probes ??= new Map());
  let answer: ValidationErrors | null = answers.get(value);
  if (answer === undefined) {
    const standIn = probeOf(control, value);
    answer = trial(run.own, standIn) ?? null;
    if (standIn.hasLookedAround) tracked(control.root);
    else answers.set(value, answer);
  }
  // What they have really said is what a submit goes by.
  return run.value === value ? run.errors : answer;
}
