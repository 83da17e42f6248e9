import { InjectionToken, signal } from '@angular/core';
import type { Errors, FormNode } from '../state/node';
import { bump } from '../state/signals';
import type { Place } from './places';

/** What the value accessor of every field is, by which other directives know a field. */
export abstract class FieldAccessor {
  abstract focus(options?: FocusOptions): void;
}

/** What a text field asks of a mask on its element. */
export abstract class TextMask {
  /** Changes when the mask does. Reactive. */
  abstract readonly fwMask: () => unknown;
  /** What a text means, or undefined while there is no mask. */
  abstract read(text: string): { value: string; errors?: Errors } | undefined;
  abstract write(value: string): string;
}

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

/** What a field makes of a pasted cell. If that cannot be read, `value` is empty and `errors` says why. */
export interface CellReading<T = unknown> {
  readonly value: T | null;
  readonly errors?: Errors;
  /** What the field is to show meanwhile, if it has a box for that. */
  readonly text?: string;
}

/** What a table needs of a field in one of its rows. */
export interface CellField extends Place {
  readonly mode: { isLocked(): boolean } | null;
  readonly config: { readonly marker?: string; locale(): string };
  readonly inputs: {
    label(): string | undefined;
    hint?(): string | undefined;
    readonly?(): boolean;
    /** How to write its value, such as `DD/MM/YYYY`. */
    fwFormat?(): string;
  };
  readonly source: {
    node(): FormNode | null;
    readCell?(text: string): CellReading | undefined;
    /** Whether it shows something that its node does not have, and that would go with it. */
    holdsEdit?(): boolean;
  };
  idOf(part: 'label'): string;
}

/** Provided by a row of a table. A field calls it in its injection context. */
export const JOIN_ROW = new InjectionToken<(field: CellField) => void>('Fieldwork row');

/** Provided by `[fwMode]`. A field calls `join` in its injection context. */
export const MODE = new InjectionToken<{ isLocked(): boolean; join(field: CellField): void }>(
  'Fieldwork mode',
);
