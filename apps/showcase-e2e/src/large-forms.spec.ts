import {
  button,
  expect,
  expectAccessible,
  expectValue,
  field,
  keys,
  open,
  outcome,
  summary,
  test,
} from './helpers';

test('the invoice is completed by keyboard', async ({ page }) => {
  await open(page, '/examples/invoice/');
  await button(page, 'Add an item').press('Enter');
  await expect(field(page, 'Description').nth(2)).toBeFocused();
  await keys(page, 'Support{Tab}2{Enter}');
  await expect(summary(page).getByRole('link')).toHaveText([
    'Customer is required',
    'Item 3: Price is required',
  ]);
  await expect(summary(page)).toBeFocused();
  await expectAccessible(page);

  await keys(page, '{Tab}{Tab}{Enter}50{Tab}{Enter}');
  await expect(button(page, 'Move Item 2 up')).toBeFocused();
  await expect(page.locator('.cdk-live-announcer-element')).toHaveText(
    'Moved Item 3 to position 2 of 3',
  );
  await keys(page, '{Enter}');
  await expect(button(page, 'Move Item 1 up')).toBeFocused();
  await button(page, 'Remove Item 3').press('Enter');
  await expect(field(page, 'Description').nth(1)).toBeFocused();
  await expect(page.locator('.total')).toHaveText('Total €1,300.00');

  await field(page, 'Customer').focus();
  await keys(page, 'Acme{Enter}');
  await expect(outcome(page)).toHaveText('Sent to Acme.');
});

test('an invoice row is dragged by its name', async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 1200 });
  await open(page, '/examples/invoice/');
  await page.locator('.fw-row-name').first().hover();
  const target = (await page.locator('.fw-row').nth(1).boundingBox())!;
  await page.mouse.down();
  await page.mouse.move(target.x + 100, target.y + target.height - 20, { steps: 12 });
  await page.mouse.up();
  await expectValue(page, { items: [{ description: 'Hosting' }, { description: 'Design' }] });
  await expect(field(page, 'Description').first()).toHaveValue('Hosting');
});

test('the application is completed by keyboard, through a refusal by the server', async ({
  page,
}) => {
  await open(page, '/examples/application/');
  const arrive = (name: string) => expect(page.getByRole('heading', { name })).toBeFocused();
  await field(page, 'Full name').focus();
  await keys(page, 'Ada{Tab}taken@example.com{Tab}10 Dec 1990{Tab}{Tab}{Space}{Enter}');
  await arrive('Step 2 of 4 Employer');
  await keys(page, '{Tab}{Enter}');
  await expect(summary(page)).toBeFocused();
  await expectAccessible(page);
  await keys(page, '{Tab}{Enter}Acme{Enter}');
  await arrive('Your project');
  await keys(page, '{Tab}An engine{Tab}500{Enter}');
  await arrive('Review');
  await expectAccessible(page);
  await page.getByRole('link', { name: 'Change Full name' }).press('Enter');
  await expect(field(page, 'Full name')).toBeFocused();
  await keys(page, '{End} Lovelace{Enter}');
  await arrive('Review');
  await expect(page.locator('fw-answers')).toContainText('Ada Lovelace');
  await field(page, 'These answers are true').focus();
  await keys(page, '{Space}{Enter}');

  await expect(field(page, 'Email')).toBeFocused();
  await keys(page, '{Control+a}ada@example.com');
  // Two presses of Enter within half a second count once.
  const pressAfterPause = (name: string) => button(page, name).press('Enter', { delay: 550 });
  for (const name of ['Employer', 'Your project', 'Review']) {
    await pressAfterPause('Next');
    await arrive(name);
  }
  await pressAfterPause('Apply');
  await expect(outcome(page)).toHaveText('Your application is in.');
});

test('the playground is completed by keyboard, through a change of description', async ({
  page,
}) => {
  await open(page, '/examples/playground/');
  await field(page, 'Name').focus();
  await keys(page, 'Ada{Tab}{Space}');
  await button(page, 'Add a guest').press('Enter');
  await expect(field(page, 'Age')).toBeFocused();
  await keys(page, '9{Enter}');
  await expect(summary(page)).toContainText('Guest 1: Responsible adult is required');
  await expectAccessible(page);

  const json = field(page, 'Description');
  const original = await json.inputValue();
  await json.fill(original.replace('"age"', '"__proto__"'));
  await json.blur();
  await expect(json).toHaveAccessibleDescription(
    'fields[2].fields[0].key: "__proto__" is unsafe as a key',
  );
  await json.fill(original.replace('"below": 18', '"below": 5'));
  await field(page, 'Age').press('Enter');
  await expect(outcome(page)).toHaveText(
    'Sent {"name":"Ada","coming":true,"guests":[{"age":9,"adult":""}]}',
  );
});

test('the playground draws a schema, and shows its value and its code', async ({ page }) => {
  await open(page, '/examples/playground/');
  await button(page, 'A JSON Schema').click();
  await field(page, 'Name').focus();
  await keys(page, 'Ada{Tab}{Tab}1 March 2031');
  await field(page, 'Method').selectOption('By invoice');
  await button(page, 'Send').click();
  await expect(summary(page).getByRole('link')).toHaveText(['Company is required']);
  await expectAccessible(page);
  await keys(page, '{Tab}{Enter}');
  await expect(field(page, 'Company')).toBeFocused();
  await keys(page, 'Acme{Enter}');
  await expect(outcome(page)).toHaveText(
    'Sent {"name":"Ada","arrive":"2031-03-01","nights":2,"payment":{"method":"invoice","company":"Acme"}}',
  );

  await button(page, 'An OpenAPI document').click();
  await field(page, 'Part of the document').selectOption('#/components/schemas/Author');
  await expect(field(page, 'Born')).toBeVisible();
  await page.getByText('Generated: author-form.ts').click();
  await expect(page.getByText('export function authorForm')).toBeVisible();
});
