import { intercept } from '../intercept';
import { ControlNode } from '../reactive/control-node';
import { tracked } from '../reactive/watch';
import { FieldNode } from '../signals/field-node';
import type { FormNode } from '../state/node';

// Questions that few apps ask. They are not in the contract, which every app pays for.

/** Something that is new whenever a value in the node may be, and costs nothing to get. Reactive. */
export function stampOf(node: FormNode): unknown {
  return node instanceof ControlNode ? tracked(node.control).value : node.value();
}

/** A node's value, or the edit that `updateOn` or a `debounce` still holds back. */
export function latestValueOf(node: FormNode): unknown {
  if (node instanceof FieldNode) return node.state.controlValue();
  const entry = node.entry();
  return entry ? entry.value : node.value();
}

export function holdsEditsBack(node: FormNode): boolean {
  return node instanceof ControlNode && node.control.updateOn !== 'change';
}

export function endDebounce(node: FormNode): void {
  if (node instanceof FieldNode) node.endDebounce();
}

export function onMarkedDirty(node: FormNode, listener: () => void): (() => void) | undefined {
  if (node instanceof ControlNode && node.control.parent) return undefined;
  const target = node instanceof ControlNode ? node.control : (node as FieldNode).state;
  return intercept(target, 'markAsDirty', (proceed, ...args) => (proceed(...args), listener()));
}

export function isShapedByValue(node: FormNode): boolean {
  return node instanceof FieldNode;
}
