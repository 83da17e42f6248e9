import { isSignal, type Signal } from '@angular/core';

/** A limit, or a signal of one. While the signal holds null or undefined, there is no limit. */
export type Limit<T> = T | Signal<T | null | undefined>;

/** Refuses a senseless configuration. */
export function demand(condition: unknown, rule: string, cure: string): asserts condition {
  if (!condition) throw new Error(`Fieldwork: ${rule}() ${cure}.`);
}

/** What a limit must be, and the words for that. */
export interface Kind {
  test(value: unknown): boolean;
  name: string;
}

export const COUNT: Kind = {
  test: (value) => Number.isInteger(value) && (value as number) >= 0,
  name: 'a whole number from 0 up',
};

/**
 * A function that gives the limit as it is now. A fixed limit is checked at once. A signal is not
 * read until validation, as it may be an input that has no value yet.
 */
export function limitOf<T>(limit: Limit<T>, rule: string, kind: Kind): () => T | undefined {
  const check = (value: T): T => {
    demand(kind.test(value), rule, `needs ${kind.name}, but got ${String(value) || 'nothing'}`);
    return value;
  };
  if (!isSignal(limit)) {
    check(limit);
    return () => limit;
  }
  return () => {
    const value = limit() as T | null | undefined;
    // A date control that feeds a limit is empty as ''.
    return value == null || value === '' ? undefined : check(value);
  };
}
