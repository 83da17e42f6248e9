import { membersOf, type FormNode } from 'ngx-fieldwork/internal';
import type { Edits } from '../edits/edits';
import type { ListEdit, RowEdit } from './format';
import type { Secrets } from './secrets';

/**
 * How a row is known again in a record that has since gained, lost or moved rows: by its `id`, or
 * else by a hash of what it held. Part of the stored format. The first mark is the one to store. The
 * others are what release 0.2 stored, which knew no `editRecord` and fewer names of secrets.
 */
export function marksOf(
  row: FormNode,
  edits: Edits,
  path: string,
  secrets: Secrets,
): [string, ...string[]] {
  const idMarkOf = (value: unknown): string | undefined => {
    const id = ['id', '_id'].map((name) => membersOf(value)[name]).find(Boolean);
    const isId = typeof id === 'string' || typeof id === 'number';
    return isId && !secrets.covers(`${path}.id`) ? `id:${id}` : undefined;
  };
  const value = edits.baseline.get(row)?.value;
  const inForm = idMarkOf(value);
  if (inForm) return [inForm];
  const hashes = [hashOf(value, path, secrets), hashOf(value, path, secrets, true)] as const;
  // Under `editRecord`, a row has its id even if the form has no control for that.
  const inRecord = idMarkOf(edits.form.record?.storedIn(row));
  return inRecord ? [inRecord, ...hashes] : [...hashes];
}

/** A hash of the record's row that a removal was meant for. It tells whether that row has been edited since. */
export function originHashOf(row: FormNode, edits: Edits, path: string, secrets: Secrets): string {
  return hashOf(edits.form.record?.originOf(row)?.value, path, secrets);
}

/** A hash of what a row holds, without its secrets. Part of the stored format. */
function hashOf(row: unknown, path: string, secrets: Secrets, asFirstReleased = false): string {
  let hash = 0;
  const add = (value: unknown, at: string, depth: number): void => {
    if (secrets.covers(at, asFirstReleased) || !depth) return;
    if (value && typeof value === 'object' && !(value instanceof Date)) {
      for (const name of Object.keys(value).sort())
        add(membersOf(value)[name], `${at}.${Array.isArray(value) ? '*' : name}`, depth - 1);
    } else {
      const text = `${value instanceof Date ? +value : String(value ?? '')},`;
      for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) >>> 0;
    }
  };
  add(row, path, 8);
  return hash.toString(36);
}

/**
 * Adds to `found` the row of each edit, and gives the rows that the draft knows nothing of. A row is
 * never taken for its position alone: that may be another row, whose values would be overwritten.
 * `onRemoved` hears of each row that the draft removes, with its index in `removed`.
 */
export function matchRows(
  { rows: rowEdits, removed = [] }: ListEdit,
  rows: readonly FormNode[],
  found: Map<RowEdit, FormNode>,
  marksOfRow: (row: FormNode) => string[],
  onRemoved: (row: FormNode, at: number) => void,
): FormNode[] {
  const taken = new Set(found.values());
  const free = new Map(rows.filter((row) => !taken.has(row)).map((row) => [row, marksOfRow(row)]));
  const byMark = new Map<string, FormNode[]>();
  for (const [row, marks] of free)
    for (const mark of new Set(marks))
      (byMark.get(mark) ?? byMark.set(mark, []).get(mark))?.push(row);

  const withMark = (mark: string): FormNode | undefined =>
    byMark.get(mark)?.find((row) => free.has(row));
  const claim = (find: (mark: string, there?: FormNode) => FormNode | false | undefined): void => {
    for (const rowEdit of rowEdits) {
      const { index, mark = '' } = rowEdit;
      const row = index !== undefined && !found.has(rowEdit) && find(mark, rows[index]);
      if (row && free.delete(row)) found.set(rowEdit, row);
    }
  };
  // Of several rows that are alike, the one in the same position is meant.
  claim((mark, there) => there && free.get(there)?.includes(mark) && there);
  claim(withMark);
  removed.forEach((mark, at) => {
    const row = withMark(mark);
    if (row && free.delete(row)) onRemoved(row, at);
  });
  return [...free.keys()];
}
