import { afterEveryRender, ElementRef, inject, signal } from '@angular/core';
import type { NgControl } from '@angular/forms';
import {
  candidatesIn,
  controlOn,
  elementsAround,
  inPageOrder,
  nodeOf,
  same,
  type FormNode,
} from 'ngx-fieldwork/internal';

/** Finds the inputs that a list of errors is about, by where it stands. Create it in its context. */
export class NearbyInputs {
  readonly #errors: HTMLElement = inject(ElementRef).nativeElement;
  readonly #found = signal<readonly HTMLElement[]>([], { equal: same });
  #hasWarned = false;

  /** Material keeps a `mat-error` out of the page until it shows it, so that is the first guess. */
  readonly isInFormField = signal(this.#errors.localName === 'mat-error');

  /** `isBare` says that nothing but its position tells the list its control. */
  constructor(private readonly isBare: () => boolean) {
    afterEveryRender({ read: () => this.#look() });
  }

  /** The directive of the control. Of a range's two, that with an error. Reactive. */
  directive(): NgControl | undefined {
    const all = this.#found().flatMap((input) => controlOn(input) ?? []);
    if (!this.isInFormField()) return new Set(all.map(nodeAt)).size > 1 ? undefined : all[0];
    return all.find((one) => nodeAt(one)?.errors().length) ?? all[0];
  }

  /** Those that are bound to `node`: one input, or the radios of a group. Reactive. */
  inputsOf(node: FormNode | null): HTMLElement[] {
    return this.#found()
      .filter((input) => node && nodeAt(controlOn(input)) === node)
      .sort(inPageOrder);
  }

  #look(): void {
    const errors = this.#errors;
    const known = this.#found();
    const isSettled = known.length && known.every((one) => one.isConnected && !isOption(one));
    if (isSettled || (known.length && !errors.isConnected && this.#isOffPage(known))) return;

    const field = errors.localName === 'mat-error' ? formFieldOf(errors) : undefined;
    // Wrapped in another element, it misses Material's slot and lands beside the input.
    const isInSlot = !!field && !errors.closest('.mat-mdc-form-field-infix');
    if (field || errors.isConnected) this.isInFormField.set(isInSlot);
    this.#found.set(field ? inputsOfFormField(field) : inputsBeside(errors));
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && !field && this.isBare())
      this.#hasWarned = this.#hasWarned || explainIfUnclear(errors, this.#found());
  }

  /** Whether the inputs have only left the page with their tab, and are not destroyed. */
  #isOffPage(inputs: readonly HTMLElement[]): boolean {
    return inputs.every(controlOn);
  }
}

function nodeAt(directive: NgControl | null): FormNode | null {
  return nodeOf(directive?.control);
}

/** More of these may come. */
function isOption(input: HTMLElement): boolean {
  return input.matches('[type=radio]');
}

/** Throws if the list stands beside several controls. Says so, and gives true, if beside none. */
function explainIfUnclear(errors: HTMLElement, inputs: readonly HTMLElement[]): boolean {
  const tag = `<${errors.localName}${errors.localName === 'fw-errors' ? '' : ' fwErrors'}>`;
  const cure = 'Add control="name" or [control]="…" to it.';
  const controls = new Map(inputs.map(controlOn).map((one) => [nodeAt(one), one?.name]));
  if (controls.size > 1) {
    const names = [...controls.values()].filter((name) => name != null).join(', ');
    throw new Error(
      `Fieldwork: ${tag} stands beside ${controls.size} controls${names && ` (${names})`}, and cannot tell which is its own. ${cure}`,
    );
  }
  // A comment marks where `@if` or `@for` may yet draw an input.
  const mayCome = errors.parentElement?.innerHTML.replace(errors.innerHTML, '').includes('<!--');
  if (controls.size || mayCome || !errors.isConnected) return false;
  console.error(`Fieldwork: ${tag} stands beside no input that has a control. ${cure}`);
  return true;
}

const AFFIX =
  '[matPrefix],[matSuffix],[matIconPrefix],[matIconSuffix],[matTextPrefix],[matTextSuffix]';

/** The `mat-form-field` that shows a `mat-error`. */
function formFieldOf(errors: HTMLElement): HTMLElement | undefined {
  return elementsAround(errors).find(({ localName }) => localName === 'mat-form-field');
}

/** The bound inputs of a `mat-form-field`. A range has two. */
function inputsOfFormField(field: HTMLElement): HTMLElement[] {
  return boundIn(field).filter((input) => !field.contains(input.closest(AFFIX)));
}

/**
 * The bound inputs that a list of errors stands beside: those before it, back to what has errors of
 * its own, or else those after it. A wrapper that holds only the list is looked past.
 */
function inputsBeside(errors: HTMLElement): HTMLElement[] {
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
