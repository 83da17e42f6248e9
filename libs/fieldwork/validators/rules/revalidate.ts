import type { EventEmitter } from '@angular/core';
import type { AbstractControl, FormControlStatus } from '@angular/forms';
import { errorsWouldChange, lineage } from 'ngx-fieldwork/internal';

/** Brings a rule's target up to date, in the middle of an edit of `source` if there is one. */
export function revalidate(target: AbstractControl, source?: AbstractControl): void {
  // An edit reaches the source's own line by itself.
  if (lineage(source ?? null).includes(target) || !errorsWouldChange(target)) return;
  updateAround(target, source, () => update(target));
}

/**
 * Makes a change to `target`, then updates its ancestors up to where the edit of `source` takes
 * over. So one edit stays one `valueChanges` on the root.
 */
export function updateAround(
  target: AbstractControl,
  source: AbstractControl | undefined,
  change: () => void,
): void {
  const edited = lineage(source ?? null);
  const { status } = target;
  change();
  for (const ancestor of lineage(target.parent)) {
    if (edited.includes(ancestor)) break;
    update(ancestor);
  }
  if (source && target.status !== status) announceAfter(source, target);
}

function update(control: AbstractControl): void {
  // An async check that starts silently also ends silently, and its end would be missed.
  control.updateValueAndValidity({ onlySelf: true, emitEvent: !!control.asyncValidator });
}

/** Emits the target's new status if, and only if, the edit itself turns out not to be silent. */
function announceAfter(source: AbstractControl, target: AbstractControl): void {
  const subscription = source.statusChanges.subscribe(() => {
    subscription.unsubscribe();
    (target.statusChanges as EventEmitter<FormControlStatus>).emit(target.status);
  });
  queueMicrotask(() => subscription.unsubscribe());
}
