import { AbstractControl } from '@angular/forms';
import { currentNotes, trackRuns } from 'ngx-fieldwork/internal';

/**
 * Gives the validators of one control a state to share for the length of one validation. Each
 * validation starts with a new one.
 */
export function perRun<T extends object>(create: () => T): (control: AbstractControl) => T {
  const states = new WeakMap<object, T>();
  return (control) => {
    // A control's first run has no notes to be known by. Tracking gives them to all later runs.
    const run = currentNotes(control) ?? control;
    if (run === control && control instanceof AbstractControl) trackRuns(control);
    const state = states.get(run) ?? create();
    states.set(run, state);
    return state;
  };
}
