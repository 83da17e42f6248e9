import type { AbstractControl, ValidationErrors, ValidatorFn } from '@angular/forms';
import { tighter, type Constraints } from '../state/constraints';
import { membersOf } from '../values/same';

/** What the kit's validators say about a control while they run. */
export interface Notes extends Constraints {
  /** By error key, the other controls that the error is about, or their names. */
  others?: Record<string, (AbstractControl | string)[]>;
  /** The run changed something besides its errors, on which the control's status depends. */
  changed?: boolean;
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

let running: { control: AbstractControl; notes: Notes } | undefined;

/** Runs validators on `control`, and has them write their notes into `notes`. */
export function takingNotes<T>(control: AbstractControl, notes: Notes, validate: () => T): T {
  const outer = running;
  running = { control, notes };
  try {
    return validate();
  } finally {
    running = outer;
  }
}

/** The notes of the run under way on `control`. Each run has its own. */
export function currentNotes(control: AbstractControl): Notes | undefined {
  return running?.control === control ? running.notes : undefined;
}

/** Records a constraint, if it is `control` that is being validated. */
export function note(control: AbstractControl, notes: Notes): void {
  const noted = currentNotes(control);
  if (noted) addNotes(noted, notes);
}

/** Of two limits, the tighter one holds. */
export function addNotes(to: Notes, notes: Notes): Notes {
  const noted = to as Record<string, unknown>;
  for (const [key, value] of Object.entries(notes)) {
    noted[key] =
      key === 'warnings' || key === 'others'
        ? value
          ? { ...membersOf(noted[key]), ...value }
          : noted[key]
        : tighter(key, noted[key], value);
  }
  return to;
}

/** Runs a validator whose constraints are not the control's. */
export function withoutNotes(
  control: AbstractControl,
  validator: ValidatorFn,
): ValidationErrors | null {
  return takingNotes(control, {}, () => validator(control));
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
