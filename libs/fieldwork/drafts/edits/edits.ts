import {
  isEmpty,
  isInUse,
  isShapedByValue,
  latestValueOf,
  nodesIn,
  same,
  type FormNode,
} from 'ngx-fieldwork/internal';

/** A node before it was edited. */
interface Before {
  readonly value: unknown;
  readonly rows?: readonly FormNode[];
  readonly text?: string;
  /** The node counts as edited, whatever it holds. */
  readonly isUnsure?: boolean;
}

/** What edits are measured against. */
export type Baseline = WeakMap<FormNode, Before>;

/**
 * Tells what a person has changed in a form. The app writes to nodes that are pristine, so what a
 * node held when it was last seen pristine is its baseline. An edit is a dirty node that differs
 * from that. Call `look` before each question, and after each load.
 */
export class Edits {
  baseline: Baseline = new WeakMap();

  readonly #dirty = new WeakSet<FormNode>();
  /** Objects and lists that one input has edited. They stay single values when that input is gone. */
  readonly #wholes = new WeakSet<FormNode>();

  constructor(readonly form: FormNode) {}

  /**
   * Takes in what the app has written. After a click on a button of the form, one row more or less
   * is the person's doing, though few apps mark that dirty.
   */
  look(afterButton = false, node: FormNode = this.form): boolean {
    const parts = this.partsOf(node);
    const wasDirty = this.#dirty.has(node);
    if (afterButton && !wasDirty && this.#isOneRowApart(node)) node.markDirty();

    const shaped = isShapedByValue(node);
    let isDirty = node.dirty() || (wasDirty && shaped && !isInUse(node)) || isInDirtyList(node);
    for (const [, part] of parts ?? []) isDirty = this.look(afterButton, part) || isDirty;

    if (isDirty) {
      this.#dirty.add(node);
      if (shaped && !parts) this.#wholes.add(node);
    } else {
      this.#dirty.delete(node);
      this.baseline.set(node, this.#now(node));
    }
    return isDirty;
  }

  /** The form as it is, for a baseline. Unreadable text is left out unless asked for, as none is sent. */
  capture(withText = false, top: FormNode = this.form, into: Baseline = new WeakMap()): Baseline {
    for (const node of nodesIn(top))
      into.set(node, { ...this.#now(node), text: withText ? textOf(node) : undefined });
    return into;
  }

  /** Whether anything in the form is edited. */
  any(baseline: Baseline = this.baseline, node: FormNode = this.form): boolean {
    if (!this.#dirty.has(node)) return false;
    const parts = this.partsOf(node) ?? [];
    return this.isEdited(node, baseline) || parts.some(([, part]) => this.any(baseline, part));
  }

  /** Whether a single value is edited, or the rows of an array are other ones or in another order. */
  isEdited(node: FormNode, baseline: Baseline = this.baseline): boolean {
    if (!this.#dirty.has(node)) return false;
    const before = baseline.get(node);
    if (!this.partsOf(node)) {
      if (!before || before.isUnsure || textOf(node) !== before.text) return true;
      return !isAlike(latestValueOf(node), before.value);
    }
    const rows = this.rowsOf(node);
    return !!rows && !!before && !same(rows, before.rows) && !isAlike(node.value(), before.value);
  }

  partsOf(node: FormNode): ReturnType<FormNode['children']> {
    return this.#wholes.has(node) ? undefined : node.children();
  }

  rowsOf(node: FormNode): FormNode[] | undefined {
    return node.hasRows() ? this.partsOf(node)?.map(([, row]) => row) : undefined;
  }

  treatAsWhole(node: FormNode): void {
    this.#wholes.add(node);
  }

  #now(node: FormNode): Before {
    const value = latestValueOf(node);
    // Some inputs change their list in place.
    return { value: Array.isArray(value) ? [...value] : value, rows: this.rowsOf(node) };
  }

  #isOneRowApart(node: FormNode): boolean {
    const [before, rows] = [this.baseline.get(node)?.rows, this.rowsOf(node)];
    return !!before && !!rows && Math.abs(before.length - rows.length) === 1;
  }
}

/** What a person typed that its field cannot read. It is empty if only the input knows it. */
export function textOf(node: FormNode): string | undefined {
  const unreadable = node.unreadable();
  return unreadable?.typed ? (unreadable.text ?? '') : undefined;
}

/** Signal Forms knows a row that is no object only by its index, so a removal changes those after it. */
function isInDirtyList(node: FormNode): boolean {
  const list = isShapedByValue(node) && node.parent();
  return !!list && list.hasRows() && !node.children() && list.dirty();
}

/** A record may have `null` for an empty text, or `"12"` for a number. Typing that again is no edit. */
function isAlike(a: unknown, b: unknown): boolean {
  const isRetyped = typeof a === 'number' && typeof b === 'string' && !!b.trim() && a === +b;
  return same(a, b) || (isEmpty(a) && isEmpty(b)) || isRetyped;
}
