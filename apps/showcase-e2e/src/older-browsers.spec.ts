import { AxeBuilder } from '@axe-core/playwright';
import type { Locator, Page } from '@playwright/test';
import { button, errors, expect, field, keys, open, test } from './helpers';

/** Misspells CSS features in the page's styles, which the browser then treats as unknown. */
async function without(page: Page, features: string[]) {
  await page.route(/(\/|\.css)$/, async (route) => {
    const response = await route.fetch();
    const unknown = new RegExp(`(${features.join('|')})\\(`, 'g');
    await route.fulfill({
      response,
      body: (await response.text()).replace(unknown, '$1-unknown('),
    });
  });
}

const styleOf = (element: Locator, name: string) =>
  element.evaluate((one, key) => getComputedStyle(one).getPropertyValue(key), name);

const OLDER = {
  'Chrome 111 and Safari 16.4': ['light-dark'],
  'Firefox 112': ['light-dark', ':has', 'color-mix'],
};

for (const [name, features] of Object.entries(OLDER)) {
  for (const colorScheme of ['light', 'dark'] as const) {
    test(
      `with the CSS of ${name}, fields are legible in ${colorScheme}`,
      { tag: '@chromium' },
      async ({ page }) => {
        await without(page, features);
        await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
        await open(page, '/examples/signup/');
        await button(page, 'Create account').click();
        await expect(errors(page).first()).toBeVisible();

        const box = field(page, 'Last name').locator('..');
        expect(await styleOf(box, '--fw-surface')).toBe('Canvas');
        expect(await styleOf(box, 'border-top-style')).toBe('solid');
        const { violations, passes } = await new AxeBuilder({ page })
          .include('main form')
          .withRules(['color-contrast'])
          .analyze();
        expect(violations.flatMap(({ nodes }) => nodes.map(({ html }) => html))).toEqual([]);
        expect(passes[0]!.nodes.length).toBeGreaterThan(20);
      },
    );
  }
}

test(
  'without :has(), focus and the chosen segment still show',
  { tag: '@chromium' },
  async ({ page }) => {
    await without(page, [':has']);
    const frames = { text: 'Work email', code: 'Security code', file: 'Receipts' };
    for (const [demo, label] of Object.entries(frames)) {
      await open(page, `/fields/${demo}/`);
      const frame = field(page, label).locator('..');
      await expect(frame).toHaveCSS('outline-style', 'none');
      await field(page, label).focus();
      await expect(frame).toHaveCSS('outline-style', 'solid');
    }

    await open(page, '/fields/content/');
    const segments = page.locator('[data-appearance=segmented]').first().locator('.fw-option');
    await segments.last().locator('input').check();
    await expect(segments.last()).toHaveCSS('outline-style', 'solid');
    await expect(segments.last().locator('label')).toHaveCSS('text-decoration-line', 'underline');
    await expect(segments.first().locator('label')).toHaveCSS('text-decoration-line', 'none');
  },
);

test('without Intl.Segmenter, characters are still counted as they are seen', async ({ page }) => {
  await page.addInitScript(() => Reflect.deleteProperty(Intl, 'Segmenter'));
  await open(page, '/fields/textarea/');
  await field(page, 'Message').fill('👩‍👧🇳🇴');
  await keys(page, 'a');
  await expect(page.locator('.fw-counter')).toHaveText('137 characters left');
});
