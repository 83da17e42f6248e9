// Works out which fields an object or a tuple has for a given value.

import { accepts } from './accepts';
import { buildOf, kindOf, offersChoice } from './model/kinds';
import {
  allOf,
  branchLists,
  declaredKeys,
  flatten,
  isDescriptive,
  isForbidden,
  isObject,
  keywordOf,
  memberOf,
  memberSchemas,
  typeOf,
  typesOf,
  type Option,
  type Schema,
} from './model/schema';
import { branchLabel, tagOf, type Tag } from './model/tags';

/** The place of one control in its parent. */
export interface Slot {
  /**
   * - `member`: a member of an object, or an item of a tuple or list;
   * - `tag`: a member that picks a branch of a union;
   * - `choice`: picks a branch by its index, and is not sent;
   * - `value`: the whole value, where the chosen branch is no object;
   * - `entries`: the members of a map, as rows of key and value;
   * - `rest`: the items of a tuple after its fixed ones;
   * - `presence`: says whether an object that is drawn on demand is there, and is not sent.
   */
  readonly role: 'member' | 'tag' | 'choice' | 'value' | 'entries' | 'rest' | 'presence';
  /** The control's name. For a member that is its key, unless a `FormGroup` cannot take that. */
  readonly name: string;
  readonly key?: string;
  readonly schemas: readonly Schema[];
  readonly isRequired: boolean;
  readonly options?: readonly Option[];
  /** Tells it from a slot of the same name in another branch, which keeps its own text. */
  readonly variant?: string;
  /** Its part of the value for which the slots were worked out. */
  readonly value?: unknown;
}

/** A `oneOf` or `anyOf` that applies to a value. */
export interface Union {
  readonly branches: readonly Schema[];
  /** The name of the control that picks the branch. A union that only makes a rule has none. */
  readonly picker?: string;
  readonly branch?: Schema;
  readonly tag?: Tag;
  /** Only this union, for asking the validator about it. */
  readonly schema: Schema;
}

export interface Shape {
  readonly slots: readonly Slot[];
  /** Every schema that applies: through `allOf`, the conditions that hold, and the picked branches. */
  readonly applied: readonly Schema[];
  readonly unions: readonly Union[];
  readonly holds: 'object' | 'tuple' | 'value';
}

/** Gives the index that the person has picked in a `choice`, null for none, or undefined if it is new. */
export type Picked = (slot: Slot) => number | null | undefined;

/** The names of the controls that stand for no member begin with this. */
export const OWN = '$$';

/** `kept` has the loaded members that have no field. Those that the schema forbids get one. */
export function shapeOf(
  schemas: readonly Schema[],
  value: unknown,
  kept: unknown = value,
  picked?: Picked,
): Shape {
  const { applied, unions, choices, branchOf } = applyTo(schemas, value, picked);
  const isOpen = unions.some(({ picker, branch, tag }) => picker && !tag && !branch);
  const types = typesOf(applied);
  const isTuple = types?.join() === 'array' && !!keywordOf(applied, 'prefixItems')?.length;
  const shape = { applied, unions };
  if (isTuple)
    return { ...shape, holds: 'tuple', slots: [...choices, ...tupleSlots(applied, value, kept)] };

  // What is left when the choices have been made.
  const settled = applied.map(withoutChoices(unions));
  const hasMembers = isOpen
    ? types?.join() === 'object' || !!declaredKeys(applied).length
    : unions.some(({ tag }) => tag) || kindOf(settled) === 'group' || isBareBranch(unions, types);
  if (hasMembers) {
    const slots = objectSlots({ applied, unions, choices, branchOf }, value, kept);
    return { ...shape, holds: 'object', slots };
  }
  const variant = unions.map(({ branch }) => fingerprintOf(branch)).join();
  const whole: Slot = { role: 'value', name: `${OWN}value`, schemas: settled, isRequired: false };
  return {
    ...shape,
    holds: 'value',
    slots: isOpen ? choices : [...choices, { ...whole, variant, value }],
  };
}

/** A picked branch such as "None" is an object with no members, and needs no field. */
function isBareBranch(unions: readonly Union[], types: string[] | undefined): boolean {
  const isClosed = ({ branch }: Union): boolean =>
    !!branch && isForbidden(allOf([branch], 'additionalProperties'));
  return types?.join() === 'object' && unions.some(isClosed);
}

interface Applied extends Pick<Shape, 'applied' | 'unions'> {
  readonly choices: readonly Slot[];
  /** The schemas that apply only because their branch is picked. */
  readonly branchOf: ReadonlySet<Schema>;
}

function applyTo(schemas: readonly Schema[], value: unknown, picked?: Picked): Applied {
  const applied = new Set(flatten(schemas));
  const [unions, choices, branchOf] = [[] as Union[], [] as Slot[], new Set<Schema>()];
  // An object that is still empty shows the fields that it would have.
  const instance = value ?? {};
  const add = (schema: Schema | undefined, isInBranch: boolean): void => {
    for (const one of schema ? flatten([schema]) : []) {
      if (isInBranch && !applied.has(one)) branchOf.add(one);
      applied.add(one);
    }
  };

  // The loop also reaches the schemas that it adds.
  for (const schema of applied) {
    const isInBranch = branchOf.has(schema);
    if (schema.if) add(accepts([schema.if], instance) ? schema.then : schema.else, isInBranch);
    for (const [key, dependent] of Object.entries(schema.dependentSchemas ?? {}))
      if (memberOf(instance, key) !== undefined) add(dependent, isInBranch);

    for (const branches of branchLists(schema).filter(({ length }) => length > 1)) {
      const isExclusive = !!schema.oneOf?.includes(branches[0] as Schema);
      const own = isExclusive ? { oneOf: schema.oneOf } : { anyOf: schema.anyOf };
      const tag = cachedTagOf(branches, schema);
      let union: Union = { branches, schema: own };
      if (tag) {
        union = { ...union, tag, picker: nameFor(tag.key), branch: taggedBranch(tag, value) };
      } else if (offersChoice(branches, [...applied])) {
        const slot = choiceSlot(branches, choices.length);
        const said = picked?.(slot);
        const index = said === undefined ? bestBranch(branches, value) : said;
        choices.push({ ...slot, value: index ?? undefined });
        union = { ...union, picker: slot.name, branch: branches[index ?? -1] };
      }
      unions.push(union);
      add(union.branch, true);
    }
  }
  return { applied: [...applied], unions, choices, branchOf };
}

const tags = new WeakMap<Schema, Tag | undefined>();

function cachedTagOf(branches: readonly Schema[], holder: Schema): Tag | undefined {
  const first = branches[0] as Schema;
  if (!tags.has(first)) tags.set(first, tagOf(branches, holder));
  return tags.get(first);
}

/** A schema may leave its tag optional, so a value without one can still belong to one branch. */
function taggedBranch({ key, options }: Tag, value: unknown): Schema | undefined {
  const given = memberOf(value, key);
  if (given !== undefined) return options.find((option) => option.value === given)?.branch;
  if (!isObject(value) || !Object.keys(value).length) return undefined;
  const fitting = new Set(
    options.map(({ branch }) => branch).filter((one) => accepts([one], value)),
  );
  return fitting.size === 1 ? [...fitting][0] : undefined;
}

function choiceSlot(branches: readonly Schema[], number: number): Slot {
  return {
    role: 'choice',
    name: `${OWN}choice${number || ''}`,
    schemas: [],
    isRequired: true,
    options: branches.map((branch, value) => ({ value, label: branchLabel(branch) })),
    variant: branches.map(fingerprintOf).join(),
  };
}

/** The branch that a loaded value belongs to: one that accepts it, and has fields for most of it. */
function bestBranch(branches: readonly Schema[], value: unknown): number | null {
  if (value == null) return null;
  const scores = branches.map((branch) => {
    const applied = flatten([branch]);
    const type = typesOf(applied);
    const known = declaredKeys(applied).filter((key) => memberOf(value, key) !== undefined);
    const fitting = known.filter((key) =>
      accepts(memberSchemas(applied, key), memberOf(value, key)),
    );
    const hasType = !!type && accepts([{ type }], value);
    const hasBuild = !!type?.some((one) => buildOf(one) === buildOf(typeOf(value)));
    return [+accepts(applied, value), +hasType, +hasBuild, fitting.length, known.length];
  });
  const order = (a: number[], b: number[]): number =>
    b.map((score, at) => score - (a[at] as number)).find(Boolean) ?? 0;
  return scores.indexOf([...scores].sort(order)[0] as number[]);
}

const settledSchemas = new WeakMap<Schema, Schema>();

/** Takes the unions that have a picker out of a schema. Its `allOf` is among the applied ones already. */
function withoutChoices(unions: readonly Union[]): (schema: Schema) => Schema {
  const picked = unions.flatMap(({ picker, schema }) => (picker ? Object.values(schema) : []));
  const holdsOne = (one: Schema): boolean =>
    picked.includes(one.oneOf) || picked.includes(one.anyOf);
  return (schema) => {
    if (!flatten([schema]).some(holdsOne)) return schema;
    const rest = Object.entries(schema).filter(([key]) => !/^(all|any|one)Of$/.test(key));
    if (!settledSchemas.has(schema)) settledSchemas.set(schema, Object.fromEntries(rest));
    return settledSchemas.get(schema) as Schema;
  };
}

function objectSlots(
  { applied, unions, choices, branchOf }: Applied,
  value: unknown,
  kept: unknown,
): Slot[] {
  const required = new Set([
    ...applied.flatMap((one) => one.required ?? []),
    ...applied
      .flatMap((one) => Object.entries(one.dependentRequired ?? {}))
      .flatMap(([key, others]) => (memberOf(value, key) === undefined ? [] : others)),
  ]);
  const common = applied.filter((one) => !branchOf.has(one));
  const tagsByKey = new Map(unions.flatMap(({ tag }) => (tag ? [[tag.key, tag] as const] : [])));
  // A rule such as "an email or a phone number" may name members that nothing describes.
  const named = unions.flatMap(({ picker, branches }) =>
    picker ? [] : allOf(branches, 'required'),
  );
  const known = new Set([
    ...declaredKeys(common),
    ...tagsByKey.keys(),
    ...declaredKeys(applied),
    ...required,
    ...named.flat(),
  ]);

  const memberSlot = (key: string): Slot[] => {
    const schemas = memberSchemas(applied, key);
    const slot = { role: 'member' as const, name: nameFor(key), key, schemas };
    const own = { ...slot, isRequired: required.has(key), value: memberOf(value, key) };
    const tag = tagsByKey.get(key);
    if (tag) return [tagSlot(own, tag, memberSchemas(common, key))];
    if (isForbidden(schemas)) return memberOf(kept, key) === undefined ? [] : [own];
    if (!known.has(key)) return [];
    const declarer = applied.find((one) => memberOf(one.properties, key));
    return [
      declarer && branchOf.has(declarer) ? { ...own, variant: fingerprintOf(schemas[0]) } : own,
    ];
  };
  const members = [...new Set([...known, ...Object.keys(isObject(kept) ? kept : {})])].flatMap(
    memberSlot,
  );
  // A choice stands between the fields that all branches have, and those that it brings.
  const commonKeys = new Set(declaredKeys(common));
  const isCommon = ({ key = '' }: Slot): boolean => commonKeys.has(key);
  return [
    ...members.filter(isCommon),
    ...choices,
    ...members.filter((slot) => !isCommon(slot)),
    ...mapSlots(applied, value, known),
  ];
}

/** `schemas` are those outside the branches. If they list the tag's values, their labels count. */
function tagSlot(slot: Slot, { options }: Tag, schemas: readonly Schema[]): Slot {
  const hasOwnOptions = !!schemas.length && /select|checkbox/.test(kindOf(schemas));
  return { ...slot, role: 'tag', schemas, options: hasOwnOptions ? undefined : options };
}

function tupleSlots(applied: readonly Schema[], value: unknown, kept: unknown): Slot[] {
  const length = Math.max(...allOf(applied, 'prefixItems').map((list) => list.length));
  const least = Math.max(0, ...allOf(applied, 'minItems'));
  const most = Math.min(...allOf(applied, 'maxItems'));
  const slots = Array.from({ length }, (_, at): Slot => {
    const schemas = applied.flatMap((one) => one.prefixItems?.[at] ?? one.items ?? []);
    const key = `${at}`;
    return {
      role: 'member',
      name: key,
      key,
      schemas,
      isRequired: at < least,
      value: memberOf(value, key),
    };
  });
  const items = allOf(applied, 'items');
  const hasMore = Array.isArray(kept) && kept.length > length;
  if (!hasMore && least <= length && !(most > length && items.some(isDescriptive))) return slots;
  const schemas = [{ type: ['array' as const], items: { allOf: items } }];
  const rest = Array.isArray(value) && value.length > length ? value.slice(length) : undefined;
  return [...slots, { role: 'rest', name: `${OWN}rest`, schemas, isRequired: false, value: rest }];
}

/** One list of entries for each of `patternProperties`, and one for `additionalProperties`. */
function mapSlots(applied: readonly Schema[], value: unknown, known: ReadonlySet<string>): Slot[] {
  const patterns = allOf(applied, 'patternProperties').flatMap((all) => Object.entries(all));
  const others = [
    ...allOf(applied, 'additionalProperties'),
    ...allOf(applied, 'unevaluatedProperties'),
  ];
  const kinds: [pattern: string | undefined, values: Schema[]][] = [
    ...patterns.map(([pattern, schema]): [string, Schema[]] => [pattern, [schema]]),
    ...(others.some(isDescriptive) ? [[undefined, others] as [undefined, Schema[]]] : []),
  ];
  const left = new Set(Object.keys(isObject(value) ? value : {}).filter((key) => !known.has(key)));

  return kinds
    .filter(([, values]) => !isForbidden(values))
    .map(([pattern, values], number): Slot => {
      const keys = [...left].filter(
        (key) => new RegExp(pattern ?? '', 'u').test(key) && left.delete(key),
      );
      const key: Schema = {
        type: ['string'],
        ...(pattern && { pattern }),
        not: { enum: [...known] },
        allOf: allOf(applied, 'propertyNames'),
      };
      const properties = { key, value: { allOf: values } };
      const entry: Schema = { type: ['object'], properties, required: ['key', 'value'] };
      return {
        role: 'entries',
        name: `${OWN}entries${number || ''}`,
        schemas: [{ type: ['array'], items: entry }],
        isRequired: false,
        variant: values.map(fingerprintOf).join(),
        // The `id` lets a record's merge tell the rows apart.
        value: keys.length
          ? keys.map((id) => ({ id, key: id, value: memberOf(value, id) }))
          : undefined,
      };
    });
}

/** A `FormGroup` keeps its controls in a plain object, which has `constructor` and the like already. */
function nameFor(key: string): string {
  return key in Object.prototype || key.startsWith(OWN) ? `${OWN}:${key}` : key;
}

const fingerprints = new WeakMap<Schema, string>();
let circles = 0;

/** Equal for two schemas that are written alike. */
function fingerprintOf(schema: Schema | undefined): string {
  if (!schema) return '';
  try {
    if (!fingerprints.has(schema)) fingerprints.set(schema, JSON.stringify(schema.source) ?? '');
  } catch {
    // Some tools replace each `$ref` by the object that it leads to.
    fingerprints.set(schema, `circle ${++circles}`);
  }
  return fingerprints.get(schema) as string;
}
