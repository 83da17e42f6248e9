import {
  afterRenderEffect,
  booleanAttribute,
  computed,
  Directive,
  ElementRef,
  inject,
  input,
  signal,
  untracked,
  type Signal,
} from '@angular/core';
import type { AbstractControl, FormControl } from '@angular/forms';
import {
  hasStatus,
  heldOptions,
  labelOfValue,
  nodeOf,
  NothingChosen,
  OptionIndex,
  optionInCell,
  OptionSource,
  sameOption,
  toOptions,
  type CellReading,
  type Given,
  type Held,
  type Labeller,
  type Naming,
  type OptionKey,
  type Options,
  type Picker,
  type SignalField,
} from 'ngx-fieldwork/internal';
import { FwStandardField } from './standard-field';

/**
 * One thing to choose.
 *
 * @example
 * const sizes: FieldOption<number>[] = [
 *   { value: 1, label: 'Single' },
 *   { value: 2, label: 'Double', hint: 'One large bed' },
 * ];
 */
export interface FieldOption<T> {
  readonly value: T;
  readonly label: string;
  /** More about it, in a radio field, checkbox group or combobox. */
  readonly hint?: string;
  /** The heading to stand under, in a select. */
  readonly group?: string;
  readonly disabled?: boolean;
}

type NativeOption = HTMLInputElement & { selected?: boolean };

/**
 * A field of native options. `V` is the control's value and `T` an option's; `R` is a record,
 * and `P` the type of `optionValue`. Each native option
 * has its place in `items` as `data-index`.
 */
@Directive()
export abstract class ChoiceField<
  V,
  T,
  C = FormControl<V>,
  R = never,
  P = never,
> extends FwStandardField<V, C> {
  /** What there is to choose: options, plain values or records, or a `Resource` of those. They may arrive later than the value. */
  readonly fwOptions = input<Options<Given<FieldOption<NoInfer<T>>, NoInfer<T>, R, P>>>(undefined, {
    // It is not required, since a subclass may override `options` with an input that has a default.
    // eslint-disable-next-line @angular-eslint/no-input-rename -- `options()` is always a list
    alias: 'options',
  });
  /** The field whose value decides the options. When the person changes it, a value that no longer fits is taken off. */
  readonly dependsOn = input<AbstractControl | SignalField>();
  /** What tells values apart: a property or a function. By default their `id`, or all of them. */
  readonly optionKey = input<OptionKey<NoInfer<T>>>();
  /** Where a record has its label: a property or a function. It also names a value that is among no options. */
  readonly optionLabel = input<NoInfer<Labeller<T, R, P>>>();
  /** Where a record has its value: a property or a function. Without it, the record is the value. */
  readonly optionValue = input<P & NoInfer<Picker<R, T>>>();
  /** Shows the value, and keeps it in the form, but prevents changes. */
  readonly readonly = input(false, { transform: booleanAttribute });

  /** @internal */
  protected readonly source: OptionSource = new OptionSource({
    given: () => this.fwOptions() as Options<unknown>,
    dependsOn: this.dependsOn,
    value: () => this.value(),
    misfits: () =>
      this.held()
        .filter(({ option }) => !option)
        .map(({ label }) => label),
    dropMisfits: () =>
      this.commit(
        this.valueWith(
          this.held()
            .filter(({ option }) => option)
            .map(({ value }) => value),
        ),
      ),
    recommit: (isResolving) =>
      this.commit(this.value(), isResolving ? { noOption: true } : null, undefined, isResolving),
    text: (key) => this.text(key),
    clearedText: (names) => this.text('ui.optionsCleared', { names }),
  });
  /** The list that `[options]` was given, or that its resource has. */
  readonly options = this.source.list as Signal<
    readonly Given<FieldOption<NoInfer<T>>, NoInfer<T>, R, P>[] | null | undefined
  >;
  /** @internal */
  protected readonly hasStatus = hasStatus;

  /**
   * The options, each as a `FieldOption`.
   * @internal
   */
  protected readonly offered: Signal<readonly FieldOption<NoInfer<T>>[] | null | undefined> =
    computed(() => {
      const given = this.options();
      return given && toOptions<T>(given, this);
    });

  readonly #naming: Naming<T> = {
    optionKey: this.optionKey,
    labelOf: (value) => labelOfValue(value, this) ?? this.source.standInFor(value),
  };
  readonly #host: HTMLElement = inject(ElementRef).nativeElement;
  #drawn?: { value: unknown; items: unknown };
  readonly #written = signal<unknown>(null);
  readonly #loaded = heldOptions(() => this.valuesOf(this.#written()), this.offered, this.#naming);

  /** @internal */
  protected readonly held: Signal<readonly Held<T, FieldOption<T>>[]> = heldOptions(
    () => this.valuesOf(this.value()),
    this.offered,
    this.#naming,
  );
  /**
   * The values that are among no options. One that was loaded stays on offer when it is taken off,
   * so that focus is not lost and the step can be undone.
   * @internal
   */
  protected readonly extras: Signal<readonly FieldOption<T>[]> = computed(() => {
    const all = [...this.#loaded(), ...this.held()].filter(({ option }) => !option);
    const index = new OptionIndex<T, FieldOption<T>>(all, this.optionKey());
    return all.filter((one) => index.find(one.value) === one);
  });
  readonly #extrasByValue = computed(
    () => new OptionIndex<T, FieldOption<T>>(this.extras(), this.optionKey()),
  );
  /** @internal */
  protected readonly items: Signal<readonly FieldOption<T>[]> = computed(() => [
    ...(this.offered() ?? []),
    ...this.extras(),
  ]);

  constructor() {
    super();
    // A binding would not put a choice back when the app undoes it at once: it sees no change.
    afterRenderEffect(() => this.#show());
  }

  /** @internal */
  override writeValue(value: V | null | undefined): void {
    super.writeValue(value);
    untracked(() => this.#written.set(value));
  }

  /**
   * The values in what the control holds.
   * @internal
   */
  protected abstract valuesOf(value: unknown): readonly T[];

  /**
   * What the control holds for these values.
   * @internal
   */
  protected valueWith(values: readonly T[]): V {
    return values as V;
  }

  /**
   * The item that shows a value.
   * @internal
   */
  protected itemOf({ value, option }: Held<T, FieldOption<T>>): FieldOption<T> | undefined {
    return option ?? this.#extrasByValue().find(value);
  }

  /**
   * Commits a change, or takes it back if the field is read-only, which HTML's choices cannot be.
   * @internal
   */
  protected take(value: V): void {
    if (this.fwReadonly()) this.#show();
    else this.commit(value);
  }

  /** @internal */
  protected override fwText(value: unknown): string | undefined {
    const held = heldOptions(() => this.valuesOf(value), this.items, this.#naming);
    return held()
      .map(({ label }) => label)
      .join(', ');
  }

  /** Whether an option is chosen. Undefined stands for a placeholder. */
  protected abstract isChosen(option: FieldOption<T> | undefined): boolean;

  protected isSame(a: T, b: T): boolean {
    return sameOption(a, b, this.optionKey());
  }

  /**
   * Takes what the browser has chosen without an event.
   * @internal
   */
  protected override settle(): void {
    // Until the value is drawn, the screen is only behind.
    const drawn = this.#drawn;
    if (!drawn || drawn.value !== this.value() || drawn.items !== this.items()) return;
    for (const [element, item] of this.#elements()) {
      const isOn = element.selected ?? element.checked;
      if (isOn !== this.isChosen(item) && (isOn || element.type === 'checkbox'))
        element.dispatchEvent(new Event('change', { bubbles: true }));
    }
  }

  #show(): void {
    this.#drawn = { value: this.value(), items: this.items() };
    for (const [element, item] of this.#elements())
      element[element.localName === 'option' ? 'selected' : 'checked'] = this.isChosen(item);
  }

  #elements(): [NativeOption, FieldOption<T> | undefined][] {
    const items = this.items();
    const indexOf = ({ dataset }: NativeOption): number => Number(dataset['index']);
    // Until hydration ends, the page may still have an option that only the server had.
    return [...this.#host.querySelectorAll<NativeOption>('[data-index]')]
      .filter((element) => indexOf(element) < items.length)
      .map((element) => [element, items[indexOf(element)]]);
  }
}

/** A field in which at most one option is chosen. */
@Directive()
export abstract class SingleChoiceField<T, R = never, P = never> extends ChoiceField<
  T,
  T,
  FormControl<T>,
  R,
  P
> {
  readonly #nothing = new NothingChosen<T>(
    () => nodeOf(this.control()),
    this.offered,
    this.optionKey,
  );

  protected readonly chosen: Signal<FieldOption<NoInfer<T>> | undefined> = computed(
    () => this.held().map((one) => this.itemOf(one))[0],
  );

  /** @internal */
  protected valuesOf(value: unknown): readonly T[] {
    return this.#nothing.valuesOf(value);
  }

  /** @internal */
  protected override valueWith([value]: readonly T[]): T {
    return value ?? this.#nothing.value();
  }

  /**
   * Takes the choice off.
   * @internal
   */
  protected empty(): void {
    this.take(this.#nothing.value());
  }

  /** @internal */
  protected override readCell(text: string): CellReading<T> {
    const empty = this.#nothing.value();
    if (!text.trim()) return { value: empty };
    const option = optionInCell(text, this.offered() ?? []);
    return option ? { value: option.value } : { value: empty, errors: { fwPasted: { text } } };
  }

  /**
   * Whether the value is among no options.
   * @internal
   */
  protected holdsExtra(): boolean {
    return this.held().some(({ option }) => !option);
  }

  protected isChosen(option: FieldOption<T> | undefined): boolean {
    return option === this.chosen();
  }
}
