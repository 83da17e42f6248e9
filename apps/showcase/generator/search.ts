import type { SearchEntry } from '../src/app/content/model';
import type { DemoNote } from './demos';
import { urlOf, type Document } from './document';
import type { Passage } from './render/page';

/** What a search can find in a page. An export is found as a whole, and by its members. */
export function entriesOf(document: Document, passages: readonly Passage[]): SearchEntry[] {
  const { path, trail, kind, alias } = document;
  const area = trail[0]?.title ?? (path === 'docs' ? 'Manual' : document.title);
  // The lists of the reference only repeat its pages.
  const hasSections = !path.startsWith('reference');

  return passages.flatMap(({ id, title, text, code, under }): SearchEntry[] => {
    const found = { url: urlOf(path, id), title, text, code: hasSections ? code : undefined };
    if (!id) {
      const place = kind ? `${trail.at(-1)?.title} › ${kind}` : area;
      return [{ ...found, alias, place, kind: 'page' }];
    }
    if (under) return [{ ...found, place: `${document.title} › ${under}`, kind: 'member' }];
    return hasSections ? [{ ...found, place: `${area} › ${document.title}`, kind: 'section' }] : [];
  });
}

export function entryOfDemo({ path, title, lead }: Omit<DemoNote, 'source'>): SearchEntry {
  return { url: urlOf(path), title, text: lead, place: 'Demo', kind: 'section' };
}
