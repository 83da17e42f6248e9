import { untracked } from '@angular/core';
import type { AbstractControl, ValidationErrors, ValidatorFn } from '@angular/forms';
import { trackReads } from '../state/signals';
import { same } from '../values/same';
import { lineage } from './control-tree';
import { currentNotes, runValidators, takingNotes, type Notes, type Run } from './run';
import { trial } from './trial';
import { invalidate, tracked, watch } from './watch';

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
  const validators = (watch(control).attached ??= new Set()).add(validator);
  return () => validators.delete(validator);
}

/** The control's latest run. Reactive. */
export function latestRun(control: AbstractControl): Run | undefined {
  if (!watch(tracked(control)).run) {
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
  return watch(control).run;
}

/** Runs the synchronous validators without applying them, and says if their answer has changed. */
export function errorsWouldChange(control: AbstractControl): boolean {
  if (control.disabled) return false;
  const before = watch(control).run?.errors;
  const after = control.validator?.(control);
  invalidate(control);
  return !same(before, after) || !!watch(control).run?.notes.changed;
}

/** For an effect: revalidates the control when a signal that its validators read has changed. */
export function followSignals(control: AbstractControl): void {
  watch(control).followers?.forEach((follow) => follow());
  const isFirst = !watch(control).run;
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

function validate(control: AbstractControl, own: ValidatorFn | null): ValidationErrors | null {
  // `setValidators([control.validator, another])` nests one run in the next.
  if (currentNotes(control)) return own?.(control) ?? null;

  const state = watch(control);
  const notes: Notes = {};
  const [errors, stale] = takingNotes(control, notes, () =>
    trackReads(() => runValidators(control, [own, ...(state.attached ?? [])])),
  );
  const [{ value }, last] = [control, state.run];
  // Typing changes no constraint. Any other run may come from a directive's new input.
  const probes = last?.own === own && last.value !== value ? last.probes : undefined;
  state.run = { own, value, errors, notes, stale, probes };
  return errors;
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
