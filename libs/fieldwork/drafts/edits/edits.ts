import {
  editorOf,
  isEmpty,
  isInUse,
  nodesAround,
  nodesIn,
  same,
  sameItems,
  type FormNode,
} from 'ngx-fieldwork/internal';

/** What a node held at some moment. */
export interface NodeState {
  readonly value: unknown;
  readonly rows?: readonly FormNode[];
  readonly text?: string;
  /** In a baseline: the node counts as edited, whatever it holds. */
  readonly isUnsure?: boolean;
}

/** What edits are measured against. */
export type Baseline = WeakMap<FormNode, NodeState>;

/** What has happened to a form since it was last looked at. */
export interface Findings {
  /** A value that was not edited has changed, and no input has marked it dirty. */
  hasLoaded?: boolean;
  hasNewDirtyNode?: boolean;
}

/**
 * Tells what a person has changed in a form. The app writes to nodes that are pristine, so what a
 * node held when it was last seen pristine is its baseline. An edit is a dirty node that differs
 * from that. Call `look` before each question.
 */
export class Edits {
  baseline: Baseline = new WeakMap();
  /** The edited values and lists, as they were at the last look or keystroke. */
  edited: Map<FormNode, NodeState> = new Map();

  readonly #dirty = new WeakSet<FormNode>();
  /** Objects and lists that one input has edited. They stay single values when that input is gone. */
  readonly #wholes = new WeakSet<FormNode>();

  /** What the form's record says is edited, if `editRecord` has one. That needs no guess. */
  #byRecord?: ReadonlySet<FormNode>;

  /** `onDirty` hears of each node that is found to have become dirty. */
  constructor(
    readonly form: FormNode,
    private readonly onDirty: (node: FormNode) => void,
  ) {}

  /**
   * Takes in what has changed. Few apps mark a list dirty, so `areRowsEdits` says whether it is the
   * person who has added, removed or moved rows.
   */
  look(areRowsEdits = false): Findings {
    const found: Findings = {};
    const wereEdited = this.edited;
    this.edited = new Map();
    this.#byRecord = this.form.record?.edited();
    for (const node of this.#byRecord ?? []) if (!node.dirty() && !node.entry()) node.markDirty();

    const visit = (node: FormNode): boolean => {
      const [parts, before] = [this.partsOf(node), this.baseline.get(node)];
      const [wasDirty, isShaped] = [this.#dirty.has(node), editorOf(node).isShapedByValue];
      const hasOtherRows = !!before?.rows && !sameItems(before.rows, this.rowsOf(node) ?? []);
      if (areRowsEdits && hasOtherRows && !node.dirty()) node.markDirty();

      // Signal Forms denies that a field is dirty while it is not in use.
      let isDirty = node.dirty() || (wasDirty && isShaped && !isInUse(node));
      isDirty ||= hasTypedEntry(node) || isInDirtyList(node);
      for (const [, part] of parts ?? []) isDirty = visit(part) || isDirty;

      if (before && !wereEdited.has(node) && isDirty === wasDirty && !parts)
        found.hasLoaded ||= !isAlike(editorOf(node).latestValue(), before.value);
      if (!isDirty) {
        this.#dirty.delete(node);
        this.baseline.set(node, this.stateOf(node));
        return false;
      }
      if (!wasDirty) this.onDirty(node);
      found.hasNewDirtyNode ||= !wasDirty && !isInDirtyList(node);
      this.#dirty.add(node);
      if (isShaped && !parts) this.#wholes.add(node);
      if (this.isEdited(node)) this.edited.set(node, this.stateOf(node));
      return true;
    };
    visit(this.form);
    return found;
  }

  /** Lets a record merge a version of itself. The rows that this adds or removes are no edits. */
  whileMerging(merge: () => void): void {
    const lists = nodesIn(this.form).filter((node) => node.hasRows() && this.isDirty(node));
    const hadRows = lists.map((list) => new Set(this.rowsOf(list)));
    merge();
    lists.forEach((list, at) => {
      const [had, has, before] = [hadRows[at], new Set(this.rowsOf(list)), this.baseline.get(list)];
      const kept = before?.rows?.filter((row) => has.has(row) || !had?.has(row)) ?? [];
      const rows = [...kept, ...[...has].filter((row) => !had?.has(row))];
      this.baseline.set(list, { value: before?.value, rows });
    });
  }

  /** Notes a keystroke, without going through the form. */
  noteTyped(node: FormNode): void {
    this.edited.set(node, this.stateOf(node));
  }

  /** The values of the form, for a baseline. Text that is not a value is left out, as none is sent. */
  capture(top: FormNode = this.form, into: Baseline = new WeakMap()): Baseline {
    for (const node of nodesIn(top))
      into.set(node, { value: copyOf(node.value()), rows: this.rowsOf(node) });
    return into;
  }

  /** Whether the form had a record when it was last looked at. */
  hasRecord(): boolean {
    return !!this.#byRecord;
  }

  isDirty(node: FormNode = this.form): boolean {
    return this.#dirty.has(node);
  }

  /** Whether anything in the form is edited. */
  any(baseline: Baseline = this.baseline, node: FormNode = this.form): boolean {
    if (!this.#dirty.has(node)) return false;
    const parts = this.partsOf(node) ?? [];
    return this.isEdited(node, baseline) || parts.some(([, part]) => this.any(baseline, part));
  }

  /** Whether an edit has reached the model. A tag that is half typed has not. */
  anyInModel(): boolean {
    return [...this.edited.keys()].some((node) => {
      const before = this.baseline.get(node);
      const isEntryAlone = !!node.entry() && !before?.isUnsure;
      return !isEntryAlone || !isAlike(node.value(), before?.value);
    });
  }

  /** Whether a single value is edited, or the rows of an array are other ones or in another order. */
  isEdited(node: FormNode, baseline: Baseline = this.baseline): boolean {
    if (!this.#dirty.has(node)) return false;
    const byRecord = baseline === this.baseline && this.#byRecord;
    if (byRecord && !nodesAround(node).some((one) => byRecord.has(one))) return false;
    if (byRecord && byRecord.has(node) && (node.hasRows() || !this.partsOf(node))) return true;
    const before = baseline.get(node);
    if (!this.partsOf(node)) {
      if (!before || before.isUnsure || textOf(node) !== before.text) return true;
      return !isAlike(editorOf(node).latestValue(), before.value);
    }
    const rows = this.rowsOf(node);
    return !!rows && !!before && !same(rows, before.rows) && !isAlike(node.value(), before.value);
  }

  /** Whether a node in the form still shows what it did. An app may have tidied the text. */
  stillShows(node: FormNode, { value, rows, text }: NodeState): boolean {
    if (rows) return sameItems(rows, this.rowsOf(node) ?? []);
    const now = editorOf(node).latestValue();
    const isTidied =
      typeof value === 'string' && typeof now === 'string' && bare(value) === bare(now);
    return (isAlike(value, now) || isTidied) && (!text || text === textOf(node));
  }

  /** After a save, so that what the app writes next is again no edit. */
  markSavedPristine(node: FormNode = this.form): void {
    if (!this.#dirty.has(node)) return;
    if (!this.any(this.baseline, node)) return node.markPristine();
    for (const [, part] of this.partsOf(node) ?? []) this.markSavedPristine(part);
    // Angular makes a list pristine with its last dirty row, though its rows may have changed.
    if (node.hasRows()) node.markDirty();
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

  stateOf(node: FormNode): NodeState {
    return {
      value: copyOf(editorOf(node).latestValue()),
      rows: this.rowsOf(node),
      text: textOf(node),
    };
  }
}

/** What a person typed that is not a value yet. It is empty if only the input knows it. */
export function textOf(node: FormNode): string | undefined {
  const entry = node.entry();
  return hasTypedEntry(node) && entry?.kind !== 'held' ? (entry?.text ?? '') : undefined;
}

function hasTypedEntry(node: FormNode): boolean {
  return (node.entry()?.kind ?? 'wrongType') !== 'wrongType';
}

/** Signal Forms knows a row that is no object only by its index, so a removal changes those after it. */
function isInDirtyList(node: FormNode): boolean {
  const list = editorOf(node).isShapedByValue && node.parent();
  return !!list && list.hasRows() && !node.children() && list.dirty();
}

/** A record may have `null` for an empty text, or `"12"` for a number. Typing that again is no edit. */
function isAlike(a: unknown, b: unknown): boolean {
  const isRetyped = typeof a === 'number' && typeof b === 'string' && !!b.trim() && a === +b;
  return same(a, b) || (isEmpty(a) && isEmpty(b)) || isRetyped;
}

/** Some inputs change their list in place. */
function copyOf(value: unknown): unknown {
  return Array.isArray(value) ? [...value] : value;
}

function bare(text: string): string {
  return text.toLowerCase().replace(/[\s\p{P}]/gu, '');
}
