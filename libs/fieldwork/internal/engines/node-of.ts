import { AbstractControl, type FormControlName, type NgControl } from '@angular/forms';
import { spareLargeGroup } from '../controls/defer-validation';
import { trackRuns } from '../controls/validation';
import type { FormNode } from '../state/node';
import { ControlNode } from './control-node';
import { FieldNode } from './field-node';
import type { FieldState, SignalField } from './field-state';

// The only place that asks which engine something belongs to.

const nodes = new WeakMap<AbstractControl, FormNode>();
const fieldNodes = new WeakMap<SignalField, FieldNode>();

/** The node of a control, of a field of Signal Forms, or of a form directive's `control`. Reactive. */
export function nodeOf(source: AbstractControl | SignalField): FormNode;
export function nodeOf(source: AbstractControl | SignalField | null | undefined): FormNode | null;
export function nodeOf(source: AbstractControl | SignalField | null | undefined): FormNode | null {
  if (!source) return null;
  // The `control` of `[formField]` is a facade, which keeps its field in `field`.
  if (!(source instanceof AbstractControl)) {
    const field = typeof source === 'function' ? source : (source as { field: SignalField }).field;
    return nodeOf((field() as FieldState).control?.()) ?? fieldNodeOf(field);
  }

  let node = nodes.get(source);
  if (!node) nodes.set(source, (node = create(source)));
  return node;
}

export function fieldNodeOf(field: SignalField): FieldNode {
  // A field has several proxies, and this is the first of them.
  const tree = (field() as FieldState).fieldTree;
  let node = fieldNodes.get(tree);
  if (!node) fieldNodes.set(tree, (node = new FieldNode(tree, nodeOf)));
  return node;
}

/**
 * The node that a directive is binding, while it registers its callbacks. Null under `[formField]`,
 * which does that before it knows its field.
 */
export function nodeBeingBound(directive: NgControl): FormNode | null {
  // `formControlName` does not expose its new control yet.
  const named = directive as FormControlName;
  const control: unknown = named.formDirective?.getControl(named) ?? directive.control;
  if (!(control instanceof AbstractControl)) return null;
  const node = nodeOf(control);
  if (node instanceof ControlNode) {
    // Angular is about to revalidate it.
    trackRuns(control);
    spareLargeGroup(control);
  }
  return node;
}

function create(control: AbstractControl & { fieldTree?: SignalField }): FormNode {
  if (!control.fieldTree) return new ControlNode(control, nodeOf);

  // A `SignalFormControl` is a field of Signal Forms in a reactive group. It does not tell the group
  // when a check ends, so the group would stay pending.
  const { parent } = control;
  control.statusChanges.subscribe(() => parent?.setErrors(parent.errors, { emitEvent: false }));
  return Object.assign(fieldNodeOf(control.fieldTree), { owner: nodeOf(parent) ?? undefined });
}
