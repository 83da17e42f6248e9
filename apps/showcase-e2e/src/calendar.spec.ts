import type { Page } from '@playwright/test';
import {
  button,
  expect,
  expectAccessible,
  expectValue,
  field,
  keys,
  open,
  overflows,
  test,
} from './helpers';

const calendar = (page: Page) => page.locator('dialog.fw-calendar');
const day = (page: Page, name: string) => calendar(page).getByRole('gridcell', { name });
const opener = (page: Page, label: string) =>
  page.locator('.fw-field', { hasText: label }).locator('[aria-haspopup=dialog]');

test.beforeEach(({ page }) => open(page, '/fields/calendar/'));

test('follows the keys of the date picker dialog, within the validators’ limits', async ({
  page,
}) => {
  await opener(page, 'Collection').press('Enter');
  await expect(day(page, 'March 12, 2031')).toBeFocused();
  await expectAccessible(page);

  for (const [key, name] of [
    ['ArrowRight', 'March 13, 2031'],
    ['ArrowDown', 'March 20, 2031'],
    ['End', 'March 22, 2031'],
    ['PageDown', 'April 22, 2031'],
    ['Shift+PageDown', 'April 22, 2032'],
    ['Shift+PageUp', 'April 22, 2031'],
    ['Shift+PageUp', 'March 4, 2031'],
    ['ArrowDown', 'March 11, 2031'],
    ['Home', 'March 9, 2031 is not available'],
  ] as const) {
    await page.keyboard.press(key);
    await expect(day(page, name), key).toBeFocused();
  }

  await keys(page, '{Enter}');
  await expect(day(page, 'March 9, 2031')).toHaveAttribute('aria-disabled', 'true');
  await keys(page, '{ArrowRight}{Enter}');
  await expect(calendar(page)).toHaveCount(0);
  await expect(field(page, 'Collection')).toBeFocused();
  await expectValue(page, { collection: '2031-03-10' });
});

test('picks a range in two clicks, or by a preset, at 320 px', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await opener(page, 'Holiday').click();
  await day(page, 'July 14, 2031').click();
  await expect(day(page, 'July 28, 2031')).toHaveAttribute('aria-disabled', 'true');
  await expect(calendar(page)).toBeInViewport({ ratio: 1 });
  expect(await overflows(page)).toBe(false);
  await expectAccessible(page);
  await day(page, 'July 27, 2031').click();
  await expectValue(page, { holiday: { start: '2031-07-14', end: '2031-07-27' } });

  await opener(page, 'Holiday').click();
  await button(page, 'Easter').click();
  await expectValue(page, { holiday: { start: '2031-04-11', end: '2031-04-14' } });
});

test('turns the arrows round from right to left', async ({ page }) => {
  await page.locator('main form').evaluate((form: HTMLElement) => (form.dir = 'rtl'));
  await opener(page, 'Collection').click();
  await expect(day(page, 'March 12, 2031')).toBeFocused();
  await keys(page, '{ArrowLeft}');
  await expect(day(page, 'March 13, 2031')).toBeFocused();
  const [earlier, later] = [
    await day(page, 'March 12, 2031').boundingBox(),
    await day(page, 'March 13, 2031').boundingBox(),
  ];
  expect(later!.x).toBeLessThan(earlier!.x);
});

test('works inside a small modal dialog, which Escape leaves open', async ({ page }) => {
  await page.locator('main form').evaluate((form) => {
    const dialog = Object.assign(document.createElement('dialog'), { id: 'outer' });
    dialog.style.cssText = 'height: 10rem; overflow: auto; transform: scale(1)';
    form.before(dialog);
    dialog.append(form);
    dialog.showModal();
  });
  await opener(page, 'Collection').click();
  await expect(day(page, 'March 12, 2031')).toBeFocused();
  await expect(calendar(page)).toBeInViewport({ ratio: 1 });
  await keys(page, '{Escape}');
  await expect(calendar(page)).toHaveCount(0);
  await expect(page.locator('#outer')).toBeVisible();
  await expect(opener(page, 'Collection')).toBeFocused();

  await opener(page, 'Collection').click();
  await day(page, 'March 31, 2031').click();
  await expect(field(page, 'Collection')).toHaveValue('03/31/2031');
});
