import {
  createComponent,
  EnvironmentInjector,
  type ComponentRef,
  type Injector,
} from '@angular/core';
import { nodeOf } from 'ngx-fieldwork/internal';
import type { Row, RowList } from '../row-list';
import type { Cell } from './cells';
import { pathTo } from './paths';
import type { Sample } from './stand-ins';
import { TableRow } from './table-row';

/** How a row reads: the field in each of its columns. */
export type Readers = readonly (Sample | undefined)[];

/**
 * Tells how each row reads a paste. Only the template knows a row's options, currency or `readonly`,
 * so for rows that are not drawn it is drawn once, off the page, and bound to each in turn.
 */
export class RowReaders {
  #spare?: ComponentRef<TableRow>;
  #last?: { index: number; readers: Readers };

  constructor(
    private readonly list: RowList,
    private readonly columns: readonly Cell[],
    private readonly drawn: readonly TableRow[],
    private readonly injector: Injector,
  ) {}

  /** The answer holds until another row is asked for. */
  at(index: number): Readers {
    if (this.#last?.index !== index) {
      const row = this.list.all()[index] as Row;
      const view = this.drawn.find((one) => one.row() === row) ?? this.#bindSpare(row, index);
      this.#last = { index, readers: readersOf(view.byColumn(), row) };
    }
    return this.#last.readers;
  }

  destroy(): void {
    this.#spare?.destroy();
  }

  #bindSpare(row: Row, index: number): TableRow {
    const spare = (this.#spare ??= createComponent(TableRow, {
      environmentInjector: this.injector.get(EnvironmentInjector),
      elementInjector: this.injector,
    }));
    const inputs = { list: this.list, columns: this.columns, row, index };
    for (const [name, value] of Object.entries(inputs)) spare.setInput(name, value);
    spare.changeDetectorRef.detectChanges();
    return spare.instance;
  }
}

function readersOf(cells: readonly (Cell | undefined)[], row: Row): Readers {
  return cells.map((cell) => {
    const path = cell?.field && pathTo(cell.field.source.node(), nodeOf(row));
    return cell?.field && path && { field: cell.field, path };
  });
}
