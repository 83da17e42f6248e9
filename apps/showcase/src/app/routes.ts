import type { Route, Routes } from '@angular/router';
import { unsavedChangesGuard } from 'ngx-fieldwork/drafts';
import { EXAMPLES, FIELDS, type Page } from './pages';

function route(page: Page, demos: readonly Page[] = [page]): Route {
  return {
    path: page.path,
    title: `${page.title} · Fieldwork`,
    data: { page },
    canDeactivate: [unsavedChangesGuard],
    resolve: { demos: () => Promise.all(demos.map(({ load }) => load())) },
    loadComponent: async () => (await import('./demo-page')).DemoPage,
  };
}

export const GALLERY: Page = {
  ...(FIELDS[0] as Page),
  path: 'fields/all',
  title: 'All fields',
  lead: 'Every field in one form. Check it, or disable it, to see each state.',
  sources: [],
};

export const routes: Routes = [
  {
    path: '',
    title: 'Fieldwork: forms for Angular',
    loadComponent: async () => (await import('./home')).Home,
  },
  route(GALLERY, FIELDS),
  ...[...FIELDS, ...EXAMPLES].map((page) => route(page)),
  { path: '**', redirectTo: '' },
];
