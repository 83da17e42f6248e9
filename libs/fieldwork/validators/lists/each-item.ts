import type { ValidatorFn } from '@angular/forms';
import {
  note,
  probeOf,
  runValidators,
  takingNotes,
  valuesIn,
  type Notes,
} from 'ngx-fieldwork/internal';

/**
 * Judges each item of a list, such as each tag, by validators for one value. The message is that of
 * the first item to fail, and names that item.
 *
 * @example
 * fb.control<string[]>([], eachItem(email()))
 */
export function eachItem(...validators: ValidatorFn[]): ValidatorFn {
  return (control) => {
    const notes: Notes = {};
    const judge = (value: unknown): ReturnType<ValidatorFn> => {
      const item = probeOf(control, value);
      return takingNotes(item, notes, () => runValidators(item, validators));
    };
    // Before there is any item, the field must know how to clean one.
    judge('');
    note(control, { clean: notes.clean });

    const items = valuesIn(control.value).flatMap((value, index) => {
      const errors = judge(value);
      return errors ? { index, value, errors } : [];
    });
    return items.length ? { fwItems: items } : null;
  };
}
