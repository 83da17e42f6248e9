import type { Constraints } from './constraints';
import type { Errors, NodeError } from './errors';

/** What a field shows that does not mean the node's value. It stands as the error `parse`. */
export interface Unreadable {
  readonly causes: Errors;
  /** The value that the node has meanwhile. Any other ends it, as does a reset. */
  readonly value: unknown;
  /** A person entered it. Otherwise it is a value from the model that the field cannot show. */
  readonly typed: boolean;
  /** With this, it outlasts its field, and the next one shows it again. */
  readonly text?: string;
  /** That has happened, so there is no field to say whether a write ends it. */
  readonly isOrphan?: boolean;
  /** For text that only a native input knows: whether it is still there. */
  readonly isThere?: () => boolean;
}

/**
 * A control, group or array of either form engine. There is one node for each, for as long as that
 * lives. Get it from `nodeOf`. Every question is reactive.
 */
export interface FormNode {
  parent(): FormNode | null;
  /** Its name in its parent. */
  name(): string | undefined;
  /** Undefined for a single value. */
  children(): readonly (readonly [name: string, child: FormNode])[] | undefined;
  /** Its children are the rows of an array. */
  hasRows(): boolean;

  /** With what is disabled inside it. */
  value(): unknown;
  /** What "nothing chosen" is for it: `''` if it began so, as it may not hold null. */
  emptyValue(): '' | null;
  /** Its own, and not those of its children. */
  errors(): readonly NodeError[];
  unreadable(): Unreadable | undefined;
  constraint<K extends keyof Constraints>(key: K): Constraints[K];
  /** The other nodes that an error is about, or their names. */
  others(key: string): readonly (FormNode | string)[] | undefined;

  /** It has no error and waits for no check, nor do its children. */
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
  disabledReason(): string | undefined;
  readonly(): boolean;
  /** A condition has taken it out of the form. */
  isOff(): boolean;

  /** Its engine writes each edit back to the field. */
  readonly echoesEdits: boolean;
  /** Its engine holds an edit back until the field is left. */
  waitsForBlur(): boolean;

  /** For an edit. The validation that follows the edit picks it up. */
  setUnreadable(unreadable: Unreadable | undefined): void;
  /** For a change that came with no edit. It may be called during rendering. */
  revalidateSoon(): void;
  /** For an effect: follows the signals that its validators read. True if that changed anything. */
  refresh(): boolean;
  /** Has more values count as missing where one is required, until the result is called. */
  countAsMissing(isMissing: (value: unknown) => boolean): () => void;
  markDirty(): void;
  markTouched(): void;
  markUntouched(): void;
  setSubmitted(submitted: boolean): void;
  /** Drops what the last submit added. To validate, also marks it touched and hurries its check. */
  prepareSubmit(validate: boolean): void;
  /** Adds an error that stays until the value changes, a reset or the next submit. */
  refuse(key: 'server' | 'remoteFailed', payload: unknown): void;
  /** Its check will time out by itself. */
  hasDeadline(): boolean;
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
