import type { Injector } from '@angular/core';
import { NgControl, Validators, type AbstractControl } from '@angular/forms';
import { isPlain } from '../values/same';
import { viewsOf } from '../page/places';

/** A field of Signal Forms, by its shape: naming its type would load that package for everyone. */
export type SignalField = () => {
  value(): unknown;
  errors(): readonly { kind: string }[];
  valid(): boolean;
  pending(): boolean;
  disabled(): boolean;
  touched(): boolean;
  dirty(): boolean;
  required(): boolean;
  formFieldBindings(): readonly { injector: Injector }[];
};

const standIns = new WeakMap<object, AbstractControl>();

/**
 * A field of Signal Forms as the read-only control that the kit's views expect. Where one of our
 * fields is bound to it, that is the control which Angular made for the binding. Reactive.
 */
export function controlFor(field: SignalField, parent?: AbstractControl): AbstractControl {
  const bound = field()
    .formFieldBindings()
    .map(({ injector }) => injector.get(NgControl).control as AbstractControl)
    .find((control) => viewsOf(control).length);
  if (bound) return bound;

  const control = standIns.get(field) ?? createStandIn(field);
  standIns.set(field, control);
  return parent ? Object.assign(control, { parent }) : control;
}

function createStandIn(field: SignalField): AbstractControl {
  const control = {
    hasValidator: (validator: unknown) => validator === Validators.required && field().required(),
    get errors() {
      const errors = field().errors();
      return errors.length ? Object.fromEntries(errors.map((error) => [error.kind, error])) : null;
    },
  } as AbstractControl;
  for (const key of ['value', 'valid', 'pending', 'disabled', 'touched', 'dirty'] as const) {
    Object.defineProperty(control, key, { get: () => field()[key]() });
  }
  if (!isPlain(field().value())) return control;

  const children = (): [string, AbstractControl][] =>
    Object.keys(Object(field().value())).flatMap((key) => {
      const child: SignalField | undefined = Object(field)[key];
      return child ? [[key, controlFor(child, control)]] : [];
    });
  return Object.defineProperty(control, 'controls', { get: () => Object.fromEntries(children()) });
}
