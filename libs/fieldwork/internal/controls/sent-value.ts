import type { AbstractControl, FormControl } from '@angular/forms';
import { childrenOf, lineage } from './control-tree';
import { watch } from './watch';

/** Whether a condition holds the control, or a group around it, off. */
export function isSwitchedOff(control: AbstractControl): boolean {
  return lineage(control).some((one) => watch(one).isSwitchedOff);
}

/**
 * The raw value, with what a reset would give in place of anything that is switched off. `valueOf`
 * gives the value of each control that is on.
 */
export function sentValue(
  control: AbstractControl,
  valueOf = (leaf: AbstractControl): unknown => leaf.getRawValue(),
  off: boolean = isSwitchedOff(control),
): unknown {
  const [sentWhenOff] = off ? lineage(control).flatMap((one) => watch(one).sentWhenOff ?? []) : [];
  if (sentWhenOff) return sentWhenOff(control);
  // Controls have one, and so have the arrays that resize on reset.
  if (off && 'defaultValue' in control) return (control as FormControl).defaultValue;
  if (!('controls' in control) || 'fwSendsRawValue' in control) return valueOf(control);
  const values = childrenOf(control).map(([name, child]) => [
    name,
    sentValue(child, valueOf, off || !!watch(child).isSwitchedOff),
  ]);
  return Array.isArray(control.controls)
    ? values.map(([, value]) => value)
    : Object.fromEntries(values);
}
