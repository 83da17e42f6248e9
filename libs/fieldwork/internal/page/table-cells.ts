import { InjectionToken } from '@angular/core';
import type { Errors } from '../state/errors';
import type { FormNode } from '../state/node';
import type { Place } from './places';

/** What a field makes of a pasted cell. If that cannot be read, `value` is empty and `errors` says why. */
export interface CellReading<T = unknown> {
  readonly value: T | null;
  readonly errors?: Errors;
  /** What the field is to show meanwhile, if it has a box for that. */
  readonly text?: string;
}

/** What a table needs of a field in one of its rows. */
export interface CellField extends Place {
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

/** What a node's field counts as missing, which a table also does for the rest of its column. */
export const missingTests: WeakMap<FormNode, (value: unknown) => boolean> = new WeakMap();
