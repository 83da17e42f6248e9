import type { Type } from '@angular/core';
import type { AbstractControl } from '@angular/forms';

/** Gives the catalog's words for a key. Reads signals. */
export type TextFor = (key: string, payload?: unknown, label?: string) => string;

/**
 * One thing for `<fw-dynamic-fields>` to draw. Described forms and forms from a schema both say what
 * they look like in these terms.
 */
export interface Drawing {
  /** While this stays the same, what is drawn stays on the page. */
  readonly id: unknown;
  /** A section that only gathers fields has none. */
  readonly control?: AbstractControl;
  /** A group or a section has none, and is drawn as a fieldset. */
  readonly type?: {
    readonly component: Type<unknown>;
    readonly directives?: Readonly<Record<string, Type<unknown>>>;
    readonly inputs?: Readonly<Record<string, unknown>>;
    readonly createArray?: unknown;
  };
  /** The label, the hint and the field's own inputs. Reads signals. */
  inputs(text: TextFor): Readonly<Record<string, unknown>>;
  /** What is in a section. */
  readonly parts?: readonly Drawing[];
  /** The section's parts stand side by side, with no legend. */
  readonly isColumns?: boolean;
  /** Nothing in it can be edited. */
  readonly isLocked?: boolean;
}

/** A drawing, with the keys of the members in it. */
export interface KeyedDrawing {
  readonly keys: readonly (string | undefined)[];
  readonly drawing: Drawing;
}

/**
 * Puts the drawings of these members into one section, where the first of them stood. It has a legend
 * if it has a `label`, and is columns otherwise.
 */
export function gather(
  all: readonly KeyedDrawing[],
  members: readonly string[],
  label?: string,
): KeyedDrawing[] {
  const inside = [
    ...new Set(members.flatMap((key) => all.filter(({ keys }) => keys.includes(key)))),
  ];
  const first = all.find((one) => inside.includes(one));
  const drawing: Drawing = {
    id: `${label} ${members}`,
    inputs: () => ({ label }),
    isColumns: label === undefined,
    parts: inside.map((one) => one.drawing),
  };
  const section = { keys: inside.flatMap(({ keys }) => keys), drawing };
  return all.flatMap((one) => (one === first ? section : inside.includes(one) ? [] : one));
}
