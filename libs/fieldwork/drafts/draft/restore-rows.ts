import {
  editorOf,
  isEmpty,
  isInUse,
  isPlain,
  makeRow,
  membersOf,
  same,
  type FormNode,
} from 'ngx-fieldwork/internal';
import type { Edits } from '../edits/edits';
import type { Edit, ListEdit, RowEdit } from './format';
import { marksOf, matchRows, originHashOf } from './row-mark';
import type { Secrets } from './secrets';

/** Finds, adds, removes and orders the rows of a draft. Doing so twice changes nothing. */
export class RowRestorer {
  /** The row that each edit went to, and what that held afterwards. */
  readonly #placed = new Map<RowEdit, { row: FormNode; left?: unknown }>();
  /** New rows that the record has by now. */
  readonly #landed = new Set<RowEdit>();
  /** The rows that each list was left with. */
  readonly #lists = new Map<FormNode, FormNode[]>();

  constructor(
    private readonly edits: Edits,
    private readonly secrets: Secrets,
    private readonly replacesRows: boolean,
  ) {}

  /** Gives each edit that still has a row, with that row. */
  arrange(
    list: FormNode,
    edit: ListEdit,
    path: string,
    isNew: boolean,
    mayChange: boolean,
  ): Map<RowEdit, FormNode> {
    const { edits } = this;
    const now = edits.rowsOf(list) ?? [];
    const found = this.#stillPlaced(list, edit, now);
    const mark = (row: FormNode): string[] => marksOf(row, edits, path, this.secrets);
    const checkUnedited = (row: FormNode, at: number): void => {
      const hash = edit.removedHashes?.[at];
      if (hash && hash !== originHashOf(row, edits, path, this.secrets))
        edits.form.record?.noteEditedRowRemoved(list, row);
    };
    const unknown = matchRows(edit, now, found, mark, checkUnedited);
    const others = this.#withoutLanded(edit, found, unknown, isNew);

    const own = new Set(edits.baseline.get(list)?.rows);
    const kept = isNew ? [] : others.filter((row) => !this.replacesRows || own.has(row));
    // Without `removed`, the rows and their order are the record's.
    if (edit.removed && mayChange) this.#order(list, edit.rows, found, kept);

    this.#lists.set(list, edits.rowsOf(list) ?? []);
    for (const [rowEdit, row] of found) this.#placed.set(rowEdit, { row });
    return new Map([...found].filter(([rowEdit]) => !this.#landed.has(rowEdit)));
  }

  /** Whether an edit has a row, or the record has that row by now. */
  hasPlaced(rowEdit: RowEdit): boolean {
    return this.#placed.has(rowEdit);
  }

  /** For when the values have been written. */
  remember(): void {
    for (const place of this.#placed.values()) place.left ??= place.row.value();
  }

  /**
   * A request may have saved a new row though its answer never came. Such rows go from `others` to
   * `found`, and stay as the server has them.
   */
  #withoutLanded(
    { rows }: ListEdit,
    found: Map<RowEdit, FormNode>,
    others: FormNode[],
    isNew: boolean,
  ): FormNode[] {
    const values = new Map(isNew ? [] : others.map((row) => [row, row.value()]));
    for (const rowEdit of rows) {
      if (rowEdit.index !== undefined || found.has(rowEdit)) continue;
      this.#landed.delete(rowEdit);
      const entered = valueOf(rowEdit.edit);
      for (const [row, value] of values) {
        if (!isSavedAs(entered, value)) continue;
        found.set(rowEdit, row);
        this.#landed.add(rowEdit);
        values.delete(row);
        break;
      }
    }
    return isNew ? others : [...values.keys()];
  }

  /** Gives the list the draft's rows and then `others`, and adds those that it makes to `found`. */
  #order(
    list: FormNode,
    rowEdits: readonly RowEdit[],
    found: Map<RowEdit, FormNode>,
    others: FormNode[],
  ): void {
    const sources = new Map<RowEdit, unknown>();
    for (const rowEdit of rowEdits) {
      const row = found.get(rowEdit);
      const source = row ? editorOf(row).asRow() : sourceFor(list, rowEdit);
      if (source !== undefined) sources.set(rowEdit, source);
    }
    const wanted = [...[...sources.keys()].map((rowEdit) => found.get(rowEdit)), ...others];
    if (same(wanted, this.edits.rowsOf(list) ?? [])) return;

    list.markDirty();
    editorOf(list).setRows([...sources.values(), ...others.map((row) => editorOf(row).asRow())]);
    const rows = this.edits.rowsOf(list) ?? [];
    [...sources.keys()].forEach((rowEdit, at) => {
      if (rows[at]) found.set(rowEdit, rows[at]);
    });
  }

  /** The rows from the last time, but for those that a record has since been loaded into. */
  #stillPlaced(list: FormNode, edit: ListEdit, now: FormNode[]): Map<RowEdit, FormNode> {
    const found = new Map<RowEdit, FormNode>();
    const present = new Set(now);
    const { baseline } = this.edits;
    let isLoaded = this.#lists.has(list) && !same(this.#lists.get(list), now);

    for (const rowEdit of edit.rows) {
      const { row, left } = this.#placed.get(rowEdit) ?? {};
      this.#placed.delete(rowEdit);
      if (!row || !present.has(row)) continue;
      if (isStillRestored(row, left, rowEdit)) found.set(rowEdit, row);
      else {
        this.edits.capture(row, baseline);
        isLoaded = true;
      }
    }
    if (isLoaded) {
      const added = new Set(
        [...found].map(([one, row]) => one.index === undefined && !this.#landed.has(one) && row),
      );
      baseline.set(list, { value: list.value(), rows: now.filter((row) => !added.has(row)) });
    }
    return found;
  }
}

/** What to make a new row from. A row that has gone from the record is not made again. */
function sourceFor(list: FormNode, { index, edit }: RowEdit): unknown {
  if (index !== undefined || !edit) return undefined;
  const blank = makeRow(list);
  if (blank === undefined && editorOf(list).isShapedByValue) return valueOf(edit);
  if ((typeof ngDevMode === 'undefined' || ngDevMode) && blank === undefined) {
    console.warn(
      `Fieldwork: a draft has rows for "${list.name()}", and cannot make them. Use rowArray().`,
    );
  }
  return blank;
}

/** The value that an edit stands for by itself. */
function valueOf(edit: Edit | undefined): unknown {
  if (edit && 'rows' in edit) return edit.rows.map((row) => valueOf(row.edit));
  if (!edit || !('fields' in edit)) return edit?.value ?? null;
  return Object.fromEntries(Object.entries(edit.fields).map(([name, one]) => [name, valueOf(one)]));
}

/** Whether a row has all that was entered. The server may have filled in the blanks, such as its id. */
function isSavedAs(entered: unknown, row: unknown): boolean {
  if (!isPlain(entered)) return !isEmpty(entered) && same(entered, row);
  const names = Object.keys(entered).filter((name) => !isEmpty(entered[name]));
  return names.length > 0 && names.every((name) => same(entered[name], membersOf(row)[name]));
}

/**
 * Whether a row is still the one that the draft was put into, and no record has been loaded into it.
 * All that the person entered must be there. The app may have worked out another value meanwhile.
 */
function isStillRestored(row: FormNode, left: unknown, { edit }: RowEdit): boolean {
  const parts = row.children();
  if (!parts || same(row.value(), left)) return same(row.value(), left);
  const entered = edit && 'fields' in edit ? edit.fields : {};
  const changed = parts.filter(([name, part]) => !same(part.value(), membersOf(left)[name]));
  const isOwnWork = ([name, part]: (typeof parts)[0]): boolean =>
    !/^_?id$/.test(name) && !(name in entered && isInUse(part));
  return changed.every(isOwnWork) && changed.length * 2 < parts.length;
}
