import { DestroyRef, inject } from '@angular/core';
import { AbstractControl } from '@angular/forms';
import { addWords, listen, NATIVE_INPUT_WORDS } from 'ngx-fieldwork/internal';
import { ParseError } from '../parse-error';

const CAUSES: Record<string, string> = {
  number: 'numeric',
  time: 'time',
  'datetime-local': 'fwDateTime',
};

/**
 * A native number, date or time input reports no value at all while it is half filled in. This makes
 * that a parse error, and gives a function that looks again. Call it in an injection context.
 */
export function refuseBadInput(
  element: HTMLElement,
  bound: () => AbstractControl | null,
): () => void {
  addWords(NATIVE_INPUT_WORDS);
  const error = new ParseError();
  const badInput = (): HTMLInputElement | undefined =>
    [...element.querySelectorAll('input')].find(({ validity }) => validity.badInput);
  let stopListening: (() => void) | undefined;

  const release = (): void => {
    stopListening?.();
    stopListening = undefined;
    error.clear();
  };
  const look = (): void => {
    const [input, control] = [badInput(), bound()];
    const isKnown = !!stopListening;
    // Signal Forms looks for itself.
    if (!(control instanceof AbstractControl) || !!input === isKnown) return;
    release();
    if (input) {
      error.set(control, { [CAUSES[input.type] ?? 'date']: true });
      // A write from the model empties the input.
      stopListening = listen(control, () => badInput() || release());
    }
    control.markAsDirty();
    control.updateValueAndValidity();
  };

  element.addEventListener('input', look);
  // From empty to half a date the value does not change, so there is no `input` event.
  element.addEventListener('blur', look, true);
  inject(DestroyRef).onDestroy(release);
  return look;
}
