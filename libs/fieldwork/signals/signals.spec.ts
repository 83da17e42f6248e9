import { Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  form,
  FormField,
  FormRoot,
  min,
  minLength,
  required,
  validate,
  validateStandardSchema,
} from '@angular/forms/signals';
import { FwErrors, FwErrorSummary, FwField } from 'ngx-fieldwork';
import { FwNumberField, FwTextField } from 'ngx-fieldwork/fields';
import { FwFormField, FwFormRoot } from 'ngx-fieldwork/signals';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { FIELDS, markup, OPTIONS as options } from '../test/every-field';
import {
  button,
  errors,
  input,
  render,
  screen,
  settle,
  summary,
  user as createUser,
} from '../test/render';

@Component({
  imports: [
    FormField,
    FormRoot,
    FwFormField,
    FwFormRoot,
    FwErrorSummary,
    FwErrors,
    FwField,
    FwTextField,
    FwNumberField,
  ],
  template: `
    <form [formRoot]="f">
      <fw-error-summary />
      <fw-text-field label="Phone" type="tel" [formField]="f.phone" />
      <fw-number-field label="Age" [formField]="f.age" />
      <fw-field label="Town"><input [formField]="f.address.town" /></fw-field>
      <input aria-label="Zip" aria-describedby="zip" [formField]="f.address.zip" />
      <fw-errors id="zip" label="Zip" [control]="f.address.zip" />
      <button>Go</button>
    </form>
  `,
})
class Page {
  model = signal({
    phone: '555',
    age: null as number | null,
    address: { town: 'Oslo', zip: '01' },
    hiddenCode: '',
  });
  action = vi.fn(async (): Promise<undefined | { kind: string; message: string }> => undefined);
  f = form(
    this.model,
    (path) => {
      required(path.phone);
      minLength(path.phone, 3);
      min(path.age, 14);
      required(path.address.town, { message: 'Say where' });
      validateStandardSchema(path.address.zip, z.string().length(2, 'Two digits'));
      validate(path.hiddenCode, ({ value }) => (value() ? { kind: 'pattern' } : null));
    },
    { submission: { action: this.action } },
  );
}

async function setUp() {
  const page = TestBed.createComponent(Page).componentInstance;
  await settle();
  return { page, user: createUser() };
}

describe('under Signal Forms', () => {
  it('fields, fw-errors and the summary use the same words and marker', async () => {
    const { page, user } = await setUp();
    expect(input('Phone')).toBeRequired();
    page.model.set({ phone: '5', age: 3, address: { town: '', zip: '1' }, hiddenCode: 'x' });
    await user.click(button('Go'));
    expect(errors()).toEqual([
      'Phone must be at least 3 characters',
      'Age must be 14 or more',
      'Say where',
      'Two digits',
    ]);
    expect(summary()).toEqual([
      ...errors().slice(0, 2),
      'Town: Say where',
      'Zip: Two digits',
      'Hidden code is not in the expected format',
    ]);
    expect(document.querySelector('fw-error-summary')).toHaveFocus();

    await user.click(screen.getByRole('link', { name: 'Zip: Two digits' }));
    await user.keyboard('2');
    expect(summary()).not.toContain('Two digits');
    page.f().reset();
    await settle();
    expect([summary(), errors()]).toEqual([[], []]);
  });

  it('keeps text as it is typed, and blocks submit on what cannot be read until a reset', async () => {
    const { page, user } = await setUp();
    await user.type(input('Phone'), ' 01');
    await user.type(input('Age'), '20e{Enter}');
    expect([input('Phone').value, input('Age').value, page.action.mock.calls]).toEqual([
      '555 01',
      '20e',
      [],
    ]);
    expect(summary()).toEqual(['Age must be a number written like 12,345.6']);
    page.f().reset();
    await settle();
    expect([input('Age').value, page.f().valid()]).toEqual(['', true]);
    await user.type(input('Age'), '20{Enter}');
    expect(page.action).toHaveBeenCalledOnce();
  });

  it('keeps a line in the summary while its field is off the page', async () => {
    const f = TestBed.runInInjectionContext(() =>
      form(signal({ city: '' }), (path) => required(path.city), {
        submission: { action: vi.fn() },
      }),
    );
    const shown = signal(true);
    const { user } = await render(
      '<form [formRoot]="f"><fw-error-summary />@if (shown()) {<fw-text-field label="Town" [formField]="f.city" />}<button>Go</button></form>',
      { f, shown },
      { imports: [FormRoot, FormField, FwFormRoot], modules: [] },
    );
    await user.click(button('Go'));
    for (const [on, line] of [
      [false, 'City is required'],
      [true, 'Town is required'],
    ] as const) {
      shown.set(on);
      await settle();
      expect(summary()).toEqual([line]);
    }
  });

  it("shows the action's errors in the summary", async () => {
    const { page, user } = await setUp();
    page.action.mockResolvedValue({ kind: 'closed', message: 'We are closed' });
    await user.click(button('Go'));
    await settle();
    expect(summary()).toEqual(['We are closed']);
  });

  it.each(FIELDS)('$tag reads and writes', async (field) => {
    const model = signal({ x: field.first });
    const f = TestBed.runInInjectionContext(() => form(model));
    const imports = [FormField, FwFormField];
    const { user } = await render(markup(field, '[formField]="f.x"'), { f, options }, { imports });
    expect(field.shown()).toEqual(field.firstShown);
    await field.enter(user);
    expect(JSON.stringify(model().x)).toBe(JSON.stringify(field.second));
  });

  it('names the import that is missing when text is unreadable', async () => {
    const error = vi.spyOn(console, 'error').mockReturnValue();
    const f = TestBed.runInInjectionContext(() => form(signal({ x: 1 })));
    const { user } = await render(
      '<fw-number-field label="X" [formField]="f.x" />',
      { f },
      { imports: [FormField] },
    );
    await user.type(input('X'), 'e{Tab}');
    expect([input('X').value, errors().length]).toEqual(['1e', 1]);
    expect(error).toHaveBeenCalledWith(expect.stringContaining('Import FwFormField'));
  });
});
