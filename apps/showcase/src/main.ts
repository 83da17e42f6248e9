import { bootstrapApplication } from '@angular/platform-browser';
import { App } from './app/app';
import { config } from './app/config';

bootstrapApplication(App, config)
  .then((app) => app.whenStable())
  // The browser tests wait for this.
  .then(() => document.body.setAttribute('data-ready', ''))
  .catch(console.error);
