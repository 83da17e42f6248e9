import { FormArray, FormControl, type AbstractControl, type FormGroup } from '@angular/forms';
import { Ajv2020 } from 'ajv/dist/2020';
import fc from 'fast-check';
import { schemaForm } from 'ngx-fieldwork/json-schema';
import { expect, it } from 'vitest';
import { controlsIn } from '../test/schemas';

type Schema = Record<string, unknown>;

const KEYS = ['a', 'b', 'c d', 'e.f', 'constructor'];
const PLAIN = ['', 'x', 'y', 'abc', '12', 0, 1, 2.5, 7, -3, true, false, null];
const key = fc.constantFrom(...KEYS);
const keys = fc.subarray(KEYS, { maxLength: 2 });
const some = (model: Record<string, fc.Arbitrary<unknown>>) =>
  fc.record(model, { requiredKeys: [] });
const typed = (type: string, more: fc.Arbitrary<object>) =>
  fc.tuple(more, fc.nat(5)).map(([rules, way]): Schema => {
    if (way === 0) return { type: [type, 'null'], ...rules };
    if (way === 1) return { anyOf: [{ type, ...rules }, { type: 'null' }] };
    // Beside these, the kit takes null as OpenAPI's authors mean it, and Ajv does not.
    const isCombined = ['allOf', 'anyOf', 'oneOf'].some((name) => name in rules);
    return way === 2 && !isCombined ? { type, nullable: true, ...rules } : { type, ...rules };
  });

const { object: objectSchema } = fc.letrec<Record<string, Schema>>((tie) => {
  const inner = tie('schema');
  const properties = fc.dictionary(key, inner, { minKeys: 1, maxKeys: 3, noNullPrototype: true });
  const members = fc.record({ properties, required: keys });
  const branch = (kind: string) =>
    members.map((one) => ({
      properties: { ...one.properties, kind: { const: kind } },
      required: [...one.required, 'kind'],
    }));
  const test = key.map((name) => ({
    properties: { [name]: { enum: ['x', 1, true] } },
    required: [name],
  }));
  const extra = fc.oneof(
    fc.constant({}),
    fc.record({ additionalProperties: fc.oneof(fc.constant(false), inner) }),
    fc.record({ if: test, then: members, else: members }),
    fc.record({ oneOf: fc.tuple(branch('x'), branch('y')) }),
    fc.record({ oneOf: fc.tuple(members, members) }),
    fc.record({ anyOf: fc.tuple(members, members) }),
    fc.record({ allOf: fc.tuple(members) }),
    fc.record({
      dependentSchemas: fc.dictionary(key, members, { maxKeys: 1, noNullPrototype: true }),
    }),
    fc.record({
      dependentRequired: fc.dictionary(key, keys, { maxKeys: 1, noNullPrototype: true }),
    }),
    some({ minProperties: fc.nat(2), not: fc.record({ required: fc.tuple(key) }) }),
  );
  const objectRules = fc.tuple(members, extra).map(([one, other]) => ({ ...one, ...other }));
  const limits = {
    minimum: fc.nat(2),
    exclusiveMaximum: fc.nat(8),
    multipleOf: fc.constantFrom(0.5, 2),
  };
  return {
    object: objectRules.map((rules) => ({ type: 'object', ...rules })),
    schema: fc.oneof(
      { maxDepth: 2, depthIdentifier: 'schema', depthSize: 'small' },
      fc.oneof(
        typed('string', some({ minLength: fc.nat(2), pattern: fc.constant('^[a-x]+$') })),
        typed('integer', some(limits)),
        typed('number', some(limits)),
        typed('boolean', fc.constant({})),
        fc.constantFrom<Schema>(
          {},
          { enum: ['x', 'y', 1] },
          { const: 'x' },
          { type: ['string', 'integer'] },
          { $ref: '#' },
        ),
      ),
      typed('object', objectRules),
      typed('array', fc.record({ items: inner, minItems: fc.nat(2), uniqueItems: fc.boolean() })),
      typed(
        'array',
        fc.record({
          prefixItems: fc.tuple(inner, inner),
          items: fc.oneof(fc.constant(false), inner),
        }),
      ),
      fc.record({ anyOf: fc.tuple(inner, inner) }),
    ),
  };
});

const { object: anyObject } = fc.letrec((tie) => ({
  object: fc.dictionary(fc.constantFrom(...KEYS, 'kind', 'id'), tie('value'), {
    maxKeys: 4,
    noNullPrototype: true,
  }),
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(...PLAIN),
    fc.constantFrom(...PLAIN),
    tie('object'),
    fc.array(tie('value'), { maxLength: 3 }),
  ),
}));

const ajv = new Ajv2020({ strict: false, ownProperties: true, validateSchema: false, meta: false });
let schemas = 0;
const oracleFor = (schema: Schema) => ajv.compile({ ...schema, $id: `s${schemas++}` });
const OPTIONS = {
  seed: Number(process.env['SEED'] ?? 26),
  numRuns: Number(process.env['RUNS'] ?? 300),
};
const steps = fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength: 12 });

/** Does to one control what a person could: types, ticks, picks a branch, or adds or removes a row. */
function edit(form: FormGroup, [where, what]: [number, number]) {
  const all = controlsIn(form).filter(
    (one) => one instanceof FormControl || one instanceof FormArray,
  );
  const control = all[where % all.length];
  if (control instanceof FormArray) {
    if (what % 3)
      control.push((control as FormArray & { createRow(): AbstractControl }).createRow());
    else control.removeAt(0);
  } else if (control) {
    const { value } = control;
    const fitting = PLAIN.filter((one) => one !== null && typeof one === typeof value);
    const choices = Array.isArray(value)
      ? [[], ['x'], ['x', 'abc']]
      : typeof value === 'number' || value === null
        ? [null, 'x', 'y', 0, 1, 7]
        : fitting;
    control.setValue(choices[what % choices.length] ?? null);
  }
}

/** A row of a map that has no key or no value, or a repeated key, is no part of any value. */
const hasBrokenEntry = (form: FormGroup) =>
  controlsIn(form).some((one) =>
    Object.entries((one as FormGroup).controls ?? {}).some(
      ([name, list]) => name.startsWith('$$entries') && list.invalid,
    ),
  );

it('is valid exactly when the schema accepts its value, through any edits', () => {
  const verdicts = new Set<boolean>();
  fc.assert(
    fc.property(objectSchema!, fc.option(anyObject), steps, (schema, data, edits) => {
      const [form, accepts] = [schemaForm(schema), oracleFor(schema)];
      if (data) form.reset(data);
      for (const step of [undefined, ...edits]) {
        if (step) edit(form, step);
        const value = JSON.parse(JSON.stringify(form.getRawValue()));
        if (!hasBrokenEntry(form)) expect(form.valid, JSON.stringify(value)).toBe(accepts(value));
        verdicts.add(form.valid);
      }
    }),
    OPTIONS,
  );
  expect(verdicts.size).toBe(2);
});

it('sends an instance that was loaded and not edited as it came, whatever the form held before', () => {
  fc.assert(
    fc.property(objectSchema!, anyObject, steps, (schema, data, edits) => {
      const form = schemaForm(schema);
      for (const step of edits) edit(form, step);
      form.reset(structuredClone(data));
      expect(JSON.stringify(form.getRawValue())).toBe(JSON.stringify(data));
    }),
    OPTIONS,
  );
});

it('sends a valid instance as it came again when an edit is undone', () => {
  fc.assert(
    fc.property(objectSchema!, steps, fc.nat(), (schema, edits, where) => {
      const [source, form] = [schemaForm(schema), schemaForm(schema)];
      for (const step of edits) edit(source, step);
      if (!source.valid) return;
      const data = source.getRawValue();
      form.reset(structuredClone(data));
      const texts = controlsIn(form).filter(
        (one) => one instanceof FormControl && typeof one.value === 'string',
      );
      const control = texts[where % texts.length];
      const before = control?.value;
      control?.setValue('other');
      control?.setValue(before);
      expect(form.getRawValue()).toEqual(data);
    }),
    OPTIONS,
  );
});

it('leaves out what is empty, or sends null where that is required and allowed', () => {
  const leaf = fc.oneof(
    typed('string', some({ minLength: fc.nat(2) })),
    typed('integer', fc.constant({})),
  );
  const group = typed(
    'object',
    fc.record({ properties: fc.record({ a: leaf, b: leaf }), required: fc.constant(['a', 'b']) }),
  );
  const properties = fc.dictionary(key, fc.oneof(leaf, group), {
    minKeys: 1,
    noNullPrototype: true,
  });
  fc.assert(
    fc.property(properties, keys, (members, wanted) => {
      const required = wanted.filter(
        (name) => Object.hasOwn(members, name) && oracleFor(members[name]!)(null),
      );
      const form = schemaForm({ type: 'object', properties: members, required });
      for (const control of controlsIn(form).filter((one) => one instanceof FormControl)) {
        const empty = control.value;
        control.setValue(empty === '' ? 'abc' : 5);
        control.setValue(empty);
      }
      expect(form.getRawValue()).toEqual(Object.fromEntries(required.map((name) => [name, null])));
      expect(form.valid).toBe(true);
    }),
    OPTIONS,
  );
});
