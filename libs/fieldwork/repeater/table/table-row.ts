import { CdkDragHandle } from '@angular/cdk/drag-drop';
import { NgTemplateOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  effect,
  ElementRef,
  inject,
  Injector,
  input,
  signal,
  untracked,
  viewChild,
  type AfterViewChecked,
  type OnChanges,
  type Signal,
  type SimpleChanges,
  type WritableSignal,
} from '@angular/core';
import {
  editorOf,
  JOIN_ROW,
  NEXT_ID,
  nodeOf,
  type CellField,
  type FormNode,
} from 'ngx-fieldwork/internal';
import type { Row, RowList } from '../row-list';
import { byColumn, cellsIn, markCell, type Cell } from './cells';
import { JOIN_AS_COLUMN, type FwColumn } from './column';

/** One row of a table. It draws the app's template, and makes cells of what that has drawn. */
@Component({
  selector: 'fw-table-row',
  imports: [NgTemplateOutlet, CdkDragHandle],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'fw-row', role: 'row', '[attr.aria-rowindex]': 'index() + 2' },
  template: `
    @let rows = list();
    <div
      class="fw-row-name"
      role="rowheader"
      aria-colindex="1"
      cdkDragHandle
      [attr.data-draggable]="rows.canDrag() ? '' : null"
    >
      <span class="fw-row-number" aria-hidden="true">{{ index() + 1 }}</span>
      <span class="fw-row-title" [id]="headerId">{{ rows.nameAt(index()) }}</span>
    </div>
    <div #content class="fw-row-fields" role="none">
      <ng-container
        [ngTemplateOutlet]="rows.host.definition().template"
        [ngTemplateOutletContext]="{ $implicit: row(), index: index(), count: rows.all().length }"
        [ngTemplateOutletInjector]="injector"
      />
    </div>
    <ng-content />
  `,
})
export class TableRow implements OnChanges, AfterViewChecked {
  readonly list = input.required<RowList>();
  readonly row = input.required<Row>();
  readonly index = input.required<number>();
  readonly columns = input.required<readonly Cell[]>();

  readonly element: HTMLElement = inject(ElementRef).nativeElement;

  private readonly content = viewChild.required<ElementRef<HTMLElement>>('content');
  readonly #fields = signal<readonly CellField[]>([]);
  readonly #ownColumns = signal<readonly FwColumn[]>([]);
  readonly #found = signal<{ cells: Cell[]; fields: readonly CellField[] }>({
    cells: [],
    fields: [],
  });
  #bound?: () => void;

  /** Undefined until its inputs are set. */
  readonly node: WritableSignal<FormNode | undefined> = signal(undefined);
  /** Its cells, in the order of the page. */
  readonly cells: Signal<readonly Cell[]> = computed(() => this.#found().cells);
  /** All its fields, also those that share a cell. */
  readonly fields: Signal<readonly CellField[]> = computed(() => this.#found().fields);
  readonly byColumn: Signal<readonly (Cell | undefined)[]> = computed(() =>
    byColumn(this.cells(), this.columns()),
  );

  protected readonly headerId: string = inject(NEXT_ID)();
  protected readonly injector: Injector = Injector.create({
    providers: [
      { provide: JOIN_ROW, useValue: (field: CellField) => join(this.#fields, field) },
      { provide: JOIN_AS_COLUMN, useValue: (column: FwColumn) => join(this.#ownColumns, column) },
    ],
  });

  constructor() {
    // Fields join as they are created, so this runs again once they are drawn, also on the server.
    effect(() => {
      const [fields, columns] = [this.#fields(), this.#ownColumns()];
      if (!fields.length && !columns.length && !untracked(this.cells).length) return;
      this.#found.set({ fields, cells: cellsIn(this.content().nativeElement, fields, columns) });
    });
    effect(() => this.byColumn().forEach((cell, at) => cell && markCell(cell, at, this.headerId)));
  }

  ngOnChanges(changes: SimpleChanges): void {
    if (!changes['row']) return;
    this.node.set(nodeOf(this.row()));
    this.#bound = editorOf(nodeOf(this.row())).bindQuietly();
  }

  ngAfterViewChecked(): void {
    this.#bound?.();
    this.#bound = undefined;
  }
}

/** Lists an item for as long as the directive that is being created lives. */
function join<T>(items: WritableSignal<readonly T[]>, item: T): void {
  untracked(() => items.update((all) => [...all, item]));
  inject(DestroyRef).onDestroy(() =>
    untracked(() => items.update((all) => all.filter((one) => one !== item))),
  );
}
