import type { Type } from '@angular/core';
import type { ActivatedRouteSnapshot, Route } from '@angular/router';
import { FIELDS } from '../pages';
import { loadContent } from './load';
import type { Article } from './model';

export interface LoadedArticle extends Article {
  /** A field's demo, or a validator's trial. */
  readonly live?: { readonly component: Type<unknown>; readonly inputs?: Record<string, unknown> };
}

/** Between them, these match every page of the manual and the reference. */
export const ARTICLE_PATHS = [
  'docs',
  'docs/:page',
  'reference',
  'reference/:group',
  'reference/:group/:name',
];

export function articleRoute(path: string): Route {
  return {
    path,
    resolve: { article: loadArticle },
    loadComponent: async () => (await import('./article-page')).ArticlePage,
  };
}

async function loadArticle({ url }: ActivatedRouteSnapshot): Promise<LoadedArticle> {
  const article = await loadContent<Article>(url.join('/'));
  if (article.trial) {
    const { TrialCard } = await import('../validators/trial-card');
    return { ...article, live: { component: TrialCard, inputs: { note: article.trial } } };
  }
  const component = await FIELDS.find(({ path }) => path === article.demo)?.load();
  return { ...article, live: component && { component } };
}
