import { afterNextRender, Directive, ElementRef, inject, input } from '@angular/core';

/**
 * Draws each option of a radio field, a checkbox group or a combobox with markup. It is given the
 * option as you gave it. `of` only tells the compiler its type. Keep links and buttons out of it.
 *
 * @example
 * <fw-radio-field label="Plan" optionLabel="name" [options]="plans" [formControl]="plan">
 *   <span *fwOption="let plan of plans"><b>{{ plan.name }}</b> {{ plan.price | currency }}</span>
 * </fw-radio-field>
 */
@Directive({ selector: '[fwOption]' })
export class FwOption<O> {
  /** The options, for their type. */
  readonly fwOptionOf = input<readonly O[] | null>();

  constructor() {
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      const anchor: Node = inject(ElementRef).nativeElement;
      afterNextRender(() => {
        if (!anchor.parentElement?.closest('fw-select-field')) return;
        console.warn(
          'Fieldwork: a native select shows only text, and ignores *fwOption. Use optionLabel, or fw-combobox-field.',
        );
      });
    }
  }

  /** For the compiler. */
  static ngTemplateContextGuard<O>(
    _: FwOption<O>,
    context: unknown,
  ): context is { $implicit: O; selected: boolean } {
    return !!context;
  }
}
