import { inject } from '@angular/core';
import { ControlContainer, type FormGroupDirective, type NgForm } from '@angular/forms';
import { nodesIn } from '../state/node';
import { nodeOf } from './node-of';

const followed = new WeakSet<object>();

/** Whether the button that submitted the form has `formnovalidate`. */
export function skipsValidation(event: Event | undefined): boolean {
  return !!(event as SubmitEvent | undefined)?.submitter?.hasAttribute('formnovalidate');
}

/** For a directive that says itself when its form was submitted. */
export function takeOverForm(form: FormGroupDirective | NgForm): void {
  followed.add(form);
}

/** Lets a plain `(ngSubmit)` form around the caller show errors on submit too. */
export function followPlainForm(): void {
  const container = inject(ControlContainer, { optional: true });
  const form = container?.formDirective as FormGroupDirective | NgForm | null | undefined;
  if (form && !followed.has(form)) subscribe(form);
}

function subscribe(form: FormGroupDirective | NgForm): void {
  followed.add(form);
  form.ngSubmit.subscribe((event?: Event) => {
    if (skipsValidation(event)) return;
    for (const node of nodesIn(nodeOf(form.control))) node.setSubmitted(true);
  });
}
