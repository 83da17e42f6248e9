import { isEmpty } from 'ngx-fieldwork/internal';
import { DescriptionError, expect, expectList, expectObject, quote } from './expect';
import { faultInComparison, type Holder } from './fit';

/** A field that a condition names. */
export interface Source extends Holder {
  /** How many groups out from the one that asks it is, and then which keys down. */
  readonly up: number;
  readonly keys: string[];
  /** Its value in a new form. */
  readonly initial: unknown;
  /** What a condition reads while the field is hidden, whatever was entered or loaded. */
  valueWhileHidden(): unknown;
}

export type Test = (valueOf: (source: Source) => unknown) => boolean;

const MOST_LEVELS = 16;
const isScalar = (value: unknown): boolean =>
  value === null || ['string', 'number', 'boolean'].includes(typeof value);
const isOrdered = (value: unknown): boolean =>
  typeof value === 'string' || typeof value === 'number';
const comparable = (value: unknown, given: unknown): boolean =>
  !isEmpty(value) && typeof value === typeof given;

/** For each operator: what it takes, in code and in words, and what it does. */
const OPERATORS: Record<
  string,
  [(given: unknown) => boolean, string, (value: never, given: never) => boolean]
> = {
  equals: [isScalar, 'text, a number, a boolean or null', (value, given) => value === given],
  in: [
    (given) => Array.isArray(given) && given.every(isScalar),
    'a list of plain values',
    (value, given: unknown[]) => given.includes(value),
  ],
  includes: [
    isScalar,
    'a plain value',
    (value: unknown, given) => Array.isArray(value) && value.includes(given),
  ],
  above: [
    isOrdered,
    'a number or an ISO date',
    (value, given) => comparable(value, given) && value > given,
  ],
  below: [
    isOrdered,
    'a number or an ISO date',
    (value, given) => comparable(value, given) && value < given,
  ],
  filled: [
    (given) => typeof given === 'boolean',
    'true or false',
    (value: unknown, given) =>
      given === (value !== false && !isEmpty(typeof value === 'string' ? value.trim() : value)),
  ],
};

/** Checks a condition, and turns it into a test. Nothing in it is ever run as code. */
export function compileCondition(condition: unknown, path: string, locate: Locate): Test {
  const comparisons: Comparison[] = [];
  const test = compile(condition, path, { locate, comparisons }, 1);
  // A condition such as `"in": [1, "1"]` works, so a field needs only one value that it can have.
  const met = new Set(comparisons.filter(({ fault }) => !fault).map(({ field }) => field));
  const wrong = comparisons.find(({ field }) => !met.has(field));
  if (wrong?.fault) throw new DescriptionError(wrong.path, wrong.fault);
  return test;
}

type Locate = (field: string, path: string) => Source;

/** One value that a field is compared with. */
interface Comparison {
  readonly field: string;
  readonly path: string;
  /** Why the field can never have it. */
  readonly fault?: string;
}

function compile(
  condition: unknown,
  path: string,
  context: { locate: Locate; comparisons: Comparison[] },
  level: number,
): Test {
  expect(level <= MOST_LEVELS, path, `nests more than ${MOST_LEVELS} levels deep`);
  const { field, ...rest } = expectObject(condition, path, [
    'field',
    ...Object.keys(OPERATORS),
    'all',
    'any',
    'not',
  ]);
  const [[name, given] = [''], second] = Object.entries(rest);
  expect(name && !second, path, 'must have exactly one test, such as "equals"');
  const at = `${path}.${name}`;
  const operator = OPERATORS[name];

  if (operator) {
    const [takes, inWords, apply] = operator;
    expect(typeof field === 'string', `${path}.field`, 'must name a field');
    expect(takes(given), at, `must be ${inWords}`);
    const source = context.locate(field, `${path}.field`);
    expect(
      (name !== 'above' && name !== 'below') || source.type.holds(given, source.inputs),
      at,
      `is not a value that ${quote(field)} can hold`,
    );
    for (const value of [given].flat()) {
      const isComparison = name === 'equals' || name === 'in' || name === 'includes';
      const fault = isComparison
        ? faultInComparison(source, value, name === 'includes')
        : undefined;
      context.comparisons.push({ field, path: at, fault });
    }
    return (valueOf) => apply(valueOf(source) as never, given as never);
  }
  expect(field === undefined, path, `cannot have "field" beside ${quote(name)}`);
  if (name === 'not') {
    const test = compile(given, at, context, level + 1);
    return (valueOf) => !test(valueOf);
  }
  const tests = expectList(given, at, 100).map((one, i) =>
    compile(one, `${at}[${i}]`, context, level + 1),
  );
  return (valueOf) => tests[name === 'all' ? 'every' : 'some']((test) => test(valueOf));
}
