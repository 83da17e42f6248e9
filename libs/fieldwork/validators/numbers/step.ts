import type { ValidatorFn } from '@angular/forms';
import { limitOf, nearestSteps, note, type Limit } from 'ngx-fieldwork/internal';
import { checkNumber, NUMBER } from './numbers';

/**
 * A whole number of steps away from `from`, which is 0 by default. Decimals are exact.
 *
 * @example
 * fb.control<number | null>(null, step(0.01))
 */
export function step(
  size: Limit<number>,
  { from = 0 }: { from?: Limit<number> } = {},
): ValidatorFn {
  const currentSize = limitOf(size, 'step', {
    test: (value) => Number.isFinite(value) && (value as number) > 0,
    name: 'a size above 0',
  });
  const currentFrom = limitOf(from, 'step', NUMBER);

  return (control) => {
    const size = currentSize();
    const grid = size ? { size, from: currentFrom() ?? 0 } : undefined;
    note(control, { step: grid });
    return checkNumber(control, (value) => {
      if (!grid) return null;
      const [below, above] = nearestSteps(value, grid.size, grid.from);
      return below === above ? null : { step: { step: size, below, above } };
    });
  };
}
