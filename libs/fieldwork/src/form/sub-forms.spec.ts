import { forwardRef, signal, type Type } from '@angular/core';
import {
  FormBuilder,
  NG_VALIDATORS,
  NG_VALUE_ACCESSOR,
  ReactiveFormsModule,
  type FormGroup,
} from '@angular/forms';
import { serverErrors } from 'ngx-fieldwork';
import { required } from 'ngx-fieldwork/validators';
import { expect, it, vi } from 'vitest';
import {
  button,
  component,
  errors,
  input,
  KIT,
  render,
  screen,
  settle,
  summary,
} from '../../test/render';

const fb = new FormBuilder().nonNullable;

function subForm(selector: string, template: string, group: FormGroup, imports: unknown[] = []) {
  const self = { useExisting: forwardRef(() => type), multi: true };
  const type: Type<unknown> = component(
    {
      selector,
      template,
      imports: [...KIT, ReactiveFormsModule, ...imports] as Type<unknown>[],
      providers: [NG_VALUE_ACCESSOR, NG_VALIDATORS].map((provide) => ({ provide, ...self })),
    },
    {
      group,
      writeValue: (value: object | null) =>
        group.patchValue(value ?? { town: '', zip: '' }, { emitEvent: false }),
      registerOnChange: (changed: () => void) => group.valueChanges.subscribe(changed),
      registerOnTouched: () => undefined,
      validate: () => (group.valid ? null : { invalid: true }),
    },
  );
  return type;
}

const address = (template: string) =>
  subForm('app-address', template, fb.group({ zip: ['', required()], town: ['', required()] }));
const FIELDS = `<ng-container [formGroup]="group">
  <fw-text-field label="Town" formControlName="town" /><fw-text-field label="Zip" formControlName="zip" /></ng-container>`;
const PLAIN = `<form [formGroup]="group"><label>Town <input formControlName="town" /></label><fw-errors />
  <label>Zip <input formControlName="zip" /></label><fw-errors /></form>`;

async function submit(markup: string, inner: Type<unknown>, members: object = {}) {
  const [form, save] = [fb.group({ name: ['', required()], home: [null] }), vi.fn()];
  const { user } = await render(
    `<form [formGroup]="form" [fwSubmit]="save"><fw-error-summary />${markup}
      <fw-text-field label="Name" formControlName="name" /><button>Go</button></form>`,
    { form, save, ...members },
    { imports: [inner] },
  );
  await user.click(button('Go'));
  return { user, form, save };
}
const HOME = '<app-address formControlName="home" />';
const ALL = ['Town is required', 'Zip is required', 'Name is required'];

it.each([FIELDS, PLAIN])(
  "the outer submit shows a sub-form's errors and leads to them: %s",
  async (inner) => {
    const { user, save } = await submit(HOME, address(inner));
    expect([errors(), summary()]).toEqual([ALL, ALL]);
    await user.click(screen.getByRole('link', { name: 'Zip is required' }));
    expect(input('Zip')).toHaveFocus();
    await user.keyboard('1{Tab}Ada');
    expect(summary()).toEqual(['Town is required']);

    await user.type(input('Town'), 'Rome');
    save.mockReturnValue(serverErrors({ home: 'Out of reach' }));
    await user.click(button('Go'));
    expect(save.mock.calls[0]![0]).toEqual({ name: 'Ada', home: { town: 'Rome', zip: '1' } });
    expect(summary()).toEqual(['Home: Out of reach']);
  },
);

it('a sub-form inside a sub-form has no line for either wrapper', async () => {
  const outer = subForm(
    'app-person',
    `<div [formGroup]="group">${HOME}</div>`,
    fb.group({ home: [null, required()] }),
    [address(FIELDS)],
  );
  await submit('<app-person formControlName="home" />', outer);
  expect([errors(), summary()]).toEqual([ALL, ALL]);
});

it('a reset of the outer form quiets it', async () => {
  const { form } = await submit(HOME, address(FIELDS));
  form.reset();
  await settle();
  expect([errors(), summary(), document.querySelector('.ng-touched')]).toEqual([[], [], null]);
});

it('its lines go with its control', async () => {
  const shown = signal(true);
  const { form } = await submit(`@if (shown()) {${HOME}}`, address(FIELDS), { shown });
  shown.set(false);
  (form as FormGroup).removeControl('home');
  await settle();
  expect(summary()).toEqual(['Name is required']);
});

it('its lines go when it is taken off the page, and the control then speaks for itself', async () => {
  const shown = signal(true);
  await submit(`@if (shown()) {${HOME}}`, address(FIELDS), { shown });
  vi.spyOn(console, 'warn').mockReturnValue();
  shown.set(false);
  await settle();
  expect(summary().sort()).toEqual([
    expect.stringMatching(/^Home was not accepted/),
    'Name is required',
  ]);
});
