import { Directive, inject, input, TemplateRef } from '@angular/core';
import type { AbstractControl, FormArray } from '@angular/forms';

/** What a row's template is given. */
export interface RowContext<C> {
  /** The row's control. */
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
export class FwRow<C extends AbstractControl> {
  /** The array. */
  readonly fwRowOf = input.required<FormArray<C>>();
  /** Makes a blank row. A `rowArray` needs none. */
  readonly fwRowCreate = input<() => NoInfer<C>>();

  /** @internal */
  readonly template: TemplateRef<RowContext<C>> = inject(TemplateRef);

  /** For Angular only. */
  static ngTemplateContextGuard<C extends AbstractControl>(
    row: FwRow<C>,
    context: unknown,
  ): context is RowContext<C> {
    return !!row && !!context;
  }
}
