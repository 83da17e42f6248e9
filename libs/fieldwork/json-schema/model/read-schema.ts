import { inside, References, SchemaError, type Location } from './references';
import {
  ANYTHING,
  branchLists,
  isObject,
  memberOf,
  NOTHING,
  type JsonType,
  type Schema,
} from './schema';
import { tagOf } from './tags';

const MOST_SCHEMAS = 50_000;
const MOST_LEVELS = 64;
/** How many schemas may apply to one value. Ten that each name the next twice are already 1,024. */
const MOST_FOR_A_VALUE = 10_000;

const HAS_DOMAIN: Schema = { pattern: '@.+\\.' };
const TYPES = ['string', 'number', 'integer', 'boolean', 'object', 'array', 'null'];
const isText = (value: unknown): value is string => typeof value === 'string';
const isTexts = (value: unknown): value is string[] => Array.isArray(value) && value.every(isText);
const isCount = (value: unknown): boolean => Number.isInteger(value) && (value as number) >= 0;

/** The keywords that are copied as they are: their names, their test, and what that asks for. */
const PLAIN: [string, (value: unknown) => boolean, string][] = [
  ['minimum maximum', Number.isFinite, 'a number'],
  ['multipleOf', (value) => Number.isFinite(value) && (value as number) > 0, 'a number above 0'],
  [
    'minLength maxLength minItems maxItems minContains maxContains minProperties maxProperties',
    isCount,
    'a whole number from 0 up',
  ],
  ['uniqueItems readOnly writeOnly', (value) => typeof value === 'boolean', 'true or false'],
  ['title description format', isText, 'text'],
  ['enum', Array.isArray, 'a list'],
  ['required', isTexts, 'a list of keys, on the object that has those members'],
  ['default', () => true, ''],
];
const ONE_SCHEMA = [
  ...['not', 'if', 'then', 'else', 'contains', 'unevaluatedItems'],
  ...['additionalProperties', 'unevaluatedProperties', 'propertyNames'],
];

export interface ReadOptions {
  /** The part of the document to read, such as `#/components/schemas/Pet`. */
  readonly ref?: string;
  /** Other documents, by the address under which a `$ref` names each. */
  readonly documents?: Readonly<Record<string, unknown>>;
}

/**
 * Reads drafts 4 to 2020-12 and OpenAPI 3 into one dialect, or throws a `SchemaError`. Only what can
 * be reached from `ref` is read, so a fault elsewhere in a large document does no harm.
 */
export function readSchema(document: unknown, { ref, documents = {} }: ReadOptions = {}): Schema {
  const references = new References(document, documents);
  if (!ref && (memberOf(document, 'openapi') ?? memberOf(document, 'swagger'))) {
    const example = schemasIn(document)[0] ?? '#/components/schemas/Pet';
    throw new SchemaError(
      '#',
      `is an OpenAPI document. Name one of its schemas, such as ${example}`,
    );
  }
  return new Reader(references).readAll(references.find(ref ?? '#', references.root));
}

/** The pointers to the named schemas of an OpenAPI document. */
export function schemasIn(raw: unknown): string[] {
  const root = { raw, path: '#', base: '' };
  return [inside(inside(root, 'components'), 'schemas'), inside(root, 'definitions')].flatMap(
    (list) =>
      isObject(list.raw) ? Object.keys(list.raw).map((key) => inside(list, key).path) : [],
  );
}

class Reader {
  readonly #read = new Map<unknown, Schema>();
  /** Schemas are read in turn and not by recursion, so that a long chain cannot overflow the stack. */
  readonly #waiting: { schema: Schema; at: Location; level: number }[] = [];
  #level = 0;

  constructor(private readonly references: References) {}

  readAll(start: Location): Schema {
    const root = this.#schemaAt(start, true);
    for (const { schema, at, level } of this.#waiting) {
      this.#level = level;
      this.#fill(schema, at);
    }
    const paths = new Map(this.#waiting.map(({ schema, at }) => [schema, at.path]));
    for (const schema of paths.keys()) untieBranches(schema);
    const weights = new Map<Schema, number>();
    for (const schema of paths.keys()) weigh(schema, weights, paths, []);
    for (const schema of paths.keys()) spellOutTags(schema);
    return root;
  }

  #schemaAt(at: Location, isNamed = false): Schema {
    if (typeof at.raw === 'boolean') return at.raw ? ANYTHING : NOTHING;
    expect(isObject(at.raw), at, 'must be a schema: an object, true or false');
    let schema = this.#read.get(at.raw);
    if (!schema) {
      const level = isNamed ? 0 : this.#level + 1;
      expect(level <= MOST_LEVELS, at, `nests more than ${MOST_LEVELS} levels deep`);
      expect(this.#read.size < MOST_SCHEMAS, at, `is beyond the most schemas, ${MOST_SCHEMAS}`);
      this.#read.set(at.raw, (schema = { source: at.raw }));
      this.#waiting.push({ schema, at, level });
    }
    if (isNamed) schema.name ??= /([^/#]*?)(\.json|\.ya?ml)?#?$/.exec(at.path)?.[1];
    return schema;
  }

  #fill(schema: Schema, at: Location): void {
    const keywords = schema as Record<string, unknown>;
    const when = (key: string, use: (part: Location) => unknown, as = key): void => {
      const part = inside(at, key);
      if (part.raw !== undefined) keywords[as] = use(part);
    };
    for (const [keys, test, wanted] of PLAIN) {
      for (const key of keys.split(' '))
        when(key, (part) => (expect(test(part.raw), part, `must be ${wanted}`), part.raw));
    }
    for (const key of ONE_SCHEMA) when(key, (part) => this.#schemaAt(part));
    for (const key of ['allOf', 'anyOf', 'oneOf', 'prefixItems'])
      when(key, (part) => this.#listAt(part));
    when('type', typesAt);
    when('pattern', (part) => patternAt(part.raw, part));
    when('properties', (part) => mapAt(part, (member) => this.#schemaAt(member)));
    when('patternProperties', (part) => mapAt(part, (member) => this.#schemaAt(member), patternAt));

    // Before 2020-12, a tuple was a list in `items`.
    const isTuple = Array.isArray(memberOf(at.raw, 'items'));
    if (isTuple) when('items', (part) => this.#listAt(part), 'prefixItems');
    when(isTuple ? 'additionalItems' : 'items', (part) => this.#schemaAt(part), 'items');

    this.#readDependencies(schema, at);
    this.#readReferences(schema, at);
    readLimits(schema, at);
    readValues(schema, at);
  }

  #listAt(at: Location): Schema[] {
    expect(Array.isArray(at.raw), at, 'must be a list of schemas');
    return at.raw.map((_, index) => this.#schemaAt(inside(at, `${index}`)));
  }

  /** Before 2019-09, both kinds stood under `dependencies`. */
  #readDependencies(schema: Schema, at: Location): void {
    for (const keyword of ['dependencies', 'dependentRequired', 'dependentSchemas']) {
      const all = inside(at, keyword);
      if (all.raw === undefined) continue;
      for (const [key, part] of Object.entries(mapAt(all, (member) => member))) {
        if (isTexts(part.raw))
          schema.dependentRequired = { ...schema.dependentRequired, [key]: part.raw };
        else schema.dependentSchemas = { ...schema.dependentSchemas, [key]: this.#schemaAt(part) };
      }
    }
  }

  #readReferences(schema: Schema, at: Location): void {
    const { references } = this;
    for (const keyword of ['$ref', '$dynamicRef', '$recursiveRef']) {
      const part = inside(at, keyword);
      if (part.raw === undefined) continue;
      expect(isText(part.raw), part, 'must be text');
      const target = references[keyword === '$ref' ? 'find' : 'findDynamic'](part.raw, part);
      schema.allOf = [this.#schemaAt(target, true), ...(schema.allOf ?? [])];
    }

    const discriminator = inside(at, 'discriminator');
    const key = memberOf(discriminator.raw, 'propertyName');
    if (!isText(key)) return;
    const given = inside(discriminator, 'mapping');
    const targets = given.raw === undefined ? {} : mapAt(given, (part) => this.#mapped(part));
    schema.discriminator = { key, mapping: new Map(Object.entries(targets)) };
  }

  /** A discriminator's mapping has references, or bare names of schemas. */
  #mapped(at: Location): Schema {
    expect(isText(at.raw), at, 'must be text');
    const reference = /[#/]/.test(at.raw) ? at.raw : `#/components/schemas/${at.raw}`;
    return this.#schemaAt(this.references.find(reference, at), true);
  }
}

function expect(condition: unknown, at: Location, reason: string): asserts condition {
  if (!condition) throw new SchemaError(at.path, reason);
}

function mapAt<T>(
  at: Location,
  read: (member: Location) => T,
  readKey: (key: string, member: Location) => string = (key) => key,
): Record<string, T> {
  expect(isObject(at.raw), at, 'must be an object');
  const members = Object.keys(at.raw).map((key) => [key, inside(at, key)] as const);
  return Object.fromEntries(members.map(([key, member]) => [readKey(key, member), read(member)]));
}

function typesAt(at: Location): JsonType[] {
  // In YAML, `null` without quotes is no text.
  const types = [at.raw].flat().map((type) => type ?? 'null');
  expect(
    types.length && types.every((type) => TYPES.includes(type as string)),
    at,
    `must be one of: ${TYPES.join(', ')}`,
  );
  return types as JsonType[];
}

/** Patterns from Java and Python often have `\_` or `[\w-.]`, which JavaScript's Unicode mode refuses. */
function patternAt(pattern: unknown, at: Location): string {
  expect(isText(pattern), at, 'must be text');
  const mended = pattern.replace(/\\([wds])-(?=[^\]])|\\([ -/:-@[-`{-~])/gi, (_, set, sign) =>
    set ? `\\${set}\\x2d` : `\\x${sign.charCodeAt(0).toString(16)}`,
  );
  const working = [pattern, mended].find((one) => {
    try {
      return new RegExp(one, 'u');
    } catch {
      return false;
    }
  });
  expect(working !== undefined, at, 'is not a regular expression that JavaScript can read');
  return working;
}

function readLimits(schema: Schema, at: Location): void {
  for (const [exclusive, plain] of [
    ['exclusiveMinimum', 'minimum'],
    ['exclusiveMaximum', 'maximum'],
  ] as const) {
    const part = inside(at, exclusive);
    // In draft 4 and OpenAPI 3.0 it is `true`, and the limit stands in `minimum` or `maximum`.
    const limit = part.raw === true ? schema[plain] : part.raw;
    if (limit === undefined || limit === false) continue;
    expect(Number.isFinite(limit), part, 'must be a number');
    schema[exclusive] = limit as number;
  }
  if (schema.format === 'int32') {
    schema.minimum ??= -(2 ** 31);
    schema.maximum ??= 2 ** 31 - 1;
  }
}

/** Reads `const`, and OpenAPI's ways to allow `null`. */
function readValues(schema: Schema, { raw }: Location): void {
  const constant = memberOf(raw, 'const');
  if (constant !== undefined) {
    if (schema.enum) schema.allOf = [...(schema.allOf ?? []), { enum: schema.enum }];
    schema.enum = [constant];
  }
  // The validator takes `ada@example`, which mail cannot reach, and most servers refuse.
  if (schema.format === 'email') schema.allOf = [...(schema.allOf ?? []), HAS_DOMAIN];
  // The validator looks a format up among the members of an object.
  if (schema.format && schema.format in Object.prototype) delete schema.format;

  if ((memberOf(raw, 'nullable') ?? memberOf(raw, 'x-nullable')) !== true) return;
  if (schema.type) schema.type = [...schema.type, 'null'];
  const { allOf, anyOf, oneOf } = schema;
  if (!allOf && !anyOf && !oneOf) return;
  delete schema.allOf;
  delete schema.oneOf;
  const { discriminator } = schema;
  const shapes = Object.entries({ allOf, anyOf, oneOf, discriminator }).filter(([, one]) => one);
  schema.anyOf = [{ type: ['null'] }, Object.fromEntries(shapes)];
}

/**
 * OpenAPI documents often have a Pet that is one of Cat and Dog, which each extend Pet. No validator
 * gets out of that circle. So the branches extend a Pet that has no such choice.
 */
function untieBranches(parent: Schema): void {
  const { oneOf = [], anyOf = [], ...common } = parent;
  const heirs = new Set([...oneOf, ...anyOf]);
  for (const heir of heirs) {
    if (heir === parent || !heir.allOf) continue;
    // A branch that is only a reference to the parent extends nothing.
    const isBranch = oneOf.includes(heir) || anyOf.includes(heir);
    if (!isBranch) heir.allOf = heir.allOf.map((one) => (one === parent ? common : one));
    for (const one of heir.allOf) heirs.add(one);
  }
}

/**
 * A `discriminator` may name branches that do not state their own tag. A dog with no breed would then
 * pass as a cat, and one with a breed would fit both. So each branch is given its tag.
 */
function spellOutTags(holder: Schema): void {
  for (const keyword of ['oneOf', 'anyOf'] as const) {
    const branches = holder[keyword] ?? [];
    const shapes = branchLists({ [keyword]: branches })[0] ?? [];
    const tag = shapes.length > 1 ? tagOf(shapes, holder) : undefined;
    if (!tag?.isImplied) continue;
    holder[keyword] = branches.map((branch): Schema => {
      const own = tag.options.filter((option) => option.branch === branch);
      if (!own.length) return branch;
      const properties = { [tag.key]: { enum: own.map(({ value }) => value) } };
      return {
        allOf: [branch],
        properties,
        required: [tag.key],
        title: own[0]?.label,
        source: branch.source,
      };
    });
  }
}

/** Counts the schemas that apply to one value, and refuses those whose check would not end in time. */
function weigh(
  schema: Schema,
  weights: Map<Schema, number>,
  paths: ReadonlyMap<Schema, string>,
  around: readonly Schema[],
): number {
  const known = weights.get(schema);
  if (known) return known;
  const refuse = (reason: string): never => {
    throw new SchemaError(paths.get(schema) ?? '#', reason);
  };
  if (around.includes(schema)) refuse('refers to itself, with no member or item in between');
  if (around.length > MOST_LEVELS) refuse(`nests more than ${MOST_LEVELS} levels deep`);

  const { allOf = [], anyOf = [], oneOf = [], dependentSchemas = {} } = schema;
  const parts = [
    schema.not,
    schema.if,
    schema.then,
    schema.else,
    ...Object.values(dependentSchemas),
  ];
  let weight = 1;
  for (const part of [...allOf, ...anyOf, ...oneOf, ...parts])
    if (part) weight += weigh(part, weights, paths, [...around, schema]);
  if (weight > MOST_FOR_A_VALUE) refuse(`applies over ${MOST_FOR_A_VALUE} schemas to one value`);
  weights.set(schema, weight);
  return weight;
}
