import { signal, untracked, type WritableSignal } from '@angular/core';
import type { AbstractControl, ValidatorFn } from '@angular/forms';
import { bump } from '../state/bump';
import { childrenOf } from './control-tree';
import type { Run } from './run';

/**
 * `status` is sent in the middle of an update: raw values are final by then, but errors, statuses
 * and the `value` of groups may not be. `reset` is sent before the control resets.
 */
export type ControlNotice = 'status' | 'reset' | 'submit';

/** What the kit keeps beside a control. It is collected with the control. */
export interface Watch {
  /** Changes whenever anything about the control may have. */
  readonly version: WritableSignal<number>;
  /** Its `defaultValue` when it was first seen, which loading a record may since have replaced. */
  readonly initial: unknown;
  /** A submit has asked for this control's errors, and it has not become untouched since. */
  submitted: boolean;
  /** A `remote()` check is waiting for its answer, and will time out by itself. */
  asking?: boolean;
  /** Conditions that apply even while the control is disabled. An effect calls them. */
  followers?: (() => void)[];
  /** The kit's validators, which run after the control's own. */
  attached?: Set<ValidatorFn>;
  /** The latest run of all of them. */
  run?: Run;
  /** The errors from `addError`, each with the value that it is about. */
  added?: Map<string, { payload: unknown; value: unknown }>;
  listeners?: Set<(notice: ControlNotice) => void>;
  /** Stands between Angular and the control's own validator. */
  validate?: (control: AbstractControl, own: ValidatorFn | null) => ReturnType<ValidatorFn>;
}

const watches = new WeakMap<AbstractControl, Watch>();
const wrappersByPrototype = new WeakMap<object, PropertyDescriptorMap>();

/**
 * Starts to observe a control. `control.events` is mute under `emitEvent: false`, but every change
 * passes through a few public members, so those are wrapped on this one instance.
 */
export function watch(control: AbstractControl): Watch {
  let found = watches.get(control);
  if (!found) {
    const initial: unknown = Object(control).defaultValue;
    watches.set(control, (found = { version: signal(0), submitted: false, initial }));
    const prototype: object = Object.getPrototypeOf(control);
    // Shared wrappers keep all watched controls of a class on one hidden class.
    const wrappers = wrappersByPrototype.get(prototype) ?? wrap(prototype);
    wrappersByPrototype.set(prototype, wrappers);
    Object.defineProperties(control, wrappers);
  }
  return found;
}

/** Makes the calling reactive context depend on the control, and returns the control. */
export function tracked<C extends AbstractControl>(control: C): C {
  watch(control).version();
  return control;
}

/** Tells everything that tracks the control to read it again. */
export function invalidate(control: AbstractControl): void {
  bump(watch(control).version);
}

/** Calls `listener` with each notice until the returned function is called. */
export function listen(
  control: AbstractControl,
  listener: (notice: ControlNotice) => void,
): () => void {
  const listeners = (watch(control).listeners ??= new Set());
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function notify(control: AbstractControl, notice: ControlNotice): void {
  const { listeners } = watch(control);
  if (listeners) untracked(() => [...listeners].forEach((listener) => listener(notice)));
}

function wrap(prototype: object): PropertyDescriptorMap {
  const afterSet = (key: string, then: (control: AbstractControl, value: unknown) => void) => {
    const original = inherited(prototype, key);
    return {
      ...original,
      set(this: AbstractControl, value: unknown) {
        original.set?.call(this, value);
        then(this, value);
      },
    };
  };
  const validator = inherited(prototype, 'validator');

  return {
    pristine: afterSet('pristine', invalidate),
    touched: afterSet('touched', (control, touched) => {
      // A group that is told to be untouched hears it before its children. When they all are
      // already, Angular is only recounting them, and the group's own errors are still due.
      const children = touched ? [] : childrenOf(control);
      if (!touched && (!children.length || children.some(([, child]) => child.touched))) {
        watch(control).submitted = false;
      }
      invalidate(control);
    }),
    status: afterSet('status', (control) => {
      invalidate(control);
      notify(control, 'status');
    }),
    validator: {
      ...validator,
      get(this: AbstractControl): ValidatorFn | null {
        const own: ValidatorFn | null = validator.get?.call(this);
        const { validate } = watch(this);
        if (!validate) return own;
        // Apps also lend this function to other controls, which must get the plain one.
        return (control) => (control === this ? validate(this, own) : (own?.(control) ?? null));
      },
    },
    reset: {
      ...inherited(prototype, 'reset'),
      value(this: AbstractControl, ...args: Parameters<AbstractControl['reset']>) {
        watch(this).submitted = false;
        notify(this, 'reset');
        (prototype as AbstractControl).reset.apply(this, args);
      },
    },
  };
}

function inherited(prototype: object, key: string): PropertyDescriptor {
  return (
    Object.getOwnPropertyDescriptor(prototype, key) ??
    inherited(Object.getPrototypeOf(prototype), key)
  );
}
