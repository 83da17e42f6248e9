import { NgTemplateOutlet } from '@angular/common';
import {
  afterRenderEffect,
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  contentChild,
  TemplateRef,
  DestroyRef,
  effect,
  ElementRef,
  inject,
  input,
  numberAttribute,
  signal,
  untracked,
  viewChild,
  ViewEncapsulation,
  type Signal,
} from '@angular/core';
import type { AbstractControl, FormControl } from '@angular/forms';
import { FwFrame, FwInput } from 'ngx-fieldwork';
import { FwOption, FwStandardField, type FieldOption } from 'ngx-fieldwork/fields';
import {
  EarlyText,
  hasMovedOn,
  hasStatus,
  heldOptions,
  isReplayed,
  labelOfValue,
  nodeOf,
  NothingChosen,
  optionInCell,
  OptionIndex,
  optionsInCell,
  OptionSource,
  OptionsStatus,
  partIds,
  PressGuard,
  preventDefault,
  recordOf,
  same,
  toOptions,
  valuesIn,
  type CellReading,
  type Given,
  type Labeller,
  type Naming,
  type OptionKey,
  type Options,
  type Picker,
  type SignalField,
} from 'ngx-fieldwork/internal';
import { isObservable, Subscription } from 'rxjs';
import { Choice } from './choice';
import { keepAtField } from './keep-at-field';
import { Listbox } from './listbox';
import { answerOf, LookUp, type Later } from './look-up';
import { labelsOf, Matches, optionNamed, type OptionSearch } from './matches';

/** The type of one option, for a control that holds one or a list. */
type ItemOf<V> = V extends readonly (infer T)[] ? T : V;
type Item<V> = NoInfer<ItemOf<V>>;
/** One option as the app gives it. */
type Offer<V, R, P> = Given<FieldOption<NoInfer<ItemOf<V>>>, NoInfer<ItemOf<V>>, R, P>;

/**
 * One or several values from a long list or a search, narrowed by typing. Text that is no option
 * stays in the box, and blocks the form with a message.
 *
 * @example
 * <fw-combobox-field label="City" [search]="findCities" [formControl]="city" />
 */
@Component({
  selector: 'fw-combobox-field',
  imports: [FwFrame, FwInput, NgTemplateOutlet, OptionsStatus],
  changeDetection: ChangeDetectionStrategy.OnPush,
  encapsulation: ViewEncapsulation.None,
  host: {
    '[attr.data-multiple]': 'multiple() ? "" : null',
    '[attr.data-searching]': 'matches.state() === "searching" ? "" : null',
  },
  templateUrl: './combobox-field.html',
  // Enough to work without the theme.
  styles: `
    .fw-popup-pane {
      position: fixed;
      inset: auto;
      z-index: 1000;
      margin: 0;
      padding: 0;
      border: 0;
      overflow: visible;
      background: none;
      color: inherit;
    }
    :where(.fw-popup) {
      background: var(--fw-surface, Canvas);
      color: var(--fw-text, CanvasText);
    }
    :where(.fw-listbox) {
      max-block-size: min(18rem, 45vh);
      overflow: auto;
    }
    :where(.fw-listbox > [data-active]) {
      outline: 2px solid var(--fw-accent, Highlight);
      outline-offset: -2px;
    }
  `,
})
export class FwComboboxField<V, R = never, P = never> extends FwStandardField<V, FormControl<V>> {
  /** Options, plain values or records, or a `Resource` of those. With `search`, what to offer before anything is typed. */
  // eslint-disable-next-line @angular-eslint/no-input-rename -- `options()` is always a list
  readonly fwOptions = input<Options<Offer<V, R, P>>>(undefined, { alias: 'options' });
  /** The field whose value decides the options. When the person changes it, a value that no longer fits is taken off. */
  readonly dependsOn = input<AbstractControl | SignalField>();
  /** Finds options for what is typed, in place of filtering `options`. */
  readonly search = input<OptionSearch<Item<V>, Given<FieldOption<Item<V>>, Item<V>, R, P>>>();
  /** Finds the results after the first `offset`, as the list is scrolled. An empty answer ends it. */
  readonly searchMore =
    input<
      (query: string, offset: number, abortSignal: AbortSignal) => Later<readonly Offer<V, R, P>[]>
    >();
  /** Finds the options of loaded values that no list names, so that they show by their labels. */
  readonly lookUp =
    input<
      (values: NonNullable<Item<V>>[], abortSignal: AbortSignal) => Later<readonly Offer<V, R, P>[]>
    >();
  /** Makes an option of text that names none. The list then offers "Add …". */
  readonly create = input<(text: string) => Offer<V, R, P> | Later<Offer<V, R, P>>>();
  /** Milliseconds without typing before `search` is called. */
  readonly debounce = input(250, { transform: numberAttribute });
  /** Takes several values, as an array. */
  readonly multiple = input(false, { transform: booleanAttribute });
  /** What tells values apart: a property or a function. By default their `id`, or all of them. */
  readonly optionKey = input<OptionKey<Item<V>>>();
  /** Where a record has its label: a property or a function. It also names a value that is among no options. */
  readonly optionLabel = input<NoInfer<Labeller<ItemOf<V>, R, P>>>();
  /** Where a record has its value: a property or a function. Without it, the record is the value. */
  readonly optionValue = input<P & NoInfer<Picker<R, ItemOf<V>>>>();
  /** An example in the empty box. */
  readonly placeholder = input<string>();
  /** Shows the value, and keeps it in the form, but prevents changes. */
  readonly readonly = input(false, { transform: booleanAttribute });

  /** @internal */
  protected readonly source: OptionSource = new OptionSource({
    given: () => this.fwOptions() as Options<unknown>,
    dependsOn: this.dependsOn,
    value: () => this.value(),
    misfits: () => this.#misfits().map(({ label }) => label),
    dropMisfits: () => this.#dropMisfits(),
    recommit: (isResolving) =>
      this.commit(this.value(), isResolving ? { noOption: true } : null, undefined, isResolving),
    text: (key) => this.text(key),
    clearedText: (names) => this.text('ui.optionsCleared', { names }),
  });
  /** The list that `[options]` was given, or that its resource has. */
  readonly options = this.source.list as Signal<readonly Offer<V, R, P>[] | null | undefined>;

  /** The options, each as a `FieldOption`. */
  readonly #offered: Signal<readonly FieldOption<NoInfer<Item<V>>>[] | null | undefined> = computed(
    () => {
      const given = this.options();
      return given && toOptions<Item<V>>(given, this);
    },
  );

  readonly #naming: Naming<Item<V>> = {
    optionKey: this.optionKey,
    labelOf: (value) =>
      labelOfValue(value, this) ?? this.source.standInFor(value, this.statusLine.state()),
  };
  readonly #nothing = new NothingChosen<Item<V>>(
    () => nodeOf(this.control()),
    this.#offered,
    this.optionKey,
  );
  readonly #presses = new PressGuard();
  private readonly box = viewChild.required<ElementRef<HTMLInputElement>>('box');
  private readonly origin = viewChild.required<ElementRef<HTMLElement>>('origin');
  private readonly popup = viewChild<ElementRef<HTMLElement>>('popup');
  private readonly list = viewChild<ElementRef<HTMLElement>>('list');

  /** @internal */
  protected readonly markup = contentChild(FwOption, { read: TemplateRef });
  /** @internal */
  protected readonly recordOf = recordOf;
  /** @internal */
  protected readonly isReplayed = isReplayed;
  /** @internal */
  protected readonly preventDefault = preventDefault;
  /** @internal */
  protected readonly early: EarlyText = new EarlyText(() => {
    this.settle();
    // The text has named an option, so the keys that went with it have nothing left to choose.
    this.early.isOvertaken ||= !this.#typed();
  });
  protected readonly matches = new Matches<Item<V>>(this, this.#offered, (text) =>
    this.text('ui.addOption', { text }),
  );
  readonly #lookUp: LookUp<NonNullable<Item<V>>> = new LookUp(
    this.lookUp,
    computed(
      () =>
        this.source.state() === 'ready'
          ? this.choice.unnamed().flatMap((one) => (one == null ? [] : [one]))
          : [],
      { equal: same },
    ),
  );
  protected readonly choice: Choice<Item<V>> = new Choice<Item<V>>(
    computed(() => [...(this.#offered() ?? []), ...toOptions<Item<V>>(this.#lookUp.found(), this)]),
    this.#naming,
    () => (this.multiple() ? valuesIn(this.value()) : this.#nothing.valuesOf(this.value())),
  );
  /** @internal */
  protected readonly hasStatus = hasStatus;
  /**
   * One line speaks for the list and for the look-up, which waits for the list.
   * @internal
   */
  protected readonly statusLine: Pick<OptionSource, 'state' | 'note' | 'retry' | 'field'> = {
    field: this.source.field,
    state: computed(() =>
      this.source.state() === 'ready' ? this.#lookUp.state() : this.source.state(),
    ),
    note: () =>
      this.#lookUp.state() === 'failed' ? this.text('ui.optionsFailed') : this.source.note(),
    retry: () => (this.#lookUp.state() === 'failed' ? this.#lookUp : this.source).retry(),
  };
  /** The request that makes an option of the typed text. */
  readonly #creating = signal<Subscription | undefined>(undefined);
  protected readonly listbox = new Listbox(this.matches.list, () => this.matches.hasGrown);
  protected readonly open = signal(false);
  protected readonly announced = signal('');
  /** Whether the box holds the person's text rather than the chosen label. */
  readonly #typed = signal(false);
  readonly #host: HTMLElement = inject(ElementRef).nativeElement;

  constructor() {
    super();
    effect(() => {
      const label = this.multiple() ? '' : (this.choice.options()[0]?.label ?? '');
      if (this.#typed()) return;
      const box = this.box().nativeElement;
      box.value = box.defaultValue = label;
    });
    // The person may leave, or submit, before the search that would know their text has answered.
    const labels = labelsOf(this.matches.list);
    effect(() => {
      if (labels().length) untracked(() => this.open() || (this.#typed() && this.settle()));
    });
    afterRenderEffect((onCleanup) => {
      const popup = this.popup()?.nativeElement;
      if (popup) onCleanup(keepAtField(popup, this.origin().nativeElement, () => this.close()));
      // The field has been locked while its list was open.
      else if (this.open()) this.close();
    });
    effect(() => {
      const isNearEnd = this.listbox.active() >= Math.max(this.matches.list().length - 3, 0);
      if (isNearEnd) untracked(() => this.matches.findMore());
    });
    inject(DestroyRef).onDestroy(() => untracked(() => this.#stopCreating()));
    afterRenderEffect(() => {
      this.list()?.nativeElement.children[this.listbox.active()]?.scrollIntoView?.({
        block: 'nearest',
      });
    });
  }

  override writeValue(value: V | null | undefined): void {
    if (
      (typeof ngDevMode === 'undefined' || ngDevMode) &&
      value &&
      this.multiple() &&
      !Array.isArray(value)
    ) {
      throw new Error(
        'Fieldwork: <fw-combobox-field multiple> holds an array. Start its control with [].',
      );
    }
    super.writeValue(value);
    untracked(() => this.#dropText());
  }

  /**
   * Orca ignores `aria-required` on a combobox, so the description says it.
   * @internal
   */
  protected describedBy(): string {
    return partIds(this.inputId(), {
      required: this.isRequired(),
      chosen: this.multiple() && this.choice.options().length,
    });
  }

  /** @internal */
  protected names(): string {
    return this.choice
      .options()
      .map(({ label }) => label)
      .join(', ');
  }

  protected status(): string {
    const { length: count } = this.matches.list();
    if (this.matches.more() === 'loading' || this.source.state() === 'loading')
      return this.text('ui.loading');
    if (this.matches.more() === 'failed' || (!count && this.source.state() === 'failed'))
      return this.text('ui.optionsFailed');
    if (count) return this.text('ui.results', { count });
    const keys = {
      idle: 'ui.typeToSearch',
      searching: 'ui.searching',
      failed: 'ui.searchFailed',
      done: 'ui.noResults',
    } as const;
    return this.text(keys[this.matches.state()]);
  }

  /** @internal */
  protected scrolled(list: Element): void {
    this.listbox.scrolled(list);
    if (list.scrollHeight - list.scrollTop < list.clientHeight * 2) this.matches.findMore();
  }

  protected type(): void {
    this.#stopCreating();
    this.#typed.set(true);
    this.reportUnfinishedText(this.box().nativeElement.value);
    this.show();
  }

  protected show(delay?: number): void {
    if (this.fwReadonly()) return;
    this.announced.set('');
    this.matches.find(this.#typed() ? this.box().nativeElement.value : '', delay);
    this.open.set(true);
  }

  protected close(): void {
    this.open.set(false);
    this.listbox.reset();
  }

  /** @internal */
  protected clickBox(click: MouseEvent): void {
    if (!this.open() && !this.#isStale(click)) this.show();
  }

  /** @internal */
  protected clickChevron(click: MouseEvent): void {
    if (this.#isStale(click)) return;
    this.box().nativeElement.focus();
    // Before hydration the list was closed, however often the button was pressed.
    if (this.open() && !isReplayed(click)) this.close();
    else this.show();
  }

  /** @internal */
  protected clickOption(option: FieldOption<Item<V>>, click: MouseEvent): void {
    if (this.#presses.counts(click)) this.choose(option);
  }

  /** @internal */
  protected clickRemove(option: FieldOption<Item<V>>, click: MouseEvent): void {
    if (!this.#presses.counts(click) || !this.choice.has(option)) return;
    if (!hasMovedOn(click)) this.box().nativeElement.focus();
    this.toggle(option);
  }

  protected press(event: KeyboardEvent): void {
    if (isReplayed(event)) {
      if (this.early.isOvertaken) return;
      // The person may have left since, and then nothing else would close the list.
      queueMicrotask(() => this.#host.matches(':focus-within') || this.close());
    }
    const { key } = event;
    const active = this.open() && this.listbox.activeOption();
    if (event.isComposing || this.fwReadonly()) return;

    if (key === 'ArrowDown' || key === 'ArrowUp') {
      const wasOpen = this.open();
      if (!wasOpen) this.show(0);
      const chosen =
        wasOpen || this.multiple()
          ? -1
          : this.matches.list().findIndex((one) => this.choice.has(one));
      if (chosen < 0) this.listbox.move(key === 'ArrowUp' ? -1 : 1);
      else this.listbox.active.set(chosen);
    } else if (key === 'Tab') {
      if (active && !this.multiple()) this.choose(active);
      return;
    } else if (this.open() && (key === 'PageDown' || key === 'PageUp')) {
      this.listbox.move(key === 'PageUp' ? -10 : 10);
    } else if (key === 'Enter' && active) {
      this.choose(active);
    } else if (key === 'Enter' && this.open() && this.matches.state() === 'failed') {
      this.show(0);
    } else if (key === 'Enter' && this.matches.state() === 'searching') {
      // What the text means is not known yet, so there is nothing to take or to send.
      this.open.set(true);
    } else if (key === 'Escape' && this.open()) {
      this.close();
      // A dialog around the field would close too.
      event.stopPropagation();
    } else if (key === 'Enter') {
      // With several values, Enter on a full name adds it and must not also submit.
      const adding = this.multiple() && this.#typed();
      this.settle();
      if (!adding) return;
    } else {
      return;
    }
    preventDefault(event);
  }

  protected choose(option: FieldOption<Item<V>>): void {
    if (option.disabled) return;
    if (option === this.matches.adding()) return this.#create();
    this.choice.remember(option);
    if (this.multiple() && !this.#typed()) return this.toggle(option);

    this.#dropText();
    if (!this.multiple()) this.commit(option.value as V);
    // Whoever types a name wants it in, even if it already was.
    else if (this.choice.has(option)) this.commit(this.value());
    else this.toggle(option);
  }

  protected toggle(option: FieldOption<Item<V>>): void {
    const { label } = option;
    const removing = this.choice.has(option);
    if (removing) this.listbox.redrawActive();
    this.commit(this.choice.toggled(option) as V);
    this.announced.set(
      removing
        ? this.text('ui.removed', { name: label })
        : this.text('ui.added', { names: [label] }),
    );
  }

  protected override settle(): void {
    this.close();
    if (!this.#typed()) return;
    const text = this.box().nativeElement.value.trim();
    const named =
      text && (optionNamed(text, this.matches.list()) ?? optionNamed(text, this.choice.options()));
    if (named) return this.choose(named);

    const kept = this.multiple() ? this.value() : (this.#nothing.value() as V);
    if (!text) this.#dropText();
    // When the search finds the text's option, an effect settles the field again.
    const isResolving = (): boolean =>
      this.matches.state() === 'searching' ||
      this.source.state() === 'loading' ||
      !!this.#creating() ||
      !!optionNamed(text, this.matches.list());
    this.commit(kept, text ? { noOption: true } : null, text, isResolving);
  }

  /** @internal */
  protected override restoreText(text: string): void {
    this.#typed.set(true);
    // The view's queries are not ready while the field is being bound.
    (this.#host.querySelector('input') as HTMLInputElement).value = text;
  }

  /**
   * No search is made, as a paste could start thousands.
   * @internal
   */
  protected override readCell(cell: string): CellReading<V> {
    const text = cell.replace(/\s+/g, ' ').trim();
    const options = this.#offered() ?? [];
    const empty = (this.multiple() ? [] : this.#nothing.value()) as V;
    if (!text) return { value: empty };
    const value = this.multiple()
      ? optionsInCell(cell, options)?.map((option) => option.value)
      : optionInCell(text, options)?.value;
    if (value === undefined) return { value: empty, errors: { noOption: true }, text };
    return { value: value as V };
  }

  /** @internal */
  protected override fwText(value: unknown): string | undefined {
    const values = this.multiple() ? valuesIn<Item<V>>(value) : this.#nothing.valuesOf(value);
    const known = (): FieldOption<Item<V>>[] => [
      ...(this.#offered() ?? []),
      ...this.choice.options(),
    ];
    const held = heldOptions(() => values, known, this.#naming);
    return held()
      .map(({ label }) => label)
      .join(', ');
  }

  /** Whether a click from before hydration is no reason to open the list any more. */
  #isStale(click: MouseEvent): boolean {
    return hasMovedOn(click, this.#host) || (isReplayed(click) && this.early.isOvertaken);
  }

  /** A search has no list to hold a value against, so none of its values is known to fit. */
  #misfits(): readonly FieldOption<Item<V>>[] {
    const offered = new OptionIndex<Item<V>, FieldOption<Item<V>>>(
      this.#offered() ?? [],
      this.optionKey(),
    );
    return this.choice.options().filter(({ value }) => !offered.find(value));
  }

  #dropMisfits(): void {
    const misfits = this.#misfits();
    const kept = this.choice.options().filter((one) => !misfits.includes(one));
    this.commit((this.multiple() ? kept.map(({ value }) => value) : this.#nothing.value()) as V);
  }

  /** Until the app has made the option, the text counts as none, and a submit waits. */
  #create(): void {
    const [create, text] = [this.create(), this.box().nativeElement.value.trim()];
    if (!create || this.#creating()) return;
    const request = new Subscription();
    this.#creating.set(request);
    this.settle();
    const made = answerOf(() => {
      const given: unknown = create(text);
      return isObservable(given) ? given : Promise.resolve(given);
    });
    request.add(
      made.subscribe({
        next: (given) => this.choose(toOptions<Item<V>>([given], this)[0] as FieldOption<Item<V>>),
        error: () => {
          this.#stopCreating();
          this.leave();
          this.commit(this.value(), { fwNotAdded: { text } }, text);
        },
      }),
    );
  }

  #stopCreating(): void {
    this.#creating()?.unsubscribe();
    this.#creating.set(undefined);
  }

  #dropText(): void {
    this.#stopCreating();
    this.#typed.set(false);
    this.matches.find('');
    this.close();
  }
}
