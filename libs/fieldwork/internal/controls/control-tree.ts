import type { AbstractControl } from '@angular/forms';

/** The children of a group or array, with their names. */
export function childrenOf(control: AbstractControl): [string, AbstractControl][] {
  return Object.entries((control as { controls?: object }).controls ?? {});
}

/** A control and all below it, parents first. */
export function subtree(control: AbstractControl, into: AbstractControl[] = []): AbstractControl[] {
  into.push(control);
  const { controls } = control as { controls?: Record<string, AbstractControl> };
  if (controls) for (const child of Object.values(controls)) subtree(child, into);
  return into;
}

/** A control and all above it, root last. */
export function lineage(control: AbstractControl | null): AbstractControl[] {
  return control ? [control, ...lineage(control.parent)] : [];
}

/** A control's name in its parent. A removed control still has a parent, but no name there. */
export function nameOf(control: AbstractControl): string | undefined {
  return control.parent
    ? childrenOf(control.parent).find(([, child]) => child === control)?.[0]
    : undefined;
}
