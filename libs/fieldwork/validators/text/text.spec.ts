import fc from 'fast-check';
import { maxLength, pattern } from 'ngx-fieldwork/validators';
import { describe, expect, it } from 'vitest';
import { errorsOf, passes } from '../../test/validate';

describe('pattern', () => {
  it.each([/a/g, /a/y])('gives the same answer each time for %s', (expression) => {
    const validator = pattern(expression);
    expect([passes(validator, 'a'), passes(validator, 'a')]).toEqual([true, true]);
  });

  it.each([
    ['\\p{L}+', 'Zoë', true],
    ['[\\w.-]+', 'a.b-c', true],
    ['^a|b$', 'ab', false],
    ['a', 'a\n', false],
    ['\\d+', 12, true],
  ])('anchors %s on %j', (source, value, expected) => {
    expect(passes(pattern(source), value)).toBe(expected);
  });
});

describe('length', () => {
  it('counts as Intl.Segmenter does on the whole text, however it is cut up', () => {
    const piece = fc.constantFrom(
      'a',
      '\r\n',
      '😀',
      '👩‍👩‍👧',
      '\u200d',
      '🇩',
      '🇪',
      '\u0301'.repeat(300),
      'क्षि',
      '\ud83d',
      'x'.repeat(97),
    );
    fc.assert(
      fc.property(fc.array(piece, { minLength: 1, maxLength: 200, size: 'max' }), (pieces) => {
        const text = pieces.join('');
        const { actualLength } = errorsOf(maxLength(0), text)!['maxlength'];
        expect(actualLength).toBe([...new Intl.Segmenter().segment(text)].length);
      }),
    );
  });
});
