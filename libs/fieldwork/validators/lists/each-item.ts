import type { ValidatorFn } from '@angular/forms';
import type { ErrorPayloads } from 'ngx-fieldwork';
import { demand, note, probeOf, takingNotes, valuesIn, type Notes } from 'ngx-fieldwork/internal';
import { perRun } from '../per-run';
import { validateTogether } from '../validate-together';

/** The items that have failed so far, by index. All `eachItem` rules of a control share one error. */
const failuresOf = /* @__PURE__ */ perRun(
  () => new Map<number, ErrorPayloads['fwItems'][number]>(),
);

/**
 * Judges each item of a list, such as each tag, by validators for one value. The message is that of
 * the first item to fail, and names that item.
 *
 * @example
 * fb.control<string[]>([], eachItem(email()))
 */
export function eachItem(...validators: ValidatorFn[]): ValidatorFn {
  demand(
    validators.every((validator) => typeof validator === 'function'),
    'eachItem',
    'needs validators, such as eachItem(email())',
  );
  return (control) => {
    const judge = (value: unknown, notes: Notes = {}): ReturnType<ValidatorFn> => {
      const item = probeOf(control, value);
      return takingNotes(item, notes, () => validateTogether(item, validators));
    };
    // Before there is any item, the field must know how to clean one.
    const notes: Notes = {};
    judge('', notes);
    note(control, { clean: notes.clean });

    const failures = failuresOf(control);
    let hasFailed = false;
    valuesIn(control.value).forEach((value, index) => {
      const errors = judge(value);
      if (!errors) return;
      hasFailed = true;
      failures.set(index, { index, value, errors: { ...failures.get(index)?.errors, ...errors } });
    });
    return hasFailed ? { fwItems: [...failures.values()].sort((a, b) => a.index - b.index) } : null;
  };
}
