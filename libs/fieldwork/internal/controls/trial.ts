import { untracked } from '@angular/core';
import {
  FormControl,
  type AbstractControl,
  type ValidationErrors,
  type ValidatorFn,
} from '@angular/forms';
import { noteClassOf, withControlsFrozen } from '../intercept';
import { subtree } from './control-tree';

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

/** The forms whose classes have been noted since the last microtask. A render may ask thousands of times. */
const surveyed = new WeakSet<AbstractControl>();

/** Runs a validator only to hear its answer. It can change no control meanwhile. */
export function trial(validator: ValidatorFn, control: AbstractControl): ValidationErrors | null {
  const { root } = (control instanceof Probe && control.of) || control;
  if (!surveyed.has(root)) {
    surveyed.add(root);
    queueMicrotask(() => surveyed.delete(root));
    subtree(root).forEach(noteClassOf);
  }
  try {
    return withControlsFrozen(() => untracked(() => validator(control)));
  } catch {
    // It did not expect this value.
    return null;
  }
}

export function probeOf(control: AbstractControl, value: unknown): Probe {
  return Object.assign(new Probe(value), { of: control });
}
