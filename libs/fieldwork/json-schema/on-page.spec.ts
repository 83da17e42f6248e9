import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideFieldwork, serverErrors } from 'ngx-fieldwork';
import { FwDraft } from 'ngx-fieldwork/drafts';
import { comboboxFieldType, FwDynamicFields, tableType, wizardType } from 'ngx-fieldwork/dynamic';
import { schemaForm } from 'ngx-fieldwork/json-schema';
import { de } from 'ngx-fieldwork/locales/de';
import { describe, expect, it } from 'vitest';
import { button, errors, input, render, screen, settle, summary } from '../test/render';
import { drawSchema, labels, object, PAYMENT, text } from '../test/schemas';

const integer = { type: 'integer' };
const list = (items: object, more = {}) => ({ type: 'array', items, ...more });

it('draws the right field for each type, with labels from titles or keys, and keeps words as text', async () => {
  await drawSchema(
    object(
      {
        firstName: { ...text, description: '<b>As in</b> your passport' },
        'a.b c': { type: ['integer', 'null'] },
        born_on: { ...text, format: 'date' },
        seenAt: { ...text, format: 'date-time' },
        secret: { ...text, writeOnly: true },
        notes: { anyOf: [{ ...text, maxLength: 2000 }, { type: 'null' }] },
        size: {
          oneOf: [
            { const: 1, title: 'Small' },
            { const: 2, title: 'Large' },
          ],
        },
        days: list({ enum: ['Mon', 'Tue'] }),
        topics: list(text),
        news: { type: 'boolean', title: 'Send me news' },
        extra: {},
        version: { const: 2 },
        id: { ...integer, readOnly: true },
      },
      ['firstName', 'news', 'version', 'id'],
    ),
  );
  const fields = [...document.querySelectorAll('.fw-field')].map(({ localName }) =>
    localName.slice(3, -6),
  );
  expect(fields).toEqual([
    'text',
    'number',
    'date',
    'date-time',
    'password',
    'textarea',
    'select',
    'checkbox-group',
    'tags',
    'checkbox',
    'json',
  ]);
  expect(labels()).toEqual([
    'First name',
    'A.b c',
    'Born on',
    'Seen at',
    'Secret',
    'Notes',
    'Size',
    'Days',
    'Topics',
    'Send me news',
    'Extra',
  ]);
  expect(input(/First name/)).toHaveAccessibleDescription('<b>As in</b> your passport');
  expect(document.querySelectorAll('[data-required]')).toHaveLength(1);
  expect(screen.getByRole('option', { name: 'Large' })).toBeInTheDocument();
});

it.each<[object, unknown, string]>([
  [{ ...text, minLength: 3 }, 'ab', 'A must be at least 3 characters'],
  [{ ...text, format: 'email' }, 'ada', 'A must be in the form name@example.com'],
  [{ type: 'number', exclusiveMinimum: 0 }, 0, 'A must be more than 0'],
  [{ ...integer, exclusiveMaximum: 5 }, 5, 'A must be 4 or less'],
  [integer, 1.5, 'A must be a whole number'],
  [{ type: 'number', multipleOf: 0.1 }, 0.25, 'A must be in steps of 0.1, such as 0.2 or 0.3'],
  [{ enum: ['x', 'y'] }, 'z', 'A must be chosen from the list'],
  [{ const: true }, false, 'A is required'],
  [list({ ...text, maxLength: 1 }), ['ab'], '“ab” must be at most 1 character'],
  [list(integer, { uniqueItems: true }), [1, 1], 'A 2: Value must not repeat row 1'],
  [list(integer, { minItems: 2 }), [1], 'A must have at least 2 items'],
  [
    {
      anyOf: [
        { ...integer, minimum: 5 },
        { ...text, format: 'email' },
      ],
    },
    2,
    'A must be 5 or more',
  ],
  [
    object({ b: text, c: text, d: text }, [], {
      anyOf: [{ required: ['b'] }, { required: ['c'] }],
    }),
    { d: 'x' },
    'Fill in B or C',
  ],
  [
    object({ b: text, c: text }, [], { oneOf: [{ required: ['b'] }, { required: ['c'] }] }),
    { b: 'x', c: 'x' },
    'Fill in only one of B and C',
  ],
  [
    object({ b: text }, [], { additionalProperties: false }),
    { old: 1 },
    'Old is not allowed here. Leave it empty',
  ],
  [PAYMENT, { kind: 'card', number: '1' }, 'Number must be at least 4 characters'],
])('words the failure of %j on its field', async (a, value, message) => {
  const { send } = await drawSchema(object({ a }), {}, { a: value });
  expect(await send()).toBeUndefined();
  expect(summary().map((line) => line.replace(/^A: /, ''))).toEqual([message]);
  expect(errors()).toHaveLength(1);
});

it('speaks the catalog’s language', async () => {
  TestBed.configureTestingModule({ providers: [provideFieldwork({ locale: 'de', messages: de })] });
  const { send } = await drawSchema(
    object({ a: { type: 'number', exclusiveMinimum: 0.5 } }),
    {},
    { a: 0 },
  );
  await send();
  expect(errors()).toEqual(['„A“ muss größer als 0,5 sein']);
});

it('lets an optional object be left empty, also after it was begun', async () => {
  const address = object(
    { street: text, land: { enum: ['NO', 'SE'], default: 'NO' }, main: { type: 'boolean' } },
    ['street', 'land', 'main'],
  );
  const { user, send } = await drawSchema(object({ address }));
  expect(await send()).toEqual({});
  await user.selectOptions(input(/Land/), 'SE');
  expect(await send()).toBeUndefined();
  expect(summary()).toEqual(['Street is required']);
  await user.type(input(/Street/), 'Storgata');
  expect(await send()).toEqual({ address: { street: 'Storgata', land: 'SE', main: false } });
  await user.clear(input(/Street/));
  await user.selectOptions(input(/Land/), '');
  expect(await send()).toEqual({});
});

it('fills defaults only into a new form, and mends a server’s nulls with the first edit', async () => {
  const schema = object({ name: text, size: { ...integer, default: 2 }, note: text });
  const { form, user, send } = await drawSchema(schema, {}, { id: 7, note: null });
  expect(form.getRawValue()).toEqual({ id: 7, note: null });
  await user.type(input('Name'), 'Ada');
  expect(await send()).toEqual({ id: 7, name: 'Ada' });
  form.reset();
  expect(await send()).toEqual({ size: 2 });
});

describe('a choice of shapes', () => {
  it('opens on the loaded branch, sends only the chosen one, and finds what was typed', async () => {
    const { user, send } = await drawSchema(
      object({ pay: PAYMENT }),
      {},
      { pay: { kind: 'card', number: '4242', token: 't' } },
    );
    await user.type(input(/Number/), '1');
    await user.selectOptions(input(/Kind/), 'Invoice');
    expect(input(/Number/)).toHaveValue('');
    expect(await send()).toEqual({ pay: { kind: 'invoice', days: 30, token: 't' } });
    await user.selectOptions(input(/Kind/), 'Card');
    expect(await send()).toEqual({ pay: { kind: 'card', number: '42421', token: 't' } });
  });

  it('is asked for, and not sent, where no member tells the branches apart', async () => {
    const to = {
      oneOf: [
        { ...text, format: 'email', title: 'Email' },
        object({ street: text }, ['street'], { title: 'Post' }),
      ],
    };
    const { form, user, send } = await drawSchema(object({ to }, ['to']));
    await send();
    expect(summary()).toEqual(['Type is required']);
    await user.selectOptions(input(/Type/), 'Email');
    await user.type(input(/Email/), 'a@b.co');
    expect(await send()).toEqual({ to: 'a@b.co' });
    form.reset({ to: { street: 'Storgata' } });
    await settle();
    expect(labels()).toEqual(['To', 'Type', 'Street']);
  });
});

it('follows if, then, else and dependencies as the person types', async () => {
  const schema = object({ land: text, card: text }, [], {
    if: { properties: { land: { const: 'US' } }, required: ['land'] },
    then: { properties: { zip: { ...text, pattern: '^\\d{5}$' } }, required: ['zip'] },
    else: { properties: { postcode: text } },
    dependencies: { card: { properties: { billing: text }, required: ['billing'] } },
  });
  const { user, send } = await drawSchema(schema);
  await user.type(input('Postcode'), 'N1');
  await user.type(input('Land'), 'US');
  expect(input('Land')).toHaveFocus();
  await user.type(input('Card'), '4');
  expect(labels()).toEqual(['Land', 'Card', 'Zip', 'Billing']);
  await send();
  expect(summary()).toEqual(['Zip is required', 'Billing is required']);
  await user.clear(input('Card'));
  await user.type(input('Land'), 'A');
  expect(await send()).toEqual({ land: 'USA', postcode: 'N1' });
});

it('draws recursion on demand', async () => {
  const { user, send } = await drawSchema(
    object({ name: text, boss: { $ref: '#' } }, ['name']),
    {},
    { name: 'Ada' },
  );
  await user.click(input('Add Boss'));
  await user.type(screen.getAllByLabelText(/Name/)[1]!, 'Bob');
  expect(await send()).toEqual({ name: 'Ada', boss: { name: 'Bob' } });
  await user.click(screen.getAllByLabelText('Add Boss')[0]!);
  expect(await send()).toEqual({ name: 'Ada' });
});

it('draws a map as rows, and blocks a repeated key', async () => {
  const { user, send } = await drawSchema(
    object({ stock: { additionalProperties: integer } }),
    {},
    { stock: { 'a.b': 1 } },
  );
  await user.click(button('Add a row'));
  expect(await send(), 'a blank row').toEqual({ stock: { 'a.b': 1 } });
  await user.type(screen.getAllByLabelText(/Key/)[1]!, 'a.b');
  await user.type(screen.getAllByLabelText(/Value/)[1]!, '2');
  expect(await send()).toBeUndefined();
  expect(errors()).toEqual(['Key must not repeat row 1']);
  await user.type(screen.getAllByLabelText(/Key/)[1]!, 'c');
  expect(await send()).toEqual({ stock: { 'a.b': 1, 'a.bc': 2 } });
});

it('draws a tuple, a time with its offset, a number or text, and free-form JSON', async () => {
  const at = {
    type: 'array',
    prefixItems: [
      { type: 'number', title: 'North' },
      { type: 'number', title: 'East' },
    ],
    minItems: 2,
  };
  const schema = object({
    at,
    opens: { ...text, format: 'time' },
    port: { type: ['integer', 'string'] },
    meta: { type: 'object' },
  });
  const { form, user, send } = await drawSchema(
    schema,
    {},
    { opens: '09:00:00+02:00', meta: { a: [1] } },
  );
  await user.type(input(/East/), '10');
  await user.type(input('Meta'), ',');
  await send();
  expect(summary()).toEqual([
    'North is required',
    'Meta must be valid JSON. Put text in double quotation marks',
  ]);
  await user.type(input(/North/), '60');
  await user.type(input('Meta'), '{Backspace}');
  await user.type(input('Port'), '80');
  form.get('opens')!.setValue('10:30');
  expect(await send()).toEqual({
    at: [60, 10],
    opens: '10:30:00+02:00',
    port: 80,
    meta: { a: [1] },
  });
});

it('shows read-only members locked, and asks for none in a new form', async () => {
  const schema = object(
    { id: { ...integer, readOnly: true }, log: list(object({ what: text }), { readOnly: true }) },
    ['id'],
  );
  const { form, send } = await drawSchema(schema);
  expect(await send()).toEqual({});
  form.reset({ id: 2031, log: [{ what: 'Made' }] });
  await settle();
  expect(input('ID')).toHaveValue('2031');
  for (const label of ['ID', 'What']) expect(input(label), label).toHaveAttribute('readonly');
  expect(button('Add a row')).toBeDisabled();
});

it('takes its layout, types, words and options from ui', async () => {
  const cities = signal<string[] | undefined>(undefined);
  const schema = object(
    { a: text, b: text, city: text, lines: list(object({ count: integer })), c: text },
    ['c'],
  );
  const steps = [
    { label: 'First', fields: ['c', 'a', 'city'] },
    { label: 'Second', fields: ['lines'] },
  ];
  const ui = {
    '': { order: ['c'], columns: [['a', 'b']], groups: [{ label: 'Both', fields: ['a'] }], steps },
    c: { label: 'Code', messages: { required: 'We need a code' } },
    city: { type: 'combobox', options: cities },
    lines: { type: 'table' },
    'lines.*.count': { label: 'How many' },
  };
  const types = { combobox: comboboxFieldType, table: tableType, wizard: wizardType };
  const { form, user } = await drawSchema(schema, { ui, types }, { lines: [{ count: 1 }] });
  expect(labels().slice(0, 5)).toEqual(['Code', 'Both', 'A', 'B', 'City']);
  expect(document.querySelectorAll('.fw-columns > .fw-field')).toHaveLength(2);
  await user.click(button('Next'));
  expect(errors()).toEqual(['We need a code']);

  cities.set(['Oslo']);
  await user.type(input(/Code/), 'x');
  await user.type(input('City'), 'Os');
  await user.click(screen.getByRole('option', { name: 'Oslo' }));
  await user.click(button('Next'));
  expect(screen.getByRole('columnheader', { name: 'How many' })).toBeVisible();
  expect(form.getRawValue()).toEqual({ c: 'x', city: 'Oslo', lines: [{ count: 1 }] });
});

it('puts a server’s message on the field of a branch', async () => {
  const form = schemaForm(object({ pay: PAYMENT }));
  form.reset({ pay: { kind: 'card', number: '4242' } });
  const save = () => serverErrors({ 'pay.number': 'Declined' });
  const { user } = await render(
    '<form [formGroup]="form" [fwSubmit]="save"><fw-dynamic-fields [group]="form" /><button>Send</button></form>',
    { form, save },
    { imports: [FwDynamicFields] },
  );
  await user.click(button('Send'));
  expect(input(/Number/)).toHaveAccessibleDescription('Declined');
});

it('brings a draft back into a branch and a map', async () => {
  const schema = object({ pay: PAYMENT, stock: { additionalProperties: integer } });
  const open = async () => {
    const form = schemaForm(schema);
    const template =
      '<form [formGroup]="form" fwDraft="order"><fw-dynamic-fields [group]="form" /></form>';
    return { form, ...(await render(template, { form }, { imports: [FwDynamicFields, FwDraft] })) };
  };
  localStorage.clear();
  const { user, fixture } = await open();
  await user.selectOptions(input(/Kind/), 'Invoice');
  await user.type(input('Number'), '12');
  await user.click(button('Add a row'));
  await user.type(input(/Key/), 'pens');
  await user.type(input(/Value/), '3');
  fixture.destroy();

  const { form } = await open();
  await expect
    .poll(() => form.getRawValue())
    .toEqual({ pay: { kind: 'invoice', number: 12, days: 30 }, stock: { pens: 3 } });
});
