import type { AbstractControl, FormControl } from '@angular/forms';
import { childrenOf, lineage } from './control-tree';

/** The controls that an `enabledWhen` condition holds off. */
export const switchedOff: WeakSet<AbstractControl> = new WeakSet();

/** Whether a condition holds the control, or a group around it, off. */
export function isSwitchedOff(control: AbstractControl): boolean {
  return lineage(control).some((one) => switchedOff.has(one));
}

/** For a control that sends something else than its initial value while off: how to find that. */
export const sentWhenOff: WeakMap<AbstractControl, (control: AbstractControl) => unknown> =
  new WeakMap();

/**
 * The raw value, with what a reset would give in place of anything that is switched off. `valueOf`
 * gives the value of each control that is on.
 */
export function sentValue(
  control: AbstractControl,
  valueOf = (leaf: AbstractControl): unknown => leaf.getRawValue(),
  off: boolean = isSwitchedOff(control),
): unknown {
  const own = off && lineage(control).find((one) => sentWhenOff.has(one));
  if (own) return sentWhenOff.get(own)?.(control);
  // Controls have one, and so have the arrays that resize on reset.
  if (off && 'defaultValue' in control) return (control as FormControl).defaultValue;
  if (!('controls' in control)) return valueOf(control);
  const values = childrenOf(control).map(([name, child]) => [
    name,
    sentValue(child, valueOf, off || switchedOff.has(child)),
  ]);
  return Array.isArray(control.controls)
    ? values.map(([, value]) => value)
    : Object.fromEntries(values);
}
