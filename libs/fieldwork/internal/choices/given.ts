import { membersOf } from '../values/same';
import { ownLabelOf } from './options';

/** A property of `R` whose value is a `V`, or a function that gives one. */
export type Picker<R, V> =
  | {
      [K in keyof NonNullable<R>]-?: NonNullable<R>[K] extends V | undefined ? K : never;
    }[keyof NonNullable<R>]
  | ((record: NonNullable<R>) => V);

/**
 * The type of a field's `options`. `P` is that of `optionValue`. With that set, they are any records
 * `R`. In a template, Angular makes it any if it is not set. In code, it is never by default.
 */
export type Given<Option, T, R, P> = [P] extends [never]
  ? Option
  : undefined extends P
    ? Option | T
    : R;

/** The type of a field's `optionLabel`, by the same three cases. */
export type Labeller<T, R, P> = [P] extends [never]
  ? (value: NonNullable<T>) => string
  : Picker<undefined extends P ? T : R, string | number | null | undefined>;

interface Offered<T> {
  readonly value: T;
  readonly label: string;
}

const records = new WeakMap<object, unknown>();

interface Pickers {
  optionLabel(): unknown;
  optionValue(): unknown;
}

/** Makes options of plain values and of an app's records. Options stay as they are. Reactive. */
export function toOptions<T>(given: readonly unknown[], pickers: Pickers): Offered<T>[] {
  const [label, value] = [pickers.optionLabel(), pickers.optionValue()];
  if (typeof ngDevMode === 'undefined' || ngDevMode) checkPickers(given, { label, value });
  // A function may be meant only for the values that are among no options.
  const areRecords = value != null || typeof label === 'string';
  return given.map((record) => {
    if (!areRecords && isOption(record)) return record as Offered<T>;
    const option = {
      // Options keep their `disabled`, `hint` and `group`. In a record, those may mean anything.
      ...(isOption(record) && (record as object)),
      value: (value == null ? record : pick(record, value)) as T,
      label:
        record == null || record === '' ? '' : String(pick(record, label) ?? ownLabelOf(record)),
    };
    records.set(option, record);
    return option;
  });
}

/** What the app gave for an option. */
export function recordOf(option: object): unknown {
  return records.has(option) ? records.get(option) : option;
}

/** What `optionLabel` calls a value that is among no options. With `optionValue` that is no record. */
export function labelOfValue(value: unknown, pickers: Pickers): string | undefined {
  const label = pickers.optionValue() == null ? pick(value, pickers.optionLabel()) : undefined;
  return label == null ? undefined : String(label);
}

function isOption(record: unknown): boolean {
  return 'value' in membersOf(record) && 'label' in membersOf(record);
}

function pick(record: unknown, picker: unknown): unknown {
  if (record == null || picker == null) return undefined;
  return typeof picker === 'function' ? picker(record) : membersOf(record)[picker as string];
}

function checkPickers(given: readonly unknown[], pickers: Record<string, unknown>): void {
  if (!Array.isArray(given)) {
    throw new Error(
      'Fieldwork: [options] must be an array. Use the async pipe for an observable, and Object.values() for an enum.',
    );
  }
  for (const [name, picker] of Object.entries(pickers)) {
    if (typeof picker !== 'string' || !given.length) continue;
    if (given.some((record) => picker in membersOf(record))) continue;
    throw new Error(
      `Fieldwork: no option has a property "${picker}" for its ${name}. They have: ` +
        `${Object.keys(membersOf(given[0])).join(', ')}. For a nested one, bind a function.`,
    );
  }
}
