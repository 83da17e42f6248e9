import { defineConfig } from '@playwright/test';
// eslint-disable-next-line @nx/enforce-module-boundaries -- a build script, not a library
import { launchOptions } from '../../tools/firefox.mjs';
import chromium from './playwright.config';

export default defineConfig({
  ...chromium,
  grepInvert: /@chromium/,
  globalTimeout: 20 * 60_000,
  expect: { timeout: 20_000 },
  use: { ...chromium.use, browserName: 'firefox', channel: 'moz-firefox', launchOptions },
});
