import { signal, type WritableSignal } from '@angular/core';
import type { Zone } from '../values/zones';
import type { FormNode } from './node';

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
