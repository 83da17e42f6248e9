import type { AbstractControl, AsyncValidatorFn, ValidatorFn } from '@angular/forms';
import { demand, note } from 'ngx-fieldwork/internal';
import { of } from 'rxjs';
import { required } from '../required';
import { validateTogether } from '../validate-together';
import type { Read } from './dependencies';
import { demandControls, rule, type Rule } from './with-rules';

/**
 * Applies any validators to `target` while a condition holds.
 *
 * @example
 * when(c.zip, (read) => read(c.country) === 'US', pattern('\\d{5}'))
 */
export function when(
  target: AbstractControl,
  condition: (read: Read) => unknown,
  validators: ValidatorFn | readonly ValidatorFn[] | null,
  asyncValidators: AsyncValidatorFn | readonly AsyncValidatorFn[] = [],
): Rule {
  demandCondition('when', target, condition);
  const sync = [validators ?? []].flat();
  const async = [asyncValidators].flat();
  let holds = false;

  const { install } = rule(target, (read) => {
    const held = holds;
    holds = !!condition(read);
    // Starts or cancels the async validators, even if no error has changed.
    if (async.length && holds !== held) note(target, { changed: true });
    return holds ? validateTogether(target, sync) : null;
  });
  return {
    target,
    install: () => {
      for (const validator of async) {
        target.addAsyncValidators((control) => (holds ? validator(control) : of(null)));
      }
      install();
    },
  };
}

/**
 * Makes `target` required while a condition holds. Its field's marker follows.
 *
 * @example
 * requiredWhen(c.phone, (read) => read(c.notify) === 'phone')
 */
export function requiredWhen(target: AbstractControl, condition: (read: Read) => unknown): Rule {
  demandCondition('requiredWhen', target, condition);
  return when(target, condition, required());
}

export function demandCondition(name: string, target: unknown, condition: unknown): void {
  demandControls(name, target);
  demand(
    typeof condition === 'function',
    name,
    'needs a condition such as (read) => read(c.other)',
  );
}
