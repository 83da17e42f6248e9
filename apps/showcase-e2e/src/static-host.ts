// Serves the built site as a static host would, under a path that is not the host's root.
import type { Page } from '@playwright/test';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { test as base, expect, open } from './helpers';

export const BUILT = resolve(import.meta.dirname, '../../../dist/showcase-checked/browser');
export const SUB_PATH = '/tools/fieldwork/';

/** The file that a static host would answer with, if it had the site under the sub-path. */
export function fileAt({ hostname, pathname }: URL): string | undefined {
  const file = join(
    BUILT,
    pathname.slice(SUB_PATH.length),
    pathname.endsWith('/') ? 'index.html' : '',
  );
  const isOurs = hostname === '127.0.0.1' && pathname.startsWith(SUB_PATH);
  return isOurs && existsSync(file) ? file : undefined;
}

/** A test that runs under the sub-path, and fails on a request for anything else. */
export const test = base.extend({
  context: async ({ context }, use) => {
    const strays: string[] = [];
    await context.route('**', (route) => {
      const path = fileAt(new URL(route.request().url()));
      if (!path) strays.push(route.request().url());
      return path ? route.fulfill({ path }) : route.abort();
    });
    await use(context);
    expect(strays).toEqual([]);
  },
});

export const visit = (page: Page, path: string) => open(page, SUB_PATH + path);
