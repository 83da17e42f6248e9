import { inject } from '@angular/core';
import {
  ControlContainer,
  NgControl,
  type AbstractControlDirective,
  type FormGroupDirective,
  type NgForm,
} from '@angular/forms';
import { subtree } from '../controls/control-tree';
import { watch } from '../controls/watch';
import { injectAt } from '../page/containers';
import { nodeOf } from './node-of';

const LIKELY = 'input,select,textarea,.ng-pristine,.ng-dirty';

/** The form directive on an element: that of a control, or else that of a group. */
export function directiveOn(element: Element): AbstractControlDirective | null {
  return controlOn(element) ?? injectAt(element, ControlContainer, { self: true });
}

export function controlOn(element: Element): NgControl | null {
  return injectAt(element, NgControl, { self: true });
}

/** The directive of the nearest value accessor that an element is part of. */
export function controlAround(element: Element): NgControl | null {
  return injectAt(element, NgControl, { skipSelf: true });
}

/** The elements in `scope` that may have a form directive. `[formField]` leaves no mark on its own. */
export function candidatesIn(scope: Element, selector = '*'): HTMLElement[] {
  return [...scope.querySelectorAll<HTMLElement>(selector)].filter(
    (element) => element.localName.includes('-') || element.matches(LIKELY),
  );
}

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
    // The app's own handler has run already, and may have reset the form for the next entry.
    for (const control of subtree(form.control))
      if (!event || watch(control).resetDuring !== event) nodeOf(control).setSubmitted(true);
  });
}
