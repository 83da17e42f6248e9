import { signal } from '@angular/core';
import type { FormGroup } from '@angular/forms';
import { Ajv2020 } from 'ajv/dist/2020';
import fc from 'fast-check';
import * as d from 'ngx-fieldwork/dynamic';
import { minItems, minLength, pattern, remote, required } from 'ngx-fieldwork/validators';
import { describe, expect, it, vi } from 'vitest';
import { brokenReferences, button, input, render, settle, summary } from '../test/render';
import jsonSchema from './form-description.schema.json';

const kitTypes = Object.entries(d).filter(([name]) => /^(?!define).+FieldType$/.test(name));
const registry = {
  types: {
    ...Object.fromEntries(
      kitTypes.map(([name, type]) => [name.replace('FieldType', ''), type as d.FieldType]),
    ),
    repeater: d.repeaterType,
  },
  validators: { required, minLength, pattern, minItems },
  asyncValidators: {
    free: () =>
      remote(async (name) => (name === 'root' ? { taken: 'Taken' } : null), { debounce: 0 }),
  },
};
const text = (key: string, more = {}) => ({ key, type: 'text', label: key, ...more });
const group = (key: string, fields: object[], more = {}) => ({
  key,
  type: 'group',
  label: key,
  fields,
  ...more,
});
const described = (...fields: unknown[]) => ({ version: 1, fields });
const build = (description: unknown, previous?: FormGroup) =>
  d.dynamicFormFromJson(description, registry, { previous });
const options = [
  { value: 1, label: 'One' },
  { value: 2, label: 'Two' },
];
const fitsSchema = new Ajv2020({ allowUnionTypes: true }).compile(jsonSchema);

async function show(description: object) {
  expect(fitsSchema(description)).toBe(true);
  const [form, save] = [signal(build(JSON.stringify(description))), vi.fn()];
  const { user } = await render(
    '<form [formGroup]="form()" [fwSubmit]="save"><fw-error-summary /><fw-dynamic-fields [group]="form()" /><button>Go</button></form>',
    { form, save },
    { imports: [d.FwDynamicFields] },
  );
  return { user, form, save };
}

const TRIP = described(
  { key: 'abroad', type: 'checkbox', label: 'Abroad' },
  {
    key: 'people',
    type: 'repeater',
    label: 'People',
    props: { rowLabel: 'Person' },
    validators: [{ name: 'minItems', args: [1] }],
    fields: [
      text('name', { validators: ['required', 'free'] }),
      text('guardian', { requiredWhen: { field: 'age', below: 18 } }),
      { key: 'age', type: 'number', label: 'age' },
      group('papers', [text('passport', { validators: ['required'] })], {
        showWhen: {
          all: [{ field: 'abroad', filled: true }, { not: { field: 'home.country', in: ['NO'] } }],
        },
      }),
    ],
  },
  group('home', [text('country')]),
);

describe('a described form', () => {
  it('draws every kit field', async () => {
    const types = Object.keys(registry.types).filter((type) => type !== 'repeater');
    const fields = types.map((type) => ({
      key: type,
      type,
      label: `<b>${type}</b>`,
      ...(/select|radio|Group|combo/.test(type) && { props: { options } }),
    }));
    const { user, save } = await show(described(...fields));
    expect([
      document.querySelectorAll('.fw-field').length,
      document.querySelector('b'),
      brokenReferences(),
    ]).toEqual([16, null, []]);
    await user.type(input('<b>number</b>'), '1,000{Enter}');
    expect(save.mock.calls[0]![0]).toEqual({
      text: '',
      tags: [],
      textarea: '',
      password: '',
      number: 1000,
      date: '',
      dateTime: '',
      code: '',
      slider: null,
      time: '',
      checkbox: false,
      select: null,
      radio: null,
      checkboxGroup: [],
      combobox: null,
      file: null,
    });
  });

  it('follows conditions within a row and outside it, also in a new row', async () => {
    const { user, save } = await show(TRIP);
    expect(input('passport')).not.toBeVisible();
    await user.type(input('name'), 'root');
    await user.type(input('age'), '9');
    await user.click(input('Abroad'));
    await user.click(button('Add a row'));
    await user.keyboard('Bo');
    await user.click(button('Go'));
    await expect
      .poll(summary)
      .toEqual([
        'Person 1, name: Taken',
        'Person 1: guardian is required',
        'Person 1: passport is required',
        'Person 2: passport is required',
      ]);
    await user.click(button('Remove Person 1'));
    await user.type(input('passport'), 'X1');
    await user.type(input('country'), 'NO{Enter}');
    expect(save.mock.calls[0]![0].people).toEqual([
      { name: 'Bo', guardian: '', age: null, papers: { passport: '' } },
    ]);
  });

  it('keeps what was entered when its description changes', async () => {
    const choice = (key: string, offered: object[]) => ({
      key,
      type: 'select',
      label: key,
      props: { options: offered },
    });
    const rows = (...fields: object[]) => ({
      key: 'rows',
      type: 'repeater',
      label: 'Rows',
      fields,
    });
    const { user, form } = await show(
      described(
        text('a'),
        text('b'),
        text('c', { default: 'old' }),
        choice('x', options),
        choice('y', options),
        rows(text('n')),
      ),
    );
    form().patchValue({ b: 'text', x: 1, y: 2, rows: [{ n: '1' }, { n: '2' }] });
    await user.type(input('a'), 'A');

    const next = described(
      text('a', { validators: [{ name: 'minLength', args: [2] }] }),
      { key: 'b', type: 'number', label: 'b' },
      text('c', { default: 'new' }),
      choice('x', options.slice(0, 1)),
      choice('y', options.slice(0, 1)),
      rows(text('n'), text('m')),
    );
    form.set(build(next, form()));
    await settle();
    expect(form().value).toEqual({
      a: 'A',
      b: null,
      c: 'new',
      x: 1,
      y: null,
      rows: [
        { n: '1', m: '' },
        { n: '2', m: '' },
      ],
    });
    expect([form().valid, form().dirty]).toEqual([false, true]);
    await user.type(input('a'), 'l');
    expect(form().valid).toBe(true);
  });
});

it('a new description gets no password in the clear, and its own count of untouched rows', () => {
  const rows = (count: number) => ({
    key: 'r',
    type: 'repeater',
    label: 'r',
    rows: count,
    fields: [text('n')],
  });
  const old = build(described(text('a', { type: 'password' }), rows(1)));
  old.patchValue({ a: 'secret' });
  expect(build(described(text('a'), rows(2)), old).value).toEqual({
    a: '',
    r: [{ n: '' }, { n: '' }],
  });
});

describe('a bad description', () => {
  const many = (count: number) => Array.from({ length: count }, (_, i) => text(`f${i}`));
  const nested = (levels: number): object =>
    levels > 1 ? group('g', [nested(levels - 1)]) : text('f');
  const rows = (fields: object[]) => ({
    key: 'r',
    type: 'repeater',
    label: 'r',
    rows: 1000,
    fields,
  });

  it.each<[unknown, string, string]>([
    ['{"version": 1,', '', 'is not JSON'],
    [[], '', 'must be an object'],
    [{ fields: [] }, 'version', 'is missing'],
    [{ version: 2, pages: [] }, 'version', 'reads version 1'],
    [described(null), 'fields[0]', 'must be an object'],
    [described(text('a', { type: 'constructor' })), 'fields[0].type', '"constructor" is unknown'],
    [described(text('a', { lable: 'x' })), 'fields[0]', 'no property "lable"'],
    [described(text('a', { label: 7 })), 'fields[0].label', 'must be some text'],
    [described(text('a'), text('a')), 'fields[1].key', 'repeats "a"'],
    [described(text('__proto__')), 'fields[0].key', 'unsafe'],
    [described(text('a.b')), 'fields[0].key', 'letters, digits'],
    [described(text('a', { default: 1 })), 'fields[0].default', 'can hold'],
    [
      described(text('a', { props: { formControl: 1 } })),
      'fields[0].props',
      'no property "formControl"',
    ],
    [described(text('a', { type: 'select' })), 'fields[0].props.options', 'is missing'],
    [
      described(text('a', { type: 'number', props: { currency: 'euros' } })),
      'fields[0].props.currency',
      'not a value',
    ],
    [
      described(group('g', [text('a', { validators: ['required', 'toString'] })])),
      'fields[0].fields[0].validators[1]',
      '"toString" is unknown',
    ],
    [
      described(text('a', { validators: [{ name: 'pattern', args: ['('] }] })),
      'fields[0].validators[0]',
      'cannot compile',
    ],
    [
      described(text('a', { showWhen: { not: { field: 'b', equals: 1 } } })),
      'fields[0].showWhen.not.field',
      '"b" is no other field',
    ],
    [
      described(text('a', { showWhen: { field: 'a', filled: true } })),
      'fields[0].showWhen.field',
      '"a" is no other field',
    ],
    [described(text('a', { showWhen: 'b === 1' })), 'fields[0].showWhen', 'must be an object'],
    [
      described(text('n', { type: 'number' }), text('a', { showWhen: { field: 'n', above: '5' } })),
      'fields[1].showWhen.above',
      'not a value that "n" can hold',
    ],
    [
      described(group('g', [text('b')]), text('a', { showWhen: { field: 'g', filled: true } })),
      'fields[1].showWhen.field',
      'is a group',
    ],
    [described(...many(1001)), 'fields', 'the most is 1000'],
    [
      described(...Array.from({ length: 10 }, (_, i) => group(`g${i}`, many(1000)))),
      'fields[9].fields[990]',
      'the most fields in all',
    ],
    [
      described(rows([rows([text('a')])])),
      'fields[0].fields[0].fields[0]',
      'the most fields in all',
    ],
    [described(nested(17)), `${'fields[0].'.repeat(16)}fields`, 'more than 16 levels'],
  ])('is refused with its path and cause: %#', (description, path, reason) => {
    expect(() => build(description)).toThrow(
      expect.objectContaining({
        name: 'DescriptionError',
        path,
        reason: expect.stringContaining(reason),
      }),
    );
  });

  it('is not one at the limits, or with a byte-order mark', () => {
    const form = build(`\ufeff${JSON.stringify(described(nested(16), ...many(999)))}`);
    expect(Object.keys(form.controls)).toHaveLength(1000);
  });

  it('gives no other error whatever is changed in it, and what is accepted fits the JSON Schema', () => {
    const places = (node: object): [Record<string, unknown>, string][] =>
      Object.entries(node).flatMap(([key, value]) => [
        [node as never, key],
        ...(value && typeof value === 'object' ? places(value) : []),
      ]);
    const outcomes = new Set();
    fc.assert(
      fc.property(
        fc.nat(),
        fc.option(fc.jsonValue({ maxDepth: 2 }), { nil: undefined }),
        (at, value) => {
          const description = JSON.parse(JSON.stringify(TRIP));
          const all = places(description);
          const [owner, key] = all[at % all.length]!;
          owner[key] = value;
          const json = JSON.stringify(description);
          let refusal;
          try {
            build(json);
          } catch (error) {
            refusal = error;
          }
          outcomes.add(!refusal);
          if (refusal) expect(refusal).toBeInstanceOf(d.DescriptionError);
          else expect(fitsSchema(JSON.parse(json)), json).toBe(true);
        },
      ),
      { numRuns: 1000 },
    );
    expect(outcomes.size).toBe(2);
  });
});
