import { signal, untracked } from '@angular/core';
import { bump } from '../state/bump';
import type { Constraints } from '../state/constraints';
import type { Errors, NodeError } from '../state/errors';
import { isInUse, type FormNode, type Unreadable } from '../state/node';
import { same } from '../values/same';
import { hasParts, limitIn, toNodeError, type FieldState, type SignalField } from './field-state';

const nodes = new WeakMap<SignalField, FieldNode>();

export function fieldNodeOf(field: SignalField): FieldNode {
  // A field has several proxies, and this is the first of them.
  const tree = (field() as FieldState).fieldTree;
  let node = nodes.get(tree);
  if (!node) nodes.set(tree, (node = new FieldNode(tree)));
  return node;
}

/** A field of Signal Forms, as a node. What that engine has no place for is kept here. */
export class FieldNode implements FormNode {
  /** The metadata under which `validateWith` notes its constraints, once that is in use. */
  static notesKey?: unknown;

  readonly echoesEdits = true;
  readonly state: FieldState;
  /** Signal Forms does not tell a field's parent, so it is known once that has listed its children. */
  owner?: FormNode;
  /** Set by `FwFormField`, which makes unreadable text an error of the engine too. */
  report?: (causes: Errors | undefined) => void;

  /** Changes with any of the members below. */
  readonly #version = signal(0);
  readonly #first: unknown;
  #unreadable?: Unreadable;
  #refusal?: NodeError & { value: unknown };
  #submitted = false;
  /** From its fields, and from a table, for `validateWith`. */
  #missing?: Set<(value: unknown) => boolean>;
  /** The value that a check was last seen to be about. */
  #checked?: { value: unknown };

  constructor(readonly tree: SignalField) {
    this.state = tree() as FieldState;
    this.#first = untracked(this.state.value);
  }

  parent(): FormNode | null {
    return this.owner ?? null;
  }

  name(): string | undefined {
    const sibling = this.owner?.children()?.find(([, child]) => child === this);
    // The engine's name is the path, after two steps that stand for the form.
    return sibling?.[0] ?? this.state.name().split('.').slice(2).pop();
  }

  children(): [string, FormNode][] | undefined {
    const value = this.value();
    // A list or a record that one input edits is a single value.
    if (!hasParts(value) || this.state.formFieldBindings().length) return undefined;
    return Object.keys(value).flatMap((name) => {
      const field: SignalField | undefined = Object(this.tree)[name];
      if (!field) return [];
      const child = fieldNodeOf(field);
      child.owner = this;
      return [[name, child] as [string, FormNode]];
    });
  }

  hasRows(): boolean {
    return Array.isArray(untracked(this.state.value));
  }

  value(): unknown {
    return this.state.value();
  }

  emptyValue(): '' | null {
    return this.#first === '' ? '' : null;
  }

  errors(): NodeError[] {
    const { state } = this;
    const unreadable = this.unreadable();
    if (unreadable) return isInUse(this) ? [{ key: 'parse', payload: unreadable.causes }] : [];
    const value = this.value();
    const isBound = state.formFieldBindings().length > 0;
    if (isBound && state.pending()) this.#checked = { value };
    // An input that edits a whole list or record shows the errors of its parts too.
    const errors = (isBound && hasParts(value) ? state.errorSummary() : state.errors()).map(
      toNodeError,
    );
    if (this.#refusal && !(same(this.#refusal.value, value) && state.touched()))
      this.#refusal = undefined;
    return this.#refusal ? [...errors, this.#refusal] : errors;
  }

  unreadable(): Unreadable | undefined {
    this.#version();
    // The engine tells of no change, so an end is noticed here, and then holds for good.
    if (this.#unreadable && this.#hasEnded(this.#unreadable)) this.#unreadable = undefined;
    return this.#unreadable;
  }

  constraint<K extends keyof Constraints>(key: K): Constraints[K] {
    const { state } = this;
    if (key === 'required') return state.required() as Constraints[K];
    const notes: Constraints | undefined = FieldNode.notesKey
      ? state.metadata(FieldNode.notesKey)?.()
      : undefined;
    return notes?.[key] ?? limitIn(state, key);
  }

  others(): undefined {
    return undefined;
  }

  valid(): boolean {
    return this.state.valid() && !this.errors().length;
  }

  pending(): boolean {
    const waits = this.state.pending() && !this.errors().length;
    return waits && !this.children()?.some(([, child]) => child.pending());
  }

  answered(): boolean {
    return !!this.#checked && this.#checked.value === this.value();
  }

  touched(): boolean {
    return this.state.touched();
  }

  dirty(): boolean {
    return this.state.dirty();
  }

  submitted(): boolean {
    this.#version();
    return this.#submitted && this.touched();
  }

  disabled(): boolean {
    return this.state.disabled();
  }

  disabledReason(): string | undefined {
    return this.state.disabledReasons().find(({ message }) => message)?.message;
  }

  readonly(): boolean {
    return this.state.readonly();
  }

  isOff(): boolean {
    return this.state.hidden();
  }

  waitsForBlur(): boolean {
    // Its `debounce` does, but a submit ends that by itself.
    return false;
  }

  setUnreadable(unreadable: Unreadable | undefined): void {
    if (unreadable !== this.#unreadable) bump(this.#version);
    this.#unreadable = unreadable;
    this.report?.(unreadable?.causes);
    if (typeof ngDevMode === 'undefined' || ngDevMode) explainIfUnheard(this, unreadable);
  }

  revalidateSoon(): void {
    // Its errors are computed, so they never lag.
  }

  refresh(): boolean {
    return false;
  }

  countAsMissing(isMissing: (value: unknown) => boolean): () => void {
    // A function of its own, since two may give the same one.
    const test = (value: unknown): boolean => isMissing(value);
    const tests = (this.#missing ??= new Set()).add(test);
    bump(this.#version);
    return () => (tests.delete(test), bump(this.#version));
  }

  /** Whether its field counts the value as missing. Reactive. */
  countsAsMissing(): boolean {
    this.#version();
    return [...(this.#missing ?? [])].some((test) => test(this.value()));
  }

  markDirty(): void {
    this.state.markAsDirty();
  }

  markTouched(): void {
    this.state.markAsTouched();
  }

  markUntouched(): void {
    this.state.reset();
  }

  setSubmitted(submitted: boolean): void {
    this.#submitted = submitted;
    bump(this.#version);
  }

  prepareSubmit(validate: boolean): void {
    this.#refusal = undefined;
    bump(this.#version);
    if (validate) this.state.markAsTouched();
  }

  refuse(key: string, payload: unknown): void {
    this.#refusal = { key, payload, value: this.value() };
    bump(this.#version);
    this.state.markAsTouched();
  }

  hasDeadline(): boolean {
    return false;
  }

  #hasEnded({ value, typed, isThere }: Unreadable): boolean {
    try {
      // A reset may leave the value as it was, and then shows only in that the field is not dirty.
      const wasReset = typed && isInUse(this) && !this.dirty();
      return wasReset || !same(value, this.state.controlValue()) || isThere?.() === false;
    } catch {
      // Its row has been removed, and the engine answers any question about it by throwing.
      return true;
    }
  }
}

function explainIfUnheard(node: FieldNode, unreadable: Unreadable | undefined): void {
  // Under `[fwSubmit]` the kit does the blocking, and a native input speaks for itself.
  const isHeard = node.report || unreadable?.isThere || (node.owner && !node.owner.echoesEdits);
  const isNew = unreadable?.typed && unreadable.isOrphan === undefined;
  if (!isNew || isHeard) return;
  console.error(
    'Fieldwork: Signal Forms does not know that this text is unreadable, and will submit without it. ' +
      "Import FwFormField from 'ngx-fieldwork/signals' beside FormField.",
  );
}
