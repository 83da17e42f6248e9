import { defineConfig } from '@playwright/test';
// eslint-disable-next-line @nx/enforce-module-boundaries -- a build script, not a library
import { launchOptions } from '../../tools/chromium.mjs';

const port = 4317;

export default defineConfig({
  testDir: 'src',
  outputDir: '../../test-results',
  fullyParallel: true,
  workers: 2,
  timeout: 120_000,
  forbidOnly: !!process.env['CI'],
  reporter: 'list',
  use: { baseURL: `http://127.0.0.1:${port}`, locale: 'en-US', launchOptions },
  webServer: [
    // Prerendered in development mode, in which Angular also checks hydration and change detection.
    { command: `node tools/serve.mjs dist/showcase-checked/browser ${port}`, cwd: '../..', port },
    // Built for production, where Angular keeps none of its debugging aids.
    { command: 'node tools/serve.mjs dist/existing/browser 4318', cwd: '../..', port: 4318 },
  ],
});
