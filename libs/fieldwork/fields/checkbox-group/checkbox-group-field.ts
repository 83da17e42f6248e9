import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  contentChild,
  TemplateRef,
  computed,
  input,
  type Signal,
} from '@angular/core';
import type { FormControl } from '@angular/forms';
import { FwFrame, FwInput } from 'ngx-fieldwork';
import { optionsInCell, valuesIn, type CellReading } from 'ngx-fieldwork/internal';
import { ChoiceField, type FieldOption } from '../choice-field';
import { FwOption } from '../content/option';
import { OptionList } from '../option-list';

/**
 * Any number of values of any type, as native checkboxes in a fieldset. The value is an array in
 * the order of the options; what it holds that is no option shows as an extra box.
 *
 * @example
 * <fw-checkbox-group-field label="Topics" [options]="topics" [formControl]="chosenTopics" />
 */
@Component({
  selector: 'fw-checkbox-group-field',
  imports: [FwFrame, FwInput, OptionList],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[attr.data-inline]': 'inline() ? "" : null', '[attr.data-appearance]': 'appearance()' },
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
      <ng-content select="[fwHint]" ngProjectAs="[fwHint]" />
      <fw-option-list
        type="checkbox"
        [name]="inputId()"
        [options]="items()"
        [markup]="markup()"
        [extras]="extras()"
        [chosen]="chosen()"
        [disabled]="isDisabled()"
        [invalid]="showsError()"
        [readonly]="readonly()"
        (toggled)="toggle($event.option, $event.checked)"
      />
    </fieldset>
    <span hidden data-unused><ng-content /></span>
  `,
})
export class FwCheckboxGroupField<T, R = never, P = never> extends ChoiceField<
  readonly T[],
  T,
  FormControl<readonly T[] | null>,
  R,
  P
> {
  /** Sets the options side by side. */
  readonly inline = input(false, { transform: booleanAttribute });
  /** `'segmented'` draws the options as a row of buttons. */
  readonly appearance = input<'list' | 'segmented'>('list');

  /** @internal */
  protected readonly markup = contentChild(FwOption, { read: TemplateRef });

  protected readonly chosen: Signal<FieldOption<NoInfer<T>>[]> = computed(() =>
    this.held().flatMap((one) => this.itemOf(one) ?? []),
  );

  protected isChosen(option: FieldOption<T> | undefined): boolean {
    return !!option && this.chosen().includes(option);
  }

  protected toggle(input: FieldOption<T>, checked: boolean): void {
    const others = this.held().filter((one) => this.itemOf(one) !== input);
    const next = [...others, ...(checked ? [{ value: input.value, option: input }] : [])];
    const place = ({ option }: { option?: FieldOption<T> }): number =>
      this.offered()?.indexOf(option as FieldOption<T>) ?? -1;
    this.take(
      (checked ? next.sort((a, b) => place(a) - place(b)) : next).map(({ value }) => value),
    );
  }

  /** @internal */
  protected override readCell(text: string): CellReading<readonly T[]> {
    const value = optionsInCell(text, this.offered() ?? [])?.map((option) => option.value);
    return value ? { value } : { value: [], errors: { fwPasted: { text } } };
  }

  /** @internal */
  protected valuesOf(value: unknown): readonly T[] {
    return valuesIn(value);
  }
}
