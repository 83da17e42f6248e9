import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { SearchEntry } from '../src/app/content/model';
import { urlOf } from './document';

const FILE = 'apps/showcase/search-keywords.json';

/** What users call the topic of a page, by the page's path. They outlast any rewording of it. */
type Keywords = Readonly<Record<string, string>>;

export function readKeywords(root: string): Keywords {
  const file = join(root, FILE);
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {};
}

export function withKeywords(entries: readonly SearchEntry[], keywords: Keywords): SearchEntry[] {
  const byUrl = new Map(Object.entries(keywords).map(([path, words]) => [urlOf(path), words]));
  return entries.map((entry) => ({ ...entry, keywords: byUrl.get(entry.url) }));
}

/** A fault for each page that has keywords, but has moved or gone. */
export function strayKeywords(entries: readonly SearchEntry[], keywords: Keywords): string[] {
  return Object.keys(keywords)
    .filter((path) => !entries.some(({ url }) => url === urlOf(path)))
    .map((path) => `${FILE}: there is no page at ${path}.`);
}
