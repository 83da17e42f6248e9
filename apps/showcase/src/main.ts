import { bootstrapApplication } from '@angular/platform-browser';
import { App } from './app/app';
import { config } from './app/config';

// A prerendered page has a relative base, which must not move as the address changes.
document.querySelector('base')?.setAttribute('href', document.baseURI);

// The router restores the scroll position within a visit, but not after a reload.
addEventListener('pagehide', () => (history.scrollRestoration = 'auto'));
addEventListener(
  'pageshow',
  ({ persisted }) => persisted && (history.scrollRestoration = 'manual'),
);

bootstrapApplication(App, config)
  .then((app) => app.whenStable())
  // The browser tests wait for this.
  .then(() => document.body.setAttribute('data-ready', ''))
  .catch(console.error);
