import { computed, untracked } from '@angular/core';

/**
 * Runs `work` now, once. The second result is reactive, and turns true when a signal that `work`
 * read has changed.
 */
export function trackReads<T>(work: () => T): [result: T, stale: () => boolean] {
  const job: Job<T> = { work };
  const stale = runOnce(job);
  try {
    untracked(stale);
    return [job.result as T, stale];
  } catch {
    // A computed forbids writing to signals, which an app's validator is free to do. Such a
    // validator goes untracked; any other fault is thrown again here.
    return [untracked(work), never];
  }
}

interface Job<T> {
  work?: () => T;
  result?: T;
}

const never = (): boolean => false;

/** Lets go of `work` once run, so that a long-lived signal cannot keep a form alive through it. */
function runOnce<T>(job: Job<T>): () => boolean {
  return computed(() => {
    const { work } = job;
    job.work = undefined;
    if (work) job.result = work();
    return !work;
  });
}
