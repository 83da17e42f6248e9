import { LiveAnnouncer } from '@angular/cdk/a11y';
import { CdkDrag, CdkDragHandle, CdkDropList } from '@angular/cdk/drag-drop';
import { NgTemplateOutlet } from '@angular/common';
import {
  afterNextRender,
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  contentChild,
  effect,
  inject,
  Injector,
  input,
  viewChild,
  type ElementRef,
} from '@angular/core';
import type { AbstractControl } from '@angular/forms';
import { FwFieldset, injectText, type Messages, type ShowErrors } from 'ngx-fieldwork';
import {
  focusInside,
  nodeOf,
  rowMakers,
  rowNames,
  rowsOf,
  same,
  type SignalField,
} from 'ngx-fieldwork/internal';
import { FwRow } from './row';
import type { RowArray } from './row-array';

/**
 * The rows of a `FormArray` or of a field of Signal Forms, to add to, remove from and reorder. The fewest and the most rows come
 * from the array's validators.
 *
 * @example
 * <fw-repeater label="Guests" rowLabel="Guest">
 *   <fw-text-field *fwRow="let guest of guests" label="Name" [formControl]="guest" />
 * </fw-repeater>
 */
@Component({
  selector: 'fw-repeater',
  imports: [FwFieldset, NgTemplateOutlet, CdkDropList, CdkDrag, CdkDragHandle],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'fw-repeater' },
  templateUrl: './repeater.html',
})
export class FwRepeater {
  /** The legend, which messages about the whole list also use. */
  readonly label = input.required<string>();
  /** A shorter name for messages. */
  readonly messageLabel = input<string>();
  /** Hides the legend from sight but not from screen readers. */
  readonly hideLabel = input(false, { transform: booleanAttribute });
  /** Help that always shows. */
  readonly hint = input<string>();
  /** Messages for this list alone. */
  readonly messages = input<Messages>();
  /** When the list's own errors show. */
  readonly showErrors = input<ShowErrors>();
  /** What one row is called, before its number: "Guest" gives "Guest 2". */
  readonly rowLabel = input<string>();
  /** The text of the button that adds a row. */
  readonly addLabel = input<string>();
  /** Set it to false where order means nothing. */
  readonly reorder = input(true, { transform: booleanAttribute });

  private readonly template = contentChild(FwRow, { descendants: false });
  private readonly list = viewChild.required<ElementRef<HTMLElement>>('list');
  private readonly adder = viewChild.required<ElementRef<HTMLElement>>('adder');
  readonly #announcer = inject(LiveAnnouncer);
  readonly #injector = inject(Injector);

  /** @internal */
  protected readonly text = injectText(this.messages);
  /** @internal */
  protected readonly array = computed(() => this.definition().fwRowOf());
  readonly #node = computed(() => nodeOf(this.array()));
  readonly #rows = computed(() => rowsOf(this.array()));
  /** @internal */
  protected readonly rows = computed(() => this.#rows().all(), { equal: same });
  /** @internal */
  protected readonly isDisabled = computed(
    () => this.#node().disabled() || this.#node().readonly(),
  );
  /** @internal */
  protected readonly canAdd = computed(
    () => this.rows().length < (this.#node().constraint('maxItems') ?? Infinity),
  );
  /** @internal */
  protected readonly canRemove = computed(
    () => this.rows().length > (this.#node().constraint('minItems') ?? 0),
  );

  constructor() {
    effect((onCleanup) => {
      const nodes = this.rows().map((row) => {
        rowNames.set(nodeOf(row), () => this.nameAt(this.rows().indexOf(row)));
        return nodeOf(row);
      });
      onCleanup(() => nodes.forEach((node) => rowNames.delete(node)));
    });
    effect(() => {
      const create: unknown = this.template()?.fwRowCreate();
      if (create === undefined) return;
      rowMakers.set(this.#node(), () =>
        typeof create === 'function' ? create() : structuredClone(create),
      );
    });
  }

  /** @internal */
  protected definition(): FwRow<AbstractControl, SignalField> {
    const definition = this.template() as FwRow<AbstractControl, SignalField>;
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && !definition) {
      throw new Error(
        'Fieldwork: <fw-repeater> needs a child with *fwRow="let row of array". Import FwRow too.',
      );
    }
    return definition;
  }

  /** @internal */
  protected nameAt(index: number): string {
    return this.text('ui.rowName', { number: index + 1 }, this.rowLabel() ?? this.text('ui.row'));
  }

  /** @internal */
  protected add(): void {
    if (!this.canAdd()) return;
    const given: unknown = this.definition().fwRowCreate();
    const create =
      given === undefined ? (this.array() as RowArray<AbstractControl>).createRow : given;
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && create === undefined) {
      throw new Error(
        'Fieldwork: <fw-repeater> cannot make a row. Use rowArray(), or *fwRow="let row of array; create: newRow".',
      );
    }
    const index = this.rows().length;
    this.#node().markDirty();
    this.#rows().add(typeof create === 'function' ? create() : structuredClone(create));
    this.#then(this.text('ui.added', { names: [this.nameAt(index)] }), () => this.#focusRow(index));
  }

  /** @internal */
  protected remove(index: number, click: MouseEvent): void {
    // The second half of a double click lands on the row that has moved up.
    if (!this.canRemove() || click.detail > 1) return;
    this.#node().markDirty();
    this.#rows().remove(index);
    // Not on the next Remove button, where a key held too long would take another row.
    this.#then(this.text('ui.removed', { name: this.nameAt(index) }), () =>
      this.#focusRow(Math.min(index, this.rows().length - 1)),
    );
  }

  /** @internal */
  protected move(from: number, to: number, button?: 'up' | 'down'): void {
    const { length: count } = this.rows();
    if (to === from || to < 0 || to >= count) return;
    this.#node().markDirty();
    this.#rows().move(from, to);
    const message = this.text('ui.moved', { name: this.nameAt(from), position: to + 1, count });
    // An element loses focus as it is moved.
    this.#then(message, () => this.#inRow(to, `:scope > * > [data-move=${button}]`)?.focus());
  }

  #focusRow(index: number): void {
    focusInside(this.#inRow(index, '.fw-row-fields') ?? this.adder().nativeElement);
  }

  #inRow(index: number, selector: string): HTMLElement | null | undefined {
    return this.list().nativeElement.children[index]?.querySelector<HTMLElement>(selector);
  }

  #then(announcement: string, focus: () => void): void {
    void this.#announcer.announce(announcement);
    afterNextRender(focus, { injector: this.#injector });
  }
}
