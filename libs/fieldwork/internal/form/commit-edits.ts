import { flushPlaces } from '../page/places';
import type { FormNode } from '../state/node';

/** Moves what is typed in a form, but held back by a field or by `updateOn: 'blur'`, into the nodes. */
export function commitEdits(form: HTMLElement, nodes: readonly FormNode[]): void {
  flushPlaces(nodes);
  // Enter submits without leaving the input, and Angular's own accessors listen only for that.
  const focused = (form.getRootNode() as Document).activeElement;
  if (form.contains(focused) && nodes.some((node) => node.waitsForBlur()))
    focused?.dispatchEvent(new FocusEvent('blur'));
}
