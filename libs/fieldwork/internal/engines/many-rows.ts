import type { WritableSignal } from '@angular/core';
import type { AbstractControl, FormArray } from '@angular/forms';
import { lineage } from '../reactive/control-tree';
import { bindControlsQuietly } from '../reactive/quiet-binding';
import { switchedOff } from '../reactive/sent-value';
import { wasToldOff } from '../reactive/told-off';
import { invalidate } from '../reactive/watch';
import type { SignalField } from '../signals/field-state';
import type { FormNode, Unreadable } from '../state/node';
import { nodeOf } from './node-of';

/** What one value in a row is to become. */
export interface CellEdit {
  readonly row: number;
  /** The names on the way from the row to `node`. */
  readonly path: readonly string[];
  readonly node: FormNode;
  readonly value: unknown;
  readonly unreadable?: Unreadable;
}

/** Changes many rows of an array of either engine, for the price of one validation. */
export interface Batch {
  /** Takes what the engine makes rows from. A `write` must follow. */
  append(rows: readonly unknown[]): void;
  /** Makes the edits, drops the rows from `length` on, and validates. */
  write(edits: readonly CellEdit[], length: number): void;
}

export function batchOf(array: FormArray | SignalField): Batch {
  return typeof array === 'function' ? fieldBatch(array) : controlBatch(array);
}

/** Whether the array itself is locked, and not only each of its rows. Reactive. */
export function isLocked(array: FormArray | SignalField): boolean {
  if (typeof array === 'function') return nodeOf(array).disabled() || nodeOf(array).readonly();
  return wasToldOff(array) || lineage(array).some((one) => switchedOff.has(one));
}

/** Call it before a row's fields are bound, and the result after. Signal Forms validates no binding. */
export function bindQuietly(row: AbstractControl | SignalField): (() => void) | undefined {
  return typeof row === 'function' ? undefined : bindControlsQuietly(row);
}

/**
 * Makes changes in rows, each of which may revalidate the array, and lets only the last do so.
 * Signal Forms validates when it is asked, and so needs no help.
 */
export function validateOnce(array: FormArray | SignalField, change: () => void): void {
  if (typeof array === 'function') return change();
  const { updateValueAndValidity: update } = array;
  let last: (() => void) | undefined;
  array.updateValueAndValidity = (options) => void (last = () => update.call(array, options));
  try {
    change();
  } finally {
    array.updateValueAndValidity = update;
  }
  last?.();
}

function controlBatch(array: FormArray): Batch {
  return {
    append: (rows) => {
      for (const row of rows as AbstractControl[]) {
        row.setParent(array);
        array.controls.push(row);
      }
      invalidate(array);
    },
    // Rules, and the app's own subscribers, may answer each edit with another.
    write: (edits, length) =>
      validateOnce(array, () => {
        writeControls(array, edits);
        array.controls.splice(length);
        array.updateValueAndValidity();
      }),
  };
}

function writeControls(array: FormArray, edits: readonly CellEdit[]): void {
  const groups = new Set<AbstractControl>();
  for (const { row, path, node, value, unreadable } of edits) {
    const control = array.get([row, ...path]) as AbstractControl;
    node.setUnreadable(undefined);
    control.setValue(value, { onlySelf: true });
    if (unreadable) {
      node.setUnreadable(unreadable);
      control.updateValueAndValidity({ onlySelf: true });
    }
    // A group goes to the end again, so that it is validated after all that is in it.
    for (const group of lineage(control).slice(1, path.length + 1)) {
      groups.delete(group);
      groups.add(group);
    }
  }
  for (const group of groups) group.updateValueAndValidity({ onlySelf: true });
}

function fieldBatch(array: SignalField): Batch {
  const values = array().value as WritableSignal<unknown[]>;
  return {
    append: (rows) => values.update((all) => [...all, ...rows]),
    write: (edits, length) => {
      const rows = [...values()];
      for (const { row, path, value } of edits) rows[row] = withValue(rows[row], path, value);
      values.set(rows.slice(0, length));
      for (const { node, unreadable } of edits) node.setUnreadable(unreadable);
    },
  };
}

/** A spread also copies the symbol by which Signal Forms knows a row again. */
function withValue(whole: unknown, [name, ...rest]: readonly string[], value: unknown): unknown {
  if (name === undefined) return value;
  const copy = Array.isArray(whole) ? [...whole] : { ...(whole as object) };
  return Object.assign(copy, { [name]: withValue(Object(whole)[name], rest, value) });
}
