import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  contentChild,
  TemplateRef,
  computed,
  input,
  signal,
  untracked,
  type Signal,
} from '@angular/core';
import type { FormControl } from '@angular/forms';
import { FwFrame, FwInput } from 'ngx-fieldwork';
import {
  heldOptions,
  optionsInCell,
  OptionsStatus,
  same,
  valuesIn,
  type CellReading,
} from 'ngx-fieldwork/internal';
import { ChoiceField, type FieldOption } from '../choice-field';
import { FwOption } from '../content/option';
import { OptionList } from '../option-list';

/**
 * Any number of values of any type, as native checkboxes in a fieldset. The value is an array in
 * the order of the options, or in the order that it was loaded in until another box is ticked. What
 * it holds that is no option shows as an extra box.
 *
 * @example
 * <fw-checkbox-group-field label="Topics" [options]="allTopics" [formControl]="topics" />
 */
@Component({
  selector: 'fw-checkbox-group-field',
  imports: [FwFrame, FwInput, OptionList, OptionsStatus],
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
        [readonly]="fwReadonly()"
        (toggled)="toggle($event.option, $event.checked)"
      />
      @if (hasStatus(source)) {
        <fw-options-status [source]="source" />
      }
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

  readonly #chosenSet = computed(() => new Set(this.chosen()));
  /** The last value from the model that was no echo of an edit. */
  readonly #loadedValues = signal<readonly T[]>([]);
  readonly #loaded = heldOptions<T, FieldOption<T>>(this.#loadedValues, this.offered, {
    optionKey: this.optionKey,
    labelOf: () => '',
  });

  /** @internal */
  override writeValue(value: readonly T[] | null | undefined): void {
    // A store may write each edit back in a new array.
    untracked(() => same(value, this.value()) || this.#loadedValues.set(valuesIn(value)));
    super.writeValue(value);
  }

  protected isChosen(option: FieldOption<T> | undefined): boolean {
    return !!option && this.#chosenSet().has(option);
  }

  protected toggle(input: FieldOption<T>, checked: boolean): void {
    const ticked = new Set(this.chosen());
    if (checked) ticked.add(input);
    else ticked.delete(input);
    this.take(this.#asLoaded(ticked) ?? this.#inOrderOfOptions(ticked));
  }

  /**
   * The values as they were loaded and in that order, if each ticked item was loaded. So a box that
   * is unticked and ticked again leaves no edit behind.
   */
  #asLoaded(ticked: ReadonlySet<FieldOption<T> | undefined>): T[] | undefined {
    const kept = this.#loaded().filter((one) => ticked.has(this.itemOf(one)));
    const isAll = new Set(kept.map((one) => this.itemOf(one))).size === ticked.size;
    return isAll ? kept.map(({ value }) => value) : undefined;
  }

  /** Values that are no option come first. A value that is held already stays as it is. */
  #inOrderOfOptions(ticked: ReadonlySet<FieldOption<T>>): T[] {
    const held = new Map(this.held().map((one) => [this.itemOf(one), one]));
    return [...this.extras(), ...(this.offered() ?? [])]
      .filter((item) => ticked.has(item))
      .map((item) => (held.get(item) ?? item).value);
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
