import { Directive, inject, input } from '@angular/core';
import { ControlContainer, type AbstractControl } from '@angular/forms';
import { nodeOf } from 'ngx-fieldwork/internal';
import { FormWatch } from './form-watch';

/** The base of a directive that follows the edits of a form. It must provide `FormWatch`. */
@Directive()
export abstract class OnForm<T = unknown> {
  /** Angular's directive does the binding. This input only tells which form that is. */
  readonly formGroup = input<{ getRawValue(): T }>();
  /** The same, for a form whose root is an array. */
  readonly formArray = input<{ getRawValue(): T }>();
  /** The same, for Signal Forms. */
  readonly formRoot = input<() => { value: () => T; formFieldBindings(): readonly unknown[] }>();

  /** @internal */
  protected readonly watch: FormWatch = inject(FormWatch);

  constructor() {
    const directive = inject(ControlContainer, { self: true, optional: true });
    this.watch.findForm = () => {
      const bound = (this.formGroup() ?? this.formArray()) as AbstractControl | undefined;
      if ((typeof ngDevMode === 'undefined' || ngDevMode) && !directive && !this.watch.submitter) {
        throw new Error(
          'Fieldwork: fwDraft, fwAutosave and fwGuard need a form. Add [formGroup] and import ' +
            'ReactiveFormsModule, or add [formRoot] and import FormRoot and FwFormRoot.',
        );
      }
      return nodeOf(this.formRoot() ?? bound ?? directive?.control);
    };
  }
}
