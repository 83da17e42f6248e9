import type { ApplicationRef } from '@angular/core';
import { bootstrapApplication, type BootstrapContext } from '@angular/platform-browser';
import { provideServerRendering, RenderMode, withRoutes } from '@angular/ssr';
import { App } from './app/app';
import { config } from './app/config';

const prerender = provideServerRendering(
  withRoutes([{ path: '**', renderMode: RenderMode.Prerender }]),
);

export default (context: BootstrapContext): Promise<ApplicationRef> =>
  bootstrapApplication(App, { providers: [...config.providers, prerender] }, context);
