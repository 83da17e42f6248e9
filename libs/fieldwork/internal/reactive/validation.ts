import { untracked } from '@angular/core';
import type { AbstractControl, ValidationErrors, ValidatorFn } from '@angular/forms';
import { same } from '../values/same';
import { trackReads } from './track-reads';
import { lineage } from './control-tree';
import { trial } from './trial';
import { invalidate, tracked, watch } from './watch';

export type PasswordRule =
  | 'minLength'
  | 'maxLength'
  | 'letters'
  | 'upper'
  | 'lower'
  | 'digits'
  | 'symbols'
  | 'maxRepeat'
  | 'allowed'
  | 'deny';

/** What the kit's validators say about a control while they run, for its field to show. */
export interface Notes {
  required?: boolean;
  maxLength?: number;
  integer?: boolean;
  min?: number;
  max?: number;
  step?: { size: number; from: number };
  /** A date or a time. */
  earliest?: string;
  latest?: string;
  minItems?: number;
  maxItems?: number;
  accept?: readonly string[];
  /** Rids pasted text of what does not belong in this kind of value. */
  clean?: (text: string) => string;
  warnings?: ValidationErrors;
  /** By error key, the other controls that the error is about, or their names. */
  others?: Record<string, (AbstractControl | string)[]>;
  /** The run changed something besides its errors, on which the control's status depends. */
  changed?: boolean;
  /** Judges a text by each rule of the password policy. */
  checklist?: (text: string) => { rule: PasswordRule; count: number; met: boolean }[];
}

/** One run of a control's synchronous validators. */
export interface Run {
  readonly own: ValidatorFn | null;
  readonly value: unknown;
  readonly errors: ValidationErrors | null;
  readonly notes: Notes;
  /** Whether a signal that the validators read has changed since. */
  readonly stale: () => boolean;
  /** What `own` answered to made-up values. */
  probes?: Map<unknown, ValidationErrors | null>;
}

const attached = new WeakMap<AbstractControl, Set<ValidatorFn>>();
const runs = new WeakMap<AbstractControl, Run>();
let running: { control: AbstractControl; notes: Notes } | undefined;

/** From the control's next validation on, records each run and the signals that it reads. */
export function trackRuns(control: AbstractControl): void {
  watch(control).validate = validate;
}

/**
 * Runs `validator` after the control's own, from the next validation until the returned function
 * is called. Unlike with `addValidators`, an app's `setValidators` does not drop it.
 */
export function attachValidator(control: AbstractControl, validator: ValidatorFn): () => void {
  trackRuns(control);
  const validators = attached.get(control) ?? new Set();
  attached.set(control, validators.add(validator));
  return () => validators.delete(validator);
}

/** Records a constraint, if it is `control` that Angular is validating. */
export function note(control: AbstractControl, notes: Notes): void {
  const noted = currentNotes(control) as Record<string, unknown> | undefined;
  if (!noted) return;
  for (const [key, value] of Object.entries(notes) as [string, number | undefined][]) {
    const old = noted[key] as number | undefined;
    if (value === undefined) continue;
    // Of two limits, the tighter one holds.
    const looser = /^(min|earliest)/.test(key)
      ? value < (old as number)
      : /^(max|latest)/.test(key) && value > (old as number);
    if (!looser)
      noted[key] =
        key === 'warnings' || key === 'others' ? { ...Object(old), ...Object(value) } : value;
  }
}

/** The notes of the run under way on `control`. Each run has its own. */
export function currentNotes(control: AbstractControl): Notes | undefined {
  return running?.control === control ? running.notes : undefined;
}

/** Runs a validator whose constraints are not the control's. */
export function withoutNotes(
  control: AbstractControl,
  validator: ValidatorFn,
): ValidationErrors | null {
  const outer = running;
  running = { control, notes: {} };
  try {
    return validator(control);
  } finally {
    running = outer;
  }
}

/** The control's latest run. Reactive. */
export function latestRun(control: AbstractControl): Run | undefined {
  if (!runs.has(tracked(control))) {
    trackRuns(control);
    const { validator } = control;
    try {
      // Angular never validates a disabled control, so nothing may come of doing so.
      if (validator && control.disabled) trial(validator, control);
      else validator?.(control);
    } catch {
      // Angular's own validation reports it.
    }
  }
  return runs.get(control);
}

/** Runs the synchronous validators without applying them, and says if their answer has changed. */
export function errorsWouldChange(control: AbstractControl): boolean {
  if (control.disabled) return false;
  const before = runs.get(control)?.errors;
  const after = control.validator?.(control);
  invalidate(control);
  return !same(before, after) || !!runs.get(control)?.notes.changed;
}

/** Whether `followSignals` has work to do, if runs were tracked at the last validation. Reactive. */
export function needsFollowing(control: AbstractControl): boolean {
  return !!(latestRun(control)?.stale() || watch(control).followers);
}

/** For an effect: revalidates the control when a signal that its validators read has changed. */
export function followSignals(control: AbstractControl): void {
  watch(control).followers?.forEach((follow) => follow());
  const isFirst = !runs.has(control);
  const run = latestRun(control);
  // A signal may have changed before anything was looking.
  const missed =
    isFirst &&
    control.enabled &&
    Object.keys(run?.errors ?? {}).some((key) => !control.errors?.[key]);
  if (!missed && !run?.stale()) return;
  // Stopping at an unchanged answer ends the loop of a validator that reads the form's own value.
  untracked(() => (missed || errorsWouldChange(control)) && control.updateValueAndValidity());
}

/** Runs each validator and merges their errors. */
export function runValidators(
  control: AbstractControl,
  validators: Iterable<ValidatorFn | null>,
): ValidationErrors | null {
  const errors: ValidationErrors = {};
  for (const validator of validators) Object.assign(errors, validator?.(control));
  return Object.keys(errors).length ? errors : null;
}

function validate(control: AbstractControl, own: ValidatorFn | null): ValidationErrors | null {
  // `setValidators([control.validator, another])` nests one run in the next.
  if (running?.control === control) return own?.(control) ?? null;

  const outer = running;
  const { notes } = (running = { control, notes: {} });
  try {
    const validators = [own, ...(attached.get(control) ?? [])];
    const [errors, stale] = trackReads(() => runValidators(control, validators));
    const { value } = control;
    const last = runs.get(control);
    // Typing changes no constraint. Any other run may come from a directive's new input.
    const probes = last?.own === own && last.value !== value ? last.probes : undefined;
    runs.set(control, { own, value, errors, notes, stale, probes });
    return errors;
  } finally {
    running = outer;
  }
}

/**
 * For after a control's errors were cleared without an edit. Angular skips a group's async
 * validators while a child is invalid, and would now call the group valid unasked.
 */
export function resumeChecks(control: AbstractControl): void {
  const groups = lineage(control.parent);
  if (!groups.some(({ asyncValidator }) => asyncValidator)) return;
  for (const group of groups) {
    if (group.asyncValidator && !group.errors) group.updateValueAndValidity({ onlySelf: true });
    // Tells the groups further out of the new status, and not of a new value.
    group.setErrors(group.errors);
  }
}
