import { expect, it } from 'vitest';
import type { SearchEntry } from '../content/model';
import { SearchIndex } from './search-index';

const entry = (title: string, kind: SearchEntry['kind'], text = '', more = {}): SearchEntry => ({
  ...{ title, kind, text, url: title, place: '' },
  ...more,
});

const index = new SearchIndex([
  entry('Limits', 'section', 'Use minLength here, and minLength there.', { code: 'bootstrap' }),
  entry('minLength', 'page', 'The fewest characters.'),
  entry('FwDateField', 'page', 'A day.', { alias: 'fw-date-field' }),
  entry('FwDateTimeField', 'page', 'An instant.', { alias: 'fw-date-time-field' }),
  entry('Theming', 'page', 'Variables.', { keywords: 'dark mode' }),
  entry('Modes', 'section', 'A dark corner of the view mode.'),
  entry('matches', 'page', 'Two values are submitted.'),
  ...['a', 'b', 'c', 'd', 'e'].map((url) => entry('hint', 'member', 'Help.', { url })),
]);
const titles = (query: string) => index.find(query).map(({ title }) => title);

it.each([
  ['minlength', 'minLength'],
  ['min length', 'minLength'],
  ['minlenght', 'minLength'],
  ['charac', 'minLength'],
  ['<fw-date-field>', 'FwDateField'],
  ['date time', 'FwDateTimeField'],
  ['bootstrap', 'Limits'],
  ['how do I store an instant', 'FwDateTimeField'],
  ['dark mode', 'Theming'],
  ['is there a dark mode for zebras', 'Theming'],
  ['matching', 'matches'],
  ['submitting a value', 'matches'],
  ['submitte', 'matches'],
])('finds %s first in %s', (query, title) => expect(titles(query)[0]).toBe(title));

it.each(['', '  ', '(*[\\', 'zebra'])('finds nothing for “%s”', (query) => {
  expect(titles(query)).toEqual([]);
});

it('shows only a few of a member that many classes have', () => {
  expect(titles('hint')).toEqual(['hint', 'hint', 'hint']);
});

it('marks what matched', () => {
  expect(index.find('fewest')[0]?.excerpt).toEqual([
    { text: 'The ', matches: false },
    { text: 'fewest', matches: true },
    { text: ' characters.', matches: false },
  ]);
});
