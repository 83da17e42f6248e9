import { ControlNode } from '../reactive/control-node';
import { tracked } from '../reactive/watch';
import { FieldNode } from '../signals/field-node';
import type { FormNode } from '../state/node';

// Questions that few apps ask. They are not in the contract, which every app pays for.

/** Something that is new whenever a value in the node may be, and costs nothing to get. Reactive. */
export function stampOf(node: FormNode): unknown {
  return node instanceof ControlNode ? tracked(node.control).value : node.value();
}

/** A node's value, or the edit that a `debounce` of Signal Forms still holds back. */
export function latestValueOf(node: FormNode): unknown {
  return node instanceof FieldNode ? node.state.controlValue() : node.value();
}

/** What an action is given. */
export function sentValueOf(node: FormNode): unknown {
  return node instanceof ControlNode ? node.valueToSend() : node.value();
}

/**
 * Whether the node takes its shape from its value, as under Signal Forms: it has parts while that
 * is an object and no input edits it whole. Such a node also denies being dirty while it is not in use.
 */
export function isShapedByValue(node: FormNode): boolean {
  return node instanceof FieldNode;
}
