import { untracked } from '@angular/core';
import type { AbstractControl, ValidationErrors, ValidatorFn } from '@angular/forms';
import { attachValidator, currentNotes, note, same, type Notes } from 'ngx-fieldwork/internal';
import { revalidate } from './revalidate';

export type Placements = Map<AbstractControl, ValidationErrors>;

/** The errors that one validator of a group or array has put on controls inside it. */
export class PlacedErrors {
  private readonly placed = new Map<
    AbstractControl,
    { errors: ValidationErrors; detach: () => void }
  >();
  private lastRun?: Notes;

  constructor(private readonly group: AbstractControl) {
    // If a run of the group goes by without the validator, it was removed or its condition ended.
    attachValidator(group, () => {
      if (this.lastRun !== currentNotes(group)) this.replace(new Map());
      return null;
    });
  }

  /** Replaces what was placed before. The group's own status is left to the caller. */
  replace(next: Placements): void {
    this.lastRun = currentNotes(this.group);
    for (const control of new Set([...this.placed.keys(), ...next.keys()])) {
      const errors = next.get(control);
      const old = this.placed.get(control);
      if (same(old?.errors, errors)) continue;

      old?.detach();
      this.placed.delete(control);
      if (errors)
        this.placed.set(control, { errors, detach: attachValidator(control, () => errors) });
      untracked(() => revalidate(control, this.group));
      note(this.group, { changed: true });
    }
  }
}

/** Marks a validator that places errors, which `warn` cannot turn into advice. */
export function placing(validator: ValidatorFn): ValidatorFn {
  return Object.assign(validator, { placesErrors: true });
}
