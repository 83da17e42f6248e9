import { untracked, type WritableSignal } from '@angular/core';
import type { AbstractControl, FormArray } from '@angular/forms';
import { tracked } from '../reactive/watch';
import type { SignalField } from '../signals/field-state';

/** The rows of an array of either engine, and the ways to change them. */
export interface Rows {
  /** Reactive. */
  all(): readonly (AbstractControl | SignalField)[];
  /** Takes what the engine makes a row from: a control, or a value. */
  add(row: unknown): void;
  remove(index: number): void;
  move(from: number, to: number): void;
}

export function rowsOf(array: FormArray | SignalField): Rows {
  return typeof array === 'function' ? fieldRows(array) : controlRows(array);
}

function controlRows(array: FormArray): Rows {
  return {
    all: () => [...tracked(array).controls],
    add: (row) => array.push(row),
    remove: (index) => array.removeAt(index),
    move: (from, to) => {
      // `removeAt` and `insert` would cut the row off from its `[formGroup]`, which would then miss
      // a `setControl` (Angular 21.2). No row comes or goes here, so none needs registering.
      moveItem(array.controls, from, to);
      array.updateValueAndValidity();
    },
  };
}

function fieldRows(array: SignalField): Rows {
  const values = array().value as WritableSignal<unknown[]>;
  return {
    // A record's list may be null, and then the field cannot be iterated.
    // The rows follow from the value. Tracking each of them too takes quadratic time after a removal.
    all: () =>
      values() ? untracked(() => [...(array as SignalField & Iterable<SignalField>)]) : [],
    add: (row) => values.update((all) => [...(all ?? []), row]),
    remove: (index) => values.update((all) => all.filter((_, at) => at !== index)),
    move: (from, to) => values.update((all) => moveItem([...all], from, to)),
  };
}

function moveItem<T>(items: T[], from: number, to: number): T[] {
  items.splice(to, 0, ...items.splice(from, 1));
  return items;
}
