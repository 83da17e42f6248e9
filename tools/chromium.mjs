import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const onPath = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((dir) =>
    ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(dir, name)),
  )
  .find((file) => existsSync(file));

/** `CHROMIUM_PATH`, else a Chromium on the PATH, else the one that Playwright installed. */
export const launchOptions = { executablePath: process.env.CHROMIUM_PATH ?? onPath };
