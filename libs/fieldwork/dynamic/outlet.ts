import {
  Directive,
  effect,
  forwardRef,
  inject,
  input,
  inputBinding,
  untracked,
  ViewContainerRef,
} from '@angular/core';
import { FormControlDirective, NgControl, type AbstractControl } from '@angular/forms';
import type { Plan } from './plan';

/** Angular's `[formControl]`, made standalone so that it can go on a component created in code. */
@Directive({ providers: [{ provide: NgControl, useExisting: forwardRef(() => Binding) }] })
class Binding extends FormControlDirective {}

/** Creates the component of one field or repeater. */
@Directive({ selector: '[fwOutlet]' })
export class Outlet {
  readonly fwOutlet = input.required<Plan>();
  readonly control = input.required<AbstractControl>();

  constructor() {
    const container = inject(ViewContainerRef);
    effect((onCleanup) => {
      const { type, inputs, fields } = this.fwOutlet();
      if (!type) return;
      const bind = (name: string, value: unknown) => inputBinding(name, () => value);
      const own = Object.entries(inputs).filter(([name]) => !type.directives?.[name]);
      const added = Object.entries(type.directives ?? {})
        .filter(([name]) => name in inputs)
        .map(([name, directive]) => ({ type: directive, bindings: [bind(name, inputs[name])] }));
      const created = untracked(() =>
        container.createComponent(type.component, {
          bindings: fields
            ? [bind('inputs', inputs), inputBinding('array', this.control)]
            : own.map(([name, value]) => bind(name, value)),
          directives: fields
            ? []
            : [{ type: Binding, bindings: [inputBinding('formControl', this.control)] }, ...added],
        }),
      );
      onCleanup(() => created.destroy());
    });
  }
}
