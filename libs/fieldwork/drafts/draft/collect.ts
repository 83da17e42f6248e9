import { editorOf, isEmpty, type FormNode } from 'ngx-fieldwork/internal';
import { textOf, type Edits } from '../edits/edits';
import { isStorable, kindOf, type Edit, type RowEdit, type ValueEdit } from './format';
import { marksOf, originHashOf } from './row-mark';
import type { Secrets } from './secrets';

/** A form's edits as they are stored. */
export interface Collected {
  /** Undefined if none of them may be stored. */
  readonly edit: Edit | undefined;
  /** The node that each value, row and list came from. */
  readonly sources: ReadonlyMap<Edit | RowEdit, FormNode>;
  /** Takes in a keystroke. False if the node has no part in the edit yet, so that all must be collected. */
  update(node: FormNode): boolean;
}

/** `isIgnored` tells the edits that are not the person's, or not of this record. */
export function collect(
  edits: Edits,
  secrets: Secrets,
  isIgnored: (node: FormNode) => boolean,
): Collected {
  const sources = new Map<Edit | RowEdit, FormNode>();
  const values = new Map<FormNode, { edit: ValueEdit; path: string }>();
  const isEdited = (node: FormNode): boolean => edits.isEdited(node) && !isIgnored(node);
  let isWorthKeeping = false;

  function from<T extends Edit | RowEdit>(node: FormNode, edit: T): T {
    sources.set(edit, node);
    return edit;
  }

  /** Of a new row, every value is taken: the app may have filled some. */
  function visit(node: FormNode, path: string, isNew: boolean): Edit | undefined {
    if (!isNew && !edits.isDirty(node)) return undefined;
    const parts = edits.partsOf(node);
    if (!parts) {
      const edit = isNew || isEdited(node) ? from(node, ofValue(node, path)) : undefined;
      if (edit) values.set(node, { edit, path });
      return edit;
    }
    if (node.hasRows()) return ofList(node, `${path}.*`, isNew);
    const fields = parts
      .map(([name, part]) => [name, visit(part, `${path}.${name}`, isNew)])
      .filter(([, edit]) => edit);
    return fields.length || isNew ? { fields: Object.fromEntries(fields) } : undefined;
  }

  function ofValue(node: FormNode, path: string): ValueEdit {
    const [value, text, entry] = [editorOf(node).latestValue() ?? null, textOf(node), node.entry()];
    const isBlank = isEmpty(value) && text === undefined;
    if (!isBlank && (secrets.isSecret(node, path, value) || !isStorable(value))) {
      const blank = typeof value === 'string' ? '' : Array.isArray(value) ? [] : null;
      return { value: blank, omitted: true };
    }
    isWorthKeeping = true;
    const was = kindOf(edits.baseline.get(node)?.value ?? value);
    const origin = edits.form.record?.originOf(node);
    const base = origin?.value ?? null;
    return {
      value,
      ...(origin && isStorable(base) && !secrets.isSecret(node, path, base) && { base }),
      ...(was !== kindOf(value) && { was }),
      ...(entry?.kind === 'unfinished' && { unfinished: entry.text }),
      ...(entry?.kind === 'unreadable' &&
        entry.text !== undefined && { text, causes: entry.causes }),
    };
  }

  function ofList(list: FormNode, path: string, isNew: boolean): Edit | undefined {
    const now = edits.rowsOf(list) ?? [];
    const isWhole = isNew || isEdited(list);
    const before = isNew ? [] : isWhole ? (edits.baseline.get(list)?.rows ?? []) : now;
    const indexes = new Map(before.map((row, index) => [row, index]));
    const mark = (row: FormNode): string => marksOf(row, edits, path, secrets)[0];

    const rows = now.flatMap((row): RowEdit[] => {
      const index = indexes.get(row);
      const edit = visit(row, path, index === undefined);
      indexes.delete(row);
      if (index === undefined) return [from(row, { edit })];
      return edit || isWhole ? [from(row, { index, mark: mark(row), edit })] : [];
    });
    isWorthKeeping ||= isWhole;
    if (!isWhole) return rows.length ? { rows } : undefined;
    const gone = [...indexes.keys()];
    const hash = (row: FormNode): string => originHashOf(row, edits, path, secrets);
    const hashes = edits.hasRecord() && { removedHashes: gone.map(hash) };
    return from(list, { rows, removed: gone.map(mark), ...hashes });
  }

  const edit = visit(edits.form, '', false);
  return {
    get edit() {
      return isWorthKeeping ? edit : undefined;
    },
    sources,
    update: (node) => {
      const known = values.get(node);
      if (!known) return false;
      for (const key of Object.keys(known.edit)) Reflect.deleteProperty(known.edit, key);
      Object.assign(known.edit, ofValue(node, known.path));
      return true;
    },
  };
}
