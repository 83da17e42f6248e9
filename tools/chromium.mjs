import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const onPath = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((dir) =>
    ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(dir, name)),
  )
  .find((file) => existsSync(file));

/**
 * `CHROMIUM_PATH`, else a Chromium on the PATH, else the one that Playwright installed. It is given
 * key presses, so it has no address bar and can look up no name.
 */
export const launchOptions = {
  executablePath: process.env.CHROMIUM_PATH ?? onPath,
  args: ['--kiosk', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
};
