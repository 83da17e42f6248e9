import { SchemaError, schemaForm, type SchemaFormOptions } from 'ngx-fieldwork/json-schema';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { controlsIn, object, text } from '../test/schemas';

function takes(schema: object, data: unknown, options?: SchemaFormOptions) {
  const form = schemaForm(schema, options);
  form.reset(data);
  return form.valid;
}

describe('reads', () => {
  const short = { ...text, maxLength: 2 };
  it.each<[string, object, unknown, unknown]>([
    [
      'a draft 4 limit',
      object({ a: { type: 'number', minimum: 1, exclusiveMinimum: true } }),
      { a: 1.5 },
      { a: 1 },
    ],
    [
      'a draft 7 tuple',
      object({ a: { type: 'array', items: [text], additionalItems: false } }),
      { a: ['x'] },
      { a: ['x', 'y'] },
    ],
    [
      'dependencies',
      object({ a: text, b: text }, [], { dependencies: { a: ['b'] } }),
      { b: 'x' },
      { a: 'x' },
    ],
    [
      'nullable beside a reference',
      object({ a: { nullable: true, allOf: [{ $ref: '#/$defs/s' }] } }, [], {
        $defs: { s: short },
      }),
      { a: null },
      { a: 'xyz' },
    ],
    [
      'an escaped pointer',
      object({ a: { $ref: '#/$defs/a~1b%20c' } }, [], { $defs: { 'a/b c': short } }),
      { a: 'x' },
      { a: 'xyz' },
    ],
    [
      'an anchor',
      object({ a: { $ref: '#s' } }, [], { $defs: { x: { ...short, $anchor: 's' } } }),
      { a: 'x' },
      { a: 'xyz' },
    ],
    [
      'an embedded id',
      object({ a: { $ref: 's.json' } }, [], {
        $id: 'https://example.com/m.json',
        $defs: { x: { ...short, $id: 's.json' } },
      }),
      { a: 'x' },
      { a: 'xyz' },
    ],
    [
      'a dynamic reference',
      object({ a: short, b: { $dynamicRef: '#n' } }, [], { $dynamicAnchor: 'n' }),
      { b: { a: 'x' } },
      { b: { a: 'xyz' } },
    ],
    [
      'a pattern from Java',
      object({ a: { ...text, pattern: '^[\\w-.]+\\@\\_$' } }),
      { a: 'a-.@_' },
      { a: 'a b@_' },
    ],
    ['int32', object({ a: { type: 'integer', format: 'int32' } }), { a: 5 }, { a: 2 ** 31 }],
    [
      'an email with no dot in its domain',
      object({ a: { ...text, format: 'email' } }),
      { a: 'a@b.co' },
      { a: 'ada@example' },
    ],
    [
      'contains',
      object({ a: { type: 'array', items: text, contains: { const: 'x' } } }),
      { a: ['x'] },
      { a: ['y'] },
    ],
    [
      'unevaluatedProperties',
      { allOf: [object({ a: text })], unevaluatedProperties: false },
      { a: 'x' },
      { b: 'x' },
    ],
    ['a list as the whole', { type: 'array', items: { type: 'integer' } }, [1], [1.5]],
    [
      'Zod, with its refinements',
      z.object({ a: z.string(), b: z.string() }).refine(({ a, b }) => a === b),
      { a: 'x', b: 'x' },
      { a: 'x', b: 'y' },
    ],
  ])('%s', (_, schema, good, bad) => {
    expect(takes(schema, good), 'the good value').toBe(true);
    expect(takes(schema, bad), 'the bad value').toBe(false);
  });

  it('a part of an OpenAPI document whose branches extend their parent, and no broken part beside it', () => {
    const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
    const schemas = {
      Pet: object({ type: text, name: text }, ['type'], {
        oneOf: [ref('Cat'), ref('Dog')],
        discriminator: { propertyName: 'type', mapping: { cat: 'Cat' } },
      }),
      Cat: { allOf: [ref('Pet'), object({ lives: { type: 'integer' } })] },
      Dog: { allOf: [ref('Pet'), object({ breed: text }, ['breed'])] },
      Broken: { type: 'text' },
    };
    const api = { openapi: '3.0.3', components: { schemas } };
    const options = { ref: '#/components/schemas/Pet' };
    expect(takes(api, { type: 'cat', lives: 9 }, options), 'a cat').toBe(true);
    expect(takes(api, { type: 'Dog', breed: 'Pug' }, options), 'a dog').toBe(true);
    expect(takes(api, { type: 'Dog' }, options), 'a dog with no breed').toBe(false);
  });

  it('other documents that the app supplies, and text with a byte-order mark', () => {
    const documents = {
      'common/types.json': { $defs: { code: { $ref: 'short.json' } } },
      'common/short.json': short,
    };
    const form = schemaForm(
      `\ufeff${JSON.stringify(object({ a: { $ref: './common/types.json#/$defs/code' } }))}`,
      { documents },
    );
    form.get('a')!.setValue('xyz');
    expect(form.get('a')!.errors).toEqual({ maxlength: { requiredLength: 2, actualLength: 3 } });
  });

  it('a schema that doubles at each level, without making a control for each of its members', () => {
    const $defs = Object.fromEntries(
      Array.from({ length: 40 }, (_, n) => [
        n,
        object({ l: { $ref: `#/$defs/${n + 1}` }, r: { $ref: `#/$defs/${n + 1}` } }, ['l', 'r']),
      ]),
    );
    const form = schemaForm({ $ref: '#/$defs/0', $defs: { ...$defs, 40: text } });
    expect(controlsIn(form).length).toBeLessThan(4000);
  });

  it('an instance as a generated client gives it', () => {
    const form = schemaForm(object({ at: { ...text, format: 'date-time' }, a: text }));
    form.reset(
      new (class {
        at = new Date(0);
        a = undefined;
        b = undefined;
      })(),
    );
    expect(form.getRawValue()).toStrictEqual({ at: '1970-01-01T00:00:00.000Z' });
    expect(form.valid).toBe(true);
  });

  it('a frozen schema and a frozen instance', () => {
    const freeze = <T>(value: T): T => (
      value && typeof value === 'object' && Object.values(value).forEach(freeze),
      Object.freeze(value)
    );
    const form = schemaForm(freeze(object({ a: object({ b: text }) })));
    form.reset(freeze(JSON.parse('{ "a": { "b": "x" }, "__proto__": { "c": 1 } }')));
    form.get('a.b')!.setValue('y');
    expect(JSON.stringify(form.getRawValue())).toBe('{"a":{"b":"y"},"__proto__":{"c":1}}');
  });
});

const deep = Array.from({ length: 5000 }).reduce<object>((inner) => object({ a: inner }), text);
const doubling = Object.fromEntries(
  Array.from({ length: 30 }, (_, n) => [n, { allOf: Array(2).fill({ $ref: `#/$defs/${n + 1}` }) }]),
);

it.each<[string, object | string, RegExp, SchemaFormOptions?]>([
  ['an unknown type', object({ a: { type: 'text' } }), /^#\/properties\/a\/type: must be one of/],
  [
    'a limit as text',
    object({ a: { minimum: '5' } }),
    /^#\/properties\/a\/minimum: must be a number/,
  ],
  [
    'required on a member',
    object({ a: { required: true } }),
    /a\/required: must be a list of keys/,
  ],
  ['a bad pattern', object({ a: { pattern: '(' } }), /a\/pattern: is not a regular expression/],
  [
    'a reference to nothing',
    object({ a: { $ref: '#/$defs/x' } }),
    /a\/\$ref: "#\/\$defs\/x" leads to nothing/,
  ],
  [
    'another document',
    object({ a: { $ref: 'https://example.com/x.json#/a' } }),
    /Supply "https:\/\/example.com\/x.json"/,
  ],
  ['a circle', { $ref: '#/$defs/a', $defs: { a: { $ref: '#' } } }, /refers to itself/],
  ['deep nesting', deep, /nests more than 64/],
  ['endless work', { $ref: '#/$defs/0', $defs: { ...doubling, 30: text } }, /applies over 10000/],
  ['text that is not JSON', '{', /^#: is not JSON/],
  [
    'a whole API',
    { openapi: '3.1.0', components: { schemas: { Owner: text } } },
    /such as #\/components\/schemas\/Owner/,
  ],
  ['a slip in a path', object({ a: text }), /nothing at "b"/, { ui: { '': { order: ['b'] } } }],
  [
    'a type that is not registered',
    object({ a: text }),
    /needs the type "slider"/,
    { ui: { a: { type: 'slider' } } },
  ],
])('refuses %s, and says where', (_, schema, message, options) => {
  expect(() => schemaForm(schema, options)).toThrow(SchemaError);
  expect(() => schemaForm(schema, options)).toThrow(message);
});
