/// <reference types="node" />
import { RenderMode, type ServerRoute } from '@angular/ssr';
import { readFileSync } from 'node:fs';
import { ARTICLE_PATHS } from '../app/content/article-route';
import type { Outline } from '../app/content/model';

/** The parameters of each generated page that a route's path matches. */
function paramsFor(route: string): Record<string, string>[] {
  const { manual, reference }: Outline = JSON.parse(
    readFileSync('tmp/site/content/outline.json', 'utf8'),
  );
  const pattern = new RegExp(`^${route.replace(/:(\w+)/g, '(?<$1>[^/]+)')}$`);
  return [...manual, ...reference, ...reference.flatMap(({ exports }) => exports)]
    .map(({ path }) => pattern.exec(path)?.groups)
    .filter((params) => params !== undefined);
}

export const prerenderedRoutes: ServerRoute[] = [
  ...ARTICLE_PATHS.filter((path) => path.includes(':')).map((path): ServerRoute => ({
    path,
    renderMode: RenderMode.Prerender,
    getPrerenderParams: async () => paramsFor(path),
  })),
  { path: '**', renderMode: RenderMode.Prerender },
];
