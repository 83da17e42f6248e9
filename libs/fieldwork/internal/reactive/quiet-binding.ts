import type { AbstractControl } from '@angular/forms';
import { intercept } from '../intercept';
import { subtree } from './control-tree';
import { errorsWouldChange, latestRun } from './validation';

/**
 * Angular ends each binding by silently revalidating the control and all above it. For a row that
 * only scrolls into sight, that would restart its checks and go through the whole array for each
 * field. Until the result is called, it is left out unless a binding changes something in the row.
 */
export function bindControlsQuietly(row: AbstractControl): () => void {
  let hasChanged = false;
  const undos = subtree(row).map((control) => {
    const { value, asyncValidator } = control;
    const known = Object.keys(latestRun(control)?.errors ?? {});
    hasChanged ||= control.enabled && known.some((key) => !control.errors?.[key]);

    return intercept(control, 'updateValueAndValidity', (update, options) => {
      hasChanged ||=
        options?.emitEvent !== false ||
        control.value !== value ||
        !control.asyncValidator !== !asyncValidator ||
        errorsWouldChange(control);
      if (hasChanged) update(options);
    });
  });
  return () => undos.forEach((undo) => undo());
}
