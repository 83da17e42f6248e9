import { LiveAnnouncer } from '@angular/cdk/a11y';
import { afterNextRender, computed, effect, inject, Injector, type Signal } from '@angular/core';
import type { AbstractControl, FormArray } from '@angular/forms';
import { injectText, type Messages } from 'ngx-fieldwork';
import {
  afterRemoval,
  focusInside,
  isLocked,
  nodeOf,
  rowMakers,
  rowNames,
  rowsOf,
  sameItems,
  type FormNode,
  type SignalField,
} from 'ngx-fieldwork/internal';
import type { FwRow } from './row';
import type { RowArray } from './row-array';

/** A row's control, or its field of Signal Forms. */
export type Row = AbstractControl | SignalField;

/** What a list needs of its repeater. */
export interface RowListHost {
  definition(): FwRow<AbstractControl, SignalField>;
  rowLabel(): string | undefined;
  reorder(): boolean;
  messages(): Messages | undefined;
  /** Has a row drawn by the next render, if it might not be. */
  draw(index: number): void;
  elementAt(index: number): Element | undefined;
  adder(): HTMLElement;
}

/**
 * A repeater's rows, and what a person does to them, in either layout. Create it in an injection
 * context.
 */
export class RowList {
  readonly #announcer = inject(LiveAnnouncer);
  readonly #injector = inject(Injector);
  readonly #rows = computed(() => rowsOf(this.array()));
  readonly #indexes = computed(() => new Map(this.all().map((row, at) => [nodeOf(row), at])));

  readonly text: ReturnType<typeof injectText> = injectText(() => this.host.messages());
  readonly array: Signal<FormArray | SignalField> = computed(() =>
    this.host.definition().fwRowOf(),
  );
  readonly node: Signal<FormNode> = computed(() => nodeOf(this.array()));
  readonly all: Signal<readonly Row[]> = computed(() => this.#rows().all(), { equal: sameItems });
  /** No row can be moved or removed. That is also so when each of them is disabled. */
  readonly isDisabled: Signal<boolean> = computed(
    () => this.node().disabled() || this.node().readonly(),
  );
  /** No row can be added either. */
  readonly isLocked: Signal<boolean> = computed(() => isLocked(this.array()));
  /** How many more rows it may have. */
  readonly room: Signal<number> = computed(() =>
    Math.max((this.node().constraint('maxItems') ?? Infinity) - this.all().length, 0),
  );
  readonly canRemove: Signal<boolean> = computed(
    () => this.all().length > (this.node().constraint('minItems') ?? 0),
  );
  readonly canDrag: Signal<boolean> = computed(() => this.host.reorder() && !this.isDisabled());

  constructor(readonly host: RowListHost) {
    effect((onCleanup) => {
      const nodes = [...this.#indexes().keys()];
      for (const node of nodes) rowNames.set(node, () => this.nameAt(this.indexOf(node) ?? 0));
      onCleanup(() => nodes.forEach((node) => rowNames.delete(node)));
    });
    effect(() => {
      if (host.definition().fwRowCreate() !== undefined)
        rowMakers.set(this.node(), () => this.create());
    });
  }

  /** Where a row's node stands. Reactive. */
  indexOf(node: FormNode | undefined): number | undefined {
    return node && this.#indexes().get(node);
  }

  nameAt(index: number): string {
    const label = this.host.rowLabel() ?? this.text('ui.row');
    return this.text('ui.rowName', { number: index + 1 }, label);
  }

  /** What the engine makes a blank row from. */
  create(): unknown {
    const given: unknown = this.host.definition().fwRowCreate();
    const create =
      given === undefined ? (this.array() as RowArray<AbstractControl>).createRow : given;
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && create === undefined) {
      throw new Error(
        'Fieldwork: <fw-repeater> cannot make a row. Use rowArray(), or *fwRow="let row of array; create: newRow".',
      );
    }
    return typeof create === 'function' ? create() : structuredClone(create);
  }

  add(): void {
    if (!this.room()) return;
    const index = this.all().length;
    const row = this.create();
    this.node().markDirty();
    this.#rows().add(row);
    this.announce(this.text('ui.added', { names: [this.nameAt(index)] }));
    this.onceDrawn(index, () => this.#focusRow(index));
  }

  remove(index: number, click: MouseEvent): void {
    // The second half of a double click lands on the row that has moved up.
    if (!this.canRemove() || click.detail > 1) return;
    this.node().markDirty();
    this.#rows().remove(index);
    this.announce(this.text('ui.removed', { name: this.nameAt(index) }));
    // Not on the next Remove button, where a key held too long would take another row.
    const next = Math.min(index, this.all().length - 1);
    const button = click.currentTarget as HTMLElement;
    const focus = (): void => this.#focusRow(next);
    this.onceDrawn(next, click.detail ? focus : () => afterRemoval(button, focus));
  }

  move(from: number, to: number, button?: 'up' | 'down'): void {
    const { length: count } = this.all();
    if (to === from || to < 0 || to >= count) return;
    this.node().markDirty();
    this.#rows().move(from, to);
    this.announce(this.text('ui.moved', { name: this.nameAt(from), position: to + 1, count }));
    // An element loses focus as it is moved.
    this.onceDrawn(to, () => this.#inRow(to, `:scope > * > [data-move=${button}]`)?.focus());
  }

  announce(message: string): void {
    void this.#announcer.announce(message);
  }

  onceDrawn(index: number, then: () => void): void {
    this.host.draw(index);
    afterNextRender(then, { injector: this.#injector });
  }

  #focusRow(index: number): void {
    focusInside(this.#inRow(index, '.fw-row-fields') ?? this.host.adder());
  }

  #inRow(index: number, selector: string): HTMLElement | null | undefined {
    return this.host.elementAt(index)?.querySelector<HTMLElement>(selector);
  }
}
