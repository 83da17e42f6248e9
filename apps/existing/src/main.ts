// Pages as existing apps have them, for the browser tests: ?page=fields&styles=bootstrap
import { type Type } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import Aura from '@primeuix/themes/aura';
import { providePrimeNG } from 'primeng/config';

const PAGES: Record<string, () => Promise<{ default: Type<unknown> }>> = {
  fields: () => import('./fields-page'),
  containers: () => import('./containers-page'),
  bootstrap: () => import('./bootstrap-page'),
  material: () => import('./material-page'),
  prime: () => import('./prime-page'),
};

function addSheet(name: string): Promise<unknown> {
  const link = Object.assign(document.createElement('link'), {
    rel: 'stylesheet',
    href: `${name}.css`,
  });
  document.head.append(link);
  return new Promise((loaded) => (link.onload = loaded));
}

async function start(query: URLSearchParams): Promise<void> {
  await Promise.all([addSheet(query.get('styles') ?? 'plain'), addSheet('page')]);
  const page = await PAGES[query.get('page') ?? 'fields']?.();
  const providers =
    query.get('page') === 'prime' ? [providePrimeNG({ theme: { preset: Aura } })] : [];
  const app = await createApplication({ providers });
  if (page) app.bootstrap(page.default, 'main');
  await app.whenStable();
  document.body.toggleAttribute('data-ready');
}

void start(new URLSearchParams(location.search));
