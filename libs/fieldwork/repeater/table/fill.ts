import {
  editorOf,
  flushPlaces,
  isInUse,
  nodeOf,
  type CellEdit,
  type Entry,
  type FormNode,
} from 'ngx-fieldwork/internal';
import type { Row, RowList } from '../row-list';
import { isLocked } from './cells';
import { isFilled } from './clipboard';
import { readPasted, type PlannedCell } from './notation';
import type { PastePlan } from './paste-plan';
import type { FillCounts } from './paste-report';
import { nodeAt } from './paths';
import type { Readers, RowReaders } from './readers';

/** A cell of a table. */
export interface Position {
  readonly row: number;
  readonly column: number;
}

/** A node that a paste has changed, and where focus must go to reach it. */
export interface Changed extends Position {
  readonly node: FormNode;
}

/** What came of filling a table. */
export interface Filled {
  readonly counts: Omit<FillCounts, 'Invalid'>;
  /** The changed cells and rows that have an error or wait for a check, from the top. */
  readonly suspects: readonly Changed[];
  /** Undefined if nothing was changed. */
  readonly undo?: () => void;
}

type Placed = PlannedCell & Position;
type Edit = CellEdit & Position;

/** Writes a plan's rows into a list, from the row `first` on, with one validation. */
export function fill(
  lines: PastePlan['rows'],
  first: number,
  list: RowList,
  readers: RowReaders,
): Filled {
  const editor = editorOf(list.node());
  const { length: before } = list.all();
  const hasText = (line: readonly PlannedCell[]): boolean => line.some(isWorthTelling);
  const wanted = first + lines.findLastIndex(hasText) + 1;
  const added = list.isLocked() ? 0 : Math.min(Math.max(wanted - before, 0), list.room());
  const fitting = lines.slice(0, before + added - first);
  if (added) editor.append(Array.from({ length: added }, () => list.create()));

  const cells = fitting.flatMap((line, at) => line.map((cell) => ({ ...cell, row: first + at })));
  const placed = cells.filter(({ column }) => column >= 0);
  const { edits, skipped } = readCells(placed, before, list.all(), readers);
  // A new row that nothing could be put into goes again.
  const length = Math.max(before, (edits.at(-1)?.row ?? 0) + 1);

  const old = edits.filter(({ row }) => row < before);
  flushPlaces(old.map(({ node }) => node));
  const reverse = old.map(reverseOf);
  const untouched = old.filter(({ node }) => !node.touched() && !node.entry()?.causes);
  for (const { node } of edits) {
    node.markDirty();
    editorOf(node).markTouched();
  }
  editor.writeCells(edits, length);

  const undo = (): void => {
    editor.writeCells(reverse, before);
    for (const { node } of untouched) node.markUntouched();
  };
  return {
    counts: {
      Pasted: new Set(edits.map(({ row }) => row)).size,
      RowsLeft: lines.slice(fitting.length).filter(hasText).length,
      CellsLeft: cells.filter((cell) => cell.column < 0 && isWorthTelling(cell)).length,
      Skipped: skipped.filter(isWorthTelling).length,
      Unread: edits.filter(({ entry }) => entry).length,
    },
    suspects: suspectsAmong(edits, list.all()),
    undo: edits.length ? undo : undefined,
  };
}

function isWorthTelling({ text }: PlannedCell): boolean {
  return isFilled(text);
}

/** The rows from `firstNew` on are all blank, so one of them speaks for the rest. */
function readCells(
  cells: readonly Placed[],
  firstNew: number,
  rows: readonly Row[],
  readers: RowReaders,
): { edits: Edit[]; skipped: Placed[] } {
  const edits: Edit[] = [];
  const skipped: Placed[] = [];
  try {
    for (const cell of cells) {
      const edit = editFor(
        cell,
        nodeOf(rows[cell.row] as Row),
        readers.at(Math.min(cell.row, firstNew)),
      );
      if (edit) edits.push(edit);
      else skipped.push(cell);
    }
  } finally {
    readers.destroy();
  }
  return { edits, skipped };
}

/** What a pasted cell makes of its node, or undefined if that is not for a paste to change. */
export function editFor(
  { row, column, text }: Placed,
  rowNode: FormNode,
  readers: Readers,
): Edit | undefined {
  const reader = readers[column];
  const node = reader && nodeAt(rowNode, reader.path);
  if (!node || !isInUse(node) || isLocked(reader.field)) return undefined;
  const reading = readPasted((cell) => reader.field.source.readCell?.(cell), text);
  if (!reading) return undefined;

  const { value, errors: causes } = reading;
  const entry: Entry | undefined = causes && {
    kind: 'unreadable',
    causes,
    value,
    text: reading.text ?? '',
  };
  return { row, column, node, value, entry };
}

/** The edit that takes another back. Call it before that is made. */
function reverseOf(edit: CellEdit): CellEdit {
  const had = edit.node.entry();
  // The rest of an entry belongs to the field that made it, which may be gone by then.
  const entry: Entry | undefined =
    had?.kind === 'unreadable'
      ? { kind: had.kind, causes: had.causes, value: had.value, text: had.text ?? '' }
      : undefined;
  return { ...edit, value: edit.node.value(), entry };
}

/** A rule across cells, such as `unique`, may put its error on the row. */
function suspectsAmong(edits: readonly Edit[], rows: readonly Row[]): Changed[] {
  const isSuspect = ({ node }: Changed): boolean => node.errors().length > 0 || node.pending();
  return edits.flatMap((edit, at) => {
    const row = edits[at + 1]?.row === edit.row ? undefined : nodeOf(rows[edit.row]);
    const changed = row && row !== edit.node ? [edit, { ...edit, node: row }] : [edit];
    return changed.filter(isSuspect);
  });
}
