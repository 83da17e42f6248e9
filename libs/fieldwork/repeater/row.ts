import { Directive, inject, input, TemplateRef } from '@angular/core';
import type { AbstractControl, FormArray } from '@angular/forms';
import type { SignalField } from 'ngx-fieldwork/internal';

type ValueOf<F> = F extends () => { value(): infer V } ? V : never;

/**
 * What a row's template is given.
 *
 * @example
 * <p *fwRow="let guest of guests; index as i; count as n">Guest {{ i + 1 }} of {{ n }}</p>
 */
export interface RowContext<C> {
  /** The row's control, or its field of Signal Forms. */
  $implicit: C;
  index: number;
  count: number;
}

/**
 * The template of a repeater's rows, and the array that they come from.
 *
 * @example
 * <fw-text-field *fwRow="let row of names; create: newName" label="Name" [formControl]="row" />
 */
@Directive({ selector: '[fwRow][fwRowOf]' })
export class FwRow<C extends AbstractControl = never, F extends SignalField = never> {
  /** A `FormArray`, or a field of Signal Forms that holds an array. */
  readonly fwRowOf = input.required<FormArray<C> | (SignalField & Iterable<F>)>();
  /**
   * Makes a blank row: a control, or for Signal Forms a value. A `rowArray` needs none. A value may
   * stand in place of the function, and is then copied.
   */
  readonly fwRowCreate = input<NoInfer<(() => C | ValueOf<F>) | ValueOf<F>>>();

  /** @internal */
  readonly template: TemplateRef<RowContext<C | F>> = inject(TemplateRef);

  /** For Angular only. */
  static ngTemplateContextGuard<C extends AbstractControl, F extends SignalField>(
    row: FwRow<C, F>,
    context: unknown,
  ): context is RowContext<C | F> {
    return !!row && !!context;
  }
}
