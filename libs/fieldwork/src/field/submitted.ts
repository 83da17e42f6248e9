import { inject, InjectionToken } from '@angular/core';
import {
  ControlContainer,
  type AbstractControl,
  type FormGroupDirective,
  type NgForm,
} from '@angular/forms';
import { invalidate, subtree, watch } from 'ngx-fieldwork/internal';

/** Present inside a form with `[fwSubmit]`, which itself says when it was submitted. */
export const MANAGED_FORM = new InjectionToken<true>('Fieldwork form');

const followed = new WeakSet<object>();

/** Sets whether a submit has asked for the errors of these controls. Later controls start quiet. */
export function setSubmitted(controls: readonly AbstractControl[], submitted: boolean): void {
  for (const control of controls) {
    watch(control).submitted = submitted;
    invalidate(control);
  }
}

/** Whether the button that submitted the form has `formnovalidate`. */
export function skipsValidation(event: SubmitEvent | undefined): boolean {
  return !!event?.submitter?.hasAttribute('formnovalidate');
}

/** Lets a plain `(ngSubmit)` form around the caller show errors on submit too. */
export function followPlainForm(): void {
  if (inject(MANAGED_FORM, { optional: true })) return;
  const container = inject(ControlContainer, { optional: true });
  const form = container?.formDirective as FormGroupDirective | NgForm | null | undefined;
  if (form && !followed.has(form)) subscribe(form);
}

function subscribe(form: FormGroupDirective | NgForm): void {
  followed.add(form);
  form.ngSubmit.subscribe((event?: SubmitEvent) => {
    if (!skipsValidation(event)) setSubmitted(subtree(form.control), true);
  });
}
