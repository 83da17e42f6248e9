import type { Page } from '@playwright/test';
import { errors, expect, field } from './helpers';
import { SUB_PATH, test, visit } from './static-host';

const ready = (page: Page) => page.locator('body[data-ready]').waitFor();
const position = (page: Page) => page.evaluate(() => Math.round(scrollY));
const expectPosition = (page: Page, top: number) => expect.poll(() => position(page)).toBe(top);
const scroll = (page: Page, top: number) => page.evaluate((y) => scrollTo(0, y), top);

async function reload(page: Page) {
  await page.reload();
  await ready(page);
}

/** Follows a link of the header without scrolling up to it. */
async function leaveFor(page: Page, name: string) {
  const link = page.locator('.sections').getByRole('link', { name });
  await link.dispatchEvent('click', { button: 0 });
  await expect(link).toHaveAttribute('aria-current');
  await expectPosition(page, 0);
}

test('the theme, the language and when errors show outlast a reload', async ({ page }) => {
  await visit(page, 'fields/number/');
  await field(page, 'Theme').selectOption('Dark');
  await field(page, 'When errors show').selectOption('Errors while typing');
  await field(page, 'Language').selectOption('Deutsch');
  await expect(field(page, 'Price')).toHaveValue('1.234,50\u00a0€');
  await reload(page);

  await expect(page.locator('app-switches option:checked')).toHaveText([
    'Deutsch',
    'Dark',
    'Errors while typing',
  ]);
  await expect(field(page, 'Price')).toHaveValue('1.234,50\u00a0€');
  await field(page, 'Weight').fill('4-5');
  await expect(errors(page)).toContainText('muss eine Zahl');
});

// The switches are bound by `ngModel`, which has no value yet when they hydrate.
test('a theme that is chosen before the scripts arrive is the one that applies', async ({
  page,
}) => {
  let release!: () => void;
  const held = new Promise<void>((resolve) => (release = resolve));
  await page.route(/main.*\.js$/, async (route) => held.then(() => route.fallback()));
  await page.goto(`${SUB_PATH}fields/number/`, { waitUntil: 'commit' });
  await field(page, 'Theme').selectOption('Dark');
  release();
  await ready(page);
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
  await expect(field(page, 'Theme')).toHaveValue('dark');
});

test('the theme holds before the app’s scripts come, and on the page for a wrong address', async ({
  page,
}) => {
  await visit(page, 'docs/');
  await field(page, 'Theme').selectOption('Dark');
  await page.route('**/*.js', (route) =>
    route.fulfill({ contentType: 'text/javascript', body: '' }),
  );
  for (const path of ['reference/', '404.html']) {
    await page.goto(SUB_PATH + path);
    await expect(page.locator('body'), path).toHaveCSS('background-color', 'rgb(14, 16, 24)');
  }
});

test('a stored choice that the site does not offer is ignored', async ({ page }) => {
  await visit(page, 'fields/number/');
  await page.evaluate(() => {
    for (const name of ['language', 'theme', 'errors'])
      localStorage.setItem(`fieldwork-site:${name}`, '?');
  });
  await reload(page);
  await expect(page.locator('app-switches option:checked')).toHaveText([
    'English',
    'Auto theme',
    'Errors on leaving',
  ]);
});

test(
  'with storage blocked, the switches and Back still work',
  { tag: '@chromium' },
  async ({ page }) => {
    await page.addInitScript(() => {
      for (const name of ['localStorage', 'sessionStorage'])
        Object.defineProperty(window, name, {
          get() {
            throw new DOMException('Blocked', 'SecurityError');
          },
        });
    });
    await visit(page, 'docs/validators/');
    await field(page, 'Theme').selectOption('Dark');
    await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
    await scroll(page, 900);
    await leaveFor(page, 'Reference');
    await page.goBack();
    await expectPosition(page, 900);
  },
);

test('each entry of the history keeps its own place across a reload', async ({ page }) => {
  await visit(page, 'docs/');
  await scroll(page, 900);
  await leaveFor(page, 'Reference');
  await scroll(page, 500);
  await leaveFor(page, 'Manual');
  await scroll(page, 300);
  await reload(page);
  await expectPosition(page, 300);

  for (const [step, top] of [
    [-1, 500],
    [-1, 900],
    [2, 300],
  ] as const) {
    await page.evaluate((delta) => history.go(delta), step);
    await expectPosition(page, top);
  }
});

// In Firefox, Playwright never sees the end of this navigation.
test('a jump back from another document finds the place too @chromium', async ({ page }) => {
  await visit(page, 'docs/validators/');
  await scroll(page, 900);
  await leaveFor(page, 'Reference');
  await page.goto(`${SUB_PATH}404.html`);
  await page.evaluate(() => void setTimeout(() => history.go(-2)));
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Validators');
  await expectPosition(page, 900);
});

test('Back finds a place in a demo’s source, which loads after its page', async ({ page }) => {
  await visit(page, 'fields/content/');
  await scroll(page, 100_000);
  const bottom = await position(page);
  await leaveFor(page, 'Manual');
  await reload(page);
  await page.evaluate(() => history.back());
  await expectPosition(page, bottom);
});
