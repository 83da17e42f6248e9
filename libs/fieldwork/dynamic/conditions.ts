import { isEmpty } from 'ngx-fieldwork/internal';
import { expect, expectList, expectObject, quote } from './expect';

/** Where a field is: how many groups out from the one that asks, and then which keys down. */
export interface Address {
  up: number;
  keys: string[];
}

/** A field that a condition names. */
export interface Target extends Address {
  holds(value: unknown): boolean;
}

export type Test = (valueAt: (address: Address) => unknown) => boolean;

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
export function compileCondition(
  condition: unknown,
  path: string,
  locate: (field: string, path: string) => Target,
  level = 1,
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
    const address = locate(field, `${path}.field`);
    expect(
      (name !== 'above' && name !== 'below') || address.holds(given),
      at,
      `is not a value that ${quote(field)} can hold`,
    );
    return (valueAt) => apply(valueAt(address) as never, given as never);
  }
  expect(field === undefined, path, `cannot have "field" beside ${quote(name)}`);
  if (name === 'not') {
    const test = compileCondition(given, at, locate, level + 1);
    return (valueAt) => !test(valueAt);
  }
  const tests = expectList(given, at, 100).map((one, i) =>
    compileCondition(one, `${at}[${i}]`, locate, level + 1),
  );
  return (valueAt) => tests[name === 'all' ? 'every' : 'some']((test) => test(valueAt));
}
