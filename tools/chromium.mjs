import { onPath } from './on-path.mjs';

/**
 * `CHROMIUM_PATH`, else a Chromium on the PATH, else the one that Playwright installed. It is given
 * key presses, so it has no address bar and can look up no name.
 */
export const launchOptions = {
  executablePath:
    process.env.CHROMIUM_PATH ?? onPath('chromium', 'chromium-browser', 'google-chrome'),
  args: ['--kiosk', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
};
