import { defineConfig } from '@playwright/test';

const port = 4420;

/** The browsers that run in a window and get real key presses. */
export default defineConfig({
  testDir: 'desktop',
  outputDir: '../../test-results',
  // Orca refuses to start beside another of the same user, even on another display.
  workers: 1,
  timeout: 180_000,
  globalTimeout: 15 * 60_000,
  expect: { timeout: 20_000 },
  forbidOnly: !!process.env['CI'],
  reporter: 'list',
  use: { baseURL: `http://127.0.0.1:${port}` },
  projects: [
    { name: 'webkit', testMatch: 'webkit/*.spec.ts' },
    { name: 'orca-firefox', testMatch: 'orca/*.spec.ts', use: { browserName: 'firefox' } },
    { name: 'orca-chromium', testMatch: 'orca/*.spec.ts', use: { browserName: 'chromium' } },
  ],
  webServer: {
    command: `node tools/serve.mjs dist/showcase-checked/browser ${port}`,
    cwd: '../..',
    port,
  },
});
