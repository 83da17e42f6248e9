import { defineConfig } from '@playwright/test';
// eslint-disable-next-line @nx/enforce-module-boundaries -- a build script, not a library
import { launchOptions } from '../../tools/chromium.mjs';

const port = 4317;

export default defineConfig({
  testDir: 'src',
  outputDir: '../../test-results',
  fullyParallel: true,
  workers: 2,
  timeout: 60_000,
  forbidOnly: !!process.env['CI'],
  reporter: 'list',
  use: { baseURL: `http://127.0.0.1:${port}`, locale: 'en-US', launchOptions },
  webServer: { command: `node tools/serve.mjs dist/showcase/browser ${port}`, cwd: '../..', port },
});
