import type { AbstractControl } from '@angular/forms';
import { childrenOf, listen, watch } from 'ngx-fieldwork/internal';
import { addError } from '../reactive/added-errors';

/** Milliseconds for which a submit waits for a check that has no timeout of its own. */
const PATIENCE = 15_000;

/**
 * Whether the controls are valid, or undefined while that is open. A group says `PENDING` even when
 * a child is already invalid, so its status alone would keep people waiting for nothing.
 */
export function verdict(controls: readonly AbstractControl[]): boolean | undefined {
  if (controls.some(({ invalid }) => invalid)) return false;
  return controls.some(({ pending }) => pending) ? undefined : true;
}

/** Waits for a verdict on some of a form's controls. Gives undefined if `cancel` aborts first. */
export function awaitVerdict(
  form: AbstractControl,
  controls: () => readonly AbstractControl[],
  cancel: AbortSignal,
): Promise<boolean | undefined> {
  return new Promise((resolve) => {
    const finish = (valid?: boolean): void => {
      stop();
      clearInterval(timer);
      resolve(valid);
    };
    // A notice comes in the middle of an update, so the look is taken just after it.
    const stop = listen(form, () =>
      queueMicrotask(() => {
        const valid = verdict(controls());
        if (valid !== undefined) finish(valid);
      }),
    );
    const timer = setInterval(() => {
      for (const control of controls().filter(isStuck))
        addError(control, 'remoteFailed', { reason: 'timeout' });
    }, PATIENCE);
    cancel.addEventListener('abort', () => finish());
  });
}

/** Pending on its own account, and not for `remote()`, which ends by itself. */
function isStuck(control: AbstractControl): boolean {
  return (
    control.pending &&
    !watch(control).asking &&
    !childrenOf(control).some(([, child]) => child.pending)
  );
}
