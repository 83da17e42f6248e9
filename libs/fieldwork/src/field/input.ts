import { Directive, ElementRef, inject, input } from '@angular/core';
import type { FieldView } from './field-view';
import { FwFrame } from './frame';

/**
 * Marks the element in an `fw-frame` that the label names. It gets its id, ARIA and `disabled`.
 *
 * @example
 * <input fwInput [fwDescribedBy]="inputId() + '-unit'" />
 */
@Directive({
  selector: '[fwInput]',
  host: {
    class: 'fw-input',
    '[attr.id]': 'view().source.anchor()',
    '[attr.disabled]': 'view().display().disabled ? "" : null',
    '[attr.aria-describedby]': 'view().describedBy(fwDescribedBy())',
    '[attr.aria-invalid]': '(takesState && view().display().kind === "error") || null',
    '[attr.aria-required]': '(takesState && view().display().required) || null',
  },
})
export class FwInput {
  /** The ids of more elements that describe the input, besides the hint and the message. */
  readonly fwDescribedBy = input<string | null>();

  readonly #frame = inject(FwFrame, { optional: true }) as FwFrame;

  /**
   * ARIA gives a plain group no invalid or required state.
   * @internal
   */
  protected readonly takesState: boolean = takesState(inject(ElementRef).nativeElement);

  constructor() {
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && !this.#frame) {
      throw new Error(
        'Fieldwork: put fwInput inside <fw-frame [field]="this">, and import FwFrame.',
      );
    }
  }

  /** @internal */
  protected view(): FieldView {
    return this.#frame.view();
  }
}

function takesState(element: Element): boolean {
  return element.localName !== 'fieldset' || element.hasAttribute('role');
}
