import fc from 'fast-check';
import { step } from 'ngx-fieldwork/validators';
import { describe, expect, it } from 'vitest';
import { passes } from '../../test/validate';

describe('step', () => {
  it.each([
    [0.3, 0.1, true],
    [0.1 + 0.2, 0.1, true],
    ['-0.3', 0.1, true],
    [1e21, 0.01, true],
    [3e-7, 1e-7, true],
    [2 ** 53 - 1, 2, false],
    [1e-9, 1, false],
  ])('%s at step %s', (value, size, expected) => {
    expect(passes(step(size), value)).toBe(expected);
  });

  it('agrees with whole-number arithmetic at any scale', () => {
    const whole = fc.integer({ min: -1e6, max: 1e6 });
    fc.assert(
      fc.property(
        whole,
        whole,
        fc.integer({ min: 1, max: 4 }),
        fc.nat(8),
        (value, from, size, places) => {
          const scaled = (n: number) => Number(`${n}e-${places}`);
          const validator = step(scaled(size), { from: scaled(from) });
          expect(passes(validator, scaled(value))).toBe((value - from) % size === 0);
        },
      ),
      { numRuns: 500 },
    );
  });
});
