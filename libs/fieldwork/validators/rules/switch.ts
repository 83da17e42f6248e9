import type { AbstractControl } from '@angular/forms';
import { isSwitchedOff, lineage, subtree, switchedOff } from 'ngx-fieldwork/internal';
import { updateAround } from './revalidate';

/** Keeps a control enabled while all its conditions hold and the app has not disabled it. */
export class Switch {
  isMoving = false;

  private readonly against = new Set<object>();
  private readonly enable: AbstractControl['enable'];
  private readonly disable: AbstractControl['disable'];
  private disabledByApp: boolean;
  /** What the app had disabled inside the target, which switching on must not unlock. */
  private locked: AbstractControl[] = [];

  constructor(private readonly target: AbstractControl) {
    this.enable = target.enable.bind(target);
    this.disable = target.disable.bind(target);
    // A control that merely starts disabled is the rule's to enable.
    this.disabledByApp = !!target.parent?.disabled;
    if (target.disabled && !this.disabledByApp) switchedOff.add(target);

    // Disabling again afterwards would not do: `enable` ends by telling the inputs to enable.
    target.enable = (options) => {
      this.disabledByApp = false;
      if (!switchedOff.has(target)) this.enable(options);
    };
    target.disable = (options) => {
      this.disabledByApp = true;
      this.disable(options);
    };
  }

  /** Takes one condition's answer, in the middle of an edit of `source` if there is one. */
  vote(
    condition: object,
    holds: boolean,
    source: AbstractControl | undefined,
    emit: boolean,
  ): void {
    const { target, against } = this;
    if (holds) against.delete(condition);
    else against.add(condition);
    if (!!against.size === switchedOff.has(target)) return;

    this.isMoving = true;
    try {
      updateAround(target, source, () =>
        against.size ? this.switchOff(emit) : this.switchOn(emit),
      );
      if (emit) target.parent?.updateValueAndValidity();
    } finally {
      this.isMoving = false;
    }
  }

  private switchOff(emitEvent: boolean): void {
    const { target } = this;
    const isLocked = (one: AbstractControl): boolean =>
      one.disabled && !('controls' in one) && !isSwitchedOff(one);
    this.locked = this.disabledByApp ? [] : subtree(target).filter(isLocked);
    switchedOff.add(target);
    this.disable({ onlySelf: true, emitEvent });
  }

  private switchOn(emit: boolean): void {
    const { target } = this;
    switchedOff.delete(target);
    // An async check that starts silently also ends silently.
    const options = { onlySelf: true, emitEvent: emit || !!target.asyncValidator };
    // It stays disabled, but those that read it must hear that it sends its text again.
    if (this.disabledByApp) return this.disable({ onlySelf: true, emitEvent: false });

    this.enable(options);
    for (const control of this.locked) {
      control.disable({ onlySelf: true, emitEvent: false });
      const groups = lineage(control.parent);
      for (const group of groups.slice(0, groups.indexOf(target) + 1))
        group.updateValueAndValidity(options);
    }
  }
}
