import type { Page } from '@playwright/test';
import { button, errors, expect, field, open, outcome, test } from './helpers';

const title = (page: Page) => page.getByRole('heading', { level: 1 });
const link = (page: Page, name: string) => page.getByRole('link', { name, exact: true });

test('the record asks before its edits are left', async ({ page }) => {
  await open(page, '/examples/record/');
  await field(page, 'Price').fill('99');
  const asked: string[] = [];
  page.on('dialog', (dialog) => (asked.push(dialog.message()), dialog.dismiss()));
  await link(page, 'Checkout').click();
  await expect.poll(() => asked).toEqual(['You have unsaved changes. Leave this page anyway?']);
  await expect(field(page, 'Price')).toHaveValue('€99.00');

  await button(page, 'Save').click();
  await expect(outcome(page)).toHaveText('Saved as revision 1.');
  await link(page, 'Checkout').click();
  await expect(title(page)).toHaveText('Checkout');
});

test('Back, stay and Back again leads from the application to the page before it', async ({
  page,
}) => {
  await open(page, '/examples/contact/');
  for (const name of ['Checkout', 'Application']) {
    await link(page, name).click();
    await expect(title(page)).toHaveText(name);
  }
  await field(page, 'Full name').fill('Ada');

  const goBack = async () => {
    const question = page.waitForEvent('dialog');
    await page.evaluate(() => void setTimeout(() => history.back()));
    return question;
  };
  await (await goBack()).dismiss();
  await expect(page).toHaveURL(/application/);
  await (await goBack()).accept();
  await expect(title(page)).toHaveText('Checkout');
});

test('the invoice has its draft after a reload, and one format in German', async ({ page }) => {
  await open(page, '/examples/invoice/');
  await field(page, 'Customer').fill('Acme');
  await button(page, 'Remove Item 2').click();
  await button(page, 'Save draft').click();
  await expect(outcome(page)).toHaveText('Draft saved.');

  await open(page, '/examples/invoice/');
  await expect(field(page, 'Customer')).toHaveValue('Acme');
  await expect(page.locator('.total')).toHaveText('Total €1,200.00');
  await field(page, 'Language').selectOption('Deutsch');
  await expect(field(page, 'Price')).toHaveValue(/^400,00\s€$/);
  await expect(page.locator('.total')).toHaveText('Total 1.200,00 €');
});

// Vitest's workers cannot change their time zone, so only a browser can tell this day from UTC's.
for (const [timezoneId, now] of [
  ['America/Chicago', '2031-03-11T03:00Z'],
  ['Pacific/Auckland', '2031-03-09T19:00Z'],
] as const) {
  test.describe(`on 10 March in ${timezoneId}`, () => {
    test.use({ timezoneId });

    test("the checkout's today is the device's @chromium", async ({ page }) => {
      await page.clock.setFixedTime(now);
      await open(page, '/examples/checkout/');
      const day = field(page, 'Delivery date');
      await day.fill('9 March 2031');
      await day.blur();
      await expect(errors(page)).toHaveText('Delivery date must be March 10, 2031 or later');
      await day.fill('10 March 2031');
      await expect(errors(page)).toHaveCount(0);
    });
  });
}

for (const [rule, label, good, bad] of [
  ['numeric', 'Amount', '12,5', 'zwölf'],
  ['date', 'Day', '28.02.2030', '30.02.2030'],
] as const) {
  test(`the trial of ${rule} takes what German writes`, async ({ page }) => {
    await open(page, `/reference/validators/${rule}/`);
    await field(page, 'Language').selectOption('Deutsch');
    await expect(errors(page)).toContainText(`„${label}“`);
    await field(page, label).fill(good);
    await field(page, label).blur();
    await expect(errors(page)).toHaveCount(0);
    await field(page, label).fill(bad);
    await field(page, label).blur();
    await expect(errors(page)).toHaveCount(1);
  });
}

test('the trial of cardExpiry goes by the real day', async ({ page }) => {
  const year = new Date().getFullYear() % 100;
  await open(page, '/reference/validators/card-expiry/');
  await field(page, 'Expiry').fill(`01/${year + 1}`);
  await expect(errors(page)).toHaveCount(0);
  await field(page, 'Expiry').fill(`11/${year - 1}`);
  await expect(errors(page)).toHaveText('Expiry must not be in the past');
});
