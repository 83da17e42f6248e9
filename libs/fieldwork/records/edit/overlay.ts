import {
  editorOf,
  fieldNotesOf,
  isEmpty,
  nodesIn,
  same,
  sameItems,
  type FormNode,
  type OwnShape,
} from 'ngx-fieldwork/internal';
import { copyOf, hasMembers, idOf, listIn, meansSame, ownMember, Pairing } from './compare';
import type { RecordOptions } from './types';

/** The base of what the record does not have yet, such as a new row. All of that is read. */
export const NEW: unique symbol = /* @__PURE__ */ Symbol('new');

/** Hears of each node that is read, with its value and its base. */
export type Visitor = (node: FormNode, value: unknown, base: unknown) => void;

/** Each look for a row by its content reads the row, so a long list is not searched that way. */
const MOST_COMPARISONS = 10_000;

/**
 * Lays a form over a record. A node's *base* is the part of the record that it stands for. An edit
 * is a value that does not mean the same as its base, whoever wrote it and whether or not it is dirty.
 */
export class Overlay {
  /** Each node's base, as it was last loaded or saved. This is how a row is known after it has moved. */
  readonly bases: WeakMap<FormNode, unknown> = new WeakMap();

  readonly #firstValues = new WeakMap<FormNode, unknown>();

  readonly idOf = (item: unknown): string | undefined => idOf(item, this.options.key);

  constructor(private readonly options: RecordOptions<unknown>) {}

  /** `base` with the node's edits on it. If there are none, it is `base` itself. Reads signals. */
  read(node: FormNode, base: unknown, visit?: Visitor): unknown {
    if (shapeOf(node)) return this.#readShaped(node, base, visit);
    const parts = this.partsOf(node, base);
    const value = !parts
      ? this.#readValue(node, base)
      : node.hasRows()
        ? this.#readRows(node, base, visit)
        : this.#readGroup(parts, base, visit);
    visit?.(node, value, base);
    return value;
  }

  /** Whether a single value is edited. Text that is not a value yet counts. */
  isEdited(node: FormNode, base: unknown): boolean {
    return hasTypedText(node) || !this.shows(node, base);
  }

  /** Whether a single value means the same as one of a record. */
  shows(node: FormNode, stored: unknown, value: unknown = this.#latest(node)): boolean {
    const shown = this.toShow(node, stored);
    return meansSame(value, shown, this.idOf) || meansSame(this.#trimmed(node, value), shown);
  }

  /** What a node is given for a record's value. For `null`, that is the empty value of its own type. */
  toShow(node: FormNode, stored: unknown): unknown {
    const shape = shapeOf(node);
    if (shape) return shape.toShow(stored);
    return stored ?? emptyLike(this.firstValue(node));
  }

  /**
   * A node's children, or undefined if it is one value. Signal Forms makes children of any object or
   * list, also of a select's option. `stored` are the record's values for the node.
   */
  partsOf(node: FormNode, ...stored: unknown[]): ReturnType<FormNode['children']> {
    const first = this.firstValue(node);
    const parts = node.children();
    if (!parts || !editorOf(node).isShapedByValue || !node.parent()) return parts;
    const values = [node.value(), ...stored];
    if (node.hasRows()) {
      // Rows that are no objects have no identity.
      return values.flatMap(listIn).every(hasMembers) ? parts : undefined;
    }
    if (node.parent()?.hasRows()) return parts;
    const ids = new Set(values.flatMap((value) => this.idOf(value) ?? []));
    return first == null || ids.size > 1 ? undefined : parts;
  }

  /** What a node held before any record was put into it. */
  firstValue(node: FormNode): unknown {
    if (!this.#firstValues.has(node)) this.#firstValues.set(node, node.value());
    return this.#firstValues.get(node);
  }

  rowsOf(list: FormNode): FormNode[] {
    return list.children()?.map(([, row]) => row) ?? [];
  }

  /** Pairs the rows of a form with those of the record. A row that finds none is new. */
  pairRows(rows: readonly FormNode[], stored: readonly unknown[]): Pairing<FormNode, unknown> {
    const id = this.idOf;
    const own = (row: FormNode): unknown => this.bases.get(row);
    const itself = (value: unknown): unknown => value;
    // The app may have written another row's values into a row, so an id in the form comes first.
    const pairing = new Pairing(rows, stored)
      .byKey(
        (row) => ([undefined, id(own(row))].includes(id(row.value())) ? own(row) : undefined),
        itself,
      )
      .byKey((row) => id(row.value()), id)
      .byKey(own, itself);
    const unpaired = pairing.partners.filter((at) => at === undefined).length;
    // A row that was removed and typed in again is no edit.
    return unpaired * pairing.free.size > MOST_COMPARISONS
      ? pairing
      : pairing.byTest((row, value) => !this.bases.has(row) && this.read(row, value) === value);
  }

  /** The base of a row that is not in the record. One that someone else has removed keeps its members. */
  baseOfUnpaired(row: FormNode): unknown {
    return this.bases.has(row) ? this.bases.get(row) : NEW;
  }

  /** What a group's children find their parts of a record's value in, by name. */
  membersFor(node: FormNode, stored: unknown): unknown {
    const partsIn = stored === NEW ? undefined : shapeOf(node)?.partsIn;
    return partsIn ? partsIn(stored) : stored;
  }

  #latest(node: FormNode): unknown {
    const shape = shapeOf(node);
    return shape ? this.toShow(node, shape.sent()) : editorOf(node).latestValue();
  }

  /** Such a control knows what it sends. Its children are read only for the visitor. */
  #readShaped(node: FormNode, base: unknown, visit?: Visitor): unknown {
    // This follows the node's signals.
    node.value();
    const sent = shapeOf(node)?.sent();
    if (visit && node.hasRows()) this.#readRows(node, base, visit);
    else if (visit && node.children())
      this.#readGroup(node.children() ?? [], this.membersFor(node, base), visit);
    const isSame = same(sent, base !== NEW && node.children() ? this.toShow(node, base) : base);
    const value = isSame ? base : sent;
    visit?.(node, value, base);
    return value;
  }

  #readGroup(
    parts: NonNullable<ReturnType<FormNode['children']>>,
    base: unknown,
    visit?: Visitor,
  ): unknown {
    const edited = parts.flatMap(([name, part]) => {
      const stored = base === NEW ? NEW : ownMember(base, name);
      const value = this.read(part, stored, visit);
      return Object.is(value, stored) ? [] : [[name, value] as const];
    });
    if (!edited.length && base !== NEW) return base;
    // The record has `null` for the group, so the server needs all of it.
    if (base !== NEW && !hasMembers(base)) return this.#readGroup(parts, NEW, visit);
    const members = new Map([...Object.entries(base === NEW ? {} : base), ...edited]);
    return Object.fromEntries([...members].filter(([, value]) => value !== undefined));
  }

  #readRows(list: FormNode, base: unknown, visit?: Visitor): unknown {
    const [rows, stored] = [this.rowsOf(list), listIn(base)];
    const { partners } = this.pairRows(rows, stored);
    const values = rows.map((row, at) => {
      const partner = partners[at];
      const rowBase = partner === undefined ? this.baseOfUnpaired(row) : stored[partner];
      return this.read(row, rowBase, visit);
    });
    // `enabledWhen` may have a list send no rows while it is off.
    const sent = rows.length && list.isOff() && isEmpty(list.valueToSend()) ? [] : values;
    return base !== NEW && sameItems(sent, stored) ? base : sent;
  }

  #readValue(node: FormNode, base: unknown): unknown {
    // This follows the node's signals, which `valueToSend` does not.
    node.value();
    const typed = node.valueToSend();
    if (base !== NEW && this.shows(node, base, typed)) return base;
    const value = copyOf(this.#trimmed(node, typed));
    const { emptyText = 'keep' } = this.options;
    if (value !== '' || emptyText === 'keep') return value ?? null;
    return emptyText === 'omit' && !node.parent()?.hasRows() ? undefined : null;
  }

  #trimmed(node: FormNode, value: unknown): unknown {
    const isText = this.options.trim && typeof value === 'string';
    return isText && !fieldNotesOf(node).isSecret ? value.trim() : value;
  }
}

export function shapeOf(node: FormNode): OwnShape | undefined {
  return fieldNotesOf(node).shape;
}

export function emptyLike(value: unknown): unknown {
  if (typeof value === 'string') return '';
  if (typeof value === 'boolean') return false;
  return Array.isArray(value) ? [] : null;
}

/** Whether a field of the node shows what the person typed, and the node does not have as its value. */
export function hasTypedText(node: FormNode): boolean {
  return nodesIn(node).some((one) => !/wrongType|held/.test(one.entry()?.kind ?? 'held'));
}
