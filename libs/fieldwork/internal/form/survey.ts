import { candidatesIn, controlAround, directiveOn } from '../engines/bound-inputs';
import { nodeOf } from '../engines/node-of';
import { nodesAround, type FormNode } from '../state/node';

/** What is in a form's markup besides the kit's fields. */
export interface Survey {
  /** The element to which each node is bound. */
  readonly inputs: Map<FormNode, HTMLElement>;
  /** For a control with a sub-form behind its value accessor: the roots of that. */
  readonly subForms: Map<FormNode, Set<FormNode>>;
}

/** Looks through `form`, and through the inputs that a container keeps out of the page. */
export function survey(form: HTMLElement, offPage: Iterable<HTMLElement>): Survey {
  const found: Survey = { inputs: new Map(), subForms: new Map() };
  const seen = new Set<HTMLElement>();

  const visit = (element: HTMLElement): void => {
    const node = !seen.has(element) && nodeOf(directiveOn(element)?.control);
    seen.add(element);
    if (!node) return;
    if (!found.inputs.has(node) && !element.matches('[type=hidden]'))
      found.inputs.set(node, element);

    const wrapper = nodeOf(controlAround(element)?.control);
    const root = rootOf(node);
    if (wrapper && rootOf(wrapper) !== root)
      found.subForms.set(wrapper, (found.subForms.get(wrapper) ?? new Set()).add(root));
    // Fields tell of their own places, and so matter only as a sign of a sub-form.
    if (!node.children()) candidatesIn(element).forEach(visit);
  };
  [...candidatesIn(form, ':not(.fw-field,.fw-frame,.fw-input)'), ...offPage].forEach(visit);
  return found;
}

function rootOf(node: FormNode): FormNode {
  return nodesAround(node).at(-1) ?? node;
}
