import { inject, provideAppInitializer } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { App } from './app/app';
import { config } from './app/config';
import { Settings } from './app/settings';
import { Scrolling } from './app/shell/scrolling';

// A prerendered page has a relative base, which must not move as the address changes.
document.querySelector('base')?.setAttribute('href', document.baseURI);

async function start(): Promise<void> {
  const app = await bootstrapApplication(App, {
    providers: [...config.providers, provideAppInitializer(() => inject(Scrolling).start())],
  });
  await app.whenStable();
  await app.injector.get(Settings).restore();
  // The browser tests wait for this.
  document.body.setAttribute('data-ready', '');
}

start().catch(console.error);
