import {
  FormArray,
  FormGroup,
  type AbstractControl,
  type AbstractControlOptions,
  type ValidatorFn,
} from '@angular/forms';
import { childrenOf, followDisabling, holdValidation, membersOf } from 'ngx-fieldwork/internal';

type Args<C extends AbstractControl, M extends 'setValue' | 'patchValue' | 'reset'> = Parameters<
  FormArray<C>[M]
>;

/**
 * A `FormArray` that knows how to make its rows. `setValue`, `patchValue` and `reset` give it as
 * many rows as there are records, also when called on a form around it, and validate it once.
 * A list that is `null` has no rows. A plain `reset()` returns to the initial records.
 *
 * @example
 * items: rowArray(() => fb.group({ name: '', price: 0 }), [{ name: 'Pen' }], minItems(1))
 */
export function rowArray<C extends AbstractControl>(
  createRow: () => C,
  records: readonly NoInfer<C['value']>[] = [],
  validatorsOrOptions?: Options,
): FormArray<C> {
  const create = (): C => {
    const row = createRow();
    blanks.set(row, row.getRawValue());
    return row;
  };
  const rows = records.map((record) => {
    const row = create();
    row.patchValue(record);
    return row;
  });
  return new RowArray(create, rows, validatorsOrOptions);
}

/** The value that each row had before anything was loaded into it. */
const blanks = new WeakMap<AbstractControl, unknown>();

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
    followDisabling(this, false);
  }

  override setValue(...[given, options]: Args<C, 'setValue'>): void {
    const records = given ?? [];
    this.#resize(records.length);
    super.setValue(records, options);
  }

  override patchValue(...[given, options]: Args<C, 'patchValue'>): void {
    if (given === undefined) return;
    const records = given ?? [];
    this.#resize(records.length);
    super.patchValue(records, options);
  }

  override reset(...[given, options]: Args<C, 'reset'>): void {
    // A record that is to be the new baseline takes nothing from the old one.
    const isPlainReset = given === undefined && !options?.overwriteDefaultValue;
    const records = (isPlainReset ? this.defaultValue : (given ?? [])) as unknown[];
    this.#resize(records.length);
    // Rows are used again, and what a record leaves out must not be taken from the one before.
    const whole = (this.controls as C[]).map((row, at) =>
      completed(records[at], row, blanks.get(row)),
    );
    super.reset(whole as typeof given, options);
    if (options?.overwriteDefaultValue) this.defaultValue = this.getRawValue();
  }

  /** The caller validates afterwards. `push` is not used, as it revalidates every control of the form. */
  #resize(length: number): void {
    holdValidation(this, () => {
      while (this.length > length) this.removeAt(this.length - 1);
      while (this.length < length) {
        const row = this.createRow();
        if (this.disabled) row.disable({ emitEvent: false });
        (this as FormArray).insert(this.length, row);
      }
    });
  }
}

/** A record, with the values of `blank` for whatever it leaves out. */
function completed(record: unknown, control: AbstractControl, blank: unknown): unknown {
  if (record === undefined) return blank;
  if (record === null || !(control instanceof FormGroup)) return record;
  return Object.fromEntries(
    childrenOf(control).map(([name, child]) => [
      name,
      completed(membersOf(record)[name], child, membersOf(blank)[name]),
    ]),
  );
}
