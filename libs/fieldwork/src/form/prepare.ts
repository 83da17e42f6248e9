import type { AbstractControl } from '@angular/forms';
import {
  flushViews,
  followSignals,
  notesOf,
  notify,
  sentValue,
  setSubmitted,
  subtree,
} from 'ngx-fieldwork/internal';
import { removeError, wasAdded } from '../reactive/added-errors';

/** Moves what is typed, but held back by a field or by `updateOn: 'blur'`, into the controls. */
export function commitEdits(form: AbstractControl, element: HTMLFormElement): void {
  const controls = subtree(form);
  flushViews(controls);

  // Enter submits without leaving the input, and Angular's own accessors listen only for that.
  const focused = (element.getRootNode() as Document).activeElement;
  if (element.contains(focused) && controls.some(({ updateOn }) => updateOn === 'blur')) {
    focused?.dispatchEvent(new FocusEvent('blur'));
  }
}

/** Drops the last submit's server errors. To validate, also shows errors and hurries checks. */
export function prepare(controls: readonly AbstractControl[], validate: boolean): void {
  // Children first: clearing one may start its group's check, which is then hurried too.
  for (const control of [...controls].reverse()) {
    removeError(control, 'server');
    if (!validate) continue;
    // The last submit gave up on this check, and this one tries it again.
    if (wasAdded(control, 'remoteFailed')) removeError(control, 'remoteFailed');
    followSignals(control);
    notify(control, 'submit');
    control.markAsTouched({ onlySelf: control.parent?.touched });
  }
  if (validate) setSubmitted(controls, true);
}

/** What the action is given. Text from an input that is not the kit's is cleaned as a field would. */
export function valueToSend(form: AbstractControl): unknown {
  return sentValue(form, (control) => {
    const value: unknown = control.getRawValue();
    const clean = control.dirty && typeof value === 'string' && notesOf(control).clean;
    return clean ? clean(value) : value;
  });
}
