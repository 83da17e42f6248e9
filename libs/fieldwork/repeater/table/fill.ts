import { isInUse, nodeOf, type CellEdit, type FormNode } from 'ngx-fieldwork/internal';
import type { Row } from '../row-list';
import type { Cell } from './cells';
import { nodeAt, pathTo } from './paths';
import type { Sample } from './stand-ins';

/** A pasted cell that has a row and a column. */
export interface Placed {
  readonly row: number;
  readonly column: number;
  readonly text: string;
}

/** How a row reads: the field in each of its columns. */
export type Readers = readonly (Sample | undefined)[];

export function readersOf(cells: readonly (Cell | undefined)[], row: Row): Readers {
  return cells.map((cell) => {
    const path = cell?.field && pathTo(cell.field.source.node(), nodeOf(row));
    return cell?.field && path && { field: cell.field, path };
  });
}

/** What a pasted cell makes of its node, or undefined if that is not for a paste to change. */
export function editFor(
  { row, column, text }: Placed,
  rowNode: FormNode,
  readers: Readers,
): CellEdit | undefined {
  const reader = readers[column];
  const node = reader && nodeAt(rowNode, reader.path);
  if (!node || !isInUse(node) || reader.field.inputs.readonly?.()) return undefined;
  const reading = reader.field.source.readCell?.(text);
  if (!reading) return undefined;

  const { value, errors: causes } = reading;
  const unreadable = causes && { causes, value, text: reading.text, typed: true, isOrphan: true };
  return { row, node, value, unreadable };
}

/** The edit that takes another back. Call it before that is made. */
export function reverseOf(edit: CellEdit): CellEdit {
  const had = edit.node.unreadable();
  const unreadable = had?.typed && !had.isThere ? { ...had, isOrphan: true } : undefined;
  return { ...edit, value: edit.node.value(), unreadable };
}
