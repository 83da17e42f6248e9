import type { Page } from '@playwright/test';
import { build } from 'esbuild';
import { resolve } from 'node:path';

export const ROOT = resolve(import.meta.dirname, '../../../..');

let script: Promise<string> | undefined;

async function bundle(): Promise<string> {
  const entryPoints = [resolve(import.meta.dirname, 'in-page.mjs')];
  // Without the workspace's paths, the package's name leads to its build.
  const { outputFiles } = await build({
    entryPoints,
    bundle: true,
    write: false,
    tsconfigRaw: '{}',
    logLevel: 'error',
  });
  return outputFiles[0]!.text;
}

/** Opens an empty page with this CSS. `show` draws a template there, with a set of classes by its name. */
export async function openStage(page: Page, css: string) {
  await page.setContent(
    '<!doctype html><html lang="en"><title>Stage</title><main style="padding: 1rem"><h1>Stage</h1></main></html>',
  );
  await page.addStyleTag({ content: css });
  await page.addScriptTag({ content: await (script ??= bundle()) });
  return {
    show: (template: string, classes = '') =>
      page.evaluate(`stage(...${JSON.stringify([template, classes])})`),
    settled: () => page.evaluate('settled()'),
  };
}

/** A style sheet with all that it imports. */
export async function sheet(path: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [resolve(ROOT, path)],
    bundle: true,
    write: false,
    logLevel: 'error',
  });
  return outputFiles[0]!.text;
}
