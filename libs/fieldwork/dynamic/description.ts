import type { FormArray, FormControl, FormGroup } from '@angular/forms';
import type { FieldType, Props, Registry } from './registry';

type Scalar = string | number | boolean | null;

/**
 * A test of other fields. `field` is a key, or keys joined by dots, and is looked for in the
 * field's own group or row and then further out.
 *
 * @example
 * const isUnhappy: Condition = { field: 'score', below: 3 };
 */
export type Condition =
  | { readonly field: string; readonly equals: Scalar }
  | { readonly field: string; readonly in: readonly Scalar[] }
  | { readonly field: string; readonly includes: Scalar }
  | { readonly field: string; readonly above: number | string }
  | { readonly field: string; readonly below: number | string }
  | { readonly field: string; readonly filled: boolean }
  | { readonly all: readonly Condition[] }
  | { readonly any: readonly Condition[] }
  | { readonly not: Condition };

/**
 * A field, a `group` or a repeater.
 *
 * @example
 * const age: FieldDescription = { key: 'age', type: 'number', label: 'Age' };
 */
export interface FieldDescription<R extends Registry = Registry> {
  readonly key: string;
  readonly type: (keyof R['types'] & string) | 'group';
  readonly label: string;
  readonly hint?: string;
  readonly messageLabel?: string;
  readonly default?: unknown;
  /** Inputs of the field, such as `options`. */
  readonly props?: Props;
  readonly validators?: readonly (
    ValidatorName<R> | { readonly name: ValidatorName<R>; readonly args?: readonly unknown[] }
  )[];
  /** While it fails, the field is hidden, blocks nothing, and its initial value is sent. */
  readonly showWhen?: Condition;
  readonly requiredWhen?: Condition;
  /** Rules across fields. `field` names the other one, as in a condition. */
  readonly rules?: readonly {
    readonly name: keyof NonNullable<R['rules']> & string;
    readonly field?: string;
    readonly args?: readonly unknown[];
  }[];
  /** Texts that take the place of the catalog's for this field, by error key. */
  readonly messages?: Readonly<Record<string, string>>;
  /** For a group or a repeater: lists of its keys, whose fields stand side by side. */
  readonly columns?: readonly (readonly string[])[];
  /** For a group or a repeater: members that are loaded and sent, but have no field. */
  readonly keep?: readonly string[];
  /** The fields of a group, or of each row of a repeater. */
  readonly fields?: readonly FieldDescription<R>[];
  /** How many rows a repeater starts with. The default is 1. */
  readonly rows?: number;
}

type ValidatorName<R extends Registry> = (
  keyof NonNullable<R['validators']> | keyof NonNullable<R['asyncValidators']>
) &
  string;

/**
 * A form as data.
 *
 * @example
 * const description: FormDescription = {
 *   version: 1,
 *   fields: [{ key: 'name', type: 'text', label: 'Name', validators: ['required'] }],
 * };
 */
export interface FormDescription<R extends Registry = Registry> {
  readonly $schema?: string;
  readonly version: 1;
  readonly fields: readonly FieldDescription<R>[];
  /** Lists of keys, whose fields stand side by side. */
  readonly columns?: readonly (readonly string[])[];
  /** Members that are loaded and sent, but have no field, such as `id`. */
  readonly keep?: readonly string[];
}

type Many<F, T> = F extends { props: { multiple: true } } ? T[] : T | null;
type OptionOf<F> = F extends { props: { options: readonly (infer O)[] } }
  ? O extends { value: infer T }
    ? T
    : O
  : unknown;

type ValueOf<F, T> =
  T extends FieldType<infer V, infer S>
    ? { fixed: V; option: Many<F, OptionOf<F>>; options: OptionOf<F>[]; files: Many<F, File> }[S]
    : never;

type ControlOf<F, R extends Registry> = F extends { fields: infer Fields; type: infer T }
  ? T extends 'group'
    ? GroupOf<Fields, R, KeptIn<F>>
    : FormArray<GroupOf<Fields, R, KeptIn<F>>>
  : F extends { type: infer T extends string }
    ? FormControl<ValueOf<F, R['types'][T]>>
    : never;

export type KeptIn<F> = F extends { keep: readonly (infer K extends string)[] } ? K : never;

export type GroupOf<
  Fields,
  R extends Registry,
  Kept extends string = never,
> = Fields extends readonly (infer F extends {
  key: string;
})[]
  ? FormGroup<{
      [K in F['key'] | Kept]: K extends Kept
        ? FormControl<unknown>
        : ControlOf<Extract<F, { key: K }>, R>;
    }>
  : never;

/**
 * The value that a constant description's form sends.
 *
 * @example
 * const registry = { types: { text: textFieldType } };
 * const description = { version: 1, fields: [{ key: 'name', type: 'text', label: 'Name' }] } as const;
 * type Feedback = DescribedValue<typeof description, typeof registry>;
 */
export type DescribedValue<D extends { fields: unknown }, R extends Registry> = ReturnType<
  GroupOf<D['fields'], R, KeptIn<D>>['getRawValue']
>;
