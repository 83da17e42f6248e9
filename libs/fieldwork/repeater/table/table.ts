import { CdkDrag, CdkDropList, type CdkDragDrop } from '@angular/cdk/drag-drop';
import { CdkScrollable } from '@angular/cdk/scrolling';
import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  DOCUMENT,
  effect,
  ElementRef,
  inject,
  Injector,
  input,
  signal,
  untracked,
  viewChild,
  viewChildren,
  ViewEncapsulation,
} from '@angular/core';
import {
  addContainer,
  addWords,
  focusInside,
  NEXT_ID,
  nodeOf,
  sameItems,
  TABLE_WORDS,
} from 'ngx-fieldwork/internal';
import { RowActions } from '../row-actions';
import type { Row, RowList } from '../row-list';
import { isOneCell } from './clipboard';
import { fitColumns } from './column-widths';
import { Columns } from './columns';
import type { Position } from './fill';
import { followScrolling } from './follow-scrolling';
import { countMissingInAllRows } from './missing';
import { Paste } from './paste';
import { nodeAt } from './paths';
import { RowReaders } from './readers';
import { rejudgeOnLocaleChange } from './refused-cells';
import { RowWindow } from './row-window';
import { standIn } from './stand-ins';
import { TableRow } from './table-row';

const STEPS: Record<string, number> = { ArrowUp: -1, ArrowDown: 1 };

/** A repeater's rows as a table. */
@Component({
  selector: 'fw-row-table',
  imports: [CdkDrag, CdkDropList, CdkScrollable, RowActions, TableRow],
  changeDetection: ChangeDetectionStrategy.OnPush,
  encapsulation: ViewEncapsulation.None,
  host: { class: 'fw-row-table' },
  templateUrl: './table.html',
  // Enough to work without the theme.
  styles: `
    @layer fieldwork {
      :where(.fw-table) {
        max-block-size: var(--fw-table-height, 70vh);
        overflow: auto;
        position: relative;
      }
      :where(.fw-table > * > [role='row']) {
        display: grid;
        grid-template-columns: 4em repeat(var(--_columns), 1fr) 10em;
      }
      :where(.fw-table-head) {
        position: sticky;
        top: 0;
        background: Canvas;
      }
      :where(.fw-table-body > * > .fw-row-fields, [data-fw-wrapper]) {
        display: contents;
      }
      :where([data-fw-headed] > .fw-frame > :is(.fw-label, .fw-marker), .fw-row-title) {
        display: none;
      }
      .fw-table-gap {
        overflow-anchor: none;
      }
    }
  `,
})
export class RowTable {
  readonly list = input.required<RowList>();
  readonly label = input.required<string>();
  readonly drawAll = input.required<boolean>();

  private readonly scroller = viewChild.required<ElementRef<HTMLElement>>('scroller');
  private readonly head = viewChild.required<ElementRef<HTMLElement>>('head');
  private readonly body = viewChild.required<ElementRef<HTMLElement>>('body');
  private readonly views = viewChildren(TableRow);
  readonly #element: HTMLElement = inject(ElementRef).nativeElement;
  readonly #injector = inject(Injector);

  /** The row that last had focus, and those whose fields hold what their nodes do not. */
  readonly #visited = signal<readonly Row[]>([]);
  /** The row that focus is on its way to. */
  readonly #wanted = signal<readonly Row[]>([]);
  #pastedAt?: Position;

  protected readonly uid: string = inject(NEXT_ID)();
  protected readonly window: RowWindow<Row> = new RowWindow(
    () => this.list().all(),
    () => [...this.#visited(), ...this.#wanted()],
    this.drawAll,
  );
  protected isDragging = false;

  protected readonly columns: Columns = new Columns(this.list, this.views, this.window.isOn);
  protected readonly paste: Paste = new Paste({
    list: this.list,
    columns: this.columns.cells,
    locale: this.columns.locale,
    readers: () => this.#readers(),
  });

  constructor() {
    addWords(TABLE_WORDS);
    countMissingInAllRows(this.list, () => (this.window.isOn() ? this.columns.samples() : []));
    effect((onCleanup) => {
      if (!this.window.isOn()) return;
      const list = this.list();
      onCleanup(
        addContainer(list.node(), {
          standIn: (node) => standIn(node, list, this.columns.samples(), this.head().nativeElement),
        }),
      );
    });

    rejudgeOnLocaleChange(this.list, this.columns, () => this.#readers());
    fitColumns(() => this.scroller().nativeElement);
    followScrolling(this.window, {
      scroller: () => this.scroller().nativeElement,
      body: () => this.body().nativeElement,
      views: this.views,
      isDragging: () => this.isDragging,
    });

    this.#element.addEventListener('focusin', () => untracked(() => this.#visit()));
    this.#element.addEventListener('input', () => this.paste.forget());
    // In the capture phase, since fields have uses of their own for arrows and for a paste.
    this.#element.addEventListener('keydown', (event) => this.#press(event), true);
    // A paste on a select or a checkbox may be sent to the body.
    const page = inject(DOCUMENT);
    const take = (event: ClipboardEvent): void => this.#take(event);
    page.addEventListener('paste', take, true);
    inject(DestroyRef).onDestroy(() => page.removeEventListener('paste', take, true));
  }

  /** Has a row drawn by the next render. */
  draw(index: number): void {
    this.#wanted.set(
      this.list()
        .all()
        .slice(index, index + 1),
    );
  }

  elementAt(index: number): HTMLElement | undefined {
    return this.#viewAt(index)?.element;
  }

  protected drop({ previousIndex, currentIndex }: CdkDragDrop<unknown>): void {
    const drawn = this.window.drawn();
    const [from, to] = [drawn[previousIndex], drawn[currentIndex]];
    if (from && to) this.list().move(from.index, to.index);
  }

  protected undo(): void {
    this.paste.outcome()?.undo?.();
    // The button has gone, and so may the row that focus has moved to since.
    if (this.#pastedAt) this.#focus(this.#pastedAt);
  }

  protected goToError(): void {
    const first = this.paste.outcome()?.firstError?.();
    if (first) this.#focus(first);
  }

  #readers(): RowReaders {
    return new RowReaders(this.list(), this.columns.cells(), this.views(), this.#injector);
  }

  #visit(): void {
    const active = this.#active();
    const visited = this.#visited();
    if (this.#wanted().length) this.#wanted.set([]);
    const staying = this.views().filter(
      (view) =>
        view.element.contains(active) ||
        (visited.includes(view.row()) && view.fields().some(({ source }) => source.holdsEdit?.())),
    );
    const rows = staying.map((view) => view.row());
    if (rows.length && !sameItems(rows, visited)) this.#visited.set(rows);
  }

  #press(event: KeyboardEvent): void {
    if (!(event.ctrlKey || event.metaKey) || event.altKey || event.shiftKey || event.isComposing)
      return;
    const step = STEPS[event.key];
    const at = this.#position();
    if (step && at) this.#step(at, step);
    else if (event.key.toLowerCase() === 'z' && this.paste.outcome()?.undo) this.undo();
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  /** Goes to the next row in which the column is not disabled. */
  #step({ row, column }: Position, step: number): void {
    const rows = this.list().all();
    const path = this.columns
      .samples()
      .find(({ field }) => field === this.columns.cells()[column]?.field)?.path;
    for (let at = row + step; rows[at]; at += step) {
      const view = this.#viewAt(at);
      const node = path && nodeAt(nodeOf(rows[at] as Row), path);
      const isOpen = view ? !!view.byColumn()[column] : !node?.isOff();
      if (isOpen && !node?.disabled()) return this.#focus({ row: at, column });
    }
  }

  #take(event: ClipboardEvent): void {
    const at = this.#position();
    const text = event.clipboardData?.getData('text/plain');
    if (!at || !text) return;
    const pasted = { text, isOneCell: isOneCell(event.clipboardData?.getData('text/html') ?? '') };
    const cells = this.#viewAt(at.row)?.byColumn() ?? [];
    if (!this.paste.take(pasted, { ...at, cells, input: this.#active() })) return;
    this.#pastedAt = at;
    event.preventDefault();
    event.stopPropagation();
  }

  #focus({ row, column }: Position): void {
    const focus = (): void => {
      const view = this.#viewAt(row);
      if (view) focusInside(view.byColumn()[column]?.element ?? view.element);
      const active = this.#active();
      // As Tab does, so that typing replaces the text.
      if (active instanceof HTMLInputElement) active.select();
    };
    if (this.#viewAt(row)) focus();
    else this.list().onceDrawn(row, focus);
  }

  /** The cell that has focus, unless it is in a table of its own there. */
  #position(): Position | undefined {
    const active = this.#active();
    if (active?.closest('.fw-row-table') !== this.#element) return undefined;
    const view = this.views().find(({ element }) => element.contains(active));
    const column = view?.byColumn().findIndex((cell) => cell?.element.contains(active)) ?? -1;
    return view && column >= 0 ? { row: view.index(), column } : undefined;
  }

  #active(): Element | null {
    return (this.#element.getRootNode() as Document).activeElement;
  }

  #viewAt(index: number): TableRow | undefined {
    return this.views().find((view) => view.index() === index);
  }
}
