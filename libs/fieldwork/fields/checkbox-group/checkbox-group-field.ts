import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  input,
} from '@angular/core';
import type { FormControl } from '@angular/forms';
import { FwFrame, FwInput } from 'ngx-fieldwork';
import { ChoiceField, type FieldOption } from '../choice-field';
import { OptionList } from '../option-list';

/**
 * Any number of values of any type, as native checkboxes in a fieldset. The value is an array in
 * the order of the options; what it holds that is no option is kept.
 *
 * @example
 * <fw-checkbox-group-field label="Topics" [options]="topics" [formControl]="chosenTopics" />
 */
@Component({
  selector: 'fw-checkbox-group-field',
  imports: [FwFrame, FwInput, OptionList],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[attr.data-inline]': 'inline() ? "" : null' },
  template: `
    <fieldset
      fwFrame
      fwInput
      [field]="this"
      [fwDescribedBy]="isRequired() ? inputId() + '-required' : null"
    >
      @if (isRequired()) {
        <!-- A group cannot have aria-required. -->
        <span hidden [id]="inputId() + '-required'">{{ text('ui.required') }}</span>
      }
      <fw-option-list
        type="checkbox"
        [name]="inputId()"
        [options]="options()"
        [chosen]="chosen()"
        [disabled]="isDisabled()"
        [invalid]="showsError()"
        (toggled)="toggle($event.option, $event.checked)"
      />
    </fieldset>
  `,
})
export class FwCheckboxGroupField<T> extends ChoiceField<
  readonly T[],
  T,
  FormControl<readonly T[] | null>
> {
  /** Sets the options side by side. */
  readonly inline = input(false, { transform: booleanAttribute });

  protected readonly chosen = computed(
    () =>
      this.options()?.filter((option) =>
        this.#values().some((value) => this.isSame(value, option.value)),
      ) ?? [],
  );

  protected isChosen(option: FieldOption<T> | undefined): boolean {
    return !!option && this.chosen().includes(option);
  }

  protected toggle({ value }: FieldOption<T>, checked: boolean): void {
    const others = this.#values().filter((other) => !this.isSame(other, value));
    const place = (one: T): number =>
      this.options()?.findIndex((option) => this.isSame(option.value, one)) ?? -1;
    this.commit(checked ? [...others, value].sort((a, b) => place(a) - place(b)) : others);
  }

  #values(): readonly T[] {
    // `ngModel` with no value writes ''.
    return this.value() || [];
  }
}
