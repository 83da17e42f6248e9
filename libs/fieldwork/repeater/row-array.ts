import {
  FormArray,
  type AbstractControl,
  type AbstractControlOptions,
  type ValidatorFn,
} from '@angular/forms';

type Args<C extends AbstractControl, M extends 'setValue' | 'patchValue' | 'reset'> = Parameters<
  FormArray<C>[M]
>;

/**
 * A `FormArray` that knows how to make its rows. `setValue`, `patchValue` and `reset` give it as
 * many rows as there are records, also when called on a form around it, and validate it once.
 * A plain `reset()` returns to the initial records.
 *
 * @example
 * items: rowArray(() => fb.group({ name: '', price: 0 }), [{ name: 'Pen' }], minItems(1))
 */
export function rowArray<C extends AbstractControl>(
  createRow: () => C,
  records: readonly NoInfer<C['value']>[] = [],
  validatorsOrOptions?: Options,
): FormArray<C> {
  const rows = records.map((record) => {
    const row = createRow();
    row.patchValue(record);
    return row;
  });
  return new RowArray(createRow, rows, validatorsOrOptions);
}

type Options = ValidatorFn | ValidatorFn[] | AbstractControlOptions | null;

export class RowArray<C extends AbstractControl> extends FormArray<C> {
  /** The records that a plain reset gives. */
  defaultValue: unknown[] = this.getRawValue();

  constructor(
    readonly createRow: () => C,
    rows: C[],
    options?: Options,
  ) {
    super(rows, options);
  }

  override setValue(...[records, options]: Args<C, 'setValue'>): void {
    this.#resize(records.length);
    super.setValue(records, options);
  }

  override patchValue(...[records, options]: Args<C, 'patchValue'>): void {
    if (records) this.#resize(records.length);
    super.patchValue(records, options);
  }

  override reset(...[given, options]: Args<C, 'reset'>): void {
    const records = given ?? (this.defaultValue as NonNullable<typeof given>);
    this.#resize(records.length);
    super.reset(records, options);
    if (options?.overwriteDefaultValue) this.defaultValue = this.getRawValue();
  }

  /** Not by `push` and `removeAt`, each of which would validate the whole form. */
  #resize(length: number): void {
    const rows = this.controls as C[];
    rows.splice(length);
    while (rows.length < length) {
      const row = this.createRow();
      if (this.disabled) row.disable({ emitEvent: false });
      row.setParent(this);
      rows.push(row);
    }
  }
}
