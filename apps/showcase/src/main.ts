import { bootstrapApplication } from '@angular/platform-browser';
import { App } from './app/app';
import { config } from './app/config';

// A prerendered page has a relative base, which must not move as the address changes.
document.querySelector('base')?.setAttribute('href', document.baseURI);

bootstrapApplication(App, config)
  .then((app) => app.whenStable())
  // The browser tests wait for this.
  .then(() => document.body.setAttribute('data-ready', ''))
  .catch(console.error);
