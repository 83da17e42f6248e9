import { nodesIn, sameItems, type FormNode } from 'ngx-fieldwork/internal';
import type { Edits } from '../edits/edits';
import type { Collected } from './collect';
import type { Edit, ListEdit, RowEdit } from './format';

// Edits that the form no longer shows, though they were never saved, stay in the draft.

/** The part of a form's edits that the app has overwritten since they were collected. */
export function overwrittenIn({ edit, sources }: Collected, edits: Edits): Edit | undefined {
  const present = new Set(edit && nodesIn(edits.form));
  return (
    edit &&
    partOf(edit, (part) => {
      const node = sources.get(part);
      if (!node || 'omitted' in part) return false;
      if (!present.has(node)) return true;
      if ('rows' in part) {
        const rows = part.rows.map((row) => sources.get(row) as FormNode);
        return !sameItems(rows, edits.rowsOf(node) ?? []);
      }
      return (
        'value' in part &&
        !edits.stillShows(node, { value: part.value, text: part.text ?? part.unfinished })
      );
    })
  );
}

/** The values, rows and changes of order for which `isWanted` is true, with what leads to them. */
export function partOf(edit: Edit, isWanted: (part: Edit | RowEdit) => boolean): Edit | undefined {
  if ('fields' in edit) {
    const fields = Object.entries(edit.fields)
      .map(([name, field]) => [name, partOf(field, isWanted)])
      .filter(([, field]) => field);
    return fields.length ? { fields: Object.fromEntries(fields) } : undefined;
  }
  if (!('rows' in edit)) return isWanted(edit) ? edit : undefined;

  const rows = edit.rows.flatMap((row): RowEdit[] => {
    const inner = row.edit && (isWanted(row) ? row.edit : partOf(row.edit, isWanted));
    // A new row is all or nothing.
    if (row.index === undefined) return inner ? [row] : [];
    return inner || edit.removed ? [{ ...row, edit: inner }] : [];
  });
  return isWanted(edit) || rows.some((row) => row.edit) ? { ...edit, rows } : undefined;
}

/** Two edits of one record as one. Where both have changed a value, the newer holds. */
export function combine(older: Edit | undefined, newer: Edit | undefined): Edit | undefined {
  if (!older || !newer) return older ?? newer;
  if ('rows' in older && 'rows' in newer) return combineLists(older, newer);
  if (!('fields' in older && 'fields' in newer)) return newer;
  const fields = new Map(Object.entries(older.fields));
  for (const [name, field] of Object.entries(newer.fields))
    fields.set(name, combine(fields.get(name), field) ?? field);
  return { fields: Object.fromEntries(fields) };
}

function combineLists(older: ListEdit, newer: ListEdit): ListEdit {
  // The list that has all its rows gives the order.
  const [frame, other] = older.removed && !newer.removed ? [older, newer] : [newer, older];
  const rest = new Set(
    other.rows.filter(({ edit, mark = '' }) => edit && !newer.removed?.includes(mark)),
  );
  const rows = frame.rows.map((row) => {
    const twin =
      row.mark === undefined ? undefined : [...rest].find(({ mark }) => mark === row.mark);
    if (!twin) return row;
    rest.delete(twin);
    const edit = frame === newer ? combine(twin.edit, row.edit) : combine(row.edit, twin.edit);
    return { ...row, edit };
  });
  return { ...frame, rows: [...rows, ...rest] };
}
