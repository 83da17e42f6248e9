import type { ValidatorFn } from '@angular/forms';
import { COUNT, forText, graphemes, limitOf, note, type Limit } from 'ngx-fieldwork/internal';

/**
 * The fewest characters, counted as a reader sees them: an emoji is one.
 *
 * @example
 * fb.control('', minLength(3))
 */
export function minLength(length: Limit<number>): ValidatorFn {
  return lengthLimit('minLength', length, (actual, limit) => actual >= limit);
}

/**
 * The most characters, counted as a reader sees them. `fw-textarea-field` shows it as a counter.
 *
 * @example
 * fb.control('', maxLength(280))
 */
export function maxLength(length: Limit<number>): ValidatorFn {
  return lengthLimit('maxLength', length, (actual, limit) => actual <= limit);
}

function lengthLimit(
  rule: 'minLength' | 'maxLength',
  length: Limit<number>,
  passes: (actual: number, limit: number) => boolean,
): ValidatorFn {
  const limit = limitOf(length, rule, COUNT);
  const check = forText((text) => {
    const requiredLength = limit();
    const actualLength = graphemes(text).length;
    return requiredLength === undefined || passes(actualLength, requiredLength)
      ? null
      : { [rule.toLowerCase()]: { requiredLength, actualLength } };
  });
  return (control) => {
    if (rule === 'maxLength') note(control, { maxLength: limit() });
    return check(control);
  };
}
