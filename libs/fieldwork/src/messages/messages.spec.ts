import { LOCALE_ID, signal } from '@angular/core';
import { FormControl, ReactiveFormsModule, Validators, type ValidatorFn } from '@angular/forms';
import { defineCatalog, en, provideFieldwork } from 'ngx-fieldwork';
import { describe, expect, it, vi } from 'vitest';
import { component, errors, KIT, render, settle } from '../../test/render';

function touched(value: unknown, validator: ValidatorFn | ValidatorFn[]) {
  const control = new FormControl(value, validator);
  control.markAsTouched();
  return control;
}
const FIELD = '<fw-text-field label="Code" [formControl]="control" />';

describe('the catalog', () => {
  it.each([
    ['', Validators.required, 'Code is required'],
    ['x', Validators.requiredTrue, 'Code is required'],
    ['x', Validators.email, 'Code must be in the form name@example.com'],
    ['x', Validators.minLength(8), 'Code must be at least 8 characters'],
    ['xx', Validators.maxLength(1), 'Code must be at most 1 character'],
    ['1', Validators.min(1000.0005), 'Code must be 1,000.0005 or more'],
    ['1', Validators.max(0), 'Code must be 0 or less'],
    ['x', Validators.pattern('\\d+'), 'Code is not in the expected format'],
  ])("words Angular's validators with no set-up: %#", async (value, validator, message) => {
    await render(FIELD, { control: touched(value, validator) });
    expect(errors()).toEqual([message]);
  });

  it('shows required before any other error, under the name for messages', async () => {
    const control = touched('', [() => ({ email: true }), Validators.required]);
    await render(
      '<fw-text-field label="Where can we write to you?" messageLabel="Email" [formControl]="control" />',
      { control },
    );
    expect(errors()).toEqual(['Email is required']);
  });

  it('takes overrides from app, component and field, and inherits the rest', async () => {
    const controls = {
      a: touched('', Validators.required),
      b: touched('x', Validators.email),
      c: touched('', Validators.required),
      d: touched('x', Validators.minLength(2)),
    };
    const Inner = component(
      {
        selector: 'app-inner',
        imports: [ReactiveFormsModule, ...(KIT as [])],
        providers: [provideFieldwork({ messages: { required: 'component', email: undefined } })],
        template: `
          <fw-text-field label="A" [formControl]="a" />
          <fw-text-field label="B" [formControl]="b" />
          <fw-text-field label="C" [formControl]="c" [messages]="{ required: 'field' }" />
          <fw-text-field label="D" [formControl]="d" />`,
      },
      controls,
    );
    await render(
      `${FIELD}<app-inner />`,
      { control: touched('', Validators.required) },
      {
        imports: [Inner],
        providers: [provideFieldwork({ messages: { required: 'app', email: 'app email' } })],
      },
    );
    expect(errors()).toEqual([
      'app',
      'component',
      'app email',
      'field',
      'D must be at least 2 characters',
    ]);
  });

  it('follows signals of messages and locale', async () => {
    const locale = signal('en');
    const messages = signal(en);
    await render(
      FIELD,
      { control: touched('1', Validators.min(1234.5)) },
      {
        providers: [provideFieldwork({ locale, messages })],
      },
    );
    locale.set('de');
    messages.set(
      defineCatalog(en, { min: (c) => `${c.label}: mindestens ${c.number(c.payload.min)}` }),
    );
    await settle();
    expect(errors()).toEqual(['Code: mindestens 1.234,5']);
  });

  it("keeps English grammar under another LOCALE_ID, in Angular's spelling", async () => {
    await render(
      FIELD,
      { control: touched('x', Validators.maxLength(0)) },
      {
        providers: [{ provide: LOCALE_ID, useValue: 'fr_FR' }],
      },
    );
    expect(errors()).toEqual(['Code must be at most 0 characters']);
  });

  it.each([
    [{ odd: 'Use an odd number' }, 'Use an odd number'],
    [{ odd: { message: 'Use an odd number' } }, 'Use an odd number'],
    [{ pattern: 'Digits only' }, 'Digits only'],
    [{ odd: '<b>bold</b>' }, '<b>bold</b>'],
  ])("shows a payload's own text, as text: %j", async (error, message) => {
    const warn = vi.spyOn(console, 'warn');
    await render(FIELD, { control: touched('x', () => error) });
    expect(errors()).toEqual([message]);
    expect(warn).not.toHaveBeenCalled();
  });

  it.each(['odd', 'constructor', 'min'])(
    'falls back, with one warning, for a bare "%s"',
    async (key) => {
      const warn = vi.spyOn(console, 'warn').mockReturnValue();
      const control = touched('x', () => ({ [key]: true }));
      await render(FIELD + FIELD, { control });
      control.setValue('y');
      await settle();
      expect(errors()).toEqual(Array(2).fill('Code was not accepted. Check it and try again'));
      expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining(`"${key}"`));
    },
  );
});
