import MiniSearch, { type SearchResult } from 'minisearch';
import type { SearchEntry } from '../content/model';
import { termsOfQuery, termsOfWord, wordsOf } from './terms';

export interface Hit extends SearchEntry {
  /** The text around the first match, in runs that match or do not. */
  readonly excerpt: readonly { readonly text: string; readonly matches: boolean }[];
}

interface Match {
  readonly entry: SearchEntry;
  /** The terms of the entry that matched. */
  readonly terms: readonly string[];
  readonly score: number;
}

const MOST_HITS = 20;
/** An input such as `label` is on every field, and must not crowd out all else. */
const MOST_ALIKE = 3;
const WEIGHTS = { page: 1.4, section: 1.2, member: 0.6 };

/** The fields that say what an entry is about. The others only mention things. */
const TOPIC_FIELDS = ['title', 'alias', 'keywords'];

const squash = (text = ''): string => wordsOf(text).join('').toLowerCase();

export class SearchIndex {
  private readonly index = new MiniSearch({
    fields: [...TOPIC_FIELDS, 'place', 'text', 'code'],
    tokenize: wordsOf,
    processTerm: termsOfWord,
    searchOptions: {
      boost: { title: 4, alias: 3, keywords: 6, place: 0.5, code: 0.3 },
      prefix: (term) => term.length > 2,
      processTerm: (term) => term,
    },
  });

  constructor(private readonly entries: readonly SearchEntry[]) {
    this.index.addAll(entries.map((entry, id) => ({ ...entry, id })));
  }

  find(query: string): Hit[] {
    const text = query.slice(0, 100);
    const seen = new Map<string, number>();
    return this.matchesOf(termsOfQuery(text))
      .map(({ entry, terms, score }) => ({ entry, terms, score: score * weightOf(entry, text) }))
      .sort((a, b) => b.score - a.score)
      .filter(({ entry: { title, text } }) => {
        const count = (seen.get(title + text) ?? 0) + 1;
        seen.set(title + text, count);
        return count <= MOST_ALIKE;
      })
      .slice(0, MOST_HITS)
      .map(({ entry, terms }) => ({ ...entry, excerpt: excerptOf(entry.text, terms) }));
  }

  /** An entry need not have every term, but each one that it lacks costs it dearly. */
  private matchesOf(asked: readonly string[]): Match[] {
    const found = new Map<number, SearchResult[]>();
    for (const result of asked.flatMap((term) => this.resultsOf(term)))
      found.set(result.id, [...(found.get(result.id) ?? []), result]);

    return [...found].flatMap(([id, results]) => {
      const entry = this.entries[id];
      if (!entry) return [];
      const share = results.length / asked.length;
      const topicShare = results.filter(isInTopic).length / asked.length;
      const sum = results.reduce((total, { score }) => total + score, 0);
      const terms = results.flatMap((result) => result.terms);
      return { entry, terms, score: sum * share ** 2 * (1 + 2 * topicShare ** 2) };
    });
  }

  /** A term that is found nowhere is treated as a slip of the finger. */
  private resultsOf(term: string): SearchResult[] {
    const results = this.index.search(term);
    return results.length ? results : this.index.search(term, { prefix: true, fuzzy: 0.25 });
  }
}

function isInTopic({ match }: SearchResult): boolean {
  return Object.values(match).some((fields) => fields.some((one) => TOPIC_FIELDS.includes(one)));
}

/** An entry whose name is the whole query comes first, and more so if the case is the same. */
function weightOf({ kind, title, alias }: SearchEntry, query: string): number {
  const isNamed = [title, alias].some((name) => squash(name) === squash(query));
  return WEIGHTS[kind] * (isNamed ? 5 : 1) * (title === query.trim() ? 2 : 1);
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
