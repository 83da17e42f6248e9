import { expect } from '@playwright/test';

/** Uses the README's form, and the page of tools/fixtures/consumer, in a built app. */
export async function tryApp(browser, url, zone) {
  const page = await browser.newPage();
  const logs = [];
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (line) =>
    (/error|warning/.test(line.type()) ? faults : logs).push(line.text()),
  );
  const field = (label) => page.getByLabel(label, { exact: true });
  const listed = (scope) => page.locator(`${scope} fw-error-summary li`);
  const enter = async (label, text) => {
    await field(label).fill(text);
    await field(label).press('Enter');
  };

  await page.goto(url);
  expect(await page.evaluate('"Zone" in window')).toBe(zone);
  await expect(page.locator('#broken')).toHaveText('[]');
  await expect(page.locator('.fw-box').first()).toHaveCSS('border-radius', '8px');

  await enter('Email', 'ada');
  await expect(listed('app-root')).toHaveText([
    'Email must be in the form name@example.com',
    'Password is required',
  ]);
  await expect(page.locator('app-root fw-error-summary')).toBeFocused();
  await field('Email').fill('ada@example.com');
  await enter('Password', 'analytical 1');
  await expect.poll(() => logs).toContain('Welcome, ada@example.com');

  await enter('Age', '4e');
  await expect(listed('#signals')).toHaveText(/must be a number/);
  await page.getByRole('button', { name: 'Reset' }).click();
  await expect(field('Age')).toHaveValue('');
  await enter('Age', '4');
  await expect(page.locator('#sent')).toHaveText('{"age":4}');

  await enter('Name', '');
  await expect(listed('#large')).toHaveText(['Row 1: Name is required']);
  await enter('Name', 'Ada');
  await page.getByRole('button', { name: 'Submit' }).click();
  await expect(page.locator('#sent')).toHaveText('{"rows":[{"name":"Ada"}]}');

  // After Back, the browser restores these with no event.
  for (const label of ['Gift', 'Blue', 'Fast']) await field(label).click();
  await field('Wrapping').selectOption('Red');
  await page.goto(`${url}/?elsewhere`);
  await page.goBack();
  await expect(page.locator('#choices')).toHaveText(
    '{"gift":true,"colours":["Blue"],"speed":"Fast","wrapping":"Red"}',
  );

  const ids = await page.locator('[id]').evaluateAll((all) => all.map(({ id }) => id));
  expect([ids.length - new Set(ids).size, faults]).toEqual([0, []]);
  await page.close();
}
