import {
  afterNextRender,
  computed,
  effect,
  inject,
  Injector,
  signal,
  type Signal,
  type TemplateRef,
} from '@angular/core';
import type { AbstractControl, FormArray } from '@angular/forms';
import { injectText, type Messages } from 'ngx-fieldwork';
import {
  addContainer,
  afterRemoval,
  editorOf,
  fieldNotesOf,
  focusInside,
  hasMovedOn,
  MODE,
  nodeOf,
  PressGuard,
  sameItems,
  type FormNode,
  type SignalField,
} from 'ngx-fieldwork/internal';
import { Announcer } from './announcer';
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
  /** The app's own buttons for a row. */
  actions(): TemplateRef<unknown> | undefined;
}

/**
 * A repeater's rows, and what a person does to them, in either layout. Create it in an injection
 * context.
 */
export class RowList {
  readonly #injector = inject(Injector);
  readonly #mode = inject(MODE, { optional: true });
  readonly #editor = computed(() => editorOf(this.node()));
  readonly #indexes = computed(() => new Map(this.all().map((row, at) => [nodeOf(row), at])));
  readonly #presses = new PressGuard();
  /**
   * For each row, the index at which it is drawn. It is set only from a press until the next render,
   * as replayed presses all come at once. Rows of plain values have no identity to go by.
   */
  readonly #drawnAt = signal<number[] | undefined>(undefined);

  readonly announcer: Announcer = new Announcer();
  readonly text: ReturnType<typeof injectText> = injectText(() => this.host.messages());
  readonly array: Signal<FormArray | SignalField> = computed(() =>
    this.host.definition().fwRowOf(),
  );
  readonly node: Signal<FormNode> = computed(() => nodeOf(this.array()));
  readonly all: Signal<readonly Row[]> = computed(() => this.#editor().rows(), {
    equal: sameItems,
  });
  /** No row can be moved or removed. That is also so when each of them is disabled. */
  readonly isDisabled: Signal<boolean> = computed(
    () => this.node().disabled() || this.node().readonly() || !!this.#mode?.isLocked(),
  );
  /** No row can be added either. */
  readonly isLocked: Signal<boolean> = computed(
    () => this.#editor().isLocked() || !!this.#mode?.isLocked(),
  );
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
      const rowName = (row: FormNode): string => this.nameAt(this.indexOf(row) ?? 0);
      const canCreate = host.definition().fwRowCreate() !== undefined;
      const createRow = canCreate ? (): unknown => this.create() : undefined;
      const node = this.node();
      onCleanup(addContainer(node, { rowName }));
      // This outlasts the repeater, as a draft may be restored while a wizard shows another step.
      if (createRow) fieldNotesOf(node).createRow = createRow;
    });
    effect(() => this.#drawnAt() && this.#drawnAt.set(undefined));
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

  pressAdd(click: MouseEvent): void {
    if (!this.#presses.counts(click) || !this.room()) return;
    const index = this.all().length;
    const row = this.create();
    this.node().markDirty();
    this.#editor().add(row);
    this.announce(this.text('ui.added', { names: [this.nameAt(index)] }));
    if (!hasMovedOn(click)) this.onceDrawn(index, () => this.#focusRow(index));
  }

  /** `drawnAt` is the index at which the row is drawn. */
  pressRemove(drawnAt: number, click: MouseEvent): void {
    const order = this.#drawnOrder();
    const index = order.indexOf(drawnAt);
    if (!this.#presses.counts(click) || index < 0 || !this.canRemove()) return;
    order.splice(index, 1);
    this.node().markDirty();
    this.#editor().remove(index);
    this.announce(this.text('ui.removed', { name: this.nameAt(drawnAt) }));
    if (hasMovedOn(click)) return;
    // Not on the next Remove button, where a key held too long would take another row.
    const next = Math.min(index, this.all().length - 1);
    const button = click.currentTarget as HTMLElement;
    const focus = (): void => this.#focusRow(next);
    this.onceDrawn(next, click.detail ? focus : () => afterRemoval(button, focus));
  }

  pressMove(drawnAt: number, way: 'up' | 'down', click: MouseEvent): void {
    const order = this.#drawnOrder();
    const from = order.indexOf(drawnAt);
    const to = from + (way === 'up' ? -1 : 1);
    if (!this.#presses.counts(click) || from < 0 || !this.#canMove(from, to)) return;
    order.splice(to, 0, ...order.splice(from, 1));
    this.move(from, to);
    // An element loses focus as it is moved.
    if (!hasMovedOn(click))
      this.onceDrawn(to, () =>
        this.#inRow(to, `:scope > .fw-row-actions [data-move=${way}]`)?.focus(),
      );
  }

  move(from: number, to: number): void {
    if (!this.#canMove(from, to)) return;
    const { length: count } = this.all();
    this.node().markDirty();
    this.#editor().move(from, to);
    this.announce(this.text('ui.moved', { name: this.nameAt(from), position: to + 1, count }));
    this.host.draw(to);
  }

  announce(message: string): void {
    this.announcer.announce(message);
  }

  onceDrawn(index: number, then: () => void): void {
    this.host.draw(index);
    afterNextRender(then, { injector: this.#injector });
  }

  #canMove(from: number, to: number): boolean {
    return to !== from && to >= 0 && to < this.all().length;
  }

  #drawnOrder(): number[] {
    const order = this.#drawnAt() ?? [...this.all().keys()];
    this.#drawnAt.set(order);
    return order;
  }

  #focusRow(index: number): void {
    focusInside(this.#inRow(index, '.fw-row-fields') ?? this.host.adder());
  }

  #inRow(index: number, selector: string): HTMLElement | null | undefined {
    return this.host.elementAt(index)?.querySelector<HTMLElement>(selector);
  }
}
