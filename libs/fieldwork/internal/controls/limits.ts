import { isSignal, type Signal } from '@angular/core';
import { AbstractControl, type ValidationErrors, type ValidatorFn } from '@angular/forms';
import { isEmpty } from '../values/same';
import { note } from './run';
import { listen, watch } from './watch';

/**
 * A limit, or a signal of one. While the signal holds null or undefined, there is no limit.
 *
 * @example
 * const seatsLeft: Limit<number> = signal(4);
 * fb.control(1, max(seatsLeft));
 */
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

/** Characters beyond ASCII, except for other kinds of spaces and dashes. */
const UNUSUAL = /[^\p{ASCII}\p{Zs}\p{Pd}]/gu;

interface CodeOptions {
  /** No draft may keep the value. */
  secret?: true;
  /** What may be sent with the value, although `clean` would take it out. */
  harmless?: RegExp;
}

/**
 * A validator for an address, a number or the like. It judges the text as it will be sent, so marks
 * that cannot be seen and full-width forms make it wrong. A text field takes those out through
 * `clean` as they are entered, and `[fwSubmit]` does so for any other input.
 */
export function forCode(
  clean: (text: string) => string,
  check: (text: string) => ValidationErrors | null,
  { secret, harmless = /^/ }: CodeOptions = {},
): ValidatorFn {
  const judge = forText((text, control) => {
    if (control.dirty && clean(text) !== text) cleanOnSubmit(control);
    // A check may see through these, but the server would not. No check takes the stand-in.
    return check(
      text.replace(harmless, '').replace(UNUSUAL, (one) => (clean(one) === one ? one : '\ufffd')),
    );
  });
  return (control) => {
    note(control, { clean, secret });
    return judge(control);
  };
}

const cleanedOnSubmit = new WeakSet<AbstractControl>();

/** Has each submit put the cleaned text into the control before it is validated. */
function cleanOnSubmit(control: AbstractControl): void {
  if (!(control instanceof AbstractControl) || cleanedOnSubmit.has(control)) return;
  cleanedOnSubmit.add(control);
  listen(control, (notice) => {
    const value: unknown = control.value;
    if (notice !== 'submit' || !control.dirty || typeof value !== 'string') return;
    const cleaned = watch(control).run?.notes.clean?.(value) ?? value;
    if (cleaned !== value) control.setValue(cleaned);
  });
}
