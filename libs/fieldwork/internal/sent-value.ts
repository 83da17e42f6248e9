import type { AbstractControl, FormControl } from '@angular/forms';
import { childrenOf } from './tree';

/** How many `enabledWhen` conditions hold each control off. */
export const switchedOff: WeakMap<AbstractControl, number> = new WeakMap();

/** The raw value, with the initial value in place of anything that a condition has switched off. */
export function sentValue(control: AbstractControl, off = false): unknown {
  off ||= !!switchedOff.get(control);
  if (!('controls' in control)) {
    return off ? (control as FormControl).defaultValue : control.getRawValue();
  }
  const values = childrenOf(control).map(([name, child]) => [name, sentValue(child, off)]);
  return Array.isArray(control.controls)
    ? values.map(([, value]) => value)
    : Object.fromEntries(values);
}
