/* eslint-disable @nx/enforce-module-boundaries -- build scripts, not libraries */
import { launchOptions as chromium } from '../../../../tools/chromium.mjs';
import { launchOptions as firefox } from '../../../../tools/firefox.mjs';
/* eslint-enable */
import { test as base } from '../desktop';
import { Listener } from './listener';
import { startOrca } from './orca';

const OPTIONS = {
  chromium: {
    ...chromium,
    args: [...chromium.args, '--force-renderer-accessibility', '--disable-gpu'],
  },
  firefox: {
    ...firefox,
    // In test mode Firefox only pretends to have focus.
    firefoxUserPrefs: { ...firefox.firefoxUserPrefs, 'focusmanager.testmode': false },
  },
};

const ACCESSIBLE = {
  ACCESSIBILITY_ENABLED: '1',
  GNOME_ACCESSIBILITY: '1',
  MOZ_REMOTE_SETTINGS_DEVTOOLS: '1',
};

/** Runs in each page. Tests share the browser, so none may leave a draft or a question to the next. */
function startAfresh() {
  if (location.protocol === 'http:' && !location.search.includes('kept')) localStorage.clear();
  addEventListener('beforeunload', (event) => event.stopImmediatePropagation(), true);
}

/** Orca and its browser are slow to start, so the tests of a worker share them. */
export const test = base.extend<object, { orca: Listener }>({
  orca: [
    async ({ desktop, playwright, browserName }, use, { project }) => {
      const said = await startOrca(desktop);
      const context = await playwright[browserName].launchPersistentContext('', {
        ...OPTIONS[browserName as keyof typeof OPTIONS],
        env: { ...desktop.env, ...ACCESSIBLE },
        baseURL: project.use.baseURL,
        headless: false,
        viewport: null,
      });
      await context.addInitScript(startAfresh);
      await use(new Listener(context.pages()[0] ?? (await context.newPage()), desktop, said));
      await context.close();
    },
    { scope: 'worker', timeout: 180_000 },
  ],
});
