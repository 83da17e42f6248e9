import {
  button,
  errors,
  expect,
  expectAccessible,
  field,
  keys,
  open,
  outcome,
  summary,
  test,
} from './helpers';

test('the language switch changes words and formats, and Arabic flips the page', async ({
  page,
}) => {
  await open(page, '/fields/number/');
  await field(page, 'Weight').fill('4-5');
  await button(page, 'Check').click();
  await field(page, 'Language').selectOption('Deutsch');
  await expect(summary(page).getByRole('link')).toHaveText([
    '„Party size“ ist ein Pflichtfeld',
    '„Weight“ muss eine Zahl in der Form 12.345,6 sein',
  ]);
  await expect(field(page, 'Price')).toHaveValue('1.234,50\u00a0€');
  await expect(field(page, 'Weight')).toHaveValue('4-5');

  const labelIsOnTheRight = async () => {
    const [label, box] = [
      await page.getByText('Price', { exact: true }).boundingBox(),
      await field(page, 'Price').boundingBox(),
    ];
    return label!.x > box!.x + box!.width / 2;
  };
  expect(await labelIsOnTheRight()).toBe(false);
  await field(page, 'Language').selectOption('العربية');
  await expect(errors(page).first()).toContainText('مطلوب');
  expect(await labelIsOnTheRight()).toBe(true);
  await expectAccessible(page);
});

test("Material's fields show the catalog's words, also across fields", async ({ page }) => {
  await open(page, '/examples/material/');
  await field(page, 'New email').focus();
  await keys(page, 'ada@example.com{Tab}ada@example.com{Tab}');
  // In Firefox, `fill` adds to the text of an email input.
  await field(page, 'New email').focus();
  await keys(page, '{Control+a}ada@example.org');
  await expect(page.locator('mat-error')).toHaveText('Confirmation must match New email');
  await keys(page, '{Enter}');
  await expect(summary(page)).toBeFocused();
  await expectAccessible(page);
  await keys(page, '{Tab}{Enter}{Control+a}ada@example.org{Enter}');
  await expect(outcome(page)).toHaveText('Changed to ada@example.org.');
});

test('a signal form has the same summary, and is blocked by unreadable text', async ({ page }) => {
  await open(page, '/examples/signal-forms/');
  await field(page, 'Email').focus();
  await keys(page, 'ada@example.com{Tab}2 Nov 2080{Tab}{Tab}4e{Enter}');
  await expect(summary(page)).toBeFocused();
  await expect(summary(page).getByRole('link')).toHaveText([
    'Guests must be a number written like 12,345.6',
  ]);
  await expect(summary(page)).toBeFocused();
  await expectAccessible(page);
  await keys(page, '{Tab}{Enter}{End}{Backspace}{Enter}');
  await expect(outcome(page)).toHaveText('Your table is booked.');
});
