import { signal } from '@angular/core';
import { FormControl, FormGroup, Validators } from '@angular/forms';
import { required, requiredWhen, withRules } from 'ngx-fieldwork/validators';
import { describe, expect, it } from 'vitest';
import { errors, input, render, screen, settle } from '../test/render';

const PEOPLE = [
  { value: { id: 1, code: 'a' }, label: '<b>Ada</b>' },
  { value: { id: 2, code: 'g' }, label: 'Grace' },
];
const chosen = () => {
  const element = document.querySelector<HTMLInputElement>(':checked, [role=combobox]');
  return (element?.role ? element.value : (element?.labels?.[0] ?? element)?.textContent)?.trim();
};

describe.each([
  'fw-select-field',
  'fw-radio-field',
  'fw-checkbox-group-field',
  'fw-combobox-field',
])('%s', (tag) => {
  it.each([
    ['', { id: 1, code: 'old' }],
    ['optionKey="code"', { id: 9, code: 'a' }],
  ])(
    'matches a separate object among late options, as text, and stays pristine: %s',
    async (key, value) => {
      const initial = tag.includes('group') ? [value] : value;
      const control = new FormControl(initial);
      const options = signal<unknown>(undefined);
      await render(`<${tag} label="X" ${key} [options]="options()" [formControl]="control" />`, {
        control,
        options,
      });
      options.set(PEOPLE);
      await settle();
      expect([chosen(), control.pristine]).toEqual(['<b>Ada</b>', true]);
      expect(control.value).toBe(initial);
    },
  );
});

describe('fw-select-field', () => {
  const options = [
    { value: 'no', label: 'Norway', group: 'Europe' },
    { value: 'pe', label: 'Peru', group: 'America' },
    { value: 'se', label: 'Sweden', group: 'Europe', disabled: true },
    { value: 'other', label: 'Other' },
  ];
  const SELECT =
    '<fw-select-field label="X" placeholder="Choose" [options]="options" [formControl]="control" />';

  it('groups and disables options, and gives autofill their values', async () => {
    await render(SELECT, { options, control: new FormControl('', required()) });
    const drawn = [...document.querySelectorAll('option')].map((o) => [
      o.closest('optgroup')?.label,
      o.value,
      o.disabled,
    ]);
    expect(drawn).toEqual([
      [undefined, '', true],
      ['Europe', 'no', false],
      ['Europe', 'se', true],
      ['America', 'pe', false],
      [undefined, 'other', false],
    ]);
  });

  it.each(['', null])('goes back to %j through its placeholder', async (empty) => {
    const control = new FormControl(empty, { nonNullable: true });
    const { user } = await render(SELECT, { options, control });
    await user.selectOptions(input('X'), 'Peru');
    expect(control.value).toBe('pe');
    await user.selectOptions(input('X'), 'Choose');
    expect(control.value).toBe(empty);
  });

  it('does not pass the first option off as a value that is none', async () => {
    await render('<fw-select-field label="X" [options]="options" [formControl]="control" />', {
      options,
      control: new FormControl('gone'),
    });
    expect(chosen()).toBe('gone');
  });
});

describe('fw-radio-field', () => {
  it('takes false for an answer, and describes each option', async () => {
    const control = new FormControl<boolean | null>(null, required());
    const options = [
      { value: true, label: 'Yes' },
      { value: false, label: 'No', hint: 'Ask later' },
    ];
    const { user } = await render(
      '<fw-radio-field label="X" [options]="options" [formControl]="control" />',
      { options, control },
    );
    await user.click(screen.getByRole('radio', { name: 'No', description: 'Ask later' }));
    expect([control.value, control.valid, control.touched]).toEqual([false, true, false]);
  });
});

describe('fw-checkbox-group-field', () => {
  it('keeps the order of the options, and values that are none', async () => {
    const control = new FormControl(['old']);
    const options = ['a', 'b'].map((value) => ({ value, label: value }));
    const { user } = await render(
      '<fw-checkbox-group-field label="X" [options]="options" [formControl]="control" />',
      { options, control },
    );
    await user.click(input('b'));
    await user.click(input('a'));
    expect([control.value, control.touched]).toEqual([['old', 'a', 'b'], false]);
  });
});

describe('fw-checkbox-field', () => {
  it('has a link in its label, and a short name in its message', async () => {
    const control = new FormControl(false, Validators.requiredTrue);
    const { user } = await render(
      '<fw-checkbox-field label="Consent" [formControl]="control">I accept the <a href="#t">terms</a></fw-checkbox-field>',
      { control },
    );
    await user.keyboard('{Tab}{Tab}');
    expect([screen.getByRole('link'), errors()]).toEqual([document.activeElement, []]);
    await user.tab();
    expect(
      screen.getByRole('checkbox', { name: 'I accept the terms' }),
    ).toHaveAccessibleDescription('Consent is required');
  });

  it('must be ticked only while a rule requires it', async () => {
    const form = withRules(
      new FormGroup({ minor: new FormControl(false), consent: new FormControl(false) }),
      (c) => [requiredWhen(c.consent, (read) => read(c.minor))],
    );
    await render('<fw-checkbox-field label="X" [formControl]="form.controls.consent" />', { form });
    expect([true, false].map((minor) => (form.patchValue({ minor }), form.valid))).toEqual([
      false,
      true,
    ]);
  });

  it('is indeterminate until pressed, or a switch', async () => {
    const some = signal(true);
    const { user } = await render(
      '<fw-checkbox-field label="All" ngModel [(indeterminate)]="some" /><fw-checkbox-field label="Dark" appearance="switch" [ngModel]="true" />',
      { some },
    );
    expect(input('All')).toBePartiallyChecked();
    await user.click(input('All'));
    expect([some(), input('All').checked]).toEqual([false, true]);
    expect(screen.getByRole('switch', { name: 'Dark' })).toBeChecked();
  });
});
