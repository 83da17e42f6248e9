import MiniSearch from 'minisearch';
import type { SearchEntry } from '../content/model';

export interface Hit extends SearchEntry {
  /** The text around the first match, in runs that match or do not. */
  readonly excerpt: readonly { readonly text: string; readonly matches: boolean }[];
}

const MOST_HITS = 20;
/** An input such as `label` is on every field, and must not crowd out all else. */
const MOST_ALIKE = 3;
const WEIGHTS = { page: 1.4, section: 1.2, member: 0.6 };

const wordsOf = (text: string): string[] => text.match(/[\p{L}\p{N}]+/gu) ?? [];
const squash = (text = ''): string => wordsOf(text).join('').toLowerCase();

/** `minLength` is found as a whole, and by `min` and `length`. */
function termsOf(word: string): string[] {
  const parts = word.split(/(?<=\p{Ll})(?=\p{Lu})/u);
  return [...new Set([word, ...parts])].map((term) => term.toLowerCase());
}

export class SearchIndex {
  private readonly index = new MiniSearch({
    fields: ['title', 'alias', 'place', 'text', 'code'],
    tokenize: wordsOf,
    processTerm: termsOf,
    searchOptions: {
      boost: { title: 5, alias: 3, place: 0.5, code: 0.3 },
      prefix: true,
      processTerm: (term) => term.toLowerCase(),
    },
  });

  constructor(private readonly entries: readonly SearchEntry[]) {
    this.index.addAll(entries.map((entry, id) => ({ ...entry, id })));
  }

  find(query: string): Hit[] {
    const text = query.slice(0, 100);
    // Each try is looser than the last: all the words, then with slips, then any of them.
    const tries = [
      { combineWith: 'AND' },
      { combineWith: 'AND', fuzzy: 0.25 },
      { prefix: false },
    ] as const;
    const results = tries
      .map((options) => this.index.search(text, options))
      .find(({ length }) => length);

    const seen = new Map<string, number>();
    return (results ?? [])
      .flatMap(({ id, score, terms }) => {
        const entry = this.entries[id as number];
        if (!entry) return [];
        const isNamed = [entry.title, entry.alias].some((name) => squash(name) === squash(text));
        const weight =
          WEIGHTS[entry.kind] * (isNamed ? 5 : 1) * (entry.title === text.trim() ? 2 : 1);
        return { entry, terms, score: score * weight };
      })
      .sort((a, b) => b.score - a.score)
      .filter(({ entry: { title, text } }) => {
        const count = (seen.get(title + text) ?? 0) + 1;
        seen.set(title + text, count);
        return count <= MOST_ALIKE;
      })
      .slice(0, MOST_HITS)
      .map(({ entry, terms }) => ({ ...entry, excerpt: excerptOf(entry.text, terms) }));
  }
}

/** A term holds only letters and digits, so it is safe in a pattern. */
function excerptOf(text: string, terms: readonly string[]): Hit['excerpt'] {
  const longestFirst = [...terms].sort((a, b) => b.length - a.length);
  const pattern = new RegExp(`\\b(${longestFirst.join('|')})`, 'i');
  const first = text.search(pattern);
  const start = first > 60 ? text.lastIndexOf(' ', first - 30) + 1 : 0;
  const shown = (start ? '… ' : '') + text.slice(start, start + 220);
  return shown.split(pattern).map((run, index) => ({ text: run, matches: index % 2 === 1 }));
}
