import { afterEach, expect, it, vi } from 'vitest';
import { graphemes } from './graphemes';

afterEach(() => vi.unstubAllGlobals());

it.each([
  'Łódź\r\n\tend',
  'e\u0301a\u0308\u0323',
  '👩‍👩‍👧👍🏽❤️1️⃣',
  '🇳🇴🇸🇪🇩',
  '🏴󠁧󠁢󠁳󠁣󠁴󠁿x',
  '한글'.normalize('NFD'),
  'مَرْحَبًا',
  'हिंदी',
  '\n\u0301\ud83d',
])('splits %j alike without Intl.Segmenter', (text) => {
  const expected = [...new Intl.Segmenter().segment(text)].map(({ segment }) => segment);
  vi.stubGlobal('Intl', Object.create(Intl, { Segmenter: { value: undefined } }));
  expect(graphemes(text)).toEqual(expected);
});
