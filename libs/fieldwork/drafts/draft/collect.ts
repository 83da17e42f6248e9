import { isEmpty, latestValueOf, type FormNode } from 'ngx-fieldwork/internal';
import { textOf, type Edits } from '../edits/edits';
import { isStorable, kindOf, type Edit, type RowEdit, type ValueEdit } from './format';
import { markOf } from './row-mark';
import type { Secrets } from './secrets';

/** A form's edits as they are stored. Undefined if none of them may be. */
export function collect(edits: Edits, secrets: Secrets): Edit | undefined {
  let isWorthKeeping = false;

  /** Of a new row, every value is taken: the app may have filled some. */
  function visit(node: FormNode, path: string, isNew: boolean): Edit | undefined {
    const parts = edits.partsOf(node);
    if (!parts) return isNew || edits.isEdited(node) ? ofValue(node, path) : undefined;
    if (node.hasRows()) return ofList(node, `${path}.*`, isNew);
    const fields = parts
      .map(([name, part]) => [name, visit(part, `${path}.${name}`, isNew)])
      .filter(([, edit]) => edit);
    return fields.length || isNew ? { fields: Object.fromEntries(fields) } : undefined;
  }

  function ofValue(node: FormNode, path: string): ValueEdit {
    const [value, text] = [latestValueOf(node) ?? null, textOf(node)];
    const isBlank = isEmpty(value) && !text;
    if (!isBlank && (secrets.isSecret(node, path, value) || !isStorable(value))) {
      const blank = typeof value === 'string' ? '' : Array.isArray(value) ? [] : null;
      return { value: blank, omitted: true };
    }
    isWorthKeeping = true;
    const was = kindOf(edits.baseline.get(node)?.value ?? value);
    const causes = node.unreadable()?.causes;
    return {
      value,
      ...(was !== kindOf(value) && { was }),
      ...(text && { text, causes }),
    };
  }

  function ofList(list: FormNode, path: string, isNew: boolean): Edit | undefined {
    const now = edits.rowsOf(list) ?? [];
    const isWhole = isNew || edits.isEdited(list);
    const before = isNew ? [] : isWhole ? (edits.baseline.get(list)?.rows ?? []) : now;
    const indexes = new Map(before.map((row, index) => [row, index]));
    const mark = (row: FormNode): string => markOf(edits.baseline.get(row)?.value, path, secrets);

    const rows = now.flatMap((row): RowEdit[] => {
      const index = indexes.get(row);
      const edit = visit(row, path, index === undefined);
      indexes.delete(row);
      if (index === undefined) return [{ edit }];
      return edit || isWhole ? [{ index, mark: mark(row), edit }] : [];
    });
    isWorthKeeping ||= isWhole;
    if (isWhole) return { rows, removed: [...indexes.keys()].map(mark) };
    return rows.length ? { rows } : undefined;
  }

  const edit = visit(edits.form, '', false);
  return isWorthKeeping ? edit : undefined;
}
