import { isSignal, type Signal } from '@angular/core';
import type { ValidatorFn } from '@angular/forms';
import type { ErrorPayloads } from 'ngx-fieldwork';
import { demand, isEmpty } from 'ngx-fieldwork/internal';

/**
 * Makes a validator factory. `check` gets the value and the factory's arguments, and returns the
 * error's payload, or null if all is well. The payload is typed if `key` is in `ErrorPayloads`.
 * As with the kit's own, empty values pass and any argument may be a signal.
 *
 * @example
 * const multipleOf = defineValidator('multipleOf', (value: number, factor: number) =>
 *   value % factor ? { factor } : null,
 * );
 * fb.control(6, multipleOf(3));
 */
export function defineValidator<K extends string, T, P extends unknown[]>(
  key: K,
  check: (
    value: T,
    ...parameters: P
  ) => (K extends keyof ErrorPayloads ? ErrorPayloads[K] : true | string | object) | null,
): (...parameters: { [I in keyof P]: P[I] | Signal<P[I]> }) => ValidatorFn {
  demand(
    key && typeof check === 'function',
    'defineValidator',
    'needs an error key and a function',
  );
  return (...parameters) =>
    ({ value }) => {
      if (isEmpty(value)) return null;
      const current = parameters.map((given) => (isSignal(given) ? given() : given)) as P;
      try {
        const payload = check(value, ...current);
        return payload ? { [key]: payload } : null;
      } catch (fault) {
        if (typeof ngDevMode === 'undefined' || ngDevMode) {
          console.error(
            `Fieldwork: "${key}" threw. Make it accept what this control holds.`,
            fault,
          );
        }
        return { wrongType: { expected: 'other' } };
      }
    };
}
