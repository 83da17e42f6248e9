import * as d from 'ngx-fieldwork/dynamic';
import * as v from 'ngx-fieldwork/validators';
import { describe, expect, it } from 'vitest';
import { formWith } from '../test/submitted-form';

const validators = Object.fromEntries(
  Object.entries(v).filter(([name]) => !/^(Fw|remote|defineValidator|cardBrand)/.test(name)),
) as NonNullable<d.Registry['validators']>;
const registry: d.Registry = {
  types: {
    text: d.textFieldType,
    number: d.numberFieldType,
    date: d.dateFieldType,
    code: d.codeFieldType,
    checkbox: d.checkboxFieldType,
    select: d.selectFieldType,
    boxes: d.checkboxGroupFieldType,
    tags: d.tagsFieldType,
    file: d.fileFieldType,
    repeater: d.repeaterType,
  },
  validators: {
    ...validators,
    ownDate: () => () => ({ date: true }),
    between: (low: number | null, high: number) => v.range(low ?? 0, high),
  },
};
const options = [{ value: 1, label: 'One' }];
const field = (key: string, type: string | undefined, more = {}) => ({
  key,
  type,
  label: key,
  ...(/select|boxes/.test(`${type}`) && { props: { options } }),
  ...(/group|repeater/.test(`${type}`) && { fields: [{ key: 'n', type: 'text', label: 'n' }] }),
  ...more,
});
const build = (...fields: object[]) => d.dynamicFormFromJson({ version: 1, fields }, registry);
const refusal = (path: string, reason: string) =>
  expect.objectContaining({
    name: 'DescriptionError',
    path,
    reason: expect.stringContaining(reason),
  });

describe('a chain of conditions', () => {
  const chain = (defaults: Record<string, unknown> = {}) => {
    const given = (key: string) => (key in defaults ? { default: defaults[key] } : {});
    return [
      field('breed', 'text', {
        showWhen: { field: 'kind.dog', equals: true },
        validators: ['required'],
      }),
      field('chip', 'text', { requiredWhen: { field: 'kind.dog', filled: true } }),
      field('pet', 'checkbox', given('pet')),
      field('kind', 'group', {
        showWhen: { field: 'pet', equals: true },
        fields: [field('dog', 'checkbox', given('dog'))],
      }),
    ];
  };

  it.each(['a record', 'defaults'])(
    'ends with its first link, when that came from %s',
    async (from) => {
      const form = build(...chain(from === 'defaults' ? { pet: true, dog: true } : {}));
      if (from === 'a record')
        form.reset(
          { pet: true, kind: { dog: true }, breed: '', chip: '' },
          { overwriteDefaultValue: true },
        );
      const { submit, save } = await formWith(form);
      form.patchValue({ pet: false });
      expect(form.get('breed')!.disabled, 'Breed is off').toBe(true);
      await submit();
      expect(save).toHaveBeenCalledOnce();
      form.patchValue({ pet: true });
      expect(form.get('breed')!.invalid, 'Breed is back').toBe(true);
      expect(form.get('chip')!.invalid, 'Chip is required again').toBe(true);
    },
  );

  it('reads the default of a field that is hidden from the start, and not a loaded value', () => {
    const form = build(
      field('abroad', 'checkbox'),
      field('country', 'text', { default: 'US', showWhen: { field: 'abroad', filled: true } }),
      field('state', 'text', { showWhen: { field: 'country', equals: 'US' } }),
    );
    expect(form.get('state')!.enabled, 'at the start').toBe(true);
    form.reset({ abroad: true, country: 'NO', state: '' }, { overwriteDefaultValue: true });
    expect(form.get('state')!.enabled, 'abroad').toBe(false);
    form.patchValue({ abroad: false });
    expect(form.get('state')!.enabled, 'at home').toBe(true);
  });
});

describe('a condition', () => {
  const on = (type: string, showWhen: object) => () =>
    build(field('a', type), field('b', 'text', { showWhen }));

  it.each([
    ['checkbox', { equals: 'true' }, 'Write true, without quotes'],
    ['checkbox', { equals: 1 }, 'true or false'],
    ['number', { equals: '5' }, 'Write 5, without quotes'],
    ['number', { equals: '' }, '"filled"'],
    ['text', { equals: 5 }, 'Write "5", in quotes'],
    ['date', { equals: '9/7/2030' }, '"2030-07-09"'],
    ['select', { in: ['1'] }, 'Write 1, without quotes'],
    ['boxes', { includes: '1' }, 'Write 1, without quotes'],
    ['boxes', { equals: 1 }, 'Write "includes"'],
    ['select', { includes: 1 }, 'Write "equals"'],
  ])('that a %s can never meet is refused: %j', (type, test, cure) => {
    const path = `fields[1].showWhen.not.${Object.keys(test)}`;
    expect(on(type, { not: { field: 'a', ...test } })).toThrow(refusal(path, cure));
  });

  it.each([
    ['select', { field: 'a', equals: 7 }],
    ['text', { field: 'a', equals: null }],
    ['select', { field: 'a', in: [1, '1'] }],
    ['tags', { field: 'a', includes: 'x' }],
    ['checkbox', { any: [true, 'true'].map((equals) => ({ field: 'a', equals })) }],
  ])('that a %s may meet opens: %j', (type, condition) => {
    expect(on(type, condition)).not.toThrow();
  });
});

describe('a validator', () => {
  const on = (type: string, entry: unknown) => () =>
    build(field('a', type, { validators: [entry] }));
  const call = (name: string, ...args: unknown[]) => ({ name, args });

  it.each<[string, unknown, string]>([
    ['number', 'email', 'is for text'],
    ['select', call('minLength', 2), 'is for text'],
    ['tags', 'email', '{ "name": "eachItem", "args": ["email"] }'],
    ['group', 'email', 'is for text'],
    ['checkbox', call('min', 1), 'is for numbers'],
    ['number', call('minDate', '2030-01-01'), 'is for dates'],
    ['number', call('maxFileSize', 9), 'is for files'],
    ['boxes', call('eachItem', 'email'), 'is for text'],
    ['text', call('required', null), 'Leave "args" out'],
    ['tags', 'eachItem', '"args": ["email"]'],
    ['text', {}, 'has no "name"'],
  ])('that does not fit a %s is refused: %j', (type, entry, cure) => {
    expect(on(type, entry)).toThrow(refusal('fields[0].validators[0]', cure));
  });

  it.each<[string, unknown]>([
    ['text', call('min', 1)],
    ['text', call('minDate', '2030-01-01')],
    ['text', 'ownDate'],
    ['date', 'ownDate'],
    ['code', call('pattern', '0.*')],
    ['select', call('min', 1)],
    ['number', call('between', null, 9)],
    ['file', call('maxFileSize', 9)],
    ['repeater', call('unique', 'n')],
    ['repeater', call('minItems', 2)],
    ['group', 'required'],
  ])('that fits a %s opens: %j', (type, entry) => {
    expect(on(type, entry)).not.toThrow();
  });

  const TAKE_NO_ARGS = /^(requiredTrue|noWhitespace|integer|numeric|date|iban|cardSecurityCode)$/;
  it.each(Object.keys(validators))('%s given null ignores it, or says what to write', (name) => {
    if (TAKE_NO_ARGS.test(name)) return expect(on('text', call(name, null))).not.toThrow();
    expect(on('text', call(name, null))).toThrow(
      expect.objectContaining({
        name: 'DescriptionError',
        reason: expect.not.stringMatching(/Cannot|not a function|not iterable/),
      }),
    );
  });

  it('eachItem takes other validators by name', () => {
    const form = on('tags', call('eachItem', 'email', call('maxLength', 9)))();
    form.setValue({ a: ['a@b.no', 'bob', 'kim@example.com'] });
    expect(form.getError('fwItems', 'a')).toMatchObject([
      { value: 'bob', errors: { email: true } },
      { value: 'kim@example.com', errors: { maxlength: {} } },
    ]);
    expect(on('tags', call('eachItem', 'emial'))).toThrow(
      refusal('fields[0].validators[0].args[0]', '"emial" is unknown'),
    );
  });
});

it('a field with no type is told which there are', () => {
  expect(() => build(field('a', undefined))).toThrow(
    refusal('fields[0].type', 'is missing. The types are: group, text'),
  );
});
