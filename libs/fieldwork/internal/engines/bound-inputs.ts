import { ControlContainer, NgControl, type AbstractControlDirective } from '@angular/forms';
import { injectAt } from '../page/containers';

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
