import type { AbstractControl } from '@angular/forms';
import { childrenOf, subtree, watch } from 'ngx-fieldwork/internal';

/** Kept from before a record is loaded, as a loosely typed one would hide what the field holds. */
const empties = new WeakMap<AbstractControl, '' | false | readonly never[] | null>();

/** Makes a control, and all inside it, send an empty value while it is switched off. */
export function sendEmptyWhenOff(target: AbstractControl): void {
  subtree(target).forEach(emptyValue);
  watch(target).sentWhenOff = emptyValue;
}

function emptyValue(control: AbstractControl): unknown {
  if ('controls' in control) {
    if (Array.isArray(control.controls)) return [];
    return Object.fromEntries(childrenOf(control).map(([name, one]) => [name, emptyValue(one)]));
  }
  if (!empties.has(control)) empties.set(control, emptyLike(control.value));
  return structuredClone(empties.get(control));
}

function emptyLike(value: unknown): '' | false | readonly never[] | null {
  if (typeof value === 'string') return '';
  if (typeof value === 'boolean') return false;
  return Array.isArray(value) ? [] : null;
}
