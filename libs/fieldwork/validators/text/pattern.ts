import type { ValidatorFn } from '@angular/forms';
import { demand, forType, limitOf, type Limit } from 'ngx-fieldwork/internal';

/**
 * A string must match the whole text, with the `u` flag. A `RegExp` is used as written, so anchor
 * it yourself; its `g` and `y` flags are ignored.
 *
 * @example
 * fb.control('', pattern('\\p{L}{2}-\\d{4}'))
 */
export function pattern(expression: Limit<string | RegExp>): ValidatorFn {
  const current = limitOf(expression, 'pattern', {
    test: (value) => value instanceof RegExp || (typeof value === 'string' && !!value),
    name: 'a string or a RegExp',
  });
  const fixed = typeof expression === 'function' ? undefined : compile(expression);

  return forType(
    'text',
    (value) => (typeof value === 'string' || typeof value === 'number' ? `${value}` : undefined),
    (text, { value }) => {
      const source = current();
      if (source === undefined) return null;
      const regex = fixed ?? compile(source);
      const requiredPattern = typeof source === 'string' ? regex.source : `${source}`;
      return regex.test(text) ? null : { pattern: { requiredPattern, actualValue: value } };
    },
  );
}

function compile(source: string | RegExp): RegExp {
  if (source instanceof RegExp) return new RegExp(source, source.flags.replace(/[gy]/g, ''));
  try {
    // Compiled alone first: `a)|(b` would become valid inside the anchors, and escape them.
    return new RegExp(`^(?:${new RegExp(source, 'u').source})$`, 'u');
  } catch (fault) {
    demand(
      false,
      'pattern',
      `cannot compile "${source}" with the u flag: ${(fault as Error).message}`,
    );
  }
}
