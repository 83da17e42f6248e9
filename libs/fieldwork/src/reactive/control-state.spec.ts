import { computed, signal } from '@angular/core';
import {
  FormArray,
  FormControl,
  FormGroup,
  Validators,
  type AbstractControl,
} from '@angular/forms';
import fc from 'fast-check';
import { controlState, type ControlState } from 'ngx-fieldwork';
import { required } from 'ngx-fieldwork/validators';
import { describe, expect, it } from 'vitest';
import { survivors } from '../../test/memory';

const KEYS = [
  'value',
  'status',
  'errors',
  'valid',
  'invalid',
  'pending',
  'disabled',
  'touched',
  'dirty',
] as const;
const fromSignals = (state: ControlState<unknown>) => KEYS.map((key) => state[key]());
const fromControl = (control: AbstractControl) => KEYS.map((key) => control[key]);

describe('controlState', () => {
  it('agrees with every control of a tree after any changes, silent or not', () => {
    const changes: ((control: AbstractControl, options: object, text: string) => void)[] = [
      (c, options, text) => c instanceof FormControl && c.setValue(text, options),
      (c, options) => c.disable(options),
      (c, options) => c.enable(options),
      (c, options) => c.reset(undefined, options),
      (c, options) => c.setErrors({ custom: true }, options),
      (c, options) => c.setErrors(null, options),
      (c, options) => c.markAllAsTouched(options),
      (c, options) => c.markAsUntouched(options),
      (c, options) => c.markAsDirty(options),
      (c, options) => c.markAsPristine(options),
      (c, options) => c.markAsPending(options),
      (c, options, text) => c instanceof FormArray && c.push(new FormControl(text), options),
    ];
    const step = fc.record({
      change: fc.constantFrom(...changes),
      at: fc.nat(3),
      text: fc.constantFrom('', 'a', 'abc'),
      options: fc.record({ emitEvent: fc.boolean(), onlySelf: fc.boolean() }),
    });
    fc.assert(
      fc.property(fc.array(step, { maxLength: 25 }), (steps) => {
        const name = new FormControl('', [Validators.required, Validators.minLength(2)]);
        const tag = new FormControl('x');
        const tags = new FormArray([tag]);
        const controls = [name, tag, tags, new FormGroup({ name, tags })] as AbstractControl[];
        const states = controls.map((control) => controlState(control));
        for (const { change, at, options, text } of steps) {
          change(controls[at]!, options, text);
          expect(states.map(fromSignals)).toEqual(controls.map(fromControl));
        }
      }),
    );
  });

  it('follows a signal of a control', () => {
    const [first, second] = [new FormControl('a'), new FormControl('b')];
    const current = signal(first);
    const { value } = controlState(current);
    expect(value()).toBe('a');
    current.set(second);
    first.setValue('ignored');
    expect(value()).toBe('b');
  });

  it('can be made and read inside a computed', () => {
    const control = new FormControl('', required());
    const isRequired = computed(() => controlState(control).required());
    expect(isRequired()).toBe(true);
  });

  it.each([
    ['Validators.required', Validators.required],
    ['Validators.requiredTrue', Validators.requiredTrue],
    [
      'a composed Validators.required',
      Validators.compose([Validators.required, Validators.email])!,
    ],
    ['required()', required()],
    ['a composed required()', Validators.compose([required()])!],
  ])('sees %s come and go on a filled control', (_name, validator) => {
    const control = new FormControl('a@example.com');
    const state = controlState(control);
    expect(state.required()).toBe(false);
    control.addValidators(validator);
    control.updateValueAndValidity();
    expect(state.required()).toBe(true);
    control.removeValidators(validator);
    control.updateValueAndValidity();
    expect(state.required()).toBe(false);
  });

  it('leaves the ways in which apps use control.validator working', () => {
    const control = new FormControl('', required());
    const state = controlState(control);
    state.required();
    control.setValidators([control.validator!, Validators.minLength(3)]);
    control.setValue('a');
    expect(Object.keys(control.errors!)).toEqual(['minlength']);
    expect(state.required()).toBe(true);
    expect(new FormControl('', control.validator).errors).toEqual({ required: true });
  });

  it('lets a validator write to a signal', () => {
    const length = signal(0);
    const control = new FormControl('', ({ value }) => (length.set(value?.length ?? 0), null));
    controlState(control).required();
    control.setValue('abc');
    expect(length()).toBe(3);
  });

  it('touches no prototype and no other control, and works on a subclass', () => {
    class Custom extends FormControl<string | null> {}
    const control = new Custom('a');
    const keys = Object.keys(control);
    const { touched } = controlState(control);
    expect(touched()).toBe(false);
    control.markAsTouched({ emitEvent: false });
    expect(touched()).toBe(true);
    expect(Object.keys(control)).toEqual(keys);
    expect(Object.getOwnPropertyNames(Custom.prototype)).toEqual(['constructor']);
    expect(Object.hasOwn(new Custom('b'), 'status')).toBe(false);
  });

  it('keeps neither a discarded control nor a discarded state alive', async () => {
    const lasting = new FormControl('');
    const refs = Array.from({ length: 20 }, () => {
      const control = new FormControl('', required());
      const state = controlState(lasting);
      state.value();
      controlState(control).required();
      return [new WeakRef(control), new WeakRef(state.value)];
    }).flat();
    expect(await survivors(refs)).toBe(0);
    expect(lasting.valid).toBe(true);
  });
});
