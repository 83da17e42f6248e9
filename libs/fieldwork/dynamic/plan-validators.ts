import type { AsyncValidatorFn, ValidatorFn } from '@angular/forms';
import { eachItem } from 'ngx-fieldwork/validators';
import { DescriptionError, expect, expectList, expectObject, lookUp, quote } from './expect';
import { otherPurposeOf } from './fit';
import type { Registry } from './registry';

export interface PlannedValidators {
  readonly validators: ValidatorFn[];
  readonly asyncValidators: AsyncValidatorFn[];
}

/** Makes the validators that a field names. `samples` gives some values that the field can hold. */
export function planValidators(
  list: unknown,
  path: string,
  registry: Registry,
  samples: () => readonly unknown[],
): PlannedValidators {
  const planned: PlannedValidators = { validators: [], asyncValidators: [] };
  for (const [index, entry] of expectList(list, path, 100).entries()) {
    const at = `${path}[${index}]`;
    const { name, validator, isAsync } = create(entry, at, registry);
    if (isAsync) {
      planned.asyncValidators.push(validator as AsyncValidatorFn);
      continue;
    }
    const values = samples();
    const purpose = otherPurposeOf(validator, values);
    const cure =
      Array.isArray(values[0]) && !otherPurposeOf(validator, values.flat())
        ? `To judge each item, write { "name": "eachItem", "args": [${JSON.stringify(entry)}] }`
        : 'Take it out, or change the type of the field';
    expect(!purpose, at, `${quote(name)} is for ${purpose}, which this field never holds. ${cure}`);
    planned.validators.push(validator);
  }
  return planned;
}

function create(
  entry: unknown,
  path: string,
  registry: Registry,
  isItemRule = false,
): { name: unknown; validator: ValidatorFn; isAsync: boolean } {
  const { name, args = [] } =
    typeof entry === 'string' ? { name: entry } : expectObject(entry, path, ['name', 'args']);
  const sync = lookUp(registry.validators, name);
  const factory = sync ?? lookUp(registry.asyncValidators, name);
  const known = Object.keys({ ...registry.validators, ...registry.asyncValidators }).join(', ');
  const fault = name === undefined ? 'has no "name"' : `${quote(name)} is unknown`;
  expect(factory, path, `${fault}. The validators are: ${known || 'none'}`);
  expect(!isItemRule || (sync && sync !== eachItem), path, `${quote(name)} cannot judge an item`);

  let values = expectList(args, `${path}.args`, 10);
  if (factory === eachItem) {
    expect(values.length, path, 'needs the validators of an item, such as "args": ["email"]');
    values = values.map((one, at) =>
      // A description that is written as a constant may hold the validator itself.
      typeof one === 'function'
        ? one
        : create(one, `${path}.args[${at}]`, registry, true).validator,
    );
  }

  let validator: unknown;
  try {
    validator = factory(...(values as never[]));
  } catch (thrown) {
    throw new DescriptionError(path, reasonIn(thrown, quote(name), values));
  }
  return { name, validator: validator as ValidatorFn, isAsync: !sync };
}

function reasonIn(thrown: unknown, name: string, args: readonly unknown[]): string {
  const message = thrown instanceof Error ? thrown.message : String(thrown);
  if (!(thrown instanceof TypeError)) return message.replace('Fieldwork: ', '');
  // The engine's own words, such as "Cannot destructure", say nothing to a description's author.
  return args.includes(null)
    ? `${name} cannot take null. Leave "args" out, or give it a value`
    : `${name} cannot take these "args". ${message}`;
}
