import type { AbstractControl } from '@angular/forms';
import { intercept } from '../intercept';
import { same } from '../values/same';
import { childrenOf, subtree } from './control-tree';
import { errorsWouldChange, latestRun } from './validation';

/** Up to this many children, recalculating a group costs too little to be worth avoiding. */
const SMALL = 50;

/** The children that each large group had when the render under way first recalculated it. */
const counted = new WeakMap<AbstractControl, Set<AbstractControl>>();

/**
 * Call it as Angular binds a control, which it ends by silently revalidating the control and its
 * parent. For a whole group that is quadratic. So a large parent is recalculated for the first
 * binding of a render, and after that only for a control that it lacked or that the binding changed.
 */
export function spareLargeGroup(control: AbstractControl): void {
  const { parent } = control;
  if (!parent || (!counted.has(parent) && childrenOf(parent).length <= SMALL)) return;

  const { value } = control;
  const undo = intercept(control, 'updateValueAndValidity', (update, options) => {
    undo();
    if (options?.emitEvent !== false || options.onlySelf || value !== control.value)
      return update(options);

    const { status, errors } = control;
    update({ ...options, onlySelf: true });
    const children = counted.get(parent);
    if (children?.has(control) && status === control.status && same(errors, control.errors)) return;
    parent.updateValueAndValidity(options);
    if (children) return;
    counted.set(parent, new Set(childrenOf(parent).map(([, child]) => child)));
    queueMicrotask(() => counted.delete(parent));
  });
}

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

/** Makes changes without validating `control`. Returns the last validation that they asked for. */
export function holdValidation(
  control: AbstractControl,
  change: () => void,
): (() => void) | undefined {
  let last: (() => void) | undefined;
  const undo = intercept(control, 'updateValueAndValidity', (update, options) => {
    last = () => update(options);
  });
  try {
    change();
  } finally {
    undo();
  }
  return last;
}
