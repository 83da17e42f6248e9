import { LocationStrategy, TrailingSlashPathLocationStrategy } from '@angular/common';
import { provideHttpClient, withFetch, withInterceptors } from '@angular/common/http';
import { inject, type ApplicationConfig } from '@angular/core';
import { provideClientHydration, withEventReplay } from '@angular/platform-browser';
import {
  provideRouter,
  withComponentInputBinding,
  withInMemoryScrolling,
  withNavigationErrorHandler,
  withRouterConfig,
} from '@angular/router';
import { fakeProductApi } from '@examples/record/fake-api';
import { fakeUserApi } from '@examples/signup/fake-api';
import { provideFieldwork } from 'ngx-fieldwork';
import { routes } from './routes';
import { Settings } from './settings';
import { loadAnew } from './shell/load-anew';

/** With `?live` in the address, the sign-up and record examples talk to the server that the page came from. */
const isLive = new URLSearchParams(globalThis.location?.search).has('live');

export const config: ApplicationConfig = {
  providers: [
    provideRouter(
      routes,
      withComponentInputBinding(),
      // Without this, pressing Back and then choosing to stay overwrites a page of the history.
      withRouterConfig({ canceledNavigationResolution: 'computed' }),
      withNavigationErrorHandler(loadAnew),
      // The router only says when to scroll. `Scrolling` does it.
      withInMemoryScrolling(),
    ),
    // Each page is a folder on the host, and finds the site's root from there.
    { provide: LocationStrategy, useClass: TrailingSlashPathLocationStrategy },
    provideClientHydration(withEventReplay()),
    provideHttpClient(
      withFetch(),
      withInterceptors(isLive ? [] : [fakeUserApi(), fakeProductApi()]),
    ),
    provideFieldwork(() => inject(Settings)),
  ],
};
