import type { Route, Routes } from '@angular/router';
import { unsavedChangesGuard } from 'ngx-fieldwork/drafts';
import { ARTICLE_PATHS, articleRoute } from './content/article-route';
import { loadContent } from './content/load';
import { EXAMPLES_INDEX, FIELDS_INDEX, type DemoIndex } from './indexes';
import { EXAMPLES, FIELDS, type Page } from './pages';

function route(page: Page, demos: readonly Page[] = [page]): Route {
  return {
    path: page.path,
    title: `${page.title} · Fieldwork`,
    data: { page },
    canDeactivate: [unsavedChangesGuard],
    resolve: {
      demos: () => Promise.all(demos.map(({ load }) => load())),
      guide: () => page.guide && loadContent(page.guide),
    },
    loadComponent: async () => (await import('./demo-page')).DemoPage,
  };
}

function indexRoute(index: DemoIndex, pages: readonly Page[], other: DemoIndex): Route {
  return {
    path: index.path,
    title: `${index.title} · Fieldwork`,
    data: { index, pages, other },
    loadComponent: async () => (await import('./index-page')).IndexPage,
  };
}

export const GALLERY: Page = {
  ...(FIELDS[0] as Page),
  path: 'fields/all',
  title: 'All fields',
  lead: 'Every field in one form. Check it, or disable it, to see each state.',
  sources: [],
  guide: undefined,
};

export const routes: Routes = [
  {
    path: '',
    title: 'Fieldwork: forms for Angular',
    resolve: { content: () => loadContent('home') },
    loadComponent: async () => (await import('./home')).Home,
  },
  {
    path: 'validators',
    title: 'Try the validators · Fieldwork',
    resolve: { notes: () => loadContent('validators') },
    loadComponent: async () => (await import('./validators/validators-page')).ValidatorsPage,
  },
  indexRoute(FIELDS_INDEX, [GALLERY, ...FIELDS], EXAMPLES_INDEX),
  indexRoute(EXAMPLES_INDEX, EXAMPLES, FIELDS_INDEX),
  ...ARTICLE_PATHS.map(articleRoute),
  route(GALLERY, FIELDS),
  ...[...FIELDS, ...EXAMPLES].map((page) => route(page)),
  { path: '**', redirectTo: '' },
];
