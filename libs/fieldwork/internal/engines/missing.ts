import { signal, untracked, type WritableSignal } from '@angular/core';
import { requireMore } from '../controls/probe';
import { watch } from '../controls/watch';
import type { FormNode } from '../state/node';
import { membersOf } from '../values/same';
import { ControlNode } from './control-node';
import type { FieldNode } from './field-node';

type Test = (value: unknown) => boolean;

const tests = new WeakMap<FormNode, WritableSignal<readonly Test[]>>();

function testsOf(node: FormNode): WritableSignal<readonly Test[]> {
  const known = tests.get(node) ?? signal([]);
  tests.set(node, known);
  return known;
}

/**
 * Makes `required` also fail for values where `isMissing` is true, such as an unticked box. Returns
 * a function that undoes this.
 */
export function countAsMissing(node: FormNode, isMissing: Test): () => void {
  if (node instanceof ControlNode) return requireMore(node.control, isMissing);
  // A function of its own, since a field and its table may give the same one.
  const added: Test = (value) => isMissing(value);
  testsOf(node).update((all) => [...all, added]);
  return () => untracked(() => testsOf(node).update((all) => all.filter((one) => one !== added)));
}

/** For `validateWith`, which raises the error under Signal Forms. Reads signals. */
export function countsAsMissing(node: FormNode): boolean {
  return testsOf(node)().some((isMissing) => isMissing(node.value()));
}

/** The value for "nothing chosen": `''` if the node began so, as its type may not allow null. */
export function emptyValueOf(node: FormNode): '' | null {
  const first =
    node instanceof ControlNode
      ? [watch(node.control).initial, membersOf(node.control)['defaultValue']]
      : [(node as FieldNode).firstValue];
  return first.includes('') ? '' : null;
}
