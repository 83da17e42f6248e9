import { computed, inject, signal, type Signal } from '@angular/core';
import {
  ControlContainer,
  type AbstractControl,
  type AbstractControlDirective,
} from '@angular/forms';
import { nodeOf, type FormNode, type SignalField } from 'ngx-fieldwork/internal';

/**
 * A control, a directive that has one (`#name="ngModel"`), a path in the enclosing group, or a
 * field of Signal Forms.
 */
export type ControlRef = AbstractControl | AbstractControlDirective | string | SignalField;

type Bound = AbstractControl | SignalField | null;

/** Gives a function from a reference to its node, which is reactive. Call it in an injection context. */
export function nodeFinder(): (ref: ControlRef | null | undefined) => FormNode | null {
  const container = inject(ControlContainer, { optional: true });
  return (ref) => {
    const found = resolve(ref, container);
    // `ngModel` registers late and `setControl` replaces. Either shows only as a change in the root.
    if (found !== ref)
      nodeOf((container?.formDirective as ControlContainer | null)?.control)?.valid();
    return nodeOf(found);
  };
}

/** Follows a reference to its node. Create it in an injection context. */
export class NodeRef {
  readonly #container = inject(ControlContainer, { optional: true });
  readonly #find = nodeFinder();
  readonly #seen = signal<Bound>(null);

  readonly node: Signal<FormNode | null> = computed(() => {
    const ref = this.ref();
    if (resolve(ref, this.#container) !== ref) this.#seen();
    return this.#find(ref);
  });

  constructor(private readonly ref: () => ControlRef | null | undefined) {}

  /** Call it after each check of the template, which may have given a directive a new control. */
  check(): void {
    this.#seen.set(resolve(this.ref(), this.#container));
  }
}

function resolve(ref: ControlRef | null | undefined, container: ControlContainer | null): Bound {
  if (ref == null || typeof ref === 'function') return ref ?? null;
  if (typeof ref !== 'string') return 'getRawValue' in ref ? ref : ref.control;

  const found = container?.control?.get(ref) ?? null;
  if ((typeof ngDevMode === 'undefined' || ngDevMode) && !found) {
    const form = container?.formDirective;
    // Only a template-driven form, which has `controls`, may come by the control later.
    if (!form || !('controls' in form)) {
      throw new Error(
        `Fieldwork: no enclosing group has a control "${ref}". Correct the path, or bind [control] to the control itself.`,
      );
    }
  }
  return found;
}
