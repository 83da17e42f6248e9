import { computed, effect, linkedSignal, signal, type Signal } from '@angular/core';
import { same } from 'ngx-fieldwork/internal';
import type { RowList } from '../row-list';
import type { Cell } from './cells';
import { samplesOf, type Sample } from './stand-ins';
import type { TableRow } from './table-row';

/** What stands over a column. */
export interface Header {
  readonly text: string;
  readonly marker: string;
  readonly hint?: string;
  readonly format?: string;
}

/** A table's columns, as its drawn rows show them. Create it in an injection context. */
export class Columns {
  /** The row with the most cells. It keeps its columns in the table after it has scrolled away. */
  readonly #widest: Signal<TableRow | undefined> = linkedSignal<unknown, TableRow | undefined>({
    source: () => this.views(),
    computation: (_, previous) => {
      const away = this.isWindowed() && previous?.value ? [previous.value] : [];
      // The fields of a removed row of Signal Forms throw when they are read.
      return [...this.views(), ...away]
        .filter((view) => this.list().indexOf(view.node()) !== undefined)
        .sort((a, b) => b.cells().length - a.cells().length)[0];
    },
  });
  readonly #cells = signal<readonly Cell[]>([]);

  /** A cell of each column. */
  readonly cells: Signal<readonly Cell[]> = this.#cells;
  /** The locale of the table's fields. Undefined while it has none. */
  readonly locale: Signal<string | undefined> = computed(() =>
    this.cells()
      .find(({ field }) => field)
      ?.field?.config.locale(),
  );
  readonly samples: Signal<readonly Sample[]> = computed(() => {
    const widest = this.#widest();
    return widest ? samplesOf(widest) : [];
  });
  readonly headers: Signal<readonly Header[]> = computed(
    () =>
      (this.#widest()?.cells() ?? []).map((cell) => ({
        text: cell.heading(),
        marker: this.#markerOf(cell),
        hint: cell.field?.inputs.hint?.(),
        format: cell.field?.inputs.fwFormat?.(),
      })),
    { equal: same },
  );

  constructor(
    private readonly list: () => RowList,
    private readonly views: () => readonly TableRow[],
    private readonly isWindowed: () => boolean,
  ) {
    // By an effect, since the rows that are given the cells are also what those come from.
    effect(() => this.#cells.set(this.#widest()?.cells() ?? []));
  }

  #markerOf({ field }: Cell): string {
    const node = field?.source.node();
    if (!field || !node || node.children()) return '';
    const kind = node.constraint('required') ? 'required' : 'optional';
    return field.config.marker === kind ? this.list().text(`ui.${kind}Marker`) : '';
  }
}
