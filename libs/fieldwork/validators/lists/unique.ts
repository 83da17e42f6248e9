import { FormArray, type AbstractControl, type ValidatorFn } from '@angular/forms';
import { demand, isEmpty, isPlain, membersOf } from 'ngx-fieldwork/internal';
import { perControl } from '../per-control';
import { PlacedErrors, placing, type Placements } from '../rules/placed-errors';

/**
 * For a `FormArray`: no row may repeat an earlier one. `key` is a path in the row, and the error
 * lands on that control of the repeated row. It may also be a function of the row's raw value, or
 * be left out; then the error lands on the row. Surrounding spaces and empty keys are ignored.
 *
 * @example
 * fb.array([guest()], unique('email', { matchCase: false }))
 */
export function unique<Row = never>(
  key?: string | ((row: Row) => unknown),
  { matchCase = true }: { matchCase?: boolean } = {},
): ValidatorFn {
  demand(
    key === undefined || typeof key === 'function' || (key && typeof key === 'string'),
    'unique',
    'needs a path or a function as its key',
  );
  const placedOf = perControl((array) => new PlacedErrors(array));

  /** For each row that repeats one, the index of the first. */
  const repeats = (values: unknown[]): (number | undefined)[] => {
    const firsts = new Map<unknown, number>();
    return values.map((value, index) => {
      const identity = identify(value, matchCase);
      if (isEmpty(identity)) return undefined;
      const first = firsts.get(identity);
      if (first === undefined) firsts.set(identity, index);
      return first;
    });
  };
  const keyOf = (row: unknown): unknown =>
    typeof key === 'function'
      ? isEmpty(row)
        ? row
        : key(row as Row)
      : (key?.split('.') ?? []).reduce<unknown>((inner, name) => membersOf(inner)[name], row);

  return placing((control) => {
    const rows: unknown = control.getRawValue();
    if (!Array.isArray(rows)) return isEmpty(rows) ? null : { wrongType: { expected: 'list' } };
    const firsts = repeats(rows.map(keyOf));

    if (!(control instanceof FormArray)) {
      const first = firsts.find((index) => index !== undefined);
      return first === undefined ? null : { unique: { first } };
    }
    const placements: Placements = new Map();
    control.controls.forEach((row: AbstractControl, index) => {
      const target = typeof key === 'string' ? row.get(key) : row;
      demand(target || !('controls' in row), 'unique', `finds no control "${key}" in a row`);
      const first = firsts[index];
      if (first !== undefined) placements.set(target ?? row, { unique: { first } });
    });
    placedOf(control).replace(placements);
    return null;
  });
}

/** Something that is identical for equal values. Empty where there is nothing to compare. */
function identify(value: unknown, matchCase: boolean, depth = 8): unknown {
  if (typeof value === 'string') return matchCase ? value.trim() : value.trim().toLowerCase();
  if (value instanceof Date) return +value;
  if (!isPlain(value) || !depth) return value;
  const entries = Object.keys(value)
    .sort()
    .map((name) => [name, identify(value[name], matchCase, depth - 1)] as const);
  // A row that holds a file or the like cannot be written down, and equals only itself.
  if (entries.some(([, part]) => part && !/^(string|number|boolean)$/.test(typeof part)))
    return value;
  return entries.every(([, part]) => isEmpty(part) || part === false)
    ? ''
    : JSON.stringify(entries);
}
