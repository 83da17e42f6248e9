import { ChangeDetectorRef, effect, inject, signal, untracked, type Signal } from '@angular/core';
import { batchOf, flushPlaces, nodeOf, same, type CellEdit } from 'ngx-fieldwork/internal';
import type { Row, RowList } from '../row-list';
import type { Cell } from './cells';
import { parseCells } from './clipboard';
import { editFor, reverseOf, type Placed } from './fill';
import { columnsNamedBy } from './header-row';
import type { RowReaders } from './readers';

/** The most rows that one paste may have, besides its header. */
const MOST_ROWS = 20_000;

/** What a paste needs of its table. */
export interface PasteHost {
  list(): RowList;
  columns(): readonly Cell[];
  readers(): RowReaders;
}

/** Where focus is. */
export interface Position {
  readonly row: number;
  readonly column: number;
}

interface Outcome {
  /** Reactive. */
  message(): string;
  readonly isTrouble?: boolean;
  readonly undo?: () => void;
}

type Count = 'Pasted' | 'RowsLeft' | 'CellsLeft' | 'Skipped' | 'Unread' | 'TooLong';

/** Fills a table from the clipboard, and takes that back. Create it in an injection context. */
export class Paste {
  /** The page may show values without signals, and neither a paste nor a key is heard by Angular. */
  readonly #changes = inject(ChangeDetectorRef);
  readonly #outcome = signal<(Outcome & { value: unknown }) | undefined>(undefined);

  /** What came of the last paste. It stands until the rows change again. */
  readonly outcome: Signal<Outcome | undefined> = this.#outcome;

  constructor(private readonly host: PasteHost) {
    effect(() => {
      const outcome = this.#outcome();
      if (!outcome) return;
      const node = host.list().node();
      // A reset or a save may leave the value as it is.
      if ((outcome.undo && !node.dirty()) || !same(outcome.value, node.value())) this.forget();
    });
  }

  /** False if the text is the focused field's to take. `takesLines` says that it has a use for several. */
  take(text: string, at: Position, takesLines: boolean): boolean {
    if (takesLines && !text.includes('\t')) return false;
    const lines = parseCells(text, MOST_ROWS + 1);
    if (lines && !isBlock(lines, text, takesLines)) return false;

    const names = this.host.columns().map((cell) => [cell.heading(), cell.field?.label() ?? '']);
    const named = lines?.[1] && columnsNamedBy(lines[0] ?? [], names);
    const body = named ? lines.slice(1) : lines;
    if (!body || body.length > MOST_ROWS) this.#report({ TooLong: MOST_ROWS });
    else this.#fill(body, at.row, (cell) => (named ? (named[cell] ?? -1) : at.column + cell));
    return true;
  }

  forget(): void {
    untracked(() => this.#outcome.set(undefined));
  }

  #fill(lines: readonly string[][], first: number, columnOf: (cell: number) => number): void {
    const list = this.host.list();
    const batch = batchOf(list.array());
    const { length: before } = list.all();
    // Blank lines at the end come with a generous selection, and are worth no new rows.
    const wanted = first + lines.findLastIndex(hasText) + 1;
    const added = list.isLocked() ? 0 : Math.min(Math.max(wanted - before, 0), list.room());
    const fitting = lines.slice(0, before + added - first);
    if (added) batch.append(Array.from({ length: added }, () => list.create()));

    const { length: width } = this.host.columns();
    const hasColumn = ({ column }: Placed): boolean => column >= 0 && column < width;
    const cells = fitting.map((line, at) =>
      line.map((text, cell) => ({ row: first + at, column: columnOf(cell), text })),
    );
    const { edits, skipped } = this.#read(cells.flat().filter(hasColumn), before);
    // A new row that nothing could be put into goes again.
    const length = Math.max(before, (edits.at(-1)?.row ?? 0) + 1);

    const old = edits.filter(({ row }) => row < before);
    flushPlaces(old.map(({ node }) => node));
    const reverse = old.map(reverseOf);
    const untouched = old.filter(({ node }) => !node.touched() && !node.unreadable());
    for (const { node } of edits) {
      node.markDirty();
      node.markTouched();
    }
    batch.write(edits, length);

    const counts = {
      Pasted: new Set(edits.map(({ row }) => row)).size,
      RowsLeft: lines.slice(fitting.length).filter(hasText).length,
      CellsLeft: cells.flat().filter((cell) => !hasColumn(cell) && cell.text.trim()).length,
      Skipped: skipped.filter(({ text }) => text.trim()).length,
      Unread: edits.filter(({ unreadable }) => unreadable).length,
    };
    const undo = (): void => {
      batch.write(reverse, before);
      for (const { node } of untouched) node.markUntouched();
      this.#show({ message: () => list.text('ui.tableUndone') });
    };
    this.#report(counts, edits.length ? undo : undefined);
  }

  /** The rows from `firstNew` on are all blank, so one of them speaks for the rest. */
  #read(cells: readonly Placed[], firstNew: number): { edits: CellEdit[]; skipped: Placed[] } {
    const rows = this.host.list().all();
    const edits: CellEdit[] = [];
    const skipped: Placed[] = [];
    const readers = this.host.readers();
    try {
      for (const cell of cells) {
        const row = nodeOf(rows[cell.row] as Row);
        const edit = editFor(cell, row, readers.at(Math.min(cell.row, firstNew)));
        if (edit) edits.push(edit);
        else skipped.push(cell);
      }
    } finally {
      readers.destroy();
    }
    return { edits, skipped };
  }

  #report(counts: Partial<Record<Count, number>>, undo?: () => void): void {
    const { text } = this.host.list();
    const told = Object.entries(counts).filter(([key, count]) => count || key === 'Pasted');
    const message = (): string =>
      told.map(([key, count]) => text(`ui.table${key as Count}`, { count })).join(' ');
    this.#show({ message, undo, isTrouble: told.some(([key]) => key !== 'Pasted') });
  }

  #show(outcome: Outcome): void {
    const list = this.host.list();
    this.#outcome.set({ ...outcome, value: list.node().value() });
    this.#changes.markForCheck();
    list.announce(outcome.message());
  }
}

function hasText(line: readonly string[]): boolean {
  return line.some((cell) => cell.trim());
}

/** Whether the text is several cells, or one that a field would take with a spreadsheet's quotes on. */
function isBlock(lines: readonly string[][], text: string, takesLines: boolean): boolean {
  const [first = [], ...rest] = lines;
  // Prose may have a tab in it, or be indented by them. A spreadsheet's rows are all as wide.
  if (takesLines)
    return rest.every(({ length }) => length === first.length) && lines.some(([cell]) => cell);
  return first.length > 1 || rest.some(hasText) || !text.includes(first[0] ?? '');
}
