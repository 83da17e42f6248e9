import { onPath } from './on-path.mjs';

/**
 * `FIREFOX_PATH`, else a Firefox on the PATH. It is the ordinary browser, driven by WebDriver BiDi.
 * It is given key presses, so it has no address bar and can look up no name.
 */
export const launchOptions = {
  channel: 'moz-firefox',
  executablePath: process.env.FIREFOX_PATH ?? onPath('firefox-esr', 'firefox'),
  args: ['--kiosk'],
  firefoxUserPrefs: {
    'network.dns.disabled': true,
    'network.trr.mode': 5,
    'network.proxy.type': 0,
    'network.captive-portal-service.enabled': false,
    'dom.push.connection.enabled': false,
  },
  // Without it, a release build ignores Playwright's preference that switches remote settings off.
  env: { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' },
};
