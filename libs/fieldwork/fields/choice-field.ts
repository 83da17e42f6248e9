import { afterRenderEffect, computed, Directive, ElementRef, inject, input } from '@angular/core';
import type { FormControl } from '@angular/forms';
import { FwFieldBase } from 'ngx-fieldwork';
import { sameOption, type OptionKey } from 'ngx-fieldwork/internal';

/** One thing to choose. */
export interface FieldOption<T> {
  readonly value: T;
  readonly label: string;
  /** More about it, in a radio field, checkbox group or combobox. */
  readonly hint?: string;
  /** The heading to stand under, in a select. */
  readonly group?: string;
  readonly disabled?: boolean;
}

/**
 * A field of native options. `V` is the control's value and `T` an option's. Each native option
 * has its place in `options` as `data-index`.
 */
@Directive()
export abstract class ChoiceField<V, T, C = FormControl<V>> extends FwFieldBase<V, C> {
  /** What there is to choose. They may arrive later than the value. */
  readonly options = input.required<readonly FieldOption<NoInfer<T>>[] | null | undefined>();
  /** What tells values apart: a property or a function. By default their `id`, or all of them. */
  readonly optionKey = input<OptionKey<NoInfer<T>>>();

  constructor() {
    super();
    const host: HTMLElement = inject(ElementRef).nativeElement;
    // A binding would not put a choice back when the app undoes it at once: it sees no change.
    afterRenderEffect(() => {
      const options = this.options() ?? [];
      this.value();
      for (const element of host.querySelectorAll<HTMLInputElement>('[data-index]')) {
        const chosen = this.isChosen(options[Number(element.dataset['index'])]);
        Object.assign(
          element,
          element.localName === 'option' ? { selected: chosen } : { checked: chosen },
        );
      }
    });
  }

  /** Whether an option is chosen. Undefined stands for a placeholder. */
  protected abstract isChosen(option: FieldOption<T> | undefined): boolean;

  protected isSame(a: T, b: T): boolean {
    return sameOption(a, b, this.optionKey());
  }
}

/** A field in which at most one option is chosen. */
@Directive()
export abstract class SingleChoiceField<T> extends ChoiceField<T, T> {
  protected readonly chosen = computed(() =>
    this.options()?.find(({ value }) => this.isSame(value, this.value() as T)),
  );

  protected isChosen(option: FieldOption<T> | undefined): boolean {
    return option === this.chosen();
  }
}
