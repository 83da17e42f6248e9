// The files in this folder import nothing of Angular's, since the form generator uses them too.

export type JsonType = 'string' | 'number' | 'integer' | 'boolean' | 'object' | 'array' | 'null';

/**
 * A schema as `readSchema` gives it, whatever dialect it was written in. It has the keywords of draft
 * 2020-12, with `const` as `enum`, and `$ref` as an entry of `allOf`. So schemas may form circles.
 */
export interface Schema {
  type?: JsonType[];
  enum?: unknown[];
  allOf?: Schema[];
  anyOf?: Schema[];
  oneOf?: Schema[];
  not?: Schema;
  if?: Schema;
  then?: Schema;
  else?: Schema;

  properties?: Record<string, Schema>;
  patternProperties?: Record<string, Schema>;
  additionalProperties?: Schema;
  unevaluatedProperties?: Schema;
  propertyNames?: Schema;
  required?: string[];
  dependentRequired?: Record<string, string[]>;
  dependentSchemas?: Record<string, Schema>;
  minProperties?: number;
  maxProperties?: number;

  prefixItems?: Schema[];
  items?: Schema;
  unevaluatedItems?: Schema;
  contains?: Schema;
  minContains?: number;
  maxContains?: number;
  minItems?: number;
  maxItems?: number;
  uniqueItems?: boolean;

  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: number;
  exclusiveMaximum?: number;
  multipleOf?: number;
  minLength?: number;
  maxLength?: number;
  pattern?: string;
  format?: string;

  title?: string;
  description?: string;
  default?: unknown;
  readOnly?: boolean;
  writeOnly?: boolean;

  /** OpenAPI's discriminator: the member that names the branch, and the branch for each of its values. */
  discriminator?: { key: string; mapping: Map<string, Schema> };
  /** The last step of the `$ref` that leads here, such as `Pet`. */
  name?: string;
  /** The schema as it was written. */
  source?: unknown;
}

/** The schemas `true` and `false`. */
export const ANYTHING: Schema = {};
export const NOTHING: Schema = { not: ANYTHING };

export function isObject(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]';
}

/** A member of an object or list, and never something that it inherits. */
export function memberOf(value: unknown, key: string): unknown {
  const hasIt = !!value && typeof value === 'object' && Object.hasOwn(value, key);
  return hasIt ? (value as Record<string, unknown>)[key] : undefined;
}

export function typeOf(value: unknown): JsonType {
  if (value === null) return 'null';
  if (typeof value === 'number') return Number.isInteger(value) ? 'integer' : 'number';
  return Array.isArray(value) ? 'array' : (typeof value as JsonType);
}

const flattened = new WeakMap<Schema, Schema[]>();

/**
 * These schemas, and all that they bring in unconditionally. A choice between one shape and `null`
 * counts as that shape.
 */
export function flatten(schemas: readonly Schema[]): Schema[] {
  const all = schemas.flatMap((schema) => {
    let found = flattened.get(schema);
    if (!found) {
      const lone = branchLists(schema).filter((branches) => branches.length === 1);
      found = [schema, ...flatten([...(schema.allOf ?? []), ...lone.flat()])];
      flattened.set(schema, found);
    }
    return found;
  });
  return [...new Set(all)];
}

/** The branches of a schema's `oneOf`, and those of its `anyOf`, except any that allow only `null`. */
export function branchLists({ oneOf, anyOf }: Schema): Schema[][] {
  const isOnlyNull = ({ type, enum: values }: Schema): boolean =>
    !!(type?.every((one) => one === 'null') ?? values?.every((one) => one === null));
  return [oneOf, anyOf].flatMap((list) =>
    list ? [list.filter((branch) => !flatten([branch]).some(isOnlyNull))] : [],
  );
}

/** The choices between two or more shapes in these schemas, each as its branches. */
export function unionsIn(schemas: readonly Schema[]): Schema[][] {
  return flatten(schemas).flatMap((one) => branchLists(one).filter(({ length }) => length > 1));
}

/** The first value that any of the schemas gives a keyword. */
export function keywordOf<K extends keyof Schema>(schemas: readonly Schema[], key: K): Schema[K] {
  return flatten(schemas).find((one) => one[key] !== undefined)?.[key];
}

/** Every value that the schemas give a keyword. */
export function allOf<K extends keyof Schema>(
  schemas: readonly Schema[],
  key: K,
): NonNullable<Schema[K]>[] {
  return flatten(schemas).flatMap((one) => (one[key] == null ? [] : [one[key]]));
}

/** The keywords that betray the type of a schema that names none. */
const SIGNS: [JsonType, (keyof Schema)[]][] = [
  ['object', ['properties', 'additionalProperties', 'patternProperties', 'dependentSchemas']],
  ['array', ['items', 'prefixItems']],
  ['string', ['pattern', 'format', 'minLength', 'maxLength']],
  ['number', ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf']],
];

/** The types, besides `null`, that a value is meant to have. Undefined if nothing says. */
export function typesOf(schemas: readonly Schema[]): JsonType[] | undefined {
  const ofUnion = (branches: Schema[]): JsonType[][] => {
    const types = branches.map((branch) => typesOf([branch]));
    return types.includes(undefined) ? [] : [types.flat() as JsonType[]];
  };
  const lists = [
    ...allOf(schemas, 'type'),
    ...allOf(schemas, 'enum').map((values) => values.map(typeOf)),
    ...unionsIn(schemas).flatMap(ofUnion),
  ];
  if (!lists.length) {
    const all = flatten([...schemas, ...allOf(schemas, 'then'), ...allOf(schemas, 'else')]);
    const [type] =
      SIGNS.find(([, keys]) => keys.some((key) => all.some((one) => key in one))) ?? [];
    return type && [type];
  }
  const allows = (list: JsonType[], type: JsonType): boolean =>
    list.includes(type) || (type === 'integer' && list.includes('number'));
  const types = [...new Set(lists.flat())].filter(
    (type) => type !== 'null' && lists.every((list) => allows(list, type)),
  );
  return types.filter((type) => type !== 'integer' || !types.includes('number'));
}

export interface Option {
  readonly value: unknown;
  /** Undefined if the schema gives the value no title. */
  readonly label?: string;
}

/** The only values, besides `null`, that the schemas allow. Undefined if there is no such list. */
export function optionsOf(schemas: readonly Schema[]): Option[] | undefined {
  const ofUnion = (branches: Schema[]): Option[][] => {
    const lists = branches.map((branch) => {
      const options = optionsOf([branch]);
      const label = options?.length === 1 ? keywordOf([branch], 'title') : undefined;
      return options?.map((option) => ({ ...option, label: label ?? option.label }));
    });
    return lists.includes(undefined) ? [] : [lists.flat() as Option[]];
  };
  const [first, ...others] = [
    ...unionsIn(schemas).flatMap(ofUnion),
    ...flatten(schemas).flatMap((one) => (one.enum ? [labelled(one.enum, one.source)] : [])),
  ].map((options) => new Map(options.map((option) => [JSON.stringify(option.value), option])));
  if (!first) return undefined;
  return [...first]
    .filter(([text]) => text !== 'null' && others.every((other) => other.has(text)))
    .map(([, option]) => option);
}

/** Some tools list the labels of an `enum` beside it. */
function labelled(values: unknown[], source: unknown): Option[] {
  const labels = memberOf(source, 'enumNames') ?? memberOf(source, 'x-enumNames');
  return values.map((value, at) => {
    const label = memberOf(labels, `${at}`);
    return { value, label: typeof label === 'string' ? label : undefined };
  });
}

/** The keys that these schemas name in `properties`, in order. */
export function declaredKeys(schemas: readonly Schema[]): string[] {
  return [...new Set(allOf(schemas, 'properties').flatMap((members) => Object.keys(members)))];
}

/** The schemas that apply to one member of an object. `applied` must be flat. */
export function memberSchemas(applied: readonly Schema[], key: string): Schema[] {
  const declared = applied.flatMap((one) => (memberOf(one.properties, key) as Schema) ?? []);
  const others = applied.flatMap((one) => {
    const matching = Object.entries(one.patternProperties ?? {})
      .filter(([pattern]) => new RegExp(pattern, 'u').test(key))
      .map(([, schema]) => schema);
    // `not: { required: ['a'] }` is the usual way to forbid a member.
    if (forbiddenKeys(one).includes(key)) matching.push(NOTHING);
    const isCovered = matching.length || memberOf(one.properties, key);
    return isCovered ? matching : (one.additionalProperties ?? []);
  });
  const found = [...declared, ...others];
  return found.length ? found : applied.flatMap((one) => one.unevaluatedProperties ?? []);
}

function forbiddenKeys({ not }: Schema): string[] {
  const tests = not ? (hasOnly(not, 'anyOf') ? (not.anyOf ?? []) : [not]) : [];
  return tests.flatMap((test) =>
    hasOnly(test, 'required') && test.required?.length === 1 ? test.required : [],
  );
}

/** The keywords of a schema that can refuse a value. */
function rulesOf(schema: Schema): (keyof Schema)[] {
  const isNote = /^(title|description|default|readOnly|writeOnly|discriminator|name|source)$/;
  return (Object.keys(schema) as (keyof Schema)[]).filter((key) => !isNote.test(key));
}

export function hasOnly(schema: Schema, rule: keyof Schema): boolean {
  return rulesOf(schema).join() === rule;
}

/** Whether the schemas allow no value at all. */
export function isForbidden(schemas: readonly Schema[]): boolean {
  return allOf(schemas, 'not').some((not) => !rulesOf(not).length);
}

/** Whether a schema says what its value is like: it is neither `true` nor `false`. */
export function isDescriptive(schema: Schema | undefined): schema is Schema {
  return !!schema && !!rulesOf(schema).length && !isForbidden([schema]);
}

/** The title, unless that only repeats the name of a definition, as generated schemas do. */
export function titleOf(schemas: readonly Schema[]): string | undefined {
  const plain = (text = ''): string => text.toLowerCase().replace(/[\s_-]/g, '');
  const { title, name } = flatten(schemas).find((one) => one.title) ?? {};
  return plain(title) === plain(name) ? undefined : title;
}

/** `firstName` becomes "First name", and `homeURL` "Home URL". A key with spaces is left as it is. */
export function labelFor(key: string): string {
  const words = /\s/.test(key)
    ? key
    : key
        .replace(/([\p{Ll}\d])(\p{Lu})|(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, '$1$3 $2$4')
        .replace(/[-_./$@]+/g, ' ')
        .replace(/\b\p{Lu}(?=\p{Ll})/gu, (first) => first.toLowerCase())
        .replace(/\b(id|url|uuid)\b/g, (short) => short.toUpperCase());
  return words.trim().replace(/^./u, (first) => first.toUpperCase()) || JSON.stringify(key);
}
