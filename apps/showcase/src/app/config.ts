import { provideHttpClient, withFetch, withInterceptors } from '@angular/common/http';
import { inject, type ApplicationConfig } from '@angular/core';
import { provideClientHydration } from '@angular/platform-browser';
import { provideRouter, withComponentInputBinding, withInMemoryScrolling } from '@angular/router';
import { fakeUserApi } from '@examples/signup/fake-api';
import { provideFieldwork } from 'ngx-fieldwork';
import { routes } from './routes';
import { Settings } from './settings';

export const config: ApplicationConfig = {
  providers: [
    provideRouter(
      routes,
      withComponentInputBinding(),
      withInMemoryScrolling({ scrollPositionRestoration: 'top' }),
    ),
    provideClientHydration(),
    provideHttpClient(withFetch(), withInterceptors([fakeUserApi()])),
    provideFieldwork(() => inject(Settings)),
  ],
};
