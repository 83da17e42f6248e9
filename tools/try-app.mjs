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
  await expect(page.locator('.fw-box').first()).toHaveCSS('border-top-width', '1px');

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
  await page.getByRole('button', { name: 'Submit', exact: true }).click();
  await expect(page.locator('#sent')).toHaveText('{"rows":[{"name":"Ada"}]}');

  await tryTrip(page);

  await page.getByRole('button', { name: 'Post', exact: true }).click();
  await expect(listed('app-plain')).toHaveText(['Town is required', 'Zip is required']);
  await expect(field('Town')).toHaveAccessibleDescription('Town is required');
  await page.getByRole('link', { name: 'Zip is required' }).click();
  await expect(field('Zip')).toBeFocused();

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

/** Uses the Signal Forms page. */
async function tryTrip(page) {
  const trip = page.locator('app-trip');
  const field = (label) => trip.getByLabel(label, { exact: true });
  const press = (name) => trip.getByRole('button', { name, exact: true }).click();
  const listed = trip.locator('fw-error-summary li');

  await press('Focus');
  await expect(field('Leader')).toBeFocused();
  await expect(field('Ticket')).toHaveAccessibleDescription('Given at the gate');
  await expect(trip.locator('[type=date]')).toHaveAttribute('min', '2030-07-09');

  await field('Day').fill('7/8/2030');
  await press('Next');
  await expect(listed).toHaveText(['Leader is required', 'Day must be July 9, 2030 or later']);
  await field('Day').fill('7/9/2030');
  await field('Leader').fill('taken');
  await press('Next');
  await expect(listed).toHaveText(['Leader: Taken']);
  await field('Leader').fill('Kim');
  await press('Next');

  await press('Add a row');
  await press('Add a row');
  await field('Years').nth(1).fill('4e');
  await press('From code');
  await expect(listed).toHaveText([/^Row 1: Years is required/, /^Row 2: Years must be a number/]);
  await press('Remove Row 1');
  await expect(field('Years')).toHaveCount(1);
  await expect(field('Years')).toHaveValue('4e');

  for (const [years, lines] of [
    ['1', [/could not be sent/]],
    ['2', ['Row 1, Years: Too young']],
    ['3', []],
  ]) {
    await field('Years').fill(years);
    await press('Book');
    await expect(listed).toHaveText(lines);
  }
  await expect(trip.locator('output')).toHaveText('down, Kim 3');
  await press('Clear');
  await expect(field('Leader')).toBeVisible();
}

/** Uses the page of tools/fixtures/material, in a built app. */
export async function tryMaterial(browser, url) {
  const page = await browser.newPage();
  await page.goto(url);
  await expect(page.getByLabel('Price')).toHaveValue('€1,234.50');
  await expect(page.locator('.mat-mdc-form-field-required-marker')).toHaveCount(1);
  await page.getByLabel('Price').fill('12e');
  await page.getByLabel('Price').press('Enter');
  await expect(page.locator('mat-error')).toHaveText([
    /^Price must be a number/,
    'Day is required',
  ]);
  await page.getByRole('link', { name: 'Day is required' }).click();
  await expect(page.getByLabel('Day')).toBeFocused();
  await page.getByLabel('Day').fill('1 March 2031');
  await page.getByLabel('Price').fill('1,200');
  await page.getByLabel('Price').press('Enter');
  await expect(page.locator('output')).toHaveText('{"price":1200,"day":"2031-03-01"}');
  await page.close();
}
