import type { Article } from '../src/app/content/model';

/** A page as Markdown. Its links are relative to `file`, which the site also serves as it is. */
export interface Document extends Pick<
  Article,
  'path' | 'title' | 'trail' | 'kind' | 'trial' | 'demo'
> {
  readonly file: string;
  readonly markdown: string;
  /** Another name that a search should know it by. */
  readonly alias?: string;
}

/** The address of a page, relative to the site's root. */
export function urlOf(path: string, anchor?: string): string {
  return `${path}/${anchor ? `#${anchor}` : ''}`;
}
