import type { AbstractControl } from '@angular/forms';

/** The children of a group or array, with their names. */
export function childrenOf(control: AbstractControl): [string, AbstractControl][] {
  return Object.entries((control as { controls?: object }).controls ?? {});
}

/** A control and all below it, parents first. */
export function subtree(control: AbstractControl, into: AbstractControl[] = []): AbstractControl[] {
  into.push(control);
  for (const [, child] of childrenOf(control)) subtree(child, into);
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

/** How to reach `to` from the group that holds `from`: `end`, `address.zip` or `../email`. */
export function relativePath(from: AbstractControl, to: AbstractControl): string {
  const up = lineage(from.parent ?? from);
  const down = lineage(to).filter((control) => !up.includes(control));
  const steps = up.indexOf(down.at(-1)?.parent ?? to);
  return '../'.repeat(Math.max(steps, 0)) + down.map(nameOf).reverse().join('.');
}

/** The reverse of `relativePath`. */
export function followPath(from: AbstractControl, path: string): AbstractControl | null {
  const steps = path.split('../');
  return lineage(from.parent ?? from)[steps.length - 1]?.get(steps.at(-1) ?? '') ?? null;
}
