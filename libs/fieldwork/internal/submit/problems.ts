import { candidatesIn, controlAround, controlOn, directiveOn } from '../engines/directives';
import { nodeOf } from '../engines/node-of';
import { elementsAround, inPageOrder } from '../page/containers';
import { focusInside, type Target } from '../page/focus';
import { containersOf, placesOf, standInFor, type Place, type StandIn } from '../page/places';
import { nodesAround, nodesIn, type FormNode } from '../state/node';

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

/** A node that may have an error, and what the page has of it. */
export interface Problem {
  readonly node: FormNode;
  /** Where its errors show. */
  readonly place?: Place;
  /** Its input, if that is not one of the kit's fields. */
  readonly input?: HTMLElement;
  /** Where a link to it leads. */
  readonly target?: Target;
  /** For a node in a table that does not draw all its rows. */
  readonly standIn?: StandIn;
}

/** Finds a node in the form, or else anywhere on the page. Reactive. */
export function locate(node: FormNode, form: HTMLElement, found: Survey): Problem {
  const drawn = locateDrawn(node, form, found);
  const standIn = standInFor(node);
  if (!standIn) return drawn;
  return drawn.place || drawn.input ? { ...drawn, standIn } : { ...standIn, node, standIn };
}

function locateDrawn(node: FormNode, form: HTMLElement, { inputs }: Survey): Problem {
  const places = placesOf(node);
  const isInForm = ({ element }: Place): boolean => elementsAround(element).includes(form);
  const place = (places[1] && places.find(isInForm)) ?? places[0];
  if (place?.isField) return { node, place, target: place };

  const input = place?.input() ?? inputs.get(node);
  const element = input ?? place?.element;
  if (element) {
    const focus = (options?: FocusOptions): void => focusInside(element, options);
    return { node, place, input, target: { element, focus, anchor: () => element.id } };
  }
  // Focus waits for what the container will draw.
  const holder = nodesAround(node)
    .flatMap(containersOf)
    .find((one) => one.element)?.element;
  return { node, target: holder && { element: holder, focus: () => undefined, anchor: () => '' } };
}

/** For `sort`. Problems that are not on the page come last. */
export function byPosition(one: Problem, other: Problem): number {
  const [a, b] = [one.standIn ?? one.target, other.standIn ?? other.target];
  if (!a || !b) return +!a - +!b;
  return inPageOrder(a.element, b.element) || (one.standIn?.rank ?? 0) - (other.standIn?.rank ?? 0);
}

/** The nodes of the sub-form behind a control's value accessor. Reactive. */
export function nodesBehind(node: FormNode, { inputs, subForms }: Survey): FormNode[] {
  const wrapper = inputs.get(node);
  // It has been destroyed, and its sub-form with it.
  if (wrapper && !controlOn(wrapper)) return [];
  return [...(subForms.get(node) ?? [])].flatMap((root) => nodesIn(root));
}

/**
 * Of these nodes, those that a submit has found wrong. A control that has a sub-form behind it gives
 * way to what is wrong there, unless it is the server that refused it. Reactive.
 */
export function culprits(nodes: readonly FormNode[], found: Survey): FormNode[] {
  return nodes.flatMap((node) => {
    const errors = node.errors();
    if (!errors.length || !node.submitted()) return [];
    const inner = culprits(nodesBehind(node, found), found);
    return inner.length && !errors.some(({ key }) => key === 'server') ? inner : [node, ...inner];
  });
}
