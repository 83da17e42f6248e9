import { button, errors, expect, expectAccessible, field, open, overflows, test } from './helpers';

test('every page opens from the menu on a phone, fits 320 px, and shows its source', async ({
  page,
}) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await open(page, '/');
  await expectAccessible(page);
  const titles = await page.locator('#pages a').allTextContents();
  expect(titles.length).toBeGreaterThan(20);

  for (const title of titles.map((text) => text.trim())) {
    await button(page, 'Menu').click();
    await page.getByRole('navigation').getByRole('link', { name: title, exact: true }).click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(title);
    await page.locator('main [type=submit]').first().click();
    if (title !== 'All fields')
      await expect(page.getByRole('group', { name: 'Source', exact: true })).toContainText(
        /import |<form/,
      );
    expect(await overflows(page), title).toBe(false);
  }
});

for (const name of ['contact', 'checkout', 'newsletter', 'signal-forms']) {
  test(`the ${name} example hydrates, and has no axe violation with its errors showing`, async ({
    page,
  }) => {
    await open(page, `/examples/${name}/`);
    await page.locator('main [type=submit]').click();
    await expect(errors(page).first()).toBeVisible();
    await expectAccessible(page);
  });
}

test('the switches set the theme and when errors show', async ({ page }) => {
  await open(page, '/fields/text/');
  await field(page, 'Theme').selectOption('Dark');
  await expect(field(page, 'Work email')).toHaveCSS('color', 'rgb(236, 238, 245)');
  await field(page, 'When errors show').selectOption('Errors while typing');
  await field(page, 'Work email').fill('a');
  await expect(errors(page)).toHaveCount(1);
});
