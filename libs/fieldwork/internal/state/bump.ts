import { untracked, type WritableSignal } from '@angular/core';

let count = 0;

/** Tells the readers of a version signal to read again. It may be called during rendering. */
export function bump(version: WritableSignal<number>): void {
  untracked(() => version.set(++count));
}
