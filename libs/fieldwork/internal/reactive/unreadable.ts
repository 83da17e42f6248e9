import type { AbstractControl } from '@angular/forms';
import type { Unreadable } from '../state/node';
import { same } from '../values/same';
import { attachValidator } from './validation';
import { listen } from './watch';

/**
 * Keeps the causes in the control's errors until the returned function is called. `ended` is called
 * when the model has overtaken the text.
 */
export function holdUnreadable(
  control: AbstractControl,
  { causes, value, isOrphan, isThere }: Unreadable,
  ended: () => void,
): () => void {
  const detach = attachValidator(control, () => ({ parse: causes }));

  // `updateOn` may still be holding the edit back, and then the control has its old value.
  let seen: unknown = control.value;
  const stop = listen(control, (notice) => {
    const hasMoved = !same(control.value, seen) && !same(control.value, value);
    seen = control.value;
    if (notice === 'reset' || hasMoved || isThere?.() === false) ended();
  });

  // `form.patchValue(form.value)` says nothing new, and must not cost the person their text.
  control.patchValue = (patch, options?: object) =>
    control.setValue(
      patch,
      same(patch, control.value) ? { ...options, emitModelToViewChange: false } : options,
    );

  if (isOrphan) {
    const { setValue } = control;
    control.setValue = (next, options?: object) => {
      if (Object(options).emitModelToViewChange !== false) ended();
      setValue.call(control, next, options);
    };
  }

  return () => {
    detach();
    stop();
    Reflect.deleteProperty(control, 'patchValue');
    if (isOrphan) Reflect.deleteProperty(control, 'setValue');
  };
}
