import type { ApplicationRef } from '@angular/core';
import { bootstrapApplication, type BootstrapContext } from '@angular/platform-browser';
import { provideServerRendering, withRoutes } from '@angular/ssr';
import { App } from './app/app';
import { config } from './app/config';
import { prerenderedRoutes } from './server/prerendered-routes';
import { relativeAddresses } from './server/relative-addresses';

const providers = [
  ...config.providers,
  provideServerRendering(withRoutes(prerenderedRoutes)),
  relativeAddresses,
];

export default (context: BootstrapContext): Promise<ApplicationRef> =>
  bootstrapApplication(App, { providers }, context);
