// Decides what a generated form has: its controls, their validators, and what is left out.

import { kindOf, limitsOf, offersChoice, type Kind } from '../../json-schema/model/kinds';
import {
  allOf,
  declaredKeys,
  flatten,
  isDescriptive,
  isForbidden,
  keywordOf,
  labelFor,
  memberSchemas,
  optionsOf,
  titleOf,
  typeOf,
  typesOf,
  unionsIn,
  type Option,
  type Schema,
} from '../../json-schema/model/schema';
import { branchLabel, tagOf } from '../../json-schema/model/tags';

interface Common {
  readonly key: string;
  readonly label: string;
  readonly hint?: string;
  /** The schema lists it in `required`. */
  readonly isListed: boolean;
  readonly isNullable: boolean;
  /** Calls of the kit's validators, except for `required`. */
  readonly validators: string[];
}

export interface Field extends Common {
  readonly kind: Exclude<Kind, 'group' | 'rows' | 'json' | 'mixed'>;
  readonly options?: readonly Option[];
  readonly initial?: unknown;
  readonly inputType?: string;
}

export interface Group extends Common {
  readonly kind: 'group';
  readonly members: Item[];
  /** Members that can have only one value. */
  readonly constants: [string, unknown][];
  /** A choice of shapes: the select, and a group for each of its options. */
  readonly choice?: {
    picker: Field;
    isSent: boolean;
    branches: { values: unknown[]; group: Group }[];
  };
}

export interface Rows extends Common {
  readonly kind: 'rows';
  readonly row: Item;
  readonly least: number;
}

export type Item = Field | Group | Rows;

const MOST_FIELDS = 1000;
const VALIDATORS = new Map([
  ['email', 'email()'],
  ['uri', 'url()'],
  ['url', 'url()'],
  ['uuid', 'uuid()'],
  ['ipv4', 'ip({ version: 4 })'],
  ['ipv6', 'ip({ version: 6 })'],
]);
/** The field keeps to these, or they ask for nothing. */
const NEEDS_NO_VALIDATOR = /^(date|date-time|password|textarea|int32|int64|float|double)$/;
const NOT_CARRIED: (keyof Schema)[] = [
  ...(['if', 'not', 'dependentRequired', 'dependentSchemas', 'contains'] as const),
  ...(['minProperties', 'maxProperties', 'patternProperties', 'propertyNames'] as const),
];

export class Planner {
  /** What the form lacks, each as "path: reason". */
  readonly notes: string[] = [];
  #count = 0;

  planForm(schema: Schema, label: string): Group | undefined {
    const planned = this.#plan([schema], { key: '', label, isListed: true }, '', []);
    return planned?.kind === 'group' ? planned : undefined;
  }

  #note(path: string, reason: string): undefined {
    this.notes.push(`${path || '(the whole)'}: ${reason}`);
    return undefined;
  }

  #plan(
    schemas: readonly Schema[],
    given: Pick<Common, 'key' | 'label' | 'isListed'>,
    path: string,
    around: readonly Schema[],
  ): Item | undefined {
    const kind = kindOf(schemas);
    const own = flatten(schemas).filter((one) => one.properties ?? one.items);
    if (keywordOf(schemas, 'readOnly')) return this.#note(path, 'has no field, as it is read-only');
    if (own.length && own.every((one) => around.includes(one)))
      return this.#note(path, 'has no field, as it contains itself');
    if (kind === 'json' || keywordOf(schemas, 'prefixItems'))
      return this.#note(
        path,
        `has no field, as it is ${kind === 'json' ? 'free-form' : 'a tuple'}`,
      );
    if (++this.#count > MOST_FIELDS)
      return this.#note(path, `has no field, as the form has ${MOST_FIELDS}`);

    for (const keyword of NOT_CARRIED)
      if (keywordOf(schemas, keyword) !== undefined)
        this.#note(path, `"${keyword}" is not carried over`);
    const common: Common = {
      ...given,
      hint: keywordOf(schemas, 'description'),
      isNullable: flatten(schemas).some((one) => allowsNull(one)),
      validators: this.#validatorsFor(schemas, kind, path),
    };
    const inside = [...around, ...own];
    if (kind === 'group') return this.#planGroup(schemas, common, path, inside);
    if (kind !== 'rows') return this.#planField(schemas, kind, common, path);

    const items = allOf(schemas, 'items');
    const label = titleOf(items) ?? labelFor(keywordOf(items, 'name') ?? given.label);
    const row = this.#plan(items, { key: given.key, label, isListed: true }, `${path}[]`, inside);
    return (
      row && { ...common, kind, row, least: given.isListed ? (limitsOf(schemas).minItems ?? 0) : 0 }
    );
  }

  #planField(
    schemas: readonly Schema[],
    kind: Field['kind'] | 'mixed',
    common: Common,
    path: string,
  ): Field {
    if (kind === 'mixed') this.#note(path, 'may have several types, and is always sent as text');
    else if (!optionsOf(schemas) && unionsIn(schemas).length)
      this.#note(path, 'the rules of its "oneOf" or "anyOf" are not carried over');
    const options = optionsOf(kind === 'checkboxGroup' ? allOf(schemas, 'items') : schemas);
    const given = keywordOf(schemas, 'default');
    const type = typeOf(given).replace('integer', 'number');
    const wanted =
      { number: 'number', checkbox: 'boolean', tags: 'array', checkboxGroup: 'array' }[
        kind as string
      ] ?? 'string';
    const isOffered = (value: unknown): boolean =>
      !!options?.some((option) => option.value === value);
    const fits =
      kind === 'select'
        ? isOffered(given)
        : type === wanted &&
          (!Array.isArray(given) ||
            given.every(options ? isOffered : (item) => typeof item === 'string'));
    const inputType = /^(email|url)/.exec(
      VALIDATORS.get(keywordOf(schemas, 'format') ?? '') ?? '',
    )?.[0];
    return {
      ...common,
      kind: kind === 'mixed' ? 'text' : kind,
      options,
      inputType,
      initial: fits ? given : undefined,
    };
  }

  #planGroup(
    schemas: readonly Schema[],
    common: Common,
    path: string,
    around: readonly Schema[],
    except: readonly string[] = [],
  ): Group | undefined {
    const applied = flatten(schemas);
    if (isDescriptive(keywordOf(schemas, 'additionalProperties')))
      this.#note(path, 'the members under "additionalProperties" have no fields');
    const unions = unionsIn(schemas);
    const holderOf = (branches: Schema[]): Schema =>
      applied.find(({ oneOf = [], anyOf = [] }) =>
        [...oneOf, ...anyOf].includes(branches[0] as Schema),
      ) as Schema;
    const branches = unions.find(
      (union) =>
        union.every(
          (branch) =>
            typesOf([branch, ...applied.map(({ type }) => ({ ...(type && { type }) }))])?.join() ===
            'object',
        ) &&
        (tagOf(union, holderOf(union)) ?? offersChoice(union, schemas)),
    );
    if (unions.some((union) => union !== branches))
      this.#note(path, 'a "oneOf" or "anyOf" is not carried over');
    const tag = branches && tagOf(branches, holderOf(branches));

    const required = allOf(schemas, 'required').flat();
    const keys = declaredKeys(schemas).filter((key) => !except.includes(key) && key !== tag?.key);
    for (const key of required.filter(
      (one) =>
        !declaredKeys([...schemas, ...(branches ?? [])]).includes(one) && !except.includes(one),
    ))
      this.#note(inside(path, key), 'is required, but has no field, as nothing describes it');
    const constants: Group['constants'] = [];
    const members = keys.flatMap((key) => {
      const inner = memberSchemas(applied, key);
      const options = optionsOf(inner);
      if (isForbidden(inner)) return [];
      if (key in Object.prototype)
        return (
          this.#note(inside(path, key), 'has no field, as a FormGroup cannot take this key') ?? []
        );
      if (options?.length === 1 && options[0]?.value !== true && required.includes(key))
        return (constants.push([key, options[0]?.value]), []);
      const given = {
        key,
        label: inner[0]?.title ?? labelFor(key),
        isListed: required.includes(key),
      };
      return this.#plan(inner, given, inside(path, key), around) ?? [];
    });
    const group: Group = { ...common, kind: 'group', members, constants };
    if (!branches)
      return members.length || except.length
        ? group
        : this.#note(path, 'has no field, as none of its members has');

    const taken = new Set([...keys, tag?.key]);
    const unique = (wanted: string): string =>
      taken.has(wanted) ? unique(`${wanted}_`) : (taken.add(wanted), wanted);
    const options =
      tag?.options ??
      branches.map((branch, at) => ({
        branch,
        value: at + 1,
        label: branchLabel(branch) ?? `Type ${at + 1}`,
      }));
    const key = tag?.key ?? unique('type');
    const picker: Field = {
      key,
      kind: 'select',
      label: labelFor(key),
      isListed: true,
      isNullable: false,
      validators: [],
      options,
    };
    const planned = branches.flatMap((branch) => {
      const mine = options.filter((option) => option.branch === branch);
      const label = mine[0]?.label ?? labelFor(String(mine[0]?.value));
      const name = unique(
        label
          .toLowerCase()
          .replace(/[^a-z\d]+(.?)/g, (_, next) => next.toUpperCase())
          .replace(/^(\d|$)/, 'type$1'),
      );
      const own = { key: name, label, isListed: true, isNullable: false, validators: [] };
      const shapes = flatten([branch]).filter((one) => one.properties);
      const inner = this.#planGroup([branch], own, path, [...around, ...shapes], [...keys, key]);
      return inner ? [{ values: mine.map(({ value }) => value), group: inner }] : [];
    });
    return { ...group, choice: { picker, isSent: !!tag, branches: planned } };
  }

  #validatorsFor(schemas: readonly Schema[], kind: Kind, path: string): string[] {
    const limits = limitsOf(schemas);
    const call = (name: string, limit: number | undefined): string[] =>
      limit === undefined ? [] : [`${name}(${limit})`];
    const format = keywordOf(schemas, 'format');
    if (format && !VALIDATORS.has(format) && !NEEDS_NO_VALIDATOR.test(format))
      this.#note(
        path,
        format === 'time'
          ? 'is sent as HH:mm, with no offset'
          : `the format "${format}" is not checked`,
      );

    if (kind === 'group' || kind === 'select') return [];
    if (kind === 'checkbox') return optionsOf(schemas)?.length === 1 ? ['requiredTrue()'] : [];
    if (kind === 'rows' || kind === 'tags' || kind === 'checkboxGroup') {
      const ofItem =
        kind === 'tags' ? this.#validatorsFor(allOf(schemas, 'items'), 'text', `${path}[]`) : [];
      return [
        ...call('minItems', limits.minItems || undefined),
        ...call('maxItems', limits.maxItems),
        ...(kind === 'rows' && keywordOf(schemas, 'uniqueItems') ? ['unique()'] : []),
        ...(ofItem.length ? [`eachItem(${ofItem.join(', ')})`] : []),
      ];
    }
    if (kind === 'number') {
      const [above, below] = limits.integer
        ? []
        : [keywordOf(schemas, 'exclusiveMinimum'), keywordOf(schemas, 'exclusiveMaximum')];
      for (const limit of [above, below])
        if (limit !== undefined)
          this.#note(path, `the limit ${limit} is exclusive, but the form takes it`);
      return [
        ...(limits.integer ? ['integer()'] : []),
        ...call('min', limits.min ?? above),
        ...call('max', limits.max ?? below),
        ...call('step', keywordOf(schemas, 'multipleOf')),
      ];
    }
    return [
      ...[VALIDATORS.get(format ?? '') ?? []].flat(),
      ...call('minLength', (limits.minLength ?? 0) > 1 ? limits.minLength : undefined),
      ...call('maxLength', limits.maxLength),
      ...allOf(schemas, 'pattern').map((pattern) => `pattern(${new RegExp(pattern, 'u')})`),
    ];
  }
}

function inside(path: string, key: string): string {
  return path ? `${path}.${key}` : key;
}

function allowsNull({ type, anyOf = [], oneOf = [] }: Schema): boolean {
  return !!type?.includes('null') || [...anyOf, ...oneOf].some(allowsNull);
}
