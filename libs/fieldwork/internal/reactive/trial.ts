import { untracked } from '@angular/core';
import {
  AbstractControl,
  FormControl,
  type ValidationErrors,
  type ValidatorFn,
} from '@angular/forms';

/** A stand-in for a control, which holds a made-up value. It sees the form that the control is in. */
export class Probe extends FormControl<unknown> {
  /** The real control. */
  of?: AbstractControl;
  /** Whether a validator has looked at the form, so that its answer may change with that. */
  hasLookedAround = false;

  override get parent(): AbstractControl['parent'] {
    this.hasLookedAround = true;
    return this.of?.parent ?? null;
  }

  override get root(): AbstractControl {
    return this.parent?.root ?? this;
  }
}

/** Every change to a control goes through one of these. */
const CHANGES: [prototype: object, method: string][] = /* @__PURE__ */ (() => [
  ...Object.getOwnPropertyNames(AbstractControl.prototype)
    .filter((name) => /^(set|clear|mark|update|enable$|disable$)/.test(name))
    .map((name): [object, string] => [AbstractControl.prototype, name]),
  [FormControl.prototype, 'setValue'],
  [FormControl.prototype, 'reset'],
])();

/**
 * Runs a validator only to hear its answer. An app's validator may set a sibling's errors, and can
 * reach any control to do so. So for the length of this one call, no control can be changed.
 */
export function trial(validator: ValidatorFn, control: AbstractControl): ValidationErrors | null {
  const methods = CHANGES.map(([prototype, name]) => Reflect.get(prototype, name));
  for (const [prototype, name] of CHANGES) Reflect.set(prototype, name, ignore);
  try {
    return untracked(() => validator(control));
  } catch {
    // It did not expect this value.
    return null;
  } finally {
    CHANGES.forEach(([prototype, name], index) => Reflect.set(prototype, name, methods[index]));
  }
}

export function probeOf(control: AbstractControl, value: unknown): Probe {
  return Object.assign(new Probe(value), { of: control });
}

function ignore(): void {
  // The change belongs to a trial.
}
