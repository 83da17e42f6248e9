import type { AbstractControl, FormControl } from '@angular/forms';
import { childrenOf, lineage } from './tree';

/** The controls that an `enabledWhen` condition holds off. */
export const switchedOff: WeakSet<AbstractControl> = new WeakSet();

/** Whether a condition holds the control, or a group around it, off. */
export function isSwitchedOff(control: AbstractControl): boolean {
  return lineage(control).some((one) => switchedOff.has(one));
}

/** The raw value, with what a reset would give in place of anything that is switched off. */
export function sentValue(
  control: AbstractControl,
  off: boolean = isSwitchedOff(control),
): unknown {
  // Controls have one, and so have the arrays that resize on reset.
  if (off && 'defaultValue' in control) return (control as FormControl).defaultValue;
  if (!('controls' in control)) return control.getRawValue();
  const values = childrenOf(control).map(([name, child]) => [
    name,
    sentValue(child, off || switchedOff.has(child)),
  ]);
  return Array.isArray(control.controls)
    ? values.map(([, value]) => value)
    : Object.fromEntries(values);
}
