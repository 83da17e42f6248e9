import type { AbstractControl } from '@angular/forms';
import { listen, subtree } from 'ngx-fieldwork/internal';

/**
 * Whether the form is valid, or undefined while that is open. A group says `PENDING` even when a
 * child is already invalid, so its status alone would keep people waiting for nothing.
 */
export function verdict(form: AbstractControl): boolean | undefined {
  if (!form.pending) return !form.invalid;
  return subtree(form).some((control) => control.invalid) ? false : undefined;
}

/** Waits for the form's verdict. Gives undefined if `cancel` aborts first. */
export function awaitVerdict(
  form: AbstractControl,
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
        const valid = verdict(form);
        if (valid !== undefined) finish(valid);
      }),
    );
    cancel.addEventListener('abort', () => finish());
  });
}
