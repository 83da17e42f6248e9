import {
  editorOf,
  isEmpty,
  isInUse,
  nodesAround,
  same,
  writeValues,
  type FormNode,
} from 'ngx-fieldwork/internal';
import { textOf, type Edits } from '../edits/edits';
import { kindOf, type Edit, type ListEdit, type RowEdit, type ValueEdit } from './format';
import { RowRestorer } from './restore-rows';
import type { Secrets } from './secrets';
import { partOf } from './set-aside';

export interface LostEdit {
  /** The row or the value, as the draft has it. */
  readonly part: RowEdit | Edit;
  readonly edit: Edit;
  /** A node of the same shape as `edit`, which has the labels. */
  readonly like: FormNode;
}

/** How often one value is put back, so that an app which rewrites it has the last word. */
const TRIES = 4;
/** How many answers in a row may each bring the field for the next. */
const MOST_ROUNDS = 10;

/**
 * Puts a draft into a form. It can do so again and again: a record that loads late overwrites what
 * was restored, and one answer may bring the field for the next.
 */
export class Restorer {
  /** The fields whose values were not stored. */
  omitted: FormNode[] = [];
  /** The edits of rows and fields that the record no longer has. */
  lost: LostEdit[] = [];
  /** The values and lists that it has put an edit into. */
  readonly restored: Set<FormNode> = new Set();

  readonly #rows: RowRestorer;
  /** What each node held after it was last written. */
  readonly #left = new Map<FormNode, { value: unknown; tries: number }>();
  #writes = new Map<FormNode, ValueEdit>();

  /** `replacesRows` drops the rows that were added here, as the draft has its own version of them. */
  constructor(
    private readonly edits: Edits,
    private readonly edit: Edit,
    secrets: Secrets,
    replacesRows: boolean,
  ) {
    this.#rows = new RowRestorer(edits, secrets, replacesRows);
  }

  apply(): void {
    // Without a record, the app's answer to a restored value is reported as a write, which leads back
    // here. With one, it counts as an edit, so the fields that it has brought or cleared are filled now.
    for (let round = 0; round < MOST_ROUNDS; round++) {
      this.#applyOnce();
      if (!this.#writes.size || !this.edits.hasRecord()) return;
    }
  }

  /** The part of the draft that has found no row or field. */
  leftOver(): Edit | undefined {
    const lost = new Set<unknown>(this.lost.map(({ part }) => part));
    return partOf(this.edit, (part) => lost.has(part));
  }

  #applyOnce(): void {
    const { form } = this.edits;
    const writes = (this.#writes = new Map<FormNode, ValueEdit>());
    [this.omitted, this.lost] = [[], []];
    this.#visit(form, this.edit, '', false);

    // First, so that the app's listeners see an edit and not a load.
    for (const node of writes.keys()) node.markDirty();
    writeValues(form, new Map([...writes].map(([node, { value }]) => [node, value])));
    for (const [node, { text, causes, unfinished }] of writes) {
      const value = editorOf(node).latestValue();
      if (text !== undefined && causes) node.setEntry({ kind: 'unreadable', causes, value, text });
      else if (unfinished) node.setEntry({ kind: 'unfinished', value, text: unfinished });
      this.restored.add(node);
      // It has been visited, so its error shows.
      if (text !== undefined || !isEmpty(value)) node.prepareSubmit(true);
      this.#left.set(node, { value, tries: (this.#left.get(node)?.tries ?? 0) + 1 });
    }
    this.#rows.remember();
  }

  #visit(node: FormNode, edit: Edit, path: string, isNew: boolean): void {
    const parts = this.edits.partsOf(node);
    if (!('fields' in edit || 'rows' in edit)) {
      if (!parts || editorOf(node).isShapedByValue) this.#put(node, edit, isNew);
    } else if (!parts) {
      // Under Signal Forms, a list or a group of the record may be null.
      const isWhole = 'rows' in edit && edit.rows.every(({ index }) => index === undefined);
      if (isWhole && editorOf(node).isShapedByValue && node.value() === null && isOpen(node))
        this.#visitRows(node, edit, path, isNew);
    } else if ('rows' in edit) {
      if (node.hasRows()) this.#visitRows(node, edit, path, isNew);
    } else if (!node.hasRows()) {
      for (const [name, part] of parts) {
        const own = Object.hasOwn(edit.fields, name) && edit.fields[name];
        if (own) this.#visit(part, own, `${path}.${name}`, isNew);
      }
      // The record had such a field, and has another shape now: a card has become an invoice, say.
      const names = new Set(parts.map(([name]) => name));
      for (const [name, part] of Object.entries(edit.fields))
        if ('base' in part && !names.has(name))
          this.lost.push({ part, edit: { fields: { [name]: part } }, like: node });
    }
  }

  #visitRows(list: FormNode, edit: ListEdit, path: string, isNew: boolean): void {
    const mayChange = isNew || isOpen(list) || !this.edits.rowsOf(list)?.length;
    for (const [rowEdit, row] of this.#rows.arrange(list, edit, `${path}.*`, isNew, mayChange)) {
      if (rowEdit.edit) this.#visit(row, rowEdit.edit, `${path}.*`, rowEdit.index === undefined);
    }
    if (edit.removed) this.restored.add(list);
    for (const row of edit.rows)
      if (row.edit && row.index !== undefined && !this.#rows.hasPlaced(row))
        this.lost.push({ part: row, edit: row.edit, like: list.children()?.[0]?.[1] ?? list });
  }

  #put(node: FormNode, edit: ValueEdit, isNew: boolean): void {
    if (edit.omitted) return void this.omitted.push(node);
    const [now, left] = [editorOf(node).latestValue(), this.#left.get(node)];
    const fits = now == null || [kindOf(edit.value), edit.was].includes(kindOf(now));
    if (!(isNew || isOpen(node)) || !(fits || (isNew && edit.value === null))) return;
    if ('base' in edit && !isNew) this.edits.form.record?.noteOrigin(node, edit.base);

    // The app may have cleared it in answer to another value. The second time, it means it.
    const isRewritten = !!left && left.tries > 1 && same(now, left.value);
    const holds =
      (same(now, edit.value) || isRewritten) && textOf(node) === (edit.text ?? edit.unfinished);
    if (holds || (left?.tries ?? 0) >= TRIES) return;
    // What overwrote it may be the record, or only the app's way of writing the restored value.
    if (left && node.dirty()) this.edits.baseline.set(node, { value: now, isUnsure: true });
    if (node.children()) this.edits.treatAsWhole(node);
    this.#writes.set(node, edit);
  }
}

/** What the person could not edit now is not restored. A condition may yet switch a node on. */
function isOpen(node: FormNode): boolean {
  return isInUse(node) || nodesAround(node).some((one) => one.isOff());
}
