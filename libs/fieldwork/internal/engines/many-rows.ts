import type { WritableSignal } from '@angular/core';
import type { AbstractControl, FormArray } from '@angular/forms';
import { ControlNode } from '../reactive/control-node';
import { lineage } from '../reactive/control-tree';
import { bindControlsQuietly } from '../reactive/quiet-binding';
import { switchedOff } from '../reactive/sent-value';
import { wasToldOff } from '../reactive/told-off';
import { invalidate } from '../reactive/watch';
import type { SignalField } from '../signals/field-state';
import type { Entry, FormNode } from '../state/node';
import { nodeOf } from './node-of';
import { writeValues } from './write';

/** What one value in a row is to become. */
export interface CellEdit {
  readonly row: number;
  readonly node: FormNode;
  readonly value: unknown;
  /** The text that the cell keeps, if that could not be read as a value. */
  readonly entry?: Entry;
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
  holdValidation(array, change)?.();
}

/** Makes changes without validating the array. Returns the last validation that they asked for. */
function holdValidation(array: FormArray, change: () => void): (() => void) | undefined {
  const { updateValueAndValidity: update } = array;
  let last: (() => void) | undefined;
  array.updateValueAndValidity = (options) => void (last = () => update.call(array, options));
  try {
    change();
  } finally {
    array.updateValueAndValidity = update;
  }
  return last;
}

function controlBatch(array: FormArray): Batch {
  return {
    append: (rows) => {
      // `push` would also revalidate every control of the form, and so restart their checks.
      holdValidation(array, () => rows.forEach((row) => array.insert(array.length, row)));
      invalidate(array);
    },
    // Rules, and the app's own subscribers, may answer each edit with another.
    write: (edits, length) =>
      validateOnce(array, () => {
        while (array.length > length) array.removeAt(array.length - 1);
        writeEdits(nodeOf(array), edits);
        for (const { node, entry } of edits)
          if (entry && node instanceof ControlNode) node.control.updateValueAndValidity();
        array.updateValueAndValidity();
      }),
  };
}

function fieldBatch(array: SignalField): Batch {
  const values = array().value as WritableSignal<unknown[]>;
  return {
    append: (rows) => values.update((all) => [...all, ...rows]),
    write: (edits, length) => {
      values.update((all) => all.slice(0, length));
      // A row knows its parent only once that has listed it.
      nodeOf(array).children();
      writeEdits(nodeOf(array), edits);
    },
  };
}

/** Writing a value ends an entry, so the new entries are set last. */
function writeEdits(array: FormNode, edits: readonly CellEdit[]): void {
  // The batch validates its controls itself, so they need no later check of their own.
  const setEntry = (node: FormNode, entry?: Entry): void =>
    node.setEntry(entry, node instanceof ControlNode);
  for (const { node } of edits) setEntry(node, undefined);
  writeValues(array, new Map(edits.map(({ node, value }) => [node, value])));
  for (const { node, entry } of edits) if (entry) setEntry(node, entry);
}
