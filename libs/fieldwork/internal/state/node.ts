import type { Constraints } from './constraints';

/** Payloads by error key, as validators give them. */
export type Errors = Readonly<Record<string, unknown>>;

/** One error. A node may have several with the same key. */
export interface NodeError {
  readonly key: string;
  readonly payload: unknown;
}

export function errorList(errors: Errors): NodeError[] {
  return Object.entries(errors).map(([key, payload]) => ({ key, payload }));
}

interface EntryBase {
  /** The value that the node has, or is about to get. Any other value ends the entry, as does a reset. */
  readonly value: unknown;
  /** What the person typed. An entry that has it outlasts its field, and the next field draws it. */
  readonly text?: string;
  /** An entry that has these stands as the error `parse`, and so blocks the form. */
  readonly causes?: Errors;
  /** Whether a `setValue` that repeats the value only answers the person's typing. If not, it ends the entry. */
  isEcho?(isPartOfGroup: boolean): boolean;
  /** While this is true, the node is pending and has no errors: a search may yet explain the text. Reactive. */
  isResolving?(): boolean;
}

/** What a field shows that is not its node's value, or not yet. The node keeps it, and fields draw it. */
export type Entry = EntryBase &
  /** `12e` in a number field. A cell that was pasted into a select has the text `''`. */
  (
    | { readonly kind: 'unreadable'; readonly causes: Errors }
    /** Half a tag, or a combobox's query. Leaving the field or submitting settles it. */
    | { readonly kind: 'unfinished'; readonly text: string }
    /** A value that Angular holds back for `updateOn: 'blur'` or `'submit'`. */
    | { readonly kind: 'held' }
    /** Half a date in a native input, which does not tell its text. */
    | { readonly kind: 'native'; readonly causes: Errors; isThere(): boolean }
    /** A value from the model that the field cannot show. It is the only kind that nobody typed. */
    | { readonly kind: 'wrongType'; readonly causes: Errors }
  );

/** Where a node stands in its form. */
interface NodeStructure {
  parent(): FormNode | null;
  /** Its name in its parent. */
  name(): string | undefined;
  /** Undefined for a single value. */
  children(): readonly (readonly [name: string, child: FormNode])[] | undefined;
  /** Whether its children are the rows of an array. */
  hasRows(): boolean;
}

/** What a field reads to draw a node. A member is optional if only one engine has such a thing. */
interface NodeState {
  /** Includes the values of disabled children. */
  value(): unknown;
  /** Its own errors, and not those of its children. */
  errors(): readonly NodeError[];
  entry(): Entry | undefined;
  constraint<K extends keyof Constraints>(key: K): Constraints[K];
  /** The other nodes that the error with this key is about, or their names. */
  others(key: string): readonly (FormNode | string)[] | undefined;
  /** Neither it nor a child has an error or waits for a check. */
  valid(): boolean;
  /** It waits for a check of its own. */
  pending(): boolean;
  /** Its errors are the answer of such a check. */
  answered(): boolean;
  touched(): boolean;
  dirty(): boolean;
  /** A submit has asked for its errors, and it has not become untouched since. */
  submitted(): boolean;
  disabled(): boolean;
  disabledReason?(): string | undefined;
  readonly(): boolean;
  /** A condition has taken it out of the form. */
  isOff(): boolean;
}

/** What a field tells its node, and how it keeps in step. */
interface NodeBinding {
  /** The node is revalidated soon, unless this `isEdit`, which Angular validates in its own time. */
  setEntry(entry: Entry | undefined, isEdit?: boolean): void;
  markDirty(): void;
  /** Whether Angular holds an edit back until the field is left, as for `updateOn: 'blur'`. */
  waitsForBlur?(): boolean;
  /** For an effect: revalidates if a signal that a validator read has changed, and says if it did. */
  refresh?(): boolean;
  /** From now on, its validators and those below it are never tried on made-up values. */
  stopInferring?(): void;
  /** Calls `listener` at each change. Returns a function that stops this. */
  listen?(listener: (notice: 'status' | 'reset' | 'submit') => void): () => void;
}

/** What a submit does with a node. */
interface NodeSubmit {
  /** Drops the last submit's errors. To `validate`, also marks it touched and hurries its check. */
  prepareSubmit(validate: boolean): void;
  setSubmitted(submitted: boolean): void;
  /** Whether its running check will time out by itself. */
  hasDeadline(): boolean;
  /** What an action is given. */
  valueToSend(): unknown;
  /** Adds an error that stays until the value changes, a reset or the next submit. */
  refuse(key: 'server' | 'remoteFailed', payload: unknown): void;
  /** Also marks all below it, and leaves them touched. */
  markPristine(): void;
  markUntouched(): void;
}

/**
 * What a record has done to its form:
 * - `merged`: a version of it has come, and the edits have stayed;
 * - `replaced`: another record has taken its place;
 * - `undone`: a reset has brought it back;
 * - `resolved`: the person has chosen in a conflict, or reset a part of the form.
 */
export type RecordChange = 'merged' | 'replaced' | 'undone' | 'resolved';

/** What `editRecord` tells the submit, drafts, autosave and the guard. */
export interface RecordLink {
  /** The key of the error for which the form must not be sent. Reads signals. */
  obstacle(): string | undefined;
  /** Fetches the record again, if that has failed. */
  retry(): void;
  /** The edited values, and the lists whose rows have changed. Undefined while there is no record. */
  edited(): ReadonlySet<FormNode> | undefined;
  /** A node's part of the record. */
  storedIn(node: FormNode): unknown;
  /** The record's value that the person's edit of a node began from. Undefined if there is none. */
  originOf(node: FormNode): { value: unknown } | undefined;
  /** For a restored edit, which began from `origin`. If the record has another value now, that is a conflict. */
  noteOrigin(node: FormNode, origin: unknown): void;
  /** For a row that a restored draft removes, and that someone else has edited since. That is a conflict. */
  noteEditedRowRemoved(list: FormNode, row: FormNode): void;
  /** Each is called around a change, and must call `make`. */
  readonly followers: Set<(change: RecordChange, make: () => void) => void>;
}

/**
 * A control, group or array of either form engine. Each has one node, which `nodeOf` gives. Every
 * question reads signals. Values and rows are changed through `editorOf(node)`.
 */
export interface FormNode extends NodeStructure, NodeState, NodeBinding, NodeSubmit {
  /** Set while `editRecord` edits a record in this node. */
  record?: RecordLink;
}

/** A node and all below it, parents first. */
export function nodesIn(node: FormNode, into: FormNode[] = []): FormNode[] {
  into.push(node);
  for (const [, child] of node.children() ?? []) nodesIn(child, into);
  return into;
}

/** A node and all above it, root last. */
export function nodesAround(node: FormNode | null): FormNode[] {
  return node ? [node, ...nodesAround(node.parent())] : [];
}

export function nameIn(parent: FormNode | undefined, node: FormNode): string | undefined {
  return parent?.children()?.find(([, child]) => child === node)?.[0];
}

/** Whether a person can edit it. No other node is validated, or shows errors. */
export function isInUse(node: FormNode): boolean {
  return !node.disabled() && !node.readonly() && !node.isOff();
}

/** Drops the last submit's server errors. To validate, also shows errors and hurries checks. */
export function prepareSubmit(nodes: readonly FormNode[], validate: boolean): void {
  // Children first: clearing one may start its group's check, which is then hurried too.
  for (const node of [...nodes].reverse()) node.prepareSubmit(validate);
  if (validate) for (const node of nodes) node.setSubmitted(true);
}
