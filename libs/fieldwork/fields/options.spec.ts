import { signal } from '@angular/core';
import { FormControl } from '@angular/forms';
import { FwOption } from 'ngx-fieldwork/fields';
import { describe, expect, it, vi } from 'vitest';
import { input, render, screen, settle } from '../test/render';

const [ADA, KIM] = [
  { code: 0, person: { name: 'Ada' }, name: 'Ada', label: 'Old', disabled: true },
  { code: 7, person: { name: 'Kim' }, name: 'Kim', label: 'Old', disabled: true },
];
const members = {
  people: [ADA, KIM],
  nameOf: ({ person }: typeof ADA) => person.name,
  codeOf: ({ code }: typeof ADA) => code,
  fresh: () => [
    { code: 0, name: 'Ada' },
    { code: 7, name: 'Kim' },
  ],
};

const shown = () =>
  [
    ...document.querySelectorAll<HTMLInputElement>(
      'option:checked, input:checked, [role=combobox]',
    ),
  ].map((one) =>
    one.matches('[role]') ? one.value : (one.labels?.[0] ?? one).textContent!.trim(),
  );

describe.each(['select', 'radio', 'checkbox-group', 'combobox'])('fw-%s-field', (kind) => {
  const wrap = (value: unknown) => (kind === 'checkbox-group' ? [value] : value);

  async function setUp(attributes: string, value: unknown, content = '', more = {}) {
    const control = new FormControl(wrap(value));
    const { user } = await render(
      `<fw-${kind}-field label="X" ${attributes} [formControl]="control">${content}</fw-${kind}-field>`,
      { ...members, ...more, control },
      { imports: [FwOption] },
    );
    async function choose(label: string) {
      if (kind === 'select') return user.selectOptions(input('X'), screen.getByText(label));
      if (kind === 'checkbox-group')
        await user.click(screen.getByRole('checkbox', { checked: true }));
      if (kind !== 'combobox') return user.click(input(label));
      await user.clear(input('X'));
      await user.keyboard(`${label}{Tab}`);
    }
    return { user, control, choose };
  }

  it.each([
    [`[options]="['Ada', 'Kim']"`, 'Ada', 'Kim'],
    [`[options]="people" optionLabel="name"`, { ...ADA }, KIM],
    [`[options]="people" optionLabel="name" optionValue="code"`, 0, 7],
    [`[options]="people" [optionLabel]="nameOf" [optionValue]="codeOf"`, 0, 7],
    [`[options]="fresh()" optionValue="code"`, 0, 7],
    [`[options]="fresh()" optionKey="code"`, { code: 0 }, { code: 7, name: 'Kim' }],
  ])('takes %s', async (attributes, ada, kim) => {
    const { control, choose } = await setUp(attributes, ada);
    expect([shown(), control.pristine]).toEqual([['Ada'], true]);
    await choose('Kim');
    expect([shown(), control.value]).toEqual([['Kim'], wrap(kim)]);
  });

  it('shows a value until its record arrives, and never gives it to a function for records', async () => {
    const people = signal<unknown[] | null>(null);
    await setUp('[options]="people()" [optionLabel]="nameOf" optionValue="code"', 7, '', {
      people,
    });
    expect(shown()).toEqual(['7']);
    people.set([ADA, null, KIM]);
    await settle();
    expect(shown()).toEqual(['Kim']);
  });

  it.each([
    [
      '[options]="people" optionLabel="person.name"',
      /no option has a property "person.name".*bind a function/,
    ],
    ['[options]="{ a: 1 }"', /must be an array/],
  ])('names the cure for %s', async (attributes, cure) => {
    vi.spyOn(console, 'error').mockReturnValue();
    await expect(setUp(attributes, 7)).rejects.toThrow(cure);
  });

  if (kind === 'select') return;

  it('draws its options with *fwOption', async () => {
    const { user, control } = await setUp(
      '[options]="people" optionLabel="name" optionValue="code"',
      0,
      '<b *fwOption="let one; selected as isOn">{{ one.person.name }} #{{ one.code }}{{ isOn ? "!" : "" }}</b>',
    );
    if (kind === 'combobox') await user.click(input('X'));
    expect([...document.querySelectorAll('b')].map((b) => b.textContent)).toEqual([
      'Ada #0!',
      'Kim #7',
    ]);
    await user.click(screen.getByText('Kim #7'));
    expect([control.value].flat()).toContain(7);

    control.setValue(wrap(9));
    await settle();
    expect(shown()).toEqual(['9']);
  });
});

it('a search may answer with records', async () => {
  const control = new FormControl<number | null>(null);
  const { user } = await render(
    '<fw-combobox-field label="X" debounce="0" optionLabel="name" optionValue="code" [search]="find" [formControl]="control" />',
    { control, find: async () => [KIM] },
  );
  await user.type(input('X'), 'k');
  await user.click(await screen.findByRole('option', { name: 'Kim' }));
  expect([shown(), control.value]).toEqual([['Kim'], 7]);
});

it('options stay disabled when their own properties are named', async () => {
  await render(
    '<fw-radio-field label="X" optionLabel="label" optionValue="value" [options]="options" [formControl]="control" />',
    {
      control: new FormControl(),
      options: [{ value: 1, label: 'A', hint: 'Sold out', disabled: true }],
    },
  );
  expect(input('A')).toBeDisabled();
  expect(input('A')).toHaveAccessibleDescription('Sold out');
});

it('an empty text among plain options has an empty label', async () => {
  await render(`<fw-select-field label="X" [options]="['', 'S']" [formControl]="control" />`, {
    control: new FormControl(''),
  });
  expect(screen.getAllByRole('option').map(({ textContent }) => textContent)).toEqual(['', 'S']);
});
