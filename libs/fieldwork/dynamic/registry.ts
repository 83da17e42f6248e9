import type { Resource, Signal, Type } from '@angular/core';
import type { AbstractControl, AsyncValidatorFn, FormArray, ValidatorFn } from '@angular/forms';
import type { Rule } from 'ngx-fieldwork/validators';

export type Props = Readonly<Record<string, unknown>>;

/** How a kit type's value follows from its props, for `DescribedValue`. */
export type Shape = 'fixed' | 'option' | 'options' | 'files';

/**
 * A kind of field that descriptions may use. `V` is its value.
 *
 * @example
 * const types: Record<string, FieldType> = { text: textFieldType, number: numberFieldType };
 */
export interface FieldType<V = unknown, S extends Shape = Shape> {
  /** A component that extends `FwFieldBase`. */
  readonly component: Type<unknown>;
  /** The value of a field that has no `default`. */
  empty(props: Props): V;
  /** Whether the field can hold a value. Others are refused as a default, and not carried over. */
  holds(value: unknown, props: Props): boolean;
  /** The inputs that a description may set, each with a test of its value. */
  readonly props?: Readonly<Record<string, (value: unknown) => boolean>>;
  /** Inputs that every field of this type is given, such as a function. */
  readonly inputs?: Props;
  /** The props that are inputs of a directive, and not of the component, each with that directive. */
  readonly directives?: Readonly<Record<string, Type<unknown>>>;
  /** The props that a description must set. */
  readonly requiredProps?: readonly string[];
  /** Its value is never carried over to a field of another type. */
  readonly secret?: boolean;
  /** Only for the compiler. */
  readonly shape?: S;
  /** @internal */
  readonly createArray?: (createRow: () => AbstractControl, records: object[]) => FormArray;
}

/**
 * What descriptions may name. Only what is listed here is shipped, and can be used.
 *
 * @example
 * const registry = { types: { text: textFieldType }, validators: { required } } satisfies Registry;
 */
export interface Registry {
  readonly types: Readonly<Record<string, FieldType>>;
  /** Factories, which are called with a description's `args`. */
  readonly validators?: Readonly<Record<string, (...args: never[]) => ValidatorFn>>;
  readonly asyncValidators?: Readonly<Record<string, (...args: never[]) => AsyncValidatorFn>>;
  /** Rules across fields, such as `matches`. Each is called with its control, the other one, and `args`. */
  readonly rules?: Readonly<Record<string, (...args: never[]) => Rule>>;
  /** Lists of options that may come from a server. A description names one as `"options": { "source": name }`. */
  readonly sources?: Readonly<
    Record<
      string,
      | Signal<readonly unknown[] | null | undefined>
      | Resource<readonly unknown[] | null | undefined>
    >
  >;
}

/**
 * Makes a field of your own usable in descriptions.
 *
 * @example
 * const ratingType = defineFieldType<number | null>({
 *   component: RatingField,
 *   empty: () => null,
 *   holds: (value) => value === null || typeof value === 'number',
 *   props: { stars: Number.isInteger },
 * });
 */
export function defineFieldType<V>(type: FieldType<V, 'fixed'>): FieldType<V, 'fixed'> {
  return type;
}
