import { untracked, type WritableSignal } from '@angular/core';
import type { AbstractControl, FormArray } from '@angular/forms';
import { bindControlsQuietly, holdValidation } from '../controls/defer-validation';
import { isSwitchedOff } from '../controls/sent-value';
import { invalidate, listen, tracked, watch } from '../controls/watch';
import { intercept, reorderRows, setInput } from '../intercept';
import { fieldNotesOf } from '../state/field-notes';
import { nodesAround, type Entry, type FormNode } from '../state/node';
import { ControlNode } from './control-node';
import type { FieldNode } from './field-node';
import type { SignalField } from './field-state';

/** What an engine makes a row from: a control, or a value. */
type RowSource = unknown;

/** What one value in a row is to become. */
export interface CellEdit {
  readonly row: number;
  readonly node: FormNode;
  readonly value: unknown;
  /** The text that the cell keeps, if that could not be read as a value. */
  readonly entry?: Entry;
}

/** New values, and all the nodes that have one at them or below them. */
interface Writes {
  readonly values: ReadonlyMap<FormNode, unknown>;
  readonly affected: ReadonlySet<FormNode>;
}

/**
 * Changes the values and rows of a node, and answers what only those who do so ask. It is apart from
 * the node, so that a form with no repeater, draft or record does not ship it.
 */
export interface Editor {
  /** Whether the node's children follow from its value, as in Signal Forms. */
  readonly isShapedByValue: boolean;
  /** Something that is new whenever a value in the node may be, and costs nothing to get. Reads signals. */
  stamp(): unknown;
  /** The node's value, or the edit that `updateOn` or a `debounce` still holds back. */
  latestValue(): unknown;
  /** Whether an edit reaches the model only on a blur or a submit. */
  holdsEditsBack(): boolean;
  /** Gives the model the edit that a `debounce` holds back. */
  endDebounce(): void;
  /** Calls `listener` whenever an input marks the node dirty. Returns a function that stops this. */
  onMarkedDirty(listener: () => void): (() => void) | undefined;
  markTouched(): void;
  /** Resets the node, as an app does that names no value. */
  reset(): void;
  /** Has `listener` make each such reset, by calling what it is given. That keeps the node's values. */
  onPlainReset(listener: (reset: () => void) => void): void;
  /** Sets what a control is reset to, and sends while it is switched off. */
  setDefault(value: unknown): void;
  /** Call `writeValues` instead. Only the `top` node of a write tells its parent. */
  write(writes: Writes, top: FormNode): void;

  /** For keeping this node as a row through `setRows`. */
  asRow(): RowSource;
  /** Call it before a row's fields are bound, and the result after. Nothing is revalidated meanwhile. */
  bindQuietly(): (() => void) | undefined;

  // The rest is for arrays.

  /** Reads signals. */
  rows(): readonly (AbstractControl | SignalField)[];
  /** Whether the array itself is locked, and not only each of its rows. Reads signals. */
  isLocked(): boolean;
  add(row: RowSource): void;
  remove(index: number): void;
  move(from: number, to: number): void;
  /** Gives the array these rows, in one change. */
  setRows(rows: readonly RowSource[]): void;
  /** Makes changes that may each revalidate the array, and lets only the last one do so. */
  validateOnce(change: () => void): void;
  /** Adds rows without validating. `writeCells` must follow. */
  append(rows: readonly RowSource[]): void;
  /** Makes the edits, drops the rows from `length` on, and validates once. */
  writeCells(edits: readonly CellEdit[], length: number): void;
}

export function editorOf(node: FormNode): Editor {
  return node instanceof ControlNode ? new ControlEditor(node) : new FieldEditor(node as FieldNode);
}

/** Gives nodes in `top` new values. What is above them is validated once, however many they are. */
export function writeValues(top: FormNode, values: ReadonlyMap<FormNode, unknown>): void {
  const affected = new Set([...values.keys()].flatMap((node) => nodesAround(node)));
  if (affected.has(top)) editorOf(top).write({ values, affected }, top);
}

/** A blank row for an array, or undefined if neither a repeater nor `rowArray` has said how to make one. */
export function makeRow(list: FormNode): RowSource {
  const { createRow } = fieldNotesOf(list);
  if (createRow || !(list instanceof ControlNode)) return createRow?.();
  return (list.control as { createRow?(): RowSource }).createRow?.();
}

/**
 * Angular also calls an array disabled once all its rows are, and keeps no trace of whether
 * `disable()` was called on the array. This keeps that trace from now on.
 */
export function followDisabling(array: AbstractControl, isDisabledNow: boolean): void {
  const state = watch(array);
  if (state.wasDisabledAsWhole !== undefined) return;
  state.wasDisabledAsWhole = isDisabledNow;
  intercept(array, 'disable', (disable, options) => {
    disable(options);
    state.wasDisabledAsWhole = true;
    invalidate(array);
  });
  listen(array, () => (state.wasDisabledAsWhole &&= array.disabled));
}

class ControlEditor implements Editor {
  readonly isShapedByValue = false;
  readonly #control: AbstractControl;
  readonly #array: FormArray;

  constructor(readonly node: ControlNode) {
    this.#control = this.#array = node.control as FormArray;
  }

  stamp(): unknown {
    return tracked(this.#control).value;
  }

  latestValue(): unknown {
    const entry = this.node.entry();
    return entry ? entry.value : this.node.value();
  }

  holdsEditsBack(): boolean {
    return this.#control.updateOn !== 'change';
  }

  endDebounce(): void {
    // Reactive Forms has no debounce.
  }

  onMarkedDirty(listener: () => void): (() => void) | undefined {
    // Each control passes the call on to its parent, so the root hears of all.
    return this.#control.parent ? undefined : afterMarkedDirty(this.#control, listener);
  }

  markTouched(): void {
    this.#control.markAsTouched();
  }

  reset(): void {
    this.#control.reset();
  }

  onPlainReset(listener: (reset: () => void) => void): void {
    const control = tracked(this.#control);
    intercept(control, 'reset', (reset, value, options) =>
      value === undefined
        ? listener(() => reset(control.getRawValue(), options))
        : reset(value, options),
    );
  }

  setDefault(value: unknown): void {
    const control = this.#control as { defaultValue?: unknown };
    if ('defaultValue' in control) setInput(control, 'defaultValue', value);
  }

  write(writes: Writes, top: FormNode): void {
    const { node } = this;
    const options = { onlySelf: node !== top };
    if (writes.values.has(node)) return this.#control.setValue(writes.values.get(node), options);
    for (const [, child] of node.children() ?? [])
      if (writes.affected.has(child)) editorOf(child).write(writes, top);
    this.#control.updateValueAndValidity(options);
  }

  asRow(): RowSource {
    return this.#control;
  }

  bindQuietly(): () => void {
    return bindControlsQuietly(this.#control);
  }

  rows(): AbstractControl[] {
    return [...tracked(this.#array).controls];
  }

  isLocked(): boolean {
    const array = tracked(this.#array);
    followDisabling(array, array.disabled);
    return (array.disabled && !!watch(array).wasDisabledAsWhole) || isSwitchedOff(array);
  }

  add(row: RowSource): void {
    this.#array.push(row);
  }

  remove(index: number): void {
    this.#array.removeAt(index);
  }

  move(from: number, to: number): void {
    reorderRows(this.#array, moved(this.#array.controls, from, to));
    this.#array.updateValueAndValidity();
  }

  setRows(rows: readonly RowSource[]): void {
    const array = this.#array;
    const [had, wanted] = [new Set<unknown>(array.controls), new Set(rows)];
    holdValidation(array, () => {
      for (let at = array.length - 1; at >= 0; at--)
        if (!wanted.has(array.at(at))) array.removeAt(at);
    });
    this.append(rows.filter((row) => !had.has(row)));
    reorderRows(array, rows as AbstractControl[]);
    // This validates, and has each `formControlName` look its control up again.
    array.push([]);
  }

  validateOnce(change: () => void): void {
    holdValidation(this.#array, change)?.();
  }

  append(rows: readonly RowSource[]): void {
    const array = this.#array;
    // `push` would also revalidate every control of the form, and so restart their checks.
    holdValidation(array, () => rows.forEach((row) => array.insert(array.length, row)));
    invalidate(array);
  }

  writeCells(edits: readonly CellEdit[], length: number): void {
    const array = this.#array;
    // Rules, and the app's own subscribers, may answer each edit with another.
    this.validateOnce(() => {
      while (array.length > length) array.removeAt(array.length - 1);
      writeEdits(this.node, edits, true);
      for (const { node, entry } of edits)
        if (entry && node instanceof ControlNode) node.control.updateValueAndValidity();
      array.updateValueAndValidity();
    });
  }
}

class FieldEditor implements Editor {
  readonly isShapedByValue = true;
  readonly #list: WritableSignal<readonly unknown[]>;

  constructor(readonly node: FieldNode) {
    this.#list = node.state.value as WritableSignal<readonly unknown[]>;
  }

  stamp(): unknown {
    return this.node.value();
  }

  latestValue(): unknown {
    return this.node.state.controlValue();
  }

  holdsEditsBack(): boolean {
    return false;
  }

  endDebounce(): void {
    this.node.endDebounce();
  }

  onMarkedDirty(listener: () => void): () => void {
    return afterMarkedDirty(this.node.state, listener);
  }

  markTouched(): void {
    this.node.state.markAsTouched();
  }

  reset(): void {
    this.node.state.reset();
  }

  onPlainReset(listener: (reset: () => void) => void): void {
    intercept(this.node.state, 'reset', (reset, value) =>
      value === undefined ? listener(reset) : reset(value),
    );
  }

  setDefault(): void {
    // Signal Forms keeps no defaults.
  }

  write({ values, affected }: Writes): void {
    const valueFor = (node: FormNode): unknown => {
      if (values.has(node)) return values.get(node);
      const old = node.value() as object;
      const parts = (node.children() ?? []).filter(([, child]) => affected.has(child));
      // A copy by spreading keeps the symbol by which Signal Forms knows a row.
      return Object.assign(
        Array.isArray(old) ? [...old] : { ...old },
        Object.fromEntries(parts.map(([name, child]) => [name, valueFor(child)])),
      );
    };
    this.node.state.value.set(valueFor(this.node));
  }

  asRow(): RowSource {
    return this.node.value();
  }

  bindQuietly(): undefined {
    // Signal Forms does not validate when it binds.
    return undefined;
  }

  rows(): SignalField[] {
    // A record's list may be null, and then the field cannot be iterated.
    if (!this.#list()) return [];
    // The rows follow from the value. Tracking each of them too takes quadratic time after a removal.
    return untracked(() => [...(this.node.tree as SignalField & Iterable<SignalField>)]);
  }

  isLocked(): boolean {
    return this.node.disabled() || this.node.readonly();
  }

  add(row: RowSource): void {
    this.append([row]);
  }

  remove(index: number): void {
    this.#list.update((all) => all.filter((_, at) => at !== index));
  }

  move(from: number, to: number): void {
    this.#list.update((all) => moved(all, from, to));
  }

  setRows(rows: readonly RowSource[]): void {
    this.#list.set(rows);
  }

  validateOnce(change: () => void): void {
    // Signal Forms validates only when it is asked.
    change();
  }

  append(rows: readonly RowSource[]): void {
    this.#list.update((all) => [...(all ?? []), ...rows]);
  }

  writeCells(edits: readonly CellEdit[], length: number): void {
    this.#list.update((all) => all.slice(0, length));
    // A row knows its parent only once that has listed it.
    this.node.children();
    writeEdits(this.node, edits, false);
  }
}

/** Writing a value ends an entry, so the new entries are set last. */
function writeEdits(array: FormNode, edits: readonly CellEdit[], willValidate: boolean): void {
  for (const { node } of edits) node.setEntry(undefined, willValidate);
  writeValues(array, new Map(edits.map(({ node, value }) => [node, value])));
  for (const { node, entry } of edits) if (entry) node.setEntry(entry, willValidate);
}

function afterMarkedDirty(target: { markAsDirty(): void }, listener: () => void): () => void {
  return intercept(target, 'markAsDirty', (proceed, ...args) => (proceed(...args), listener()));
}

function moved<T>(items: readonly T[], from: number, to: number): T[] {
  const copy = [...items];
  copy.splice(to, 0, ...copy.splice(from, 1));
  return copy;
}
