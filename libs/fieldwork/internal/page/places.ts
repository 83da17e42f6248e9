import { InjectionToken, signal } from '@angular/core';
import { nodesAround, type FormNode } from '../state/node';
import { bump } from '../state/signals';
import type { Target } from './focus';

/** Where a node shows on the page: in a field, or in a bare list of its errors. */
export interface Place extends Target {
  readonly isField: boolean;
  /** What messages call the node here, if that was given. Reactive. */
  label(): string | undefined;
  /** The node's most useful error, or that of another, in the words that it has here. Reactive. */
  errorText(other?: FormNode): string;
  /** The messages that the app gave it. Reactive. */
  messages(): Readonly<Record<string, unknown>> | undefined;
  /** For a bare list: the input that it is about, if it knows one. Reactive. */
  input(): HTMLElement | undefined;
  /** A value as the field writes it for reading. Undefined if it has no way of its own. Reads signals. */
  describe?(value: unknown): string | undefined;
  /** Hands the node whatever was typed and has not reached it yet. */
  flush(): void;
}

/** What a table says for a node in one of its rows, which may not be drawn. */
export interface StandIn {
  /** The node stands at this element, after the nodes of a lower rank. */
  readonly element: HTMLElement;
  readonly rank: number;
  /** The field that it has once it is drawn. */
  readonly place?: Place;
  /** Focusing it has the row drawn. */
  readonly target: Target;
}

/** What a repeater, a table or a closed tab says about the node that it draws. The functions read signals. */
interface Container {
  /** For content that is created only on opening: the element that will draw the node. */
  readonly element?: HTMLElement;
  /** What the summary calls a row of the node. */
  rowName?(row: FormNode): string;
  /** Speaks for anything in the node's rows that may not be drawn. */
  standIn?(inner: FormNode): StandIn | undefined;
}

/** The nodes whose error a move of focus is about to announce, so that a live region must not. */
export const READ_BY_FOCUS = new InjectionToken<WeakSet<FormNode>>('Fieldwork read by focus', {
  factory: () => new WeakSet(),
});

const places = new WeakMap<FormNode, readonly Place[]>();
const containers = new WeakMap<FormNode, readonly Container[]>();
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

/** Says that `container` draws a node. Returns a function that takes this back. */
export function addContainer(node: FormNode, container: Container): () => void {
  const set = (added: Container[]): void => {
    containers.set(node, [...added, ...containersOf(node).filter((one) => one !== container)]);
    bump(changes);
  };
  set([container]);
  return () => set([]);
}

/** The latest comes first. */
export function containersOf(node: FormNode | null): readonly Container[] {
  return (node && containers.get(node)) ?? [];
}

/** What the outermost table around a node says for it. Reads signals. */
export function standInFor(node: FormNode): StandIn | undefined {
  const around = nodesAround(node.parent()).flatMap(containersOf);
  return around.findLast(({ standIn }) => standIn)?.standIn?.(node);
}

/** What a node is called on the page, or else its name in words. Reactive. */
export function labelOf(node: FormNode): string | undefined {
  for (const place of placesOf(node)) if (place.label()) return place.label();
  const inTable = standInFor(node)?.place?.label();
  if (inTable) return inTable;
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
