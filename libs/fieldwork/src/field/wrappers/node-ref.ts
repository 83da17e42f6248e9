import { computed, inject, signal, type Signal } from '@angular/core';
import { AbstractControl, ControlContainer, type AbstractControlDirective } from '@angular/forms';
import { controlFor, tracked, type SignalField } from 'ngx-fieldwork/internal';

/**
 * A control, a directive that has one (`#name="ngModel"`), a path in the enclosing group, or a
 * field of Signal Forms.
 */
export type ControlRef = AbstractControl | AbstractControlDirective | string | SignalField;

/** Follows a reference to its control. Create it in an injection context. */
export class BoundControl {
  private readonly container = inject(ControlContainer, { optional: true });
  private readonly seen = signal<AbstractControl | null>(null);

  readonly control: Signal<AbstractControl | null> = computed(() => {
    const ref = this.ref();
    if (ref instanceof AbstractControl) return ref;
    this.seen();
    // `ngModel` registers late and `setControl` replaces. Either shows only as a change in the root.
    const root = (this.container?.formDirective as ControlContainer | null)?.control;
    if (root) tracked(root);
    return this.find();
  });

  constructor(private readonly ref: () => ControlRef | null | undefined) {}

  /** Call it after each check of the template, which may have given a directive a new control. */
  check(): void {
    this.seen.set(this.find());
  }

  private find(): AbstractControl | null {
    const ref = this.ref();
    if (typeof ref === 'function') return controlFor(ref);
    if (typeof ref !== 'string')
      return ref instanceof AbstractControl ? ref : (ref?.control ?? null);

    const found = this.container?.control?.get(ref) ?? null;
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && !found) {
      const form = this.container?.formDirective;
      // Only a template-driven form, which has `controls`, may come by the control later.
      if (!form || !('controls' in form)) {
        throw new Error(
          `Fieldwork: no enclosing group has a control "${ref}". Correct the path, or bind [control] to the control itself.`,
        );
      }
    }
    return found;
  }
}
