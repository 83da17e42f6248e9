// Finds the conditions and validators that can never pass for a type of field. A type says only
// which values it holds, so these checks try sample values on it.

import type { ValidationErrors, ValidatorFn } from '@angular/forms';
import type { ErrorPayloads } from 'ngx-fieldwork';
import { dayOf, isDecimalText, Probe, timeOf } from 'ngx-fieldwork/internal';
import { quote } from './expect';
import { optionValuesIn } from './kit-types';
import type { FieldType, Props } from './registry';

/** A field, as far as its values go. */
export interface Holder {
  readonly key: string;
  readonly type: FieldType;
  readonly inputs: Props;
}

const SAMPLES = ['a', '1', 1, true, '2030-07-09', '09:30', '2030-07-09T09:30:00Z'];

/** Some values that the field can hold. There may be none, for a type of the app's own. */
export function samplesOf({ type, inputs }: Holder): unknown[] {
  const { length = 6 } = inputs;
  const items: unknown[] = optionValuesIn(inputs) ?? [
    ...SAMPLES,
    '1'.padEnd(Math.min(Number(length), 100), '1'),
    new File([], 'a'),
  ];
  const lists = items.map((item) => [item]);
  // `holds` goes through the options, so one option of each type has to do.
  const seen = new Set<string>();
  const isNew = (value: unknown): boolean => {
    const kind = `${Array.isArray(value)} ${kindsOf([value].flat()[0])}`;
    return !seen.has(kind) && type.holds(value, inputs) && !!seen.add(kind);
  };
  return [...items, ...lists].filter(isNew);
}

/** What to write instead, if the field can never equal `value`, or with `isItem` never include it. */
export function faultInComparison(
  field: Holder,
  value: unknown,
  isItem: boolean,
): string | undefined {
  const samples = samplesOf(field);
  const name = quote(field.key);
  if (value === null || !samples.length) return undefined;
  const items = samples.filter((sample) => Array.isArray(sample) === isItem).flat();
  if (!items.length) {
    return isItem
      ? `is for a list, and ${name} holds one value. Write "equals"`
      : `is for one value, and ${name} holds a list. Write "includes"`;
  }

  // A record may bring a value that is no longer among the options, but not one of another type.
  const fits = (one: unknown): boolean =>
    field.type.holds(isItem ? [one] : one, field.inputs) ||
    ('options' in field.inputs && items.some((item) => typeof item === typeof one));
  if (fits(value)) return undefined;

  const never = `is ${JSON.stringify(value)}, which ${name} never holds`;
  const twin = typeof value === 'string' ? unquoted(value) : String(value);
  if (twin !== undefined && fits(twin))
    return `${never}. Write ${JSON.stringify(twin)}, ${twin === String(twin) ? 'in' : 'without'} quotes`;
  if (value === '' || typeof items[0] === 'object')
    return `${never}. Write "filled": true or false`;
  return typeof items[0] === 'boolean'
    ? `${never}. Write true or false`
    : `${never}. Write a value such as ${JSON.stringify(items[0])}`;
}

function unquoted(text: string): unknown {
  if (/^(true|false)$/i.test(text)) return text.toLowerCase() === 'true';
  return isDecimalText(text) ? Number(text) : undefined;
}

/** What the validator is for, such as "text", if it refuses each of the samples for its type. */
export function otherPurposeOf(
  validator: ValidatorFn,
  samples: readonly unknown[],
): string | undefined {
  let purpose: string | undefined;
  for (const sample of samples) {
    try {
      purpose = purposeIn(validator(new Probe(sample)), sample);
    } catch {
      // An app's validator may need the form around its control.
      return undefined;
    }
    if (!purpose) return undefined;
  }
  return purpose;
}

const PURPOSES: Record<string, string> = { text: 'text', list: 'lists', file: 'files' };

/** An app's own rule may use a key such as `date` too, so the value must really be no date. */
function purposeIn(errors: ValidationErrors | null, value: unknown): string | undefined {
  const [item]: ErrorPayloads['fwItems'] = errors?.['fwItems'] ?? [];
  if (item) return purposeIn(item.errors, item.value);
  const kinds = kindsOf(value);
  if (errors?.['numeric'] && !kinds.includes('numbers')) return 'numbers';
  if (errors?.['date'] && !kinds.includes('dates')) return 'dates';
  if (errors?.['time'] && !kinds.includes('times')) return 'times';
  return PURPOSES[errors?.['wrongType']?.expected];
}

function kindsOf(value: unknown): string[] {
  const isNumber = typeof value === 'string' ? isDecimalText(value) : typeof value === 'number';
  return [
    typeof value,
    isNumber ? 'numbers' : '',
    dayOf(value) ? 'dates' : '',
    timeOf(value) ? 'times' : '',
  ];
}
