import { signal, untracked } from '@angular/core';
import { tighter, type Constraints } from '../state/constraints';
import {
  isInUse,
  nameIn,
  nodesIn,
  type Entry,
  type Errors,
  type FormNode,
  type NodeError,
} from '../state/node';
import { bump } from '../state/signals';
import { membersOf, same, sameOrAsText } from '../values/same';
import { hasParts, limitIn, toNodeError, type FieldState, type SignalField } from './field-state';

/** A `remote()` check on a field. */
export interface FieldCheck {
  isRunning(): boolean;
  /** Ends its debounce, or runs it again if it has failed. */
  hurry(): void;
}

/** A field of Signal Forms, as a node. What that engine has no place for is kept here. */
export class FieldNode implements FormNode {
  /** The metadata under which `validateWith` notes its constraints, once that is in use. */
  static notesKey?: unknown;

  readonly state: FieldState;
  /** The value that it had when it was first seen. */
  readonly firstValue: unknown;
  /** Signal Forms does not tell a field's parent, so it is known once that has listed its children. */
  owner?: FormNode;
  /** Set by `FwFormField`, which makes unreadable text an error of the engine too. */
  report?: (causes: Errors | undefined) => void;

  readonly checks: FieldCheck[] = [];

  /** Changes with any of the members below. */
  readonly #version = signal(0);
  readonly #nodeOf: (field: SignalField) => FormNode;
  #entry?: Entry;
  #refusal?: NodeError & { value: unknown };
  #submitted = false;
  /** The value that a check was last seen to be about. */
  #checked?: { value: unknown };

  /** `nodeOf` gives the nodes below it, which may be of the other engine. */
  constructor(
    readonly tree: SignalField,
    nodeOf: (field: SignalField) => FormNode,
  ) {
    this.state = tree() as FieldState;
    this.firstValue = untracked(this.state.value);
    this.#nodeOf = nodeOf;
  }

  parent(): FormNode | null {
    return this.owner ?? null;
  }

  name(): string | undefined {
    // The engine's name is the path, after two steps that stand for the form.
    return nameIn(this.owner, this) ?? this.state.name().split('.').slice(2).pop();
  }

  children(): [string, FormNode][] | undefined {
    const value = this.value();
    // A list or a record that one input edits is a single value.
    if (!hasParts(value) || this.state.formFieldBindings().length) return undefined;
    return Object.keys(value).flatMap((name) => {
      const field = membersOf(this.tree)[name] as SignalField | undefined;
      if (!field) return [];
      return [[name, Object.assign(this.#nodeOf(field), { owner: this })] as [string, FormNode]];
    });
  }

  hasRows(): boolean {
    return Array.isArray(untracked(this.state.value));
  }

  value(): unknown {
    return this.state.value();
  }

  errors(): NodeError[] {
    const { state } = this;
    const entry = this.entry();
    if (entry?.causes)
      return isInUse(this) && !entry.isResolving?.()
        ? [{ key: 'parse', payload: entry.causes }]
        : [];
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

  entry(): Entry | undefined {
    this.#version();
    // The engine tells of no change, so an end is noticed here, and then holds for good.
    if (this.#entry && this.#hasEnded(this.#entry)) this.#entry = undefined;
    return this.#entry;
  }

  constraint<K extends keyof Constraints>(key: K): Constraints[K] {
    const { state } = this;
    if (key === 'required') return state.required() as Constraints[K];
    const notes: Constraints | undefined = FieldNode.notesKey
      ? state.metadata(FieldNode.notesKey)?.()
      : undefined;
    return tighter(key, limitIn(state, key), notes?.[key]);
  }

  others(key: string): readonly FormNode[] | undefined {
    const error = this.state.errors().find(({ kind }) => kind === key);
    return typeof error?.others === 'function' ? error.others() : undefined;
  }

  valid(): boolean {
    return this.state.valid() && !this.errors().length;
  }

  pending(): boolean {
    if (this.entry()?.isResolving?.()) return true;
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

  setEntry(entry: Entry | undefined, isEdit = false): void {
    if (entry !== this.#entry) bump(this.#version);
    this.#entry = entry;
    this.report?.(entry?.causes);
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && isEdit && entry?.causes)
      explainIfUnheard(this);
  }

  markDirty(): void {
    this.state.markAsDirty();
  }

  markPristine(): void {
    // The documented way is `reset`, which would also rewrite the text that is being typed.
    this.state.markAsPristine?.();
    for (const [, child] of this.children() ?? []) child.markPristine();
  }

  valueToSend(): unknown {
    const value = this.value();
    // In a `compatForm`, the model holds the controls themselves.
    const children = this.children();
    if (!children || nodesIn(this).every((node) => node instanceof FieldNode)) return value;
    const parts = children.map(([name, child]) => [name, child.valueToSend()]);
    return Object.assign(this.hasRows() ? [] : {}, value, Object.fromEntries(parts));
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
    this.endDebounce();
    if (!validate) return;
    this.state.markAsTouched();
    for (const check of this.checks) check.hurry();
  }

  /** Gives the model the edit that a `debounce` holds back, and leaves the field untouched. */
  endDebounce(): void {
    const { value, controlValue } = this.state;
    if (!Object.is(value(), controlValue())) value.set(controlValue());
  }

  refuse(key: string, payload: unknown): void {
    this.#refusal = { key, payload, value: this.value() };
    bump(this.#version);
    this.state.markAsTouched();
  }

  hasDeadline(): boolean {
    return this.checks.some((check) => check.isRunning());
  }

  #hasEnded(entry: Entry): boolean {
    try {
      // A reset may leave the value as it was, and then shows only in that the field is not dirty.
      const wasReset = entry.kind !== 'wrongType' && isInUse(this) && !this.dirty();
      const isGone = entry.kind === 'native' && !entry.isThere();
      return wasReset || isGone || !sameOrAsText(entry.value, this.state.controlValue());
    } catch {
      // Its row has been removed, and the engine answers any question about it by throwing.
      return true;
    }
  }
}

function explainIfUnheard(node: FieldNode): void {
  // In a reactive form, `[fwSubmit]` does the blocking.
  if (node.report || (node.owner && !(node.owner instanceof FieldNode))) return;
  console.error(
    'Fieldwork: Signal Forms does not know that this text is unreadable, and will submit without it. ' +
      "Import FwFormField from 'ngx-fieldwork/signals' beside FormField.",
  );
}
