import type { FormNode } from 'ngx-fieldwork/internal';
import type { ListEdit, RowEdit } from './format';
import type { Secrets } from './secrets';

/**
 * How a row is known again in a record that has since gained, lost or moved rows: by its `id`, or
 * else by a hash of what it held. Part of the stored format.
 */
export function markOf(row: unknown, path: string, secrets: Secrets): string {
  const id: unknown = ['id', '_id'].map((name) => Object(row)[name]).find(Boolean);
  const isId = typeof id === 'string' || typeof id === 'number';
  if (isId && !secrets.covers(`${path}.id`)) return `id:${id}`;

  let hash = 0;
  const add = (value: unknown, at: string, depth: number): void => {
    if (secrets.covers(at) || !depth) return;
    if (value && typeof value === 'object' && !(value instanceof Date)) {
      for (const name of Object.keys(value).sort())
        add(Object(value)[name], `${at}.${Array.isArray(value) ? '*' : name}`, depth - 1);
    } else {
      const text = `${value instanceof Date ? +value : String(value ?? '')},`;
      for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) >>> 0;
    }
  };
  add(row, path, 8);
  return hash.toString(36);
}

/** Adds to `found` the row of each edit, and gives the rows that the draft knows nothing of. */
export function matchRows(
  { rows: rowEdits, removed = [] }: ListEdit,
  rows: readonly FormNode[],
  found: Map<RowEdit, FormNode>,
  markOfRow: (row: FormNode) => string,
): FormNode[] {
  const taken = new Set(found.values());
  const free = new Map(rows.filter((row) => !taken.has(row)).map((row) => [row, markOfRow(row)]));
  const byMark = new Map<string, FormNode[]>();
  for (const [row, mark] of free) (byMark.get(mark) ?? byMark.set(mark, []).get(mark))?.push(row);

  const withMark = (mark: string): FormNode | undefined =>
    byMark.get(mark)?.find((row) => free.has(row));
  const claim = (find: (mark: string, there?: FormNode) => FormNode | false | undefined): void => {
    for (const rowEdit of rowEdits) {
      const { index, mark = '' } = rowEdit;
      const row = index !== undefined && !found.has(rowEdit) && find(mark, rows[index]);
      if (row && free.delete(row)) found.set(rowEdit, row);
    }
  };
  claim((mark, there) => there && free.get(there) === mark && there);
  claim(withMark);
  for (const mark of removed) free.delete(withMark(mark) as FormNode);
  // A row that has no id, and has been changed meanwhile, is taken to be where it was.
  claim((mark, there) => there && !isIdMark(mark) && !isIdMark(free.get(there) ?? '') && there);
  return [...free.keys()];
}

function isIdMark(mark: string): boolean {
  return mark.startsWith('id:');
}
