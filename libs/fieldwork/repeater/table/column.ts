import { Directive, ElementRef, inject, InjectionToken, input } from '@angular/core';

/** Provided by a row of a table. A column calls it in its injection context. */
export const JOIN_AS_COLUMN = new InjectionToken<(column: FwColumn) => void>('Fieldwork column');

/**
 * Makes content of a row's template, such as a computed total, a column of a table, and gives it
 * its header. On a card, the theme shows the header above it.
 *
 * @example
 * <span fwColumn="Amount">{{ amountOf(line) | currency }}</span>
 */
@Directive({
  selector: '[fwColumn]',
  host: { class: 'fw-column', '[attr.data-label]': 'fwColumn()' },
})
export class FwColumn {
  /** The column's header. */
  readonly fwColumn = input.required<string>();

  /** @internal */
  readonly element: HTMLElement = inject(ElementRef).nativeElement;

  constructor() {
    inject(JOIN_AS_COLUMN, { optional: true })?.(this);
  }
}
