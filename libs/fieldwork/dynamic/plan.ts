import { FormControl, FormGroup } from '@angular/forms';
import { isPlain, membersOf } from 'ngx-fieldwork/internal';
import type { Rule } from 'ngx-fieldwork/validators';
import { compileCondition, type Source, type Test } from './conditions';
import { DescriptionError, expect, expectList, expectObject, lookUp, quote } from './expect';
import { samplesOf } from './fit';
import { planValidators, type PlannedValidators } from './plan-validators';
import type { FieldType, Props, Registry } from './registry';

/** A field of a description that has been checked. */
export interface Plan extends PlannedValidators {
  readonly key: string;
  /** A group has none. */
  readonly type?: FieldType;
  /** Its label, hint and props, as the component's inputs. */
  readonly inputs: Props & { label: string; hint?: string; messageLabel?: string };
  readonly initial: unknown;
  readonly rows: number;
  readonly group?: GroupPlan;
  readonly rules: RulePlan[];
  showWhen?: Test;
  requiredWhen?: Test;
}

/** The form, a group or a repeater's row. */
export interface GroupPlan {
  readonly fields: Plan[];
  readonly columns: string[][];
  readonly keep: string[];
}

export interface RulePlan {
  readonly make: (...args: never[]) => Rule;
  readonly other?: Source;
  readonly args: readonly unknown[];
}

const OF_GROUP = ['fields', 'columns', 'keep'];
const MOST_IN_GROUP = 1000;
const MOST_IN_ALL = 10_000;
const MOST_LEVELS = 16;
const COMMON = [
  'key',
  'type',
  'label',
  'hint',
  'messageLabel',
  'messages',
  'validators',
  'rules',
  'showWhen',
];

/** Checks a whole description, or throws a `DescriptionError`. */
export function planForm(description: unknown, registry: Registry): GroupPlan {
  // The version first: a later one may well have properties that this one does not know.
  const { version = 1 } = membersOf(description);
  expect(
    version === 1,
    'version',
    `is ${JSON.stringify(version)}, and this release reads version 1`,
  );
  const given = expectObject(description, '', ['$schema', 'version', ...OF_GROUP]);
  expect(given['version'], 'version', 'is missing. Set it to 1');

  const planner = new Planner(registry);
  const group = planner.planGroup(given, '', [], 1);
  // Last, since a condition may name a field further down.
  for (const compile of planner.conditions) compile();
  return group;
}

class Planner {
  readonly conditions: (() => void)[] = [];
  #count = 0;

  constructor(private readonly registry: Registry) {}

  /** `copies` is how often the group stands in the new form, by the rows of the repeaters above. */
  planGroup(
    given: Record<string, unknown>,
    around: string,
    outer: Plan[][],
    copies: number,
  ): GroupPlan {
    const { fields, columns = [], keep = [] } = given;
    const path = `${around}fields`;
    expect(outer.length < MOST_LEVELS, path, `nests more than ${MOST_LEVELS} levels deep`);
    const plans: Plan[] = [];
    const keys = new Set<string>();
    for (const [index, field] of expectList(fields, path, MOST_IN_GROUP).entries()) {
      const at = `${path}[${index}]`;
      expect(
        (this.#count += copies) <= MOST_IN_ALL,
        at,
        `is beyond the most fields in all, ${MOST_IN_ALL}`,
      );
      const plan = this.#planField(field, at, [plans, ...outer], copies);
      expect(!keys.has(plan.key), `${at}.key`, `repeats ${quote(plan.key)}`);
      keys.add(plan.key);
      plans.push(plan);
    }
    const keysAt = (
      list: unknown,
      at: string,
      test: (key: unknown) => boolean,
      reason: string,
    ): string[] =>
      expectList(list, at, MOST_IN_GROUP).map((key, index) => {
        expect(test(key), `${at}[${index}]`, reason);
        return key as string;
      });
    const isField = (key: unknown): boolean => keys.has(key as string);
    return {
      fields: plans,
      columns: expectList(columns, `${around}columns`, MOST_IN_GROUP).map((line, index) =>
        keysAt(line, `${around}columns[${index}]`, isField, 'must be the key of a field beside it'),
      ),
      keep: keysAt(
        keep,
        `${around}keep`,
        (key) => typeof key === 'string' && !isField(key) && !(key in Object.prototype),
        'must be the key of a member that has no field',
      ),
    };
  }

  #planField(field: unknown, path: string, scopes: Plan[][], copies: number): Plan {
    expect(field && typeof field === 'object', path, 'must be an object');
    const name = 'type' in field ? field.type : undefined;
    const type = name === 'group' ? undefined : lookUp(this.registry.types, name);
    const known = ['group', ...Object.keys(this.registry.types)].join(', ');
    expect(
      type || name === 'group',
      `${path}.type`,
      `${name == null ? 'is missing' : `${quote(name)} is unknown`}. The types are: ${known}`,
    );

    const isLeaf = type && !type.createArray;
    const more = isLeaf
      ? ['default', 'props', 'requiredWhen']
      : type
        ? [...OF_GROUP, 'props', 'rows']
        : OF_GROUP;
    const given = expectObject(field, path, [...COMMON, ...more]);
    const { key, rows = 1, validators = [], props: givenProps = {} } = given;
    expect(
      typeof key === 'string' && /^[\p{L}\p{M}\p{N}_$-]+$/u.test(key),
      `${path}.key`,
      'must be made of letters, digits, _, $ and -',
    );
    expect(
      !(key in Object.prototype) && key !== 'prototype',
      `${path}.key`,
      `${quote(key)} is unsafe as a key`,
    );
    expect(
      typeof rows === 'number' && Number.isInteger(rows) && rows >= 0 && rows <= MOST_IN_GROUP,
      `${path}.rows`,
      `must be a whole number from 0 to ${MOST_IN_GROUP}`,
    );

    const props = checkProps(givenProps, `${path}.props`, type, this.registry);
    const initial = 'default' in given ? given['default'] : type?.empty(props);
    expect(
      !isLeaf || type.holds(initial, props),
      `${path}.default`,
      'is not a value that this field can hold',
    );

    const samples = (): unknown[] =>
      isLeaf ? samplesOf({ key, type, inputs: props }) : [type ? [{}] : {}];
    const plan: Plan = {
      key,
      type,
      initial,
      rows,
      inputs: { ...props, ...checkTexts(given, path) },
      ...planValidators(validators, `${path}.validators`, this.registry, samples),
      rules: [],
      group: isLeaf ? undefined : this.planGroup(given, `${path}.`, scopes, copies * (rows || 1)),
    };
    expect(plan.group?.fields.length !== 0, `${path}.fields`, 'must have at least one field');
    for (const when of ['showWhen', 'requiredWhen'] as const) {
      if (given[when] === undefined) continue;
      this.conditions.push(() => {
        plan[when] = compileCondition(given[when], `${path}.${when}`, (name, at) =>
          locate(name, at, scopes, plan),
        );
      });
    }
    for (const [index, rule] of expectList(given['rules'] ?? [], `${path}.rules`, 100).entries())
      this.conditions.push(() =>
        plan.rules.push(this.#planRule(rule, `${path}.rules[${index}]`, scopes, plan)),
      );
    return plan;
  }

  #planRule(rule: unknown, path: string, scopes: Plan[][], asker: Plan): RulePlan {
    const { name, field, args = [] } = expectObject(rule, path, ['name', 'field', 'args']);
    const make = lookUp(this.registry.rules, name);
    const known = Object.keys(this.registry.rules ?? {}).join(', ') || 'none';
    expect(make, `${path}.name`, `${quote(name)} is unknown. The rules are: ${known}`);
    // A rule on a group, such as `atLeastOne`, is about that group's own fields.
    expect(
      typeof field === 'string' || (asker.group && field === undefined),
      `${path}.field`,
      'must name the other field',
    );
    const other = field === undefined ? undefined : locate(field, `${path}.field`, scopes, asker);
    const planned = { make, other, args: expectList(args, `${path}.args`, 10) };
    try {
      const controls = [
        asker.group ? new FormGroup({}) : new FormControl(),
        ...(other ? [new FormControl()] : []),
      ];
      make(...([...controls, ...planned.args] as never[]));
    } catch (thrown) {
      throw new DescriptionError(
        path,
        String(membersOf(thrown)['message']).replace('Fieldwork: ', ''),
      );
    }
    return planned;
  }
}

function checkTexts(given: Record<string, unknown>, path: string): Plan['inputs'] {
  const names = ['label', 'hint', 'messageLabel'].filter(
    (name) => name === 'label' || given[name] !== undefined,
  );
  for (const name of names) {
    const text = given[name];
    expect(typeof text === 'string' && text.trim(), `${path}.${name}`, 'must be some text');
  }
  const { messages } = given;
  if (messages !== undefined) {
    const areTexts =
      isPlain(messages) &&
      !Array.isArray(messages) &&
      Object.values(messages).every((text) => typeof text === 'string');
    expect(
      areTexts,
      `${path}.messages`,
      'must have a text for each error key, such as { "required": "Tell us your name" }',
    );
    names.push('messages');
  }
  return Object.fromEntries(names.map((name) => [name, given[name]])) as Plan['inputs'];
}

function checkProps(
  given: unknown,
  path: string,
  type: FieldType | undefined,
  { sources }: Registry,
): Props {
  const tests = type?.props ?? {};
  const props = expectObject(given, path, Object.keys(tests));
  for (const name of type?.requiredProps ?? [])
    expect(name in props, `${path}.${name}`, 'is missing');
  const { source } = membersOf(props['options']);
  for (const [name, value] of Object.entries(props)) {
    const isNamed = name === 'options' && source !== undefined;
    expect(
      isNamed || tests[name]?.(value),
      `${path}.${name}`,
      'is not a value that this prop takes',
    );
  }
  if (source === undefined) return props;
  const options = lookUp(sources, source);
  const known = Object.keys(sources ?? {}).join(', ') || 'none';
  expect(
    options,
    `${path}.options.source`,
    `${quote(source)} is unknown. The sources are: ${known}`,
  );
  return { ...props, options };
}

function locate(name: string, path: string, scopes: Plan[][], asker: Plan): Source {
  const keys = name.split('.');
  for (const [up, scope] of scopes.entries()) {
    let found: Plan | undefined;
    let fields: Plan[] | undefined = scope;
    const way: (Plan | undefined)[] = [];
    for (const key of keys) {
      found = fields?.find((plan) => plan.key === key && plan !== asker);
      way.push(found);
      // The rows of a repeater have no one value.
      fields = found?.type ? undefined : found?.group?.fields;
    }
    if (!found) continue;
    const { type, inputs, initial } = found;
    expect(type, path, `${quote(name)} is a group. Name a field in it`);
    // The default of a field that starts hidden is meant to stand in for it.
    const startsHidden = (): boolean =>
      way.some((plan) => plan?.showWhen?.((source) => source.initial) === false);
    const valueWhileHidden = (): unknown => (startsHidden() ? initial : type.empty(inputs));
    return { key: name, type, inputs, up, keys, initial, valueWhileHidden };
  }
  throw new DescriptionError(
    path,
    `${quote(name)} is no other field in this group or one around it`,
  );
}
