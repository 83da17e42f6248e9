import { isSignal, type Signal } from '@angular/core';
import type { AbstractControl, ValidationErrors, ValidatorFn } from '@angular/forms';
import { halfWidth } from '../values/pasted';
import { isEmpty } from '../values/same';
import { note } from '../reactive/run';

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
  const cure = (value: unknown): string =>
    `needs ${kind.name}, but got ${String(value) || 'nothing'}`;
  if (!isSignal(limit)) {
    demand(kind.test(limit), rule, cure(limit));
    return () => limit;
  }
  return () => {
    const value = limit() as T | null | undefined;
    if (kind.test(value)) return value as T;
    // The signal may hold whatever someone is typing into another field, so this must not throw.
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && !isEmpty(value)) {
      console.warn(`Fieldwork: ${rule}() ${cure(value)}. Its signal counts as no limit.`);
    }
    return undefined;
  };
}

/** A validator for values of one type. Empty values pass, and those of another type do not. */
export function forType<T>(
  expected: 'text' | 'list' | 'file',
  convert: (value: unknown) => T | undefined,
  check: (value: T, control: AbstractControl) => ValidationErrors | null,
): ValidatorFn {
  return (control) => {
    if (isEmpty(control.value)) return null;
    const value = convert(control.value);
    return value === undefined ? { wrongType: { expected } } : check(value, control);
  };
}

export function forText(
  check: (text: string, control: AbstractControl) => ValidationErrors | null,
): ValidatorFn {
  return forType('text', (value) => (typeof value === 'string' ? value : undefined), check);
}

/**
 * A validator for an address, a number or the like, in which marks that cannot be seen and
 * full-width forms mean nothing. Its field and `[fwSubmit]` rid the text of them through `clean`.
 */
export function forCode(
  clean: (text: string) => string,
  check: (text: string) => ValidationErrors | null,
  notes?: { secret: true },
): ValidatorFn {
  const judge = forText((text) => check(halfWidth(text)));
  return (control) => {
    note(control, { clean, ...notes });
    return judge(control);
  };
}
