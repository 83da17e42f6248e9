import { signal, untracked, type WritableSignal } from '@angular/core';
import type { AbstractControl, ValidatorFn } from '@angular/forms';
import { observe, type ControlObserver } from '../intercept';
import { bump } from '../state/signals';
import { membersOf } from '../values/same';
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
  /** The event that the browser was handling when the control was last reset, if any. */
  resetDuring?: Event;
  /** The app has switched `inferConstraints` off for this control and all below it. */
  isUnasked?: boolean;
  /** An `enabledWhen` condition holds the control off. */
  isSwitchedOff?: boolean;
  /** Gives what the control, or one inside it, sends while off. By default that is its initial value. */
  sentWhenOff?: (control: AbstractControl) => unknown;
  /** Whether the app has called `disable()` on this array. Undefined until something follows that. */
  wasDisabledAsWhole?: boolean;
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

/**
 * Starts to observe a control. `control.events` is mute under `emitEvent: false`, but every change
 * passes through a few members, so those are wrapped on this one instance.
 */
export function watch(control: AbstractControl): Watch {
  let found = watches.get(control);
  if (!found) {
    const initial = membersOf(control)['defaultValue'];
    watches.set(control, (found = { version: signal(0), submitted: false, initial }));
    observe(control, OBSERVER);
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

const OBSERVER: ControlObserver = {
  afterSet: {
    pristine: invalidate,
    touched: (control) => {
      // A group that is told to be untouched hears it before its children. When they all are
      // already, Angular is only recounting them, and the group's own errors are still due.
      const children = control.touched ? undefined : childrenOf(control);
      if (children && (!children.length || children.some(([, child]) => child.touched)))
        watch(control).submitted = false;
      invalidate(control);
    },
    status: (control) => {
      invalidate(control);
      notify(control, 'status');
    },
  },
  beforeReset: (control) => {
    watch(control).submitted = false;
    watch(control).resetDuring = globalThis.event;
    notify(control, 'reset');
  },
  validatorOf: (control, own) => {
    const { validate } = watch(control);
    // Apps also lend this function to other controls, which must get the plain one.
    return validate
      ? (other) => (other === control ? validate(control, own) : (own?.(other) ?? null))
      : own;
  },
};
