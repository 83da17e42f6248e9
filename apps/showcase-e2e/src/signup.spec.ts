import {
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

test.beforeEach(({ page }) => open(page, '/examples/signup/'));

test('is completed by keyboard alone, through every kind of refusal', async ({ page }) => {
  await expectAccessible(page);
  await field(page, 'First name').focus();
  await keys(page, '{Enter}');
  await expect(summary(page)).toBeFocused();
  await expectAccessible(page);

  await keys(page, '{Tab}{Enter}Ada{Tab}Lovelace{Tab}taken@example.com{Tab}admin');
  await expect(errors(page).first()).toHaveText(/^Username is taken/);
  await keys(page, '{Control+a}ada{Tab}Engine#1843{Tab}{Tab}Engine#1842');
  await expect(errors(page).first()).toHaveText('Confirmation must match Password');
  await keys(page, '{Backspace}3{Tab}{Tab}36{Tab}{Space}{Enter}');

  await expect(summary(page).getByRole('link')).toHaveText([
    'An account with this email already exists',
  ]);
  await expect(summary(page)).toBeFocused();
  await keys(page, '{Tab}{Enter}{Control+a}ada@example.com{Enter}');
  await expect(outcome(page)).toHaveText('Your account is ready.');
  await expectAccessible(page);
});

for (const name of ['Create account', 'Start again']) {
  test(`the first click on "${name}" counts, though a blur message would move it`, async ({
    page,
  }) => {
    await page.setViewportSize({ width: 1280, height: 1400 });
    await field(page, 'Email').fill('nope');
    const box = (await page.getByRole('button', { name }).boundingBox())!;
    await page.mouse.click(box.x + 10, box.y + 3, { delay: 250 });
    if (name === 'Create account') await expect(summary(page)).toBeFocused();
    else await expect(field(page, 'Email')).toHaveValue('');
  });
}

test('a summary link focuses the input with its label in view', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 360 });
  const url = page.url();
  for (let round = 0; round < 2; round++) {
    await page.getByRole('button', { name: 'Create account' }).click();
    await expect(summary(page)).toBeFocused();
    await expect(summary(page).getByRole('heading')).toBeInViewport();
    await page.getByRole('link', { name: 'Confirmation is required' }).click();
    await expect(field(page, 'Confirm password')).toBeFocused();
    await expect(page.getByText('Confirm password', { exact: true })).toBeInViewport({ ratio: 1 });
  }
  expect(page.url()).toBe(url);
});

test('pressing the label of a focused field does not count as leaving it', async ({ page }) => {
  await field(page, 'Email').focus();
  await page.getByText('Email', { exact: true }).click({ delay: 100 });
  await keys(page, 'a');
  await expect(field(page, 'Email')).toHaveValue('a');
  await expect(errors(page)).toHaveCount(0);
});

test('a pasted email loses its spaces on screen as in the value', async ({ page }) => {
  await field(page, 'Email').focus();
  await page.keyboard.insertText(' ada@example.com ');
  await keys(page, '{Tab}{Shift+Tab}');
  await expect(field(page, 'Email')).not.toHaveAttribute('aria-invalid');
  // The input's value is always trimmed. Only the selection tells what is drawn.
  expect(await page.evaluate(() => getSelection()!.toString())).toBe('ada@example.com');
});
