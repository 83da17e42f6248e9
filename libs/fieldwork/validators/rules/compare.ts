import type { AbstractControl } from '@angular/forms';
import { isEmpty, relativePath, same } from 'ngx-fieldwork/internal';
import { demand } from '../config';
import { demandControls, rule, type Rule } from './with-rules';

/**
 * `target` must hold the same value as `other`. An empty target passes, so add `required()`.
 *
 * @example
 * withRules(form, (c) => [matches(c.confirm, c.password)]);
 */
export function matches<T>(
  target: AbstractControl<T>,
  other: AbstractControl<NoInfer<T> | null>,
): Rule {
  return compare('matches', target, other, same);
}

function compare(
  key: string,
  target: AbstractControl,
  other: AbstractControl,
  passes: (value: unknown, otherValue: unknown) => boolean,
): Rule {
  demandControls(key, target, other);
  demand(target !== other, key, 'needs two different controls');
  return rule(target, (read) => {
    const value = target.getRawValue();
    return isEmpty(value) || passes(value, read(other))
      ? null
      : { [key]: { other: relativePath(target, other) } };
  });
}
