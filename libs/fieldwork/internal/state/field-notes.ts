import { signal, type WritableSignal } from '@angular/core';
import type { Zone } from '../values/zones';
import type { Drawing } from './drawing';
import type { FormNode } from './node';

/**
 * For a control whose value is not simply the record's, as in a form from a schema. A choice of shapes,
 * for example, has a control for the choice. This is how `editRecord` reads and writes such a control.
 */
export interface OwnShape {
  /** Its part of the value that would be sent. */
  sent(): unknown;
  /** Puts a record's value in, without validating. */
  load(stored: unknown): void;
  /** Tells it what the record has, and leaves its controls as they are. */
  setBase(stored: unknown): void;
  /** What its control holds for a record's value. */
  toShow(stored: unknown): unknown;
  /** For a group: each control's part of a record's value, by the control's name. */
  partsIn?(stored: unknown): unknown;
  /** For a group: whether a newer version can be merged control by control. */
  canMerge?(theirs: unknown): boolean;
}

/** What a field says about its node to rules, tables and drafts. The notes outlast the field. */
interface FieldNotes {
  /** The zone in which its instant was last shown, so that rules can judge it as it shows. */
  zone?: WritableSignal<Zone | undefined>;
  /** What its field counts as missing. A table does the same for the rest of the column. */
  isMissing?: (value: unknown) => boolean;
  /** How its repeater makes a blank row. */
  createRow?: () => unknown;
  /** It has been shown in a field for passwords, codes or files. No draft may keep it. */
  isSecret?: boolean;
  shape?: OwnShape;
  /** What `fw-dynamic-fields` draws for it. Reads signals. */
  drawings?: () => readonly Drawing[];
  /** The English that those drawings need. */
  words?: readonly object[];
}

const notes = new WeakMap<FormNode, FieldNotes>();

export function fieldNotesOf(node: FormNode): FieldNotes {
  const known = notes.get(node) ?? {};
  notes.set(node, known);
  return known;
}

export function shownZone(node: FormNode): WritableSignal<Zone | undefined> {
  return (fieldNotesOf(node).zone ??= signal(undefined));
}

/** For a temporary node on which another's value is validated. */
export function shareShownZone(node: FormNode, temporary: FormNode): void {
  fieldNotesOf(temporary).zone = shownZone(node);
}
