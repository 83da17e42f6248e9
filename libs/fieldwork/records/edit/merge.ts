import {
  editorOf,
  isEmpty,
  makeRow,
  nodeOf,
  nodesIn,
  same,
  sameItems,
  writeValues,
  type FormNode,
} from 'ngx-fieldwork/internal';
import type { AbstractControl } from '@angular/forms';
import { copyOf, hasMembers, likeness, listIn, meansSame, ownMember, Pairing } from './compare';
import { emptyLike, hasTypedText, shapeOf, type Overlay } from './overlay';

/** Something that both sides have changed. */
export interface Clash {
  /**
   * - `value`: `node` is a single value;
   * - `theyRemoved`: `node` is a row that the person has edited;
   * - `iRemoved`: `node` is a list, and `theirs` its row that the other side has edited;
   * - `order`: `node` is a list whose rows both sides have moved.
   */
  readonly kind: 'value' | 'theyRemoved' | 'iRemoved' | 'order';
  readonly node: FormNode;
  readonly base: unknown;
  readonly theirs: unknown;
}

/**
 * - `replace`: the form takes the record, and loses its edits;
 * - `first`: the form keeps what was typed before any record came. Only a restored draft can clash;
 * - `newer`: the record is a newer version of the base.
 */
type MergeKind = 'replace' | 'first' | 'newer';

/** A row of the merged list. It has no `node` if only the other side has it. */
interface Row {
  readonly node?: FormNode;
  /** Its index in their list. */
  readonly at?: number;
}

/**
 * Brings one version of a record into a form. Values that were not edited follow it, edited ones
 * stay, and what both sides have changed is listed in `clashes`.
 */
export class Merge {
  readonly clashes: Clash[] = [];

  readonly #writes = new Map<FormNode, unknown>();

  /** `setBase` is told each node's part of the new version. `open` are the clashes that nobody has resolved. */
  constructor(
    private readonly overlay: Overlay,
    private readonly kind: MergeKind,
    private readonly setBase: (node: FormNode, value: unknown) => void,
    private readonly open: readonly Clash[] = [],
  ) {}

  run(top: FormNode, base: unknown, theirs: unknown): this {
    this.#visit(top, base, theirs);
    writeValues(top, this.#writes);
    return this;
  }

  /** Makes the form show the other side of a clash. */
  takeTheirs({ kind, node, theirs }: Clash): void {
    const { overlay } = this;
    if (kind === 'value') return void this.run(node, undefined, theirs);
    const list = kind === 'theyRemoved' ? (node.parent() as FormNode) : node;
    const stored = listIn(overlay.bases.get(list));
    const nodes = overlay.rowsOf(list).filter((row) => row !== node);
    const { partners } = overlay.pairRows(nodes, stored);
    const mine = nodes.map((row, at): Row => ({ node: row, at: partners[at] }));
    const byIndex = new Map(mine.map((row) => [row.at, row]));
    const isWanted = (at: number): boolean => kind === 'iRemoved' && stored[at] === theirs;
    const other = [...stored.keys()].flatMap(
      (at) => byIndex.get(at) ?? (isWanted(at) ? { at } : []),
    );
    this.#arrange(list, kind === 'order' ? weave(other, mine) : weave(mine, other), stored);
    writeValues(list, this.#writes);
  }

  /** Gives a list these rows. Those that have no node are made from `stored`. */
  #arrange(list: FormNode, rows: readonly Row[], stored: readonly unknown[]): void {
    if (
      sameItems(
        rows.map(({ node }) => node),
        this.overlay.rowsOf(list),
      )
    )
      return;
    const editor = editorOf(list);
    const blank = editor.isShapedByValue && this.#blankRow(list, stored);
    const make = (row: unknown): unknown =>
      editor.isShapedByValue ? filledIn(blank, row) : this.#newControl(list, row);
    editor.setRows(
      rows.map(({ node, at = 0 }) => (node ? editorOf(node).asRow() : make(stored[at]))),
    );
    this.overlay.rowsOf(list).forEach((made, index) => {
      const { node, at = 0 } = rows[index] ?? {};
      if (!node) this.#visit(made, undefined, stored[at], 'replace');
    });
  }

  #visit(node: FormNode, base: unknown, theirs: unknown, kind = this.kind): void {
    const shape = node.children() && shapeOf(node);
    const isUntouched = kind === 'first' && !node.dirty();
    if (shape && (kind === 'replace' || isUntouched)) return this.#load(node, theirs);

    const isWhole = kind === 'newer' && shape?.canMerge?.(theirs) === false;
    const parts = !isWhole && this.overlay.partsOf(node, base, theirs);
    if (!parts) this.#visitValue(node, base, theirs, kind);
    else if (!node.hasRows()) {
      const [before, after] = [base, theirs].map((one) => this.overlay.membersFor(node, one));
      for (const [name, part] of parts)
        this.#visit(part, ownMember(before, name), ownMember(after, name), kind);
    } else if (kind === 'replace') this.#replaceRows(node, listIn(theirs));
    else this.#mergeRows(node, listIn(base), listIn(theirs));
    this.setBase(node, theirs);
  }

  /** A control with a shape of its own makes its children as it is loaded. */
  #load(top: FormNode, theirs: unknown): void {
    for (const node of nodesIn(top)) node.setEntry(undefined);
    top.markPristine();
    shapeOf(top)?.load(theirs);
    const adopt = (node: FormNode, stored: unknown): void => {
      const members = this.overlay.membersFor(node, stored);
      for (const [name, part] of node.children() ?? []) adopt(part, ownMember(members, name));
      this.setBase(node, stored);
    };
    adopt(top, theirs);
    // Loading does not validate, and a write of what it holds does.
    this.#writes.set(top, theirs);
  }

  #visitValue(node: FormNode, base: unknown, theirs: unknown, kind: MergeKind): void {
    const { overlay } = this;
    const shown = overlay.toShow(node, theirs);
    const wasTyped = kind === 'first' && node.dirty() && !isEmpty(node.value());
    if (kind === 'replace' || !(wasTyped || overlay.isEdited(node, base))) {
      // What means the same is left alone, since the person may be in that field.
      const isCurrent = kind === 'newer' ? overlay.shows(node, theirs) : same(node.value(), shown);
      if (kind === 'replace' && hasTypedText(node)) node.setEntry(undefined);
      // First, so that the app's listeners see a load and not an edit.
      if (node.dirty()) node.markPristine();
      if (!isCurrent)
        this.#writes.set(node, editorOf(node).isShapedByValue ? copyOf(shown) : shown);
      return;
    }
    if (!overlay.isEdited(node, theirs)) return node.markPristine();
    const open = this.#openAt(node, 'value');
    if (kind === 'first' && !open) return this.#joinItems(node, base, shown);
    const origin = open ? open.base : base;
    if (!overlay.shows(node, theirs, overlay.toShow(node, origin)))
      this.clashes.push({ kind: 'value', node, base: origin, theirs });
  }

  /** A tag that was added before the record came joins the record's tags, which nobody has seen yet. */
  #joinItems(node: FormNode, blank: unknown, theirs: unknown): void {
    const mine = node.value();
    if (!isEmpty(blank) || !Array.isArray(mine) || !Array.isArray(theirs)) return;
    const isNew = (item: unknown): boolean =>
      !theirs.some((other) => meansSame(item, other, this.overlay.idOf));
    this.#writes.set(node, copyOf([...theirs, ...mine.filter(isNew)]));
  }

  /** The rows are used again, so that the page is not drawn anew. */
  #replaceRows(list: FormNode, theirs: readonly unknown[]): void {
    const kept = this.overlay.rowsOf(list).slice(0, theirs.length);
    this.#arrange(
      list,
      theirs.map((_, at) => ({ node: kept[at], at })),
      theirs,
    );
    kept.forEach((row, at) => this.#visit(row, undefined, theirs[at], 'replace'));
  }

  #mergeRows(list: FormNode, base: readonly unknown[], theirs: readonly unknown[]): void {
    const { overlay } = this;
    const nodes = overlay.rowsOf(list);
    const inBase = overlay.pairRows(nodes, base);
    const added = nodes.filter((_, at) => inBase.partners[at] === undefined);
    // The other side has one of my new rows if a save has arrived whose answer was lost.
    const addedValues = added.map((row) => overlay.read(row, overlay.baseOfUnpaired(row)));
    const inTheirs = this.#pairVersions(base, addedValues, theirs).partners;

    let nextAdded = base.length;
    const mine = nodes.flatMap((node, index): Row[] => {
      const from = inBase.partners[index];
      const at = inTheirs[from ?? nextAdded++];
      const rowBase = from === undefined ? overlay.bases.get(node) : base[from];
      if (at !== undefined) return [{ node, at }];
      if (from !== undefined && !this.#hasEdits(node, rowBase)) return [];
      if (this.kind === 'first') overlay.bases.delete(node);
      else if (from !== undefined || this.#openAt(node, 'theyRemoved')) {
        this.clashes.push({ kind: 'theyRemoved', node, base: rowBase, theirs: undefined });
        overlay.bases.set(node, rowBase);
      }
      return [{ node }];
    });

    const removedByMe = new Set([...inBase.free].map((from) => inTheirs[from]));
    for (const from of this.kind === 'newer' ? inBase.free : []) {
      const [before, at] = [base[from], inTheirs[from]];
      const open = this.open.find((one) => one.kind === 'iRemoved' && one.theirs === before);
      const origin = open ? open.base : before;
      if (at === undefined) continue;
      // A row that has gained its id was changed by the person's own save, and by nobody else.
      const isOnlySaved = this.#isUnnumbered(before) && !this.#isUnnumbered(theirs[at]);
      if (!isOnlySaved && !meansSame(origin, theirs[at]))
        this.clashes.push({ kind: 'iRemoved', node: list, base: origin, theirs: theirs[at] });
    }

    const byIndex = new Map(mine.map((row) => [row.at, row]));
    const other = [...theirs.keys()]
      .filter((at) => !removedByMe.has(at))
      .map((at): Row => byIndex.get(at) ?? { at });
    const open = this.#openAt(list, 'order');
    const haveIMoved = !isAscending(inBase.partners);
    const haveTheyMoved = !!open || !isAscending(inTheirs.slice(0, base.length));
    if (haveIMoved && haveTheyMoved && !isAscending(mine.map(({ at }) => at)))
      this.clashes.push({ kind: 'order', node: list, base: open ? open.base : base, theirs });

    const rows = haveIMoved ? weave(mine, other) : weave(other, mine);
    const rowBases = new Map(nodes.map((node, at) => [node, base[inBase.partners[at] ?? -1]]));
    this.#arrange(list, rows, theirs);
    for (const { node, at } of mine) {
      if (node && at !== undefined)
        this.#visit(node, rowBases.get(node) ?? overlay.bases.get(node), theirs[at]);
    }
  }

  /** Finds the rows of one version in the next: by id, or else by what they hold. */
  #pairVersions(
    base: readonly unknown[],
    added: readonly unknown[],
    theirs: readonly unknown[],
  ): Pairing<unknown, unknown> {
    const id = this.overlay.idOf;
    const isUnnumbered = (row: unknown): boolean => this.#isUnnumbered(row);
    const saved = new Set(base.filter(isUnnumbered));
    const withoutId = (row: unknown): unknown =>
      hasMembers(row)
        ? Object.fromEntries(Object.entries(row).filter(([name]) => !/^_?id$/.test(name)))
        : row;
    return (
      new Pairing([...base, ...added], theirs)
        .byKey((row) => (isUnnumbered(row) ? undefined : id(row)), id)
        .byTest((row, other) => isUnnumbered(row) && meansSame(row, other))
        .byTest((row, other) => isUnnumbered(row) && this.#isWithin(withoutId(row), other))
        // A server may tidy a row as it saves it, or work out some of its values as it numbers it.
        .byTest((row, other) => saved.has(row) && likeness(withoutId(row), other) === 1)
        .byTest(
          (row, other) =>
            saved.has(row) && !isUnnumbered(other) && likeness(withoutId(row), other) >= 0.5,
        )
        .byKey(id, id)
    );
  }

  /** A row that the server is yet to number often has the id 0. */
  #isUnnumbered(row: unknown): boolean {
    return (this.overlay.idOf(row) ?? '0') === '0';
  }

  /** Whether a row has all that another has. A server adds members to a row that it saves. */
  #isWithin(row: unknown, other: unknown): boolean {
    if (!hasMembers(row) || !hasMembers(other)) return false;
    const names = Object.keys(row);
    return !!names.length && names.every((name) => meansSame(row[name], other[name]));
  }

  #hasEdits(row: FormNode, base: unknown): boolean {
    const wasTyped = this.kind === 'first' && nodesIn(row).some((one) => one.dirty());
    return wasTyped || hasTypedText(row) || this.overlay.read(row, base) !== base;
  }

  #openAt(node: FormNode, kind: Clash['kind']): Clash | undefined {
    return this.open.find((one) => one.node === node && one.kind === kind);
  }

  /**
   * Signal Forms has no field for a member that a row lacks, and servers often leave out what is null.
   * Until a repeater says how to make a row, the model's first row and the record's rows show the members.
   */
  #blankRow(list: FormNode, stored: readonly unknown[]): unknown {
    const [first] = listIn(this.overlay.firstValue(list));
    return makeRow(list) ?? Object.assign({}, ...stored, first);
  }

  #newControl(list: FormNode, stored: unknown): unknown {
    const blank = makeRow(list);
    if (!blank) {
      throw new Error(
        `Fieldwork: editRecord() cannot make a row for "${list.name()}". Build that array with rowArray().`,
      );
    }
    // It is filled before it joins the form, which would otherwise be validated for each row.
    const row = nodeOf(blank as AbstractControl);
    new Merge(this.overlay, 'replace', this.setBase).run(row, undefined, stored);
    if (editorOf(list).isLocked()) (blank as AbstractControl).disable();
    return blank;
  }
}

/** A copy of a record's row, with an empty value for each member of `blank` that it lacks. */
function filledIn(blank: unknown, stored: unknown): unknown {
  if (!hasMembers(blank))
    return hasMembers(stored) ? copyOf({ ...stored }) : copyOf(stored ?? emptyLike(blank));
  const names = Object.keys({ ...blank, ...(hasMembers(stored) && stored) });
  return Object.fromEntries(
    names.map((name) => [name, filledIn(ownMember(blank, name), ownMember(stored, name))]),
  );
}

function isAscending(indexes: readonly (number | undefined)[]): boolean {
  const known = indexes.filter((at) => at !== undefined);
  return known.every((at, place) => at > (known[place - 1] ?? -1));
}

/** All rows of both lists, in the order of `lead`. One that only `other` has stays before the row that follows it there. */
function weave(lead: readonly Row[], other: readonly Row[]): Row[] {
  const before = new Map<Row, Row[]>(lead.map((row) => [row, []]));
  const waiting: Row[] = [];
  for (const row of other) {
    if (before.has(row)) before.set(row, waiting.splice(0));
    else waiting.push(row);
  }
  return [...lead.flatMap((row) => [...(before.get(row) ?? []), row]), ...waiting];
}
