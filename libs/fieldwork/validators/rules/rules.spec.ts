import { Injector, signal } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { TestBed } from '@angular/core/testing';
import { FormBuilder, Validators, type AbstractControl } from '@angular/forms';
import { controlState } from 'ngx-fieldwork';
import { rowArray } from 'ngx-fieldwork/repeater';
import * as v from 'ngx-fieldwork/validators';
import { of } from 'rxjs';
import { describe, expect, it, vi } from 'vitest';
import { survivors } from '../../test/memory';
import { button, errors, input, render, settle, summary } from '../../test/render';

const fb = new FormBuilder().nonNullable;

async function messageOf(form: AbstractControl, control: AbstractControl) {
  form.markAllAsTouched();
  await render('<fw-errors [control]="control" />', { control });
  return errors();
}

describe('matches', () => {
  const passwords = () =>
    v.withRules(fb.group({ password: 'abc', confirm: ['abc', v.minLength(4)] }), (c) => [
      v.matches(c.confirm, c.password),
    ]);

  it("appears and clears with the other control, beside the target's own errors", () => {
    const { password, confirm } = passwords().controls;
    password.setValue('abd', { emitEvent: false });
    expect(Object.keys(confirm.errors!)).toEqual(['minlength', 'matches']);
    password.setValue('abc');
    expect(Object.keys(confirm.errors!)).toEqual(['minlength']);
  });

  it('outlives setValidators, and keeps one edit one event', () => {
    const form = passwords();
    const { password, confirm } = form.controls;
    confirm.setValidators(null);
    confirm.updateValueAndValidity();
    const events: unknown[] = [];
    form.valueChanges.subscribe(() => events.push(`form ${form.status}`));
    confirm.statusChanges.subscribe((status) => events.push(`confirm ${status}`));
    confirm.valueChanges.subscribe(() => events.push('confirm value'));
    password.setValue('x');
    password.setValue('abc', { emitEvent: false });
    expect([form.valid, events]).toEqual([true, ['confirm INVALID', 'form INVALID']]);
  });

  it('names a control in another group by its label', async () => {
    const form = v.withRules(
      fb.group({ email: 'a', billing: fb.group({ email: 'b', again: 'b' }) }),
      (c) => [v.matches(c.billing.controls.again, c.email)],
    );
    form.markAllAsTouched();
    await render(
      '<fw-text-field label="Login" [formControl]="c.email" /><fw-errors [control]="c.billing.controls.again" />',
      { c: form.controls },
    );
    expect(errors()).toEqual(['Again must match Login']);
  });
});

describe('differs, before and after', () => {
  it.each([
    [v.differs, 'a', 'a', undefined, ['A must differ from B']],
    [v.before, '2025-01-02', '2025-01-02', undefined, ['A must be before B']],
    [v.before, '2025-01-02', '2025-01-02', { orSame: true }, []],
    [v.before, '10', '9', undefined, ['A must be less than B']],
    [v.after, 0, 1, { orSame: true }, ['A must not be less than B']],
    [v.after, '09:00', '17:00', undefined, ['A must be after B']],
    [v.after, new Date(0), new Date(1), undefined, ['A must be after B']],
    [v.after, '2025-01-02', '', undefined, []],
    [v.after, 'soon', '2025-01-02', undefined, ['A must be after B']],
  ])('%#: %o of %j and %j', async (compare, a, b, options, expected) => {
    const form = v.withRules(fb.group({ a: a as string, b: b as string }), (c) => [
      compare(c.a, c.b, options),
    ]);
    expect(await messageOf(form, form.controls.a)).toEqual(expected);
  });

  it('do not loop when they read each other', () => {
    const form = v.withRules(fb.group({ a: 1, b: 2 }), (c) => [
      v.before(c.a, c.b),
      v.after(c.b, c.a),
    ]);
    form.controls.a.setValue(3);
    expect([form.controls.a.valid, form.controls.b.valid]).toEqual([false, false]);
    form.controls.b.setValue(4);
    expect(form.valid).toBe(true);
  });
});

describe('atLeastOne', () => {
  it('asks for one of a group, and does not count a blank or an unticked box', async () => {
    const form = v.withRules(fb.group({ ways: fb.group({ homePhone: ' ', post: false }) }), (c) => [
      v.atLeastOne(c.ways),
    ]);
    expect(await messageOf(form, form.controls.ways)).toEqual(['Fill in Home phone or Post']);
    form.patchValue({ ways: { post: true } });
    expect(form.valid).toBe(true);
  });

  it('asks for one of some controls, by a validator, without marking them required', () => {
    const form = v.withRules(
      fb.group({ a: 'x', inner: fb.group({ b: '' }), c: 'c@example.com' }),
      (c) => [
        v.atLeastOne([c.a, c.inner.controls.b], Validators.compose([v.required(), v.email()])!),
      ],
    );
    expect(form.errors).toEqual({ atLeastOne: true });
    expect(controlState(form.controls.a).required()).toBe(false);
    form.controls.inner.setValue({ b: 'b@example.com' });
    expect(form.valid).toBe(true);
  });
});

describe('conditions', () => {
  it('requiredWhen moves the marker, also on a filled field', async () => {
    const form = v.withRules(fb.group({ notify: 'email', phone: '555' }), (c) => [
      v.requiredWhen(c.phone, (read) => read(c.notify) === 'phone'),
    ]);
    await render('<fw-text-field label="Phone" [formControl]="form.controls.phone" />', { form });
    expect(input('Phone')).not.toBeRequired();
    form.controls.notify.setValue('phone');
    await settle();
    expect(input('Phone')).toBeRequired();
  });

  it('when starts and stops an async validator', () => {
    const form = v.withRules(fb.group({ eu: false, vat: 'x' }), (c) => [
      v.when(
        c.vat,
        (read) => read(c.eu),
        null,
        () => of({ unknown: true }),
      ),
    ]);
    const valid = [true, false].map((eu) => (form.patchValue({ eu }), form.valid));
    expect(valid).toEqual([false, true]);
  });

  it("follows an app's signal with nothing rendered, by context or by injector", () => {
    const strict = signal(false);
    const make = (options?: { injector: Injector }) =>
      v.withRules(
        fb.group({ a: '', b: '' }),
        (c) => [v.requiredWhen(c.a, strict), v.enabledWhen(c.b, strict)],
        options,
      );
    const forms = [
      TestBed.runInInjectionContext(make),
      make({ injector: TestBed.inject(Injector) }),
    ];
    for (const value of [true, false, true]) {
      strict.set(value);
      TestBed.tick();
      expect(forms.flatMap((form) => [form.invalid, form.controls.b.enabled])).toEqual(
        Array(4).fill(value),
      );
    }
  });

  it("does not loop on a signal of the form's own value", () => {
    const form = fb.group({ flag: false, a: '' });
    TestBed.runInInjectionContext(() => {
      const value = toSignal(form.valueChanges);
      v.withRules(form, (c) => [v.requiredWhen(c.a, () => value()?.flag)]);
    });
    form.controls.flag.setValue(true);
    TestBed.tick();
    expect(form.valid).toBe(false);
  });

  it('lets go of discarded forms and rows that read something long-lived', async () => {
    const strict = signal(false);
    const outer = fb.control('');
    const refs = Array.from({ length: 20 }, () =>
      TestBed.runInInjectionContext(
        () =>
          new WeakRef(
            v.withRules(fb.group({ a: '', b: '' }), (c) => [
              v.requiredWhen(c.a, (read) => read(outer) || strict()),
              v.enabledWhen(c.b, strict),
            ]),
          ),
      ),
    );
    TestBed.tick();
    expect(await survivors(refs)).toBe(0);
    outer.setValue('still works');
  });
});

describe('enabledWhen', () => {
  const gift = () =>
    v.withRules(
      fb.group({ gift: true, card: fb.group({ text: ['Hello', v.maxLength(5)] }), ribbon: '' }),
      (c) => [
        v.enabledWhen(c.card, (read) => read(c.gift)),
        v.requiredWhen(c.ribbon, (read) => read(c.card).text === 'Hello you'),
      ],
    );

  it('blocks nothing, stays off, keeps its text, and sends its initial value', async () => {
    const form = gift();
    const save = vi.fn();
    const { user } = await render(
      '<form [formGroup]="form" [fwSubmit]="save"><input aria-label="Text" [formControl]="form.controls.card.controls.text" /><button>Go</button></form>',
      { form, save },
    );
    await user.type(input('Text'), ' you');
    form.controls.gift.setValue(false);
    form.disable();
    form.enable();
    await user.click(button('Go'));
    expect([input('Text').value, input('Text').disabled]).toEqual(['Hello you', true]);
    expect(save.mock.calls[0]![0]).toEqual({ gift: false, card: { text: 'Hello' }, ribbon: '' });
    form.controls.gift.setValue(true);
    expect([input('Text').disabled, form.controls.card.valid, form.controls.ribbon.valid]).toEqual([
      false,
      false,
      false,
    ]);
  });

  it('does not switch anything on in a form that the app has disabled', () => {
    const form = gift();
    form.patchValue({ gift: false });
    form.disable();
    form.patchValue({ gift: true });
    expect(form.disabled).toBe(true);
    form.enable();
    expect(form.controls.card.enabled).toBe(true);
  });

  it('needs all of its conditions, and enables a control that starts disabled', () => {
    const form = v.withRules(
      fb.group({ a: false, b: false, x: { value: '', disabled: true } }),
      (c) => [v.enabledWhen(c.x, (read) => read(c.a)), v.enabledWhen(c.x, (read) => read(c.b))],
    );
    const edits = [{ a: true }, { b: true }, { a: false }];
    expect(edits.map((edit) => (form.patchValue(edit), form.controls.x.enabled))).toEqual([
      false,
      true,
      false,
    ]);
  });

  it('hides what is inside a group from rules, and keeps its locked controls locked', () => {
    const inner = fb.group({
      country: '',
      id: { value: 7, disabled: true },
      rows: rowArray(() => fb.control('')),
    });
    const form = v.withRules(fb.group({ on: true, inner, vat: '' }), (c) => [
      v.enabledWhen(inner, (read) => read(c.on)),
      v.requiredWhen(
        c.vat,
        (read) => read(inner.controls.country) || read(inner.controls.rows).length,
      ),
    ]);
    inner.patchValue({ country: 'DE', rows: ['a'] });
    expect([false, true].map((on) => (form.patchValue({ on }), form.valid))).toEqual([true, false]);
    expect(form.value.inner).toEqual({ country: 'DE', rows: ['a'] });
  });

  it('lets two fields exclude each other', () => {
    const form = v.withRules(fb.group({ a: '', b: '' }), (c) => [
      v.enabledWhen(c.a, (read) => !read(c.b)),
      v.enabledWhen(c.b, (read) => !read(c.a)),
    ]);
    form.patchValue({ a: 'x', b: 'y' });
    expect(form.value).toEqual({ a: 'x' });
    form.patchValue({ a: '' });
    expect(form.value).toEqual({ b: 'y' });
  });
});

describe('rules on lists', () => {
  it('minItems refuses an empty array, with a message in the summary', async () => {
    const form = fb.group({
      guests: fb.array([], v.minItems(1)),
      tags: fb.control(['a'], Validators.minLength(2)),
    });
    const { user } = await render(
      '<form [formGroup]="form" [fwSubmit]="save"><fw-error-summary /><button>Go</button></form>',
      { form, save: vi.fn() },
    );
    await user.click(button('Go'));
    expect(summary()).toEqual([
      'Guests must have at least 1 item',
      'Tags must have at least 2 items',
    ]);
  });

  it('unique blames the later row, follows removal, and leaves with its validator', () => {
    const row = (email: string) => fb.group({ email });
    const rows = fb.array(
      [row('a'), row('b'), row('A '), row('b')],
      v.unique('email', { matchCase: false }),
    );
    const blamed = () => rows.controls.map((one) => one.controls.email.getError('unique')?.first);
    expect([blamed(), rows.valid]).toEqual([[undefined, undefined, 0, 1], false]);
    rows.removeAt(0);
    expect(blamed()).toEqual([undefined, undefined, 0]);
    rows.clearValidators();
    rows.updateValueAndValidity();
    expect(rows.valid).toBe(true);
  });

  it('unique compares whole rows, or what a function takes from them', () => {
    const rows = () => [
      fb.group({ a: 1, b: 2 }),
      fb.group({ a: 2, b: 1 }),
      fb.group({ b: 2, a: 1 }),
    ];
    const blamed = (validator: ReturnType<typeof v.unique>) =>
      fb.array(rows(), validator).controls.map((row) => row.invalid);
    expect(blamed(v.unique())).toEqual([false, false, true]);
    expect(blamed(v.unique((row: { a: number; b: number }) => row.a + row.b))).toEqual([
      false,
      true,
      true,
    ]);
    expect(() => blamed(v.unique('c'))).toThrow(/finds no control "c"/);
  });
});
