import { test as base, type Page } from '@playwright/test';
import {
  button,
  expect,
  expectAccessible,
  field,
  open,
  outcome,
  overflows,
  summary,
} from './helpers';
import { startProductServer } from './product-server';

// Not the usual `test`: the browser logs each failed request as an error.
const test = base.extend<{ server: Awaited<ReturnType<typeof startProductServer>> }>({
  server: [
    async ({ page }, use) => {
      const server = await startProductServer();
      await open(page, `${server.url}/examples/record/?live`);
      await expect(field(page, 'Price')).toHaveValue('€1,234.50');
      await use(server);
      server.close();
    },
    { auto: true },
  ],
});

const conflict = (page: Page, name: string) =>
  page.locator('fw-conflicts').getByRole('group', { name });

test('sends only what has changed, each time for the latest ETag', async ({ page, server }) => {
  await field(page, 'Launch').fill('2 March 2031');
  await field(page, 'Launch').fill('1 March 2031');
  await field(page, 'Price').fill('99');
  await button(page, 'Save').click();
  await expect(outcome(page)).toHaveText('Saved as revision 1.');

  await field(page, 'Category').selectOption('Lamps');
  await expect(outcome(page)).toHaveText('');
  await button(page, 'Save').click();
  await expect(outcome(page)).toHaveText('Saved as revision 2.');
  expect(server.patches).toEqual([{ price: 99 }, { category: 'Lamps' }]);

  await field(page, 'Price').fill('5');
  await button(page, 'Revert').click();
  await expect(field(page, 'Price')).toHaveValue('€99.00');
});

test('merges a colleague’s save, and asks about what clashes', async ({ page, server }) => {
  await field(page, 'Price').fill('99');
  await field(page, 'Category').selectOption('Lamps');
  await field(page, 'In stock').fill('4');
  server.change({ price: '1300.00', category: 'Chairs', warehouse: 'Tromsø' });
  await button(page, 'Save').click();

  await expect(summary(page)).toContainText('Someone else has changed');
  await expect(conflict(page, 'Price')).toContainText(/€99\.00.*€1,300\.00/s);
  await expect(field(page, 'Warehouse')).toHaveValue('Tromsø');
  await expectAccessible(page);
  await page.setViewportSize({ width: 320, height: 700 });
  expect(await overflows(page)).toBe(false);

  await button(page, 'Save').click();
  await expect(summary(page)).toContainText('Choose which to keep');
  await conflict(page, 'Price').getByRole('button', { name: 'Keep yours' }).press('Enter');
  await expect(conflict(page, 'Category')).toBeFocused();
  await conflict(page, 'Category').getByRole('button', { name: 'Use theirs' }).press('Enter');
  await expect(conflict(page, 'You can save now')).toBeFocused();

  await button(page, 'Save').click();
  await expect(outcome(page)).toHaveText('Saved as revision 2.');
  expect(server.patches).toEqual([{ price: 99, stock: 4 }]);
});

for (const [status, words] of [
  [401, 'Sign in again'],
  [403, 'not allowed'],
] as const) {
  test(`a ${status} says what to do, and the edit can be sent later`, async ({ page, server }) => {
    server.status = status;
    await field(page, 'Price').fill('99');
    await button(page, 'Save').click();
    await expect(summary(page)).toContainText(words);

    server.status = undefined;
    await button(page, 'Save').click();
    await expect(outcome(page)).toHaveText('Saved as revision 1.');
    expect(server.patches).toEqual([{ price: 99 }]);
  });
}

test('a record that failed to load is not saved as a blank one', async ({ page, server }) => {
  server.status = 503;
  await Promise.all([page.waitForResponse('**/api/products/7'), open(page, page.url())]);
  await field(page, 'In stock').fill('4');
  await button(page, 'Save').click();
  await expect(summary(page)).toContainText('could not be loaded');

  server.status = undefined;
  await expect(async () => {
    await button(page, 'Save').click();
    await expect(field(page, 'Price')).toHaveValue('€1,234.50', { timeout: 1000 });
  }).toPass();
  await button(page, 'Save').click();
  await expect.poll(() => server.patches[0]).toEqual({ stock: 4 });
});

test('view mode draws text in the fields’ places', async ({ page }) => {
  const form = page.locator('main form');
  const boxes = () =>
    form
      .locator('.fw-field')
      .evaluateAll((all) => all.map((one) => one.getBoundingClientRect().top + scrollY));
  const before = await boxes();
  await button(page, 'View').click();

  await expect(form.locator('.fw-view dd')).toContainText([
    '€1,234.50',
    'March 1, 2031',
    'Not given',
    'Desks',
    'Oslo',
    'Yes',
  ]);
  await expect(form.locator('input:visible, select:visible')).toHaveCount(0);
  (await boxes()).forEach((top, at) => expect(top, `field ${at}`).toBeCloseTo(before[at]!, 0));
  await expectAccessible(page);
});

// Playwright cannot make Firefox use the styles for print.
test('view mode prints its lines closer together', { tag: '@chromium' }, async ({ page }) => {
  const form = page.locator('main form');
  await button(page, 'View').click();
  await expect(form.locator('.fw-view dd').first()).toBeVisible();

  const onScreen = (await form.boundingBox())!.height;
  await page.emulateMedia({ media: 'print' });
  expect((await form.boundingBox())!.height).toBeLessThan(onScreen);
});
