import type { AsyncValidatorFn, ValidationErrors } from '@angular/forms';
import { COUNT, demand, isEmpty } from 'ngx-fieldwork/internal';
import { of, type Observable } from 'rxjs';
import { perControl } from '../per-control';
import { RemoteCheck, type RemoteOptions } from './remote-check';

/**
 * An async validator that asks a server, once per value. `check` answers errors or null; of an
 * observable, the first value counts. A request whose answer is no longer wanted is aborted.
 *
 * @example
 * fb.control('', required(), remote((name: string) => users.check(name)))
 */
export function remote<T>(
  check: (
    value: T,
    abortSignal: AbortSignal,
  ) => PromiseLike<ValidationErrors | null> | Observable<ValidationErrors | null>,
  { debounce = 300, timeout = 10_000, onFailure = 'block' }: RemoteOptions = {},
): AsyncValidatorFn {
  demand(typeof check === 'function', 'remote', 'needs a function that checks a value');
  demand(COUNT.test(debounce), 'remote', 'needs a debounce of 0 or more milliseconds');
  // Timers take anything longer for zero.
  demand(timeout > 0 && timeout < 2 ** 31, 'remote', 'needs a finite timeout above 0');
  demand(['block', 'pass'].includes(onFailure), 'remote', "needs onFailure: 'block' or 'pass'");

  const checkOf = perControl(
    (control) => new RemoteCheck(control, check, { debounce, timeout, onFailure }),
  );
  return (control) => (isEmpty(control.value) ? of(null) : checkOf(control).answer());
}
