import type { Page } from '@playwright/test';
import { expect, keys } from './helpers';
import { SUB_PATH, test, visit } from './static-host';

const box = (page: Page) => page.getByRole('combobox', { name: 'Search the site' });
const hits = (page: Page) => page.getByRole('dialog').getByRole('option');

/**
 * What a user may type, and the page that answers it. If one fails after the docs have changed, add
 * the user's words to apps/showcase/search-keywords.json.
 */
const QUERIES = {
  'passwords match': 'reference/validators/matches/',
  'confirm password': 'reference/validators/matches/',
  'dark mode': 'docs/theming/',
  'how do I change the colours': 'docs/theming/',
  'use with bootstrap': 'docs/theming/',
  installation: 'docs/',
  'check if a username is already taken': 'reference/validators/remote/',
  'async validation': 'reference/validators/remote/',
  'make a field required if another is set': 'reference/validators/required-when/',
  'writing custom validators': 'reference/validators/define-validator/',
  'validate with a regex': 'reference/validators/pattern/',
  'end date after start date': 'reference/validators/after/',
  'credit card': 'reference/validators/credit-card/',
  'maximum file size': 'reference/validators/max-file-size/',
  'no duplicate rows': 'reference/validators/unique/',
  'customise error messages': 'docs/messages/',
  'translating to another language': 'docs/messages/',
  'show errors from the backend': 'docs/submitting/',
  'multi-step form': 'docs/large-forms/',
  'warn about unsaved changes': 'docs/drafts/',
  'send only changed fields': 'docs/records/',
  'form from swagger': 'docs/schemas/',
  'paste from Excel': 'docs/tables/',
  'cascading dropdowns': 'docs/server-options/',
  'unit testing': 'docs/testing/',
  'screen readers': 'docs/accessibility/',
  'date picker': 'fields/calendar/',
  'upload with progress': 'fields/upload/',
  dropdown: 'fields/select/',
  typeahead: 'fields/combobox/',
  'currency input': 'fields/number/',
  'toggle switch': 'fields/checkbox/',
  'OTP input': 'fields/code/',
};

test(
  'a query in a user’s words finds its page first or second',
  { tag: '@chromium' },
  async ({ page }) => {
    await visit(page, '');
    await keys(page, '{Control+k}iban');
    await expect(hits(page).first()).toBeVisible();
    for (const [query, path] of Object.entries(QUERIES)) {
      await box(page).fill('');
      await expect(hits(page)).toHaveCount(0);
      await box(page).fill(query);
      await expect(hits(page).first(), query).toBeVisible();
      const pages = await hits(page).evaluateAll((links: HTMLAnchorElement[]) =>
        links.slice(0, 2).map(({ pathname }) => pathname),
      );
      expect.soft(pages, query).toContain(SUB_PATH + path);
    }
  },
);

test.describe('Enter before the index has loaded', () => {
  let release: () => void;

  test.beforeEach(async ({ page }) => {
    const held = new Promise<void>((resolve) => (release = resolve));
    await page.route('**/search.json', (route) => held.then(() => route.fallback()));
    await visit(page, 'docs/');
    await keys(page, '{Control+k}iban{Enter}');
    await expect(page.getByRole('dialog').getByRole('status')).toHaveText('Loading…');
  });

  test('opens the first hit when it comes', async ({ page }) => {
    release();
    await expect(page).toHaveURL(`${SUB_PATH}reference/validators/iban/`);
    await expect(page.getByRole('dialog')).toBeHidden();
  });

  for (const [way, script] of [
    ['typing on', '{Control+a}uuid'],
    ['closing the search', '{Escape}'],
  ] as const) {
    test(`is taken back by ${way}`, async ({ page }) => {
      await keys(page, script);
      await expect(page.getByRole('dialog')).toHaveCount(way === 'typing on' ? 1 : 0);
      release();
      await keys(page, '{Control+k}{Control+a}uuid');
      await expect(hits(page).first()).toContainText('uuid');
      await expect(page).toHaveURL(`${SUB_PATH}docs/`);
    });
  }
});

test('Back closes the search', async ({ page }) => {
  await visit(page, 'docs/');
  await page.locator('.sections').getByRole('link', { name: 'Reference' }).click();
  await expect(page).toHaveURL(`${SUB_PATH}reference/`);
  await keys(page, '{Control+k}date');
  await expect(hits(page).first()).toBeVisible();
  await page.goBack();
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Getting started');
  await expect(page.getByRole('main')).toBeFocused();
});
