import type { WritableSignal } from '@angular/core';
import type { AbstractControl, FormArray } from '@angular/forms';
import { ControlNode } from '../reactive/control-node';
import type { FieldNode } from '../signals/field-node';
import { nodesAround, type FormNode } from '../state/node';

/** What an engine makes a row from: a control, or a value. */
export type RowSource = unknown;

/** How a repeater makes the rows of an array. */
export const rowMakers: WeakMap<FormNode, () => RowSource> = new WeakMap();

/** A blank row for an array, or undefined if neither a repeater nor `rowArray` has said how. */
export function makeRow(list: FormNode): RowSource {
  const array = Object(list instanceof ControlNode && list.control);
  return rowMakers.has(list) ? rowMakers.get(list)?.() : array.createRow?.();
}

/** For keeping a row through `setRows`. */
export function sourceOf(row: FormNode): RowSource {
  return row instanceof ControlNode ? row.control : row.value();
}

/** Gives an array these rows, in one change. */
export function setRows(list: FormNode, rows: RowSource[]): void {
  if (!(list instanceof ControlNode)) return modelOf(list).set(rows);
  const array = list.control as FormArray;
  // Not by `clear`, which would unbind the inputs of the rows that stay.
  array.controls.length = 0;
  array.push(rows as AbstractControl[]);
}

/** Gives nodes below `root` new values. What is above them is validated once, however many they are. */
export function writeValues(root: FormNode, values: ReadonlyMap<FormNode, unknown>): void {
  const affected = new Set([...values.keys()].flatMap((node) => nodesAround(node)));

  const valueFor = (node: FormNode): unknown => {
    if (values.has(node)) return values.get(node);
    const old = node.value() as object;
    // A copy by spreading keeps the symbol by which Signal Forms knows a row.
    const copy = Object(Array.isArray(old) ? [...old] : { ...old });
    for (const [name, child] of node.children() ?? [])
      if (affected.has(child)) copy[name] = valueFor(child);
    return copy;
  };

  const write = (node: FormNode): void => {
    if (!affected.has(node)) return;
    if (!(node instanceof ControlNode)) return modelOf(node).set(valueFor(node));
    if (values.has(node)) return node.control.setValue(values.get(node), { onlySelf: true });
    for (const [, child] of node.children() ?? []) write(child);
    node.control.updateValueAndValidity({ onlySelf: node !== root });
  };
  write(root);
}

function modelOf(node: FormNode): WritableSignal<unknown> {
  return (node as FieldNode).state.value as WritableSignal<unknown>;
}
