import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, FormGroup } from '@angular/forms';
import { form as signalForm } from '@angular/forms/signals';
import { MatInputModule } from '@angular/material/input';
import { provideFieldwork } from 'ngx-fieldwork';
import { FwDate, FwNumber } from 'ngx-fieldwork/fields';
import { FwMaterial } from 'ngx-fieldwork/material';
import { FwSignalForms } from 'ngx-fieldwork/signals';
import { expect, it, vi } from 'vitest';
import { button, errors, input, render, settle } from '../../test/render';

async function inMaterial(attributes: string, value: unknown) {
  const [x, save, locale] = [new FormControl(value), vi.fn(), signal('de')];
  const { user } = await render(
    `<form [formGroup]="form" [fwSubmit]="save">
      <mat-form-field><mat-label>X</mat-label><input matInput ${attributes} formControlName="x"><mat-error fwErrors /></mat-form-field>
      <button>Go</button>
    </form>`,
    { form: new FormGroup({ x }), save },
    {
      imports: [MatInputModule, FwMaterial, FwNumber, FwDate],
      providers: [provideFieldwork({ locale })],
    },
  );
  return { x, save, locale, user };
}

it('fwNumber reads and writes a matInput in the locale, and follows a change of that', async () => {
  const { x, user, locale } = await inMaterial('fwNumber currency="EUR"', 1234.5);
  expect(input('X')).toHaveValue('1.234,50\u00a0€');
  await user.clear(input('X'));
  await user.keyboard('1,5{Tab}');
  expect(x.value).toBe(1.5);
  locale.set('en-US');
  await settle();
  expect(input('X')).toHaveValue('€1.50');
  x.disable();
  expect(input('X')).toBeDisabled();
});

it.each([
  ['fwNumber', null, '12e', 'X must be a number'],
  ['fwDate', '', '31.2.2031', 'X must be'],
])(
  '%s keeps text that it cannot read, and blocks the form until a reset',
  async (name, empty, text, message) => {
    const { x, save, user } = await inMaterial(name, empty);
    await user.type(input('X'), text);
    await user.click(button('Go'));
    expect(input('X')).toHaveValue(text);
    expect(errors()).toEqual([expect.stringContaining(message)]);
    expect(save).not.toHaveBeenCalled();
    x.reset();
    await settle();
    expect(input('X')).toHaveValue('');
    expect(x.valid).toBe(true);
  },
);

it('fwDate holds an ISO day, and blocks a loaded value that is none', async () => {
  const { x, user } = await inMaterial('fwDate', '');
  await user.type(input('X'), '1. März 2031{Tab}');
  expect(x.value).toBe('2031-03-01');
  expect(input('X')).toHaveValue('01.03.2031');
  x.setValue('soon');
  await settle();
  expect(x.valid).toBe(false);
});

it('fwNumber works under Signal Forms, where each edit is written back', async () => {
  const model = signal({ x: null as number | null });
  const f = TestBed.runInInjectionContext(() => signalForm(model));
  const { user } = await render(
    '<fw-field label="X"><input fwNumber [formField]="f.x"></fw-field>',
    { f },
    { imports: [FwSignalForms, FwNumber], modules: [] },
  );
  await user.type(input('X'), '1.5');
  expect(model().x).toBe(1.5);
  await user.keyboard('e{Tab}');
  expect(f().valid()).toBe(false);
  expect(input('X')).toHaveValue('1.5e');
});
