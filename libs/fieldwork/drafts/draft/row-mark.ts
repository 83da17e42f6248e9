import { membersOf, type FormNode } from 'ngx-fieldwork/internal';
import type { ListEdit, RowEdit } from './format';
import type { Secrets } from './secrets';

/**
 * How a row is known again in a record that has since gained, lost or moved rows: by its `id`, or
 * else by a hash of what it held. Part of the stored format. The first mark is the one to store, and
 * the second is the one that release 0.2 stored, which knew fewer names of secrets.
 */
export function marksOf(row: unknown, path: string, secrets: Secrets): [string, string] {
  const id = ['id', '_id'].map((name) => membersOf(row)[name]).find(Boolean);
  const isId = typeof id === 'string' || typeof id === 'number';
  if (isId && !secrets.covers(`${path}.id`)) return [`id:${id}`, `id:${id}`];

  const hashOf = (asFirstReleased: boolean): string => {
    let hash = 0;
    const add = (value: unknown, at: string, depth: number): void => {
      if (secrets.covers(at, asFirstReleased) || !depth) return;
      if (value && typeof value === 'object' && !(value instanceof Date)) {
        for (const name of Object.keys(value).sort())
          add(membersOf(value)[name], `${at}.${Array.isArray(value) ? '*' : name}`, depth - 1);
      } else {
        const text = `${value instanceof Date ? +value : String(value ?? '')},`;
        for (let i = 0; i < text.length; i++)
          hash = (Math.imul(hash, 31) + text.charCodeAt(i)) >>> 0;
      }
    };
    add(row, path, 8);
    return hash.toString(36);
  };
  return [hashOf(false), hashOf(true)];
}

/**
 * Adds to `found` the row of each edit, and gives the rows that the draft knows nothing of. A row is
 * never taken for its position alone: that may be another row, whose values would be overwritten.
 */
export function matchRows(
  { rows: rowEdits, removed = [] }: ListEdit,
  rows: readonly FormNode[],
  found: Map<RowEdit, FormNode>,
  marksOfRow: (row: FormNode) => string[],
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
  for (const mark of removed) free.delete(withMark(mark) as FormNode);
  return [...free.keys()];
}
