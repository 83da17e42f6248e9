import { signal } from '@angular/core';
import { bump } from '../state/bump';
import { nodesAround, type FormNode } from '../state/node';

/** Where a node shows on the page: in a field, or in a bare list of its errors. */
export interface Place {
  readonly element: HTMLElement;
  readonly isField: boolean;
  /** What messages call the node here, if that was given. Reactive. */
  label(): string | undefined;
  /** The node's most useful error, in the words that it has here. Reactive. */
  errorText(): string;
  /** The catalog's words for a key, as they are here. Reactive. */
  text(key: string, payload?: unknown): string;
  /** The id that a link to it points at. */
  anchor(): string;
  focus(options?: FocusOptions): void;
  /** Hands the node whatever was typed and has not reached it yet. */
  flush(): void;
}

/** Bubbles from a place that is about to be focused, so that what hides it can open. */
export const REVEAL = 'fw-reveal';

/** What the summary calls each row of a repeater. The functions are reactive. */
export const rowNames: WeakMap<FormNode, () => string> = new WeakMap();

/** The nodes whose error a move of focus is about to announce, so that a live region must not. */
export const hushed: WeakSet<FormNode> = new WeakSet();

const places = new WeakMap<FormNode, readonly Place[]>();
/** One signal for all: places come and go seldom, and a signal for each node is dear. */
const changes = /* @__PURE__ */ signal(0);

/** The places of a node, fields first. Reactive. */
export function placesOf(node: FormNode): readonly Place[] {
  changes();
  return places.get(node) ?? [];
}

/** Makes `place` show another node, or none. */
export function movePlace(place: Place, from: FormNode | null, to: FormNode | null): void {
  const others = (node: FormNode): Place[] => places.get(node)?.filter((p) => p !== place) ?? [];
  if (from) places.set(from, others(from));
  if (to) places.set(to, place.isField ? [place].concat(others(to)) : others(to).concat(place));
  bump(changes);
}

/** What a node is called on the page, or else its name in words. Reactive. */
export function labelOf(node: FormNode): string | undefined {
  for (const place of placesOf(node)) if (place.label()) return place.label();
  // A row of an array has only a number, so it goes by the array's name.
  for (const step of nodesAround(node)) {
    const name = step.name();
    if (name && isNaN(+name)) return toWords(name);
  }
  return undefined;
}

/** `firstName` and `first_name` become "First name". */
export function toWords(name: string): string {
  return name
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/[-_./]+/g, ' ')
    .trim()
    .toLowerCase()
    .replace(/^./u, (first) => first.toUpperCase());
}

/** Moves what is typed, but still held by a field, into these nodes. */
export function flushPlaces(nodes: readonly FormNode[]): void {
  for (const node of nodes) placesOf(node).forEach((place) => place.flush());
}

/** Focuses a place and brings its label into sight with it. */
export function reveal(place: Place): void {
  const { element } = place;
  element.dispatchEvent(new Event(REVEAL, { bubbles: true }));
  for (let fold; (fold = element.closest('details:not([open])'));) fold.setAttribute('open', '');
  element.scrollIntoView?.({ block: 'nearest' });
  place.focus();
}
