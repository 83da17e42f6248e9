import type { AbstractControl } from '@angular/forms';
import { intercept, isSwitchedOff, lineage, subtree, watch } from 'ngx-fieldwork/internal';
import { updateAround } from './revalidate';

/** Keeps a control enabled while all its conditions hold and the app has not disabled it. */
export class Switch {
  isMoving = false;

  readonly #target: AbstractControl;
  /** The conditions that do not hold. */
  readonly #against = new Set<object>();
  #isDisabledByApp: boolean;
  /** What the app had disabled inside the target, which switching on must not unlock. */
  #locked: AbstractControl[] = [];
  /** The options of this switch's own calls of `disable`, which tell them from the app's. */
  readonly #ownCalls = new WeakSet<object>();

  constructor(target: AbstractControl) {
    this.#target = target;
    // A control that merely starts disabled is the rule's to enable.
    this.#isDisabledByApp = !!target.parent?.disabled;
    if (target.disabled && !this.#isDisabledByApp) watch(target).isSwitchedOff = true;

    // Disabling again afterwards would not do: `enable` ends by telling the inputs to enable.
    intercept(target, 'enable', (enable, options) => {
      this.#isDisabledByApp = false;
      if (!watch(target).isSwitchedOff) enable(options);
    });
    intercept(target, 'disable', (disable, options) => {
      if (!options || !this.#ownCalls.has(options)) this.#isDisabledByApp = true;
      disable(options);
    });
  }

  /** Takes one condition's answer, in the middle of an edit of `source` if there is one. */
  vote(
    condition: object,
    holds: boolean,
    source: AbstractControl | undefined,
    emit: boolean,
  ): void {
    const [target, against] = [this.#target, this.#against];
    if (holds) against.delete(condition);
    else against.add(condition);
    if (!!against.size === !!watch(target).isSwitchedOff) return;

    this.isMoving = true;
    try {
      updateAround(target, source, () =>
        against.size ? this.#switchOff(emit) : this.#switchOn(emit),
      );
      if (emit) target.parent?.updateValueAndValidity();
    } finally {
      this.isMoving = false;
    }
  }

  #switchOff(emitEvent: boolean): void {
    const target = this.#target;
    const isLocked = (one: AbstractControl): boolean =>
      one.disabled && !('controls' in one) && !isSwitchedOff(one);
    this.#locked = this.#isDisabledByApp ? [] : subtree(target).filter(isLocked);
    watch(target).isSwitchedOff = true;
    this.#disable(emitEvent);
  }

  #disable(emitEvent: boolean): void {
    const options = { onlySelf: true, emitEvent };
    this.#ownCalls.add(options);
    this.#target.disable(options);
  }

  #switchOn(emit: boolean): void {
    const target = this.#target;
    watch(target).isSwitchedOff = false;
    // An async check that starts silently also ends silently.
    const options = { onlySelf: true, emitEvent: emit || !!target.asyncValidator };
    // It stays disabled, but those that read it must hear that it sends its text again.
    if (this.#isDisabledByApp) return this.#disable(false);

    target.enable(options);
    for (const control of this.#locked) {
      control.disable({ onlySelf: true, emitEvent: false });
      const groups = lineage(control.parent);
      for (const group of groups.slice(0, groups.indexOf(target) + 1))
        group.updateValueAndValidity(options);
    }
  }
}
