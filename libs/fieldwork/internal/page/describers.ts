import { signal } from '@angular/core';
import { bump } from '../state/bump';

const describers = new WeakMap<Element, readonly string[]>();
const changes = /* @__PURE__ */ signal(0);

/** The ids of an app's own content that describes the input of a field. Reactive. */
export function describersOf(field: Element): readonly string[] {
  changes();
  return describers.get(field) ?? [];
}

/** Adds one, until the result is called. */
export function addDescriber(field: Element, id: string): () => void {
  const set = (more: string[]): void => {
    describers.set(field, [...(describers.get(field) ?? []).filter((one) => one !== id), ...more]);
    bump(changes);
  };
  set([id]);
  return () => set([]);
}

/** The ids of those parts of a field that are there, for `fwDescribedBy`. */
export function partIds(id: string, parts: Record<string, unknown>): string {
  return Object.keys(parts)
    .flatMap((part) => (parts[part] ? `${id}-${part}` : []))
    .join(' ');
}
