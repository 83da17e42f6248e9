import { Directive, ElementRef, inject, input } from '@angular/core';
import type { Feedback } from './feedback';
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
    '[attr.id]': 'feedback().anchor()',
    '[attr.disabled]': 'feedback().display().disabled ? "" : null',
    '[attr.aria-describedby]': 'feedback().describedBy(fwDescribedBy())',
    '[attr.aria-invalid]': '(takesState && feedback().display().kind === "error") || null',
    '[attr.aria-required]': '(takesState && feedback().display().required) || null',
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
  protected feedback(): Feedback {
    return this.#frame.feedback();
  }
}

function takesState(element: Element): boolean {
  return element.localName !== 'fieldset' || element.hasAttribute('role');
}
