import { Directive, getDebugNode, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormBuilder, type AbstractControl } from '@angular/forms';
import { form as signalForm, FormField } from '@angular/forms/signals';
import { MatCheckboxModule } from '@angular/material/checkbox';
import { MatChipsModule } from '@angular/material/chips';
import { MATERIAL_ANIMATIONS, provideNativeDateAdapter } from '@angular/material/core';
import { MatDatepickerModule } from '@angular/material/datepicker';
import { MatFormFieldControl } from '@angular/material/form-field';
import { MatInputModule } from '@angular/material/input';
import { MatSelectModule } from '@angular/material/select';
import { MatTabsModule } from '@angular/material/tabs';
import { provideFieldwork } from 'ngx-fieldwork';
import { FwMaterial } from 'ngx-fieldwork/material';
import { validateWith } from 'ngx-fieldwork/signals';
import { required } from 'ngx-fieldwork/validators';
import { describe, expect, it, vi } from 'vitest';
import { button, errors, input, render, screen, settle, summary } from '../test/render';

const fb = new FormBuilder().nonNullable;
const MATERIAL = [
  MatCheckboxModule,
  MatChipsModule,
  MatDatepickerModule,
  MatInputModule,
  MatSelectModule,
  MatTabsModule,
];
const field = (label: string, inner: string, error = '') =>
  `<mat-form-field><mat-label>${label}</mat-label>${inner}<mat-error fwErrors ${error} /></mat-form-field>`;
const text = (name: string) => `<input matInput formControlName="${name}" />`;
const needed = () => fb.group({ a: ['', required()], b: ['', required()] });

async function setUp(
  markup: string,
  form: AbstractControl = needed(),
  members = {},
  messages = {},
) {
  const { user } = await render(
    `<form [formGroup]="form" [fwSubmit]="save"><fw-error-summary />${markup}<button>Go</button></form>`,
    { form, save: vi.fn(), ...members },
    {
      imports: [...MATERIAL, FwMaterial],
      providers: [
        provideNativeDateAdapter(),
        provideFieldwork({ messages }),
        { provide: MATERIAL_ANIMATIONS, useValue: { animationsDisabled: true } },
      ],
    },
  );
  return { user, submit: () => user.click(button('Go')) };
}

describe('<mat-error fwErrors />', () => {
  it.each([
    text('a'),
    `@if (true) {<textarea matInput [formControl]="form.controls.a"></textarea>}`,
    `<mat-checkbox matPrefix formControlName="b" />${text('a')}`,
    `<mat-select formControlName="a"><mat-option value="x">X</mat-option></mat-select>`,
    `<mat-chip-grid #g formControlName="a" /><input [matChipInputFor]="g" />`,
  ])('finds its control and label, and the field is marked, for %s', async (inner) => {
    const { submit } = await setUp(field('Town', inner));
    expect(document.querySelector('.mat-mdc-form-field-required-marker')).not.toBeNull();
    expect(errors()).toEqual([]);
    await submit();
    expect([errors(), summary()[0]]).toEqual([['Town is required'], 'Town is required']);
  });

  it('finds them with FwErrors alone too, once Material shows it', async () => {
    const { user } = await render(
      field('Town', '<input matInput [formControl]="a" />'),
      needed().controls,
      {
        imports: MATERIAL,
      },
    );
    await user.keyboard('{Tab}{Tab}');
    expect(input('Town')).toHaveAccessibleDescription('Town is required');
  });

  it.each(['label', 'mat-label'])(
    'takes a <%s> before the field over a placeholder',
    async (tag) => {
      const { submit } = await setUp(
        `<${tag}>Town</${tag}><mat-form-field><input matInput placeholder="Rome" formControlName="a" /><mat-error fwErrors /></mat-form-field>`,
      );
      await submit();
      expect(errors()).toEqual(['Town is required']);
    },
  );

  it('is read once from an element inside the mat-error', async () => {
    const { submit } = await setUp(
      `<mat-form-field><mat-label>Town</mat-label>${text('a')}<mat-error><small fwErrors control="a"></small></mat-error></mat-form-field>`,
    );
    await submit();
    expect(input('Town')).toHaveAccessibleDescription('Town is required');
  });

  it('outside a form field waits as any message does', async () => {
    const { submit } = await setUp(
      '<div><mat-checkbox formControlName="a">Terms</mat-checkbox><mat-error fwErrors /></div>',
    );
    expect(errors()).toEqual([]);
    await submit();
    expect(input('Terms')).toHaveAccessibleDescription('Terms is required');
  });

  it("waits too where a wrapper keeps it out of Material's slot", async () => {
    const { submit } = await setUp(
      field('Town', text('a')).replace(/<mat-error.*?>/, '<div>$&</div>'),
    );
    expect(errors()).toEqual([]);
    await submit();
    expect(errors()).toEqual(['Town is required']);
  });

  it('works under Signal Forms', async () => {
    const tree = TestBed.runInInjectionContext(() =>
      signalForm(signal({ a: '' }), (path) => validateWith(path.a, required())),
    );
    const { user } = await render(
      field('Town', '<input matInput [formField]="tree.a" />'),
      { tree },
      { imports: [...MATERIAL, FwMaterial, FormField] },
    );
    expect(input('Town')).toBeRequired();
    await user.keyboard('{Tab}{Tab}');
    expect(errors()).toEqual(['Town is required']);
  });
});

it('the marker follows a condition', async () => {
  const isOn = signal(false);
  await setUp(
    field('Town', text('a')),
    fb.group({ a: ['', (c: AbstractControl) => (isOn() ? required()(c) : null)] }),
  );
  for (const on of [true, false, true]) {
    isOn.set(on);
    await settle();
    expect(input('Town').getAttribute('aria-required')).toBe(String(on));
  }
});

@Directive({ selector: '[own]', providers: [{ provide: MatFormFieldControl, useExisting: Own }] })
class Own {
  required = signal(false);
}

it("leaves `required` alone on an input of the app's own", async () => {
  await render(`<input own [formControl]="a" />`, needed().controls, {
    imports: [FwMaterial, Own],
  });
  const own = getDebugNode(screen.getByRole('textbox'))!.injector.get(Own);
  expect(own.required()).toBe(false);
});

describe('a datepicker', () => {
  const PICKER =
    '<input matInput formControlName="a" [matDatepicker]="p" [min]="min" /><mat-datepicker #p />';
  const min = new Date(2030, 6, 9);

  it.each([
    ['soon', 'Day must be a real date'],
    ['7/8/2030', 'Day must be July 9, 2030 or later'],
  ])('says what is wrong with %s', async (typed, message) => {
    const { user } = await setUp(field('Day', PICKER), needed(), { min });
    await user.type(input('Day'), `${typed}{Tab}`);
    expect(errors()).toEqual([message]);
  });

  it.each([
    [`[messages]="{ matDatepickerParse: 'Try 1/2/30' }"`, {}],
    ['', { matDatepickerParse: 'Try 1/2/30' }],
  ])("keeps the app's own words for Material's key: %s %j", async (own, catalog) => {
    const { user } = await setUp(field('Day', PICKER, own), needed(), { min }, catalog);
    await user.type(input('Day'), 'soon{Tab}');
    expect(errors()).toEqual(['Try 1/2/30']);
  });

  it('of a range shows the error of either end', async () => {
    const { submit } = await setUp(
      field(
        'Stay',
        `<mat-date-range-input><input matStartDate formControlName="a" /><input matEndDate formControlName="b" /></mat-date-range-input>`,
      ),
      fb.group({ a: min, b: [null, required()] }),
    );
    await submit();
    expect([errors(), summary()]).toEqual([['Stay is required'], ['Stay is required']]);
  });
});

it('the summary has what closed tabs hold, in their order and words, and opens them', async () => {
  const { submit, user } = await setUp(
    `<mat-tab-group selectedIndex="1">
      <mat-tab label="One"><label>Town <input formControlName="a" /></label></mat-tab>
      <mat-tab label="Two">${field('Zip', text('b'))}</mat-tab>
      <mat-tab label="Three"><mat-tab-group><mat-tab label="Empty" /><mat-tab label="Deep">
        ${field('Land', text('c'), `[messages]="{ required: 'Name a land' }"`)}</mat-tab></mat-tab-group></mat-tab>
    </mat-tab-group>`,
    fb.group({ c: ['', required()], b: ['', required()], a: ['', required()] }),
  );
  await submit();
  expect(summary()).toEqual(['Town is required', 'Zip is required', 'Name a land']);
  await user.click(screen.getByRole('link', { name: 'Name a land' }));
  await vi.waitFor(() => expect(input('Land')).toHaveFocus());
});
