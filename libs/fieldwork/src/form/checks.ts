import type { AbstractControl } from '@angular/forms';
import { listen } from 'ngx-fieldwork/internal';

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
      resolve(valid);
    };
    // A notice comes in the middle of an update, so the look is taken just after it.
    const stop = listen(form, () =>
      queueMicrotask(() => {
        const valid = verdict(controls());
        if (valid !== undefined) finish(valid);
      }),
    );
    cancel.addEventListener('abort', () => finish());
  });
}
