import { inject } from '@angular/core';
import { ControlContainer, type FormGroupDirective, type NgForm } from '@angular/forms';
import { nodeOf, nodesIn, Report, skipsValidation } from 'ngx-fieldwork/internal';

const followed = new WeakSet<object>();

/** Lets a plain `(ngSubmit)` form around the caller show errors on submit too. */
export function followPlainForm(): void {
  // A form that has a report says itself when it was submitted.
  if (inject(Report, { optional: true })) return;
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
