import { DestroyRef, Directive, effect, ElementRef, inject } from '@angular/core';
import { addDescriber, NEXT_ID } from 'ngx-fieldwork/internal';

const INTERACTIVE = 'a[href],button,input,select,textarea,[tabindex]';

/** Has the caller's element describe the input of the field that it is in, if it `says` something. */
function describeInput(says: (element: HTMLElement) => boolean): HTMLElement {
  const element: HTMLElement = inject(ElementRef).nativeElement;
  if (
    (typeof ngDevMode === 'undefined' || ngDevMode) &&
    element.nodeType === element.COMMENT_NODE
  ) {
    throw new Error(
      'Fieldwork: fwPrefix, fwSuffix and fwHint need an element. Use <span> in place of <ng-container>.',
    );
  }
  const [nextId, destroyed] = [inject(NEXT_ID), inject(DestroyRef)];
  // Only by now is it in its field.
  effect(() => {
    const field = element.parentElement?.closest('.fw-field');
    if (field && says(element)) destroyed.onDestroy(addDescriber(field, (element.id ||= nextId())));
  });
  return element;
}

@Directive({ host: { class: 'fw-affix fw-slot' } })
abstract class Affix {
  constructor() {
    const isText = (element: Element): boolean =>
      !element.matches(`${INTERACTIVE},[aria-hidden=true]`) && !element.querySelector(INTERACTIVE);
    const element = describeInput(isText);
    // It looks like a part of the input.
    element.addEventListener('click', () => {
      if (isText(element) || element.matches('[aria-hidden=true]'))
        element.parentElement?.querySelector<HTMLElement>('[fwInput]')?.focus();
    });
  }
}

/**
 * Content before a field's input: an icon, a button or text. Text describes the input to screen
 * readers, so give an icon that only decorates `aria-hidden="true"`.
 *
 * @example
 * <fw-text-field label="Handle" [formControl]="handle"><span fwPrefix>&#64;</span></fw-text-field>
 */
@Directive({ selector: '[fwPrefix]' })
export class FwPrefix extends Affix {}

/**
 * As `fwPrefix`, but after the input.
 *
 * @example
 * <fw-text-field label="Search" [formControl]="query">
 *   <button fwSuffix type="button" (click)="query.reset()">Clear</button>
 * </fw-text-field>
 */
@Directive({ selector: '[fwSuffix]' })
export class FwSuffix extends Affix {}

/**
 * A hint with markup, such as a link. It describes the input, as `hint` does.
 *
 * @example
 * <fw-text-field label="VAT number" [formControl]="vat">
 *   <span fwHint>It is on <a href="/invoices">your invoices</a></span>
 * </fw-text-field>
 */
@Directive({ selector: '[fwHint]', host: { class: 'fw-hint fw-slot' } })
export class FwHint {
  constructor() {
    describeInput(() => true);
  }
}
