import type { Page } from '@playwright/test';
import {
  button,
  errors,
  expect,
  expectAccessible,
  expectValue,
  field,
  keys,
  open,
  overflows,
  test,
} from './helpers';

const boxes = (page: Page) =>
  page
    .locator('.fw-columns :is(.fw-box, .fw-options)')
    .evaluateAll((all) => all.map((box) => box.getBoundingClientRect().toJSON() as DOMRect));

test('columns keep inputs level beside a hint and a message, and wrap at 320 px', async ({
  page,
}) => {
  await page.setViewportSize({ width: 1000, height: 700 });
  await open(page, '/fields/content/');
  await page.addStyleTag({ content: '.fw-columns { width: 700px }' });
  await field(page, 'Parcel weight').press('Tab');
  await expect(errors(page)).toHaveText(['Parcel weight is required']);
  const [left, right, segments] = await boxes(page);
  expect(segments!.top).toBe(left!.top);
  expect([right!.top, right!.height]).toEqual([left!.top, left!.height]);
  expect(right!.left - left!.right).toBe(20);
  await expectAccessible(page);

  await page.addStyleTag({ content: '.fw-columns { width: auto }' });
  await page.setViewportSize({ width: 320, height: 700 });
  const [upper, lower] = await boxes(page);
  expect([lower!.left, lower!.top > upper!.bottom, await overflows(page)]).toEqual([
    upper!.left,
    true,
    false,
  ]);
});

test('segments work by pointer and by keyboard, and show focus', async ({ page }) => {
  await open(page, '/fields/content/');
  await field(page, 'M').click();
  await keys(page, '{ArrowRight}{Tab}{Space}');
  await expectValue(page, { size: 'L', days: ['Mon', 'Tue', 'Thu'] });
  await expect(page.locator('.fw-option:has(:focus)')).toHaveCSS('outline-style', 'solid');
});

test('a suffix describes its input, and a button there works', async ({ page }) => {
  await open(page, '/fields/content/');
  await expect(field(page, 'Parcel weight')).toHaveAccessibleDescription('With the tare kg');
  await button(page, 'Clear').click();
  await expect(field(page, 'Product')).toHaveValue('');
});

test('tags come from a real paste, and one taken on leaving does not cost the click', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await open(page, '/fields/tags/');
  await field(page, 'Guests').fill('kim@example.com');
  await page.locator('form [type=submit]').click({ delay: 100 });
  await expect(page.locator('.outcome')).not.toBeEmpty();

  await field(page, 'Guests').focus();
  await page.evaluate(() => navigator.clipboard.writeText('Ada <ada@example.com>\r\nbob\r\n'));
  await keys(page, '{ControlOrMeta+v}{Tab}{Delete}');
  await expectValue(page, { guests: ['ada@example.com', 'bob'] });
  await expect(button(page, 'Remove ada@example.com')).toBeFocused();
  await expectAccessible(page);
});
