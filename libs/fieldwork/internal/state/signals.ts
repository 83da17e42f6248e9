import { computed, untracked, type WritableSignal } from '@angular/core';

let count = 0;

/** Tells the readers of a version signal to read again. It may be called during rendering. */
export function bump(version: WritableSignal<number>): void {
  untracked(() => version.set(++count));
}

const never = (): boolean => false;

/**
 * Runs `work` now, once. The second result is reactive, and turns true when a signal that `work`
 * read has changed.
 */
export function trackReads<T>(work: () => T): [result: T, stale: () => boolean] {
  // It is let go of once run, so that a long-lived signal cannot keep a form alive through it.
  let waiting: (() => T) | undefined = work;
  let result: T | undefined;
  const stale = computed(() => {
    const run = waiting;
    waiting = undefined;
    if (run) result = run();
    return !run;
  });
  try {
    untracked(stale);
    return [result as T, stale];
  } catch {
    // A computed forbids writing to signals, which an app's validator is free to do. Such a
    // validator goes untracked; any other fault is thrown again here.
    return [untracked(work), never];
  }
}
