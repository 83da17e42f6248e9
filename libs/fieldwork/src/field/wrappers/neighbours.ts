import { candidatesIn, controlOn, elementsAround } from 'ngx-fieldwork/internal';

const AFFIX =
  '[matPrefix],[matSuffix],[matIconPrefix],[matIconSuffix],[matTextPrefix],[matTextSuffix]';

/** The `mat-form-field` that shows a `mat-error`. */
export function formFieldOf(errors: HTMLElement): HTMLElement | undefined {
  return elementsAround(errors).find(({ localName }) => localName === 'mat-form-field');
}

/** The bound inputs of a `mat-form-field`. A range has two. */
export function inputsOfFormField(field: HTMLElement): HTMLElement[] {
  return boundIn(field).filter((input) => !field.contains(input.closest(AFFIX)));
}

/**
 * The bound inputs that a list of errors stands beside: those before it, back to what has errors of
 * its own, or else those after it. A wrapper that holds only the list is looked past.
 */
export function inputsBeside(errors: HTMLElement): HTMLElement[] {
  const before = inputsTowards(errors, 'previousElementSibling');
  const found = before.length ? before : inputsTowards(errors, 'nextElementSibling');
  const parent = errors.parentElement;
  if (found.length || !parent) return found;
  return parent.matches('form,body') || parent.querySelector('label,input,select,textarea')
    ? []
    : inputsBeside(parent);
}

function inputsTowards(
  start: Element,
  direction: 'previousElementSibling' | 'nextElementSibling',
): HTMLElement[] {
  const found: HTMLElement[] = [];
  for (let at = start[direction] as HTMLElement | null; at; at = at[direction] as HTMLElement) {
    // Lists may stand in a row, as that of a group does beside that of its last input.
    if (!found.length && at.matches('.fw-errors')) continue;
    if (has(at, '.fw-errors') || (found.length && has(at, '.fw-field'))) break;
    // Label, errors, input: the label begins the row of an input that is yet to come.
    const labelled = at instanceof HTMLLabelElement && at.control;
    if (labelled && follows(labelled, start) && (!follows(at, start) || found.length)) break;
    found.push(...(controlOn(at) ? [at] : boundIn(at)));
    if (has(at, '.fw-field')) break;
  }
  return found.filter((input) => found.length === 1 || !input.matches('[type=hidden]'));
}

/** Without the parts of a value accessor. */
function boundIn(scope: HTMLElement): HTMLElement[] {
  const bound = candidatesIn(scope).filter(controlOn);
  return bound.filter((one) => !bound.some((other) => other !== one && other.contains(one)));
}

function has(element: Element, selector: string): boolean {
  return element.matches(selector) || !!element.querySelector(selector);
}

function follows(a: Node, b: Node): boolean {
  return !!(b.compareDocumentPosition(a) & b.DOCUMENT_POSITION_FOLLOWING);
}
