import {
  button,
  errors,
  expect,
  expectAccessible,
  expectValue,
  field,
  keys,
  open,
  summary,
  test,
} from './helpers';

test.describe('axe finds nothing on any field', { tag: '@chromium' }, () => {
  test.beforeEach(({ page }) => open(page, '/fields/all/'));

  test('at rest and disabled', async ({ page }) => {
    await expectAccessible(page);
    await button(page, 'Disable').click();
    await expectAccessible(page);
  });

  test('with errors, advice, success and files', async ({ page }) => {
    await field(page, 'Work email').fill('ada@gmial.com');
    await field(page, 'Shop address').fill('ada');
    await field(page, 'Message').fill('a'.repeat(150));
    await field(page, 'New password').fill('correct horse');
    await field(page, 'Receipts').setInputFiles({
      name: 'a.exe',
      mimeType: 'x/y',
      buffer: Buffer.from('a'),
    });
    await expect(page.getByText(/^Strength: /)).toBeVisible();
    await button(page, 'Check').click();
    await expect(summary(page)).toBeFocused();
    await expectAccessible(page);
  });

  test('with a list open, and with a search failed', async ({ page }) => {
    await field(page, 'Lockers').press('ArrowDown');
    await expect(page.getByRole('listbox')).toBeVisible();
    await expectAccessible(page);
    await field(page, 'Destination').fill('fail');
    await expect(page.locator('.fw-popup')).toHaveText(/The search failed/);
    await expectAccessible(page);
  });
});

test('moving between radios, by key or by label, is not leaving', async ({ page }) => {
  await open(page, '/fields/radio/');
  await field(page, 'Standard').focus();
  await page.getByText('Express', { exact: true }).first().click({ delay: 100 });
  await keys(page, '{ArrowUp}');
  await expectValue(page, { days: 5 });
  await expect(page.locator('.badges')).toContainText('untouched');
  await keys(page, '{Tab}');
  await expect(page.locator('.badges')).not.toContainText('untouched');
});

test('pressing a combobox option flashes no error', async ({ page }) => {
  await open(page, '/fields/combobox/');
  await field(page, 'City').fill('lodz');
  await page.getByRole('option', { name: 'Łódź' }).hover();
  await page.mouse.down();
  await expect(field(page, 'City').first()).toBeFocused();
  await page.mouse.up();
  await expectValue(page, { city: 'Łódź' });
  await expect(page.locator('.badges')).toContainText('untouched');
});

test('a long list draws more as it scrolls, and keeps the active option in view', async ({
  page,
}) => {
  await open(page, '/fields/combobox/');
  await field(page, 'Lockers').focus();
  await keys(page, '{ArrowDown}{PageDown}{PageDown}');
  await expect(page.getByRole('option', { name: 'Locker 20', exact: true })).toBeInViewport();
  await page.getByRole('listbox').evaluate((list) => list.scrollTo(0, list.scrollHeight));
  await expect(page.getByRole('listbox').getByRole('option')).toHaveCount(200);
  await keys(page, '{Enter}{Escape}');
  await expectValue(page, { lockers: [7, 42, 20] });
  await expect(page.getByRole('listbox')).toBeHidden();
});

for (const key of ['Tab', 'Enter']) {
  test(
    `composed text is not rewritten midway, and is kept on ${key}`,
    { tag: '@chromium' },
    async ({ page, context }) => {
      await open(page, '/fields/number/');
      await field(page, 'Party size').focus();
      const cdp = await context.newCDPSession(page);
      await cdp.send('Input.imeSetComposition', { text: '１', selectionStart: 1, selectionEnd: 1 });
      await expect(field(page, 'Party size')).toHaveValue('１');
      await cdp.send('Input.imeSetComposition', {
        text: '１２',
        selectionStart: 2,
        selectionEnd: 2,
      });
      await page.keyboard.press(key);
      await expectValue(page, { seats: 12 });
      await expect(errors(page)).toHaveCount(0);
    },
  );
}

test(
  "the browser's autofill reaches the controls",
  { tag: '@chromium' },
  async ({ page, context }) => {
    await open(page, '/examples/checkout/');
    await field(page, 'Card number').focus();
    const cdp = await context.newCDPSession(page);
    const { result } = await cdp.send('Runtime.evaluate', { expression: 'document.activeElement' });
    const { node } = await cdp.send('DOM.describeNode', { objectId: result.objectId });
    const card = {
      number: '4111111111111111',
      name: 'Test',
      expiryMonth: '01',
      expiryYear: '2099',
      cvc: '123',
    };
    await expect(async () => {
      await cdp.send('Autofill.trigger', { fieldId: node.backendNodeId, card });
      await expect(field(page, 'Card number')).toHaveValue(card.number, { timeout: 1000 });
    }).toPass({ timeout: 20_000 });
    await expectValue(page, { card: { number: card.number, code: '123' } });
  },
);

test('a half-typed time blocks with a message, until a reset clears it', async ({ page }) => {
  await open(page, '/fields/time/');
  await field(page, 'Arrival').focus();
  await keys(page, '10{Enter}');
  await expect(errors(page)).toHaveText('Arrival must be a complete time');
  await button(page, 'Reset').click();
  await expect(errors(page)).toHaveCount(0);
  expect(
    await field(page, 'Arrival').evaluate((box: HTMLInputElement) => box.validity.badInput),
  ).toBe(false);
});

test('a textarea grows with its text, and shrinks on reset', async ({ page }) => {
  await open(page, '/fields/textarea/');
  const height = async () => (await field(page, 'Message').boundingBox())!.height;
  const empty = await height();
  await field(page, 'Message').fill('1\n2\n3\n4\n5\n6');
  await expect.poll(height).toBeCloseTo(empty * 2, 0);
  await button(page, 'Reset').click();
  await expect.poll(height).toBe(empty);
});

for (const timezoneId of ['Pacific/Kiritimati', 'Etc/GMT+12']) {
  test.describe(timezoneId, () => {
    test.use({ timezoneId });

    test('a date is the same day, and its limits are inclusive', async ({ page }) => {
      await open(page, '/fields/date/');
      for (const [typed, shown, day] of [
        ['1 Jan 2024', '01/01/2024', '2024-01-01'],
        ['2024-12-31', '12/31/2024', '2024-12-31'],
      ]) {
        await field(page, 'Day in 2024').fill(typed!);
        await field(page, 'Day in 2024').blur();
        await expect(field(page, 'Day in 2024')).toHaveValue(shown!);
        await expectValue(page, { day });
        await expect(errors(page)).toHaveCount(0);
      }
    });
  });
}

test("the date button opens the browser's calendar", async ({ page }) => {
  await open(page, '/fields/date/');
  await button(page, 'Open the calendar for Day in 2024').click();
  await expect(page.locator('[type=date]:open')).toHaveAttribute('max', '2024-12-31');
});

test('the calendar is anchored at its button', async ({ page }) => {
  await open(page, '/fields/date/');
  const opener = (await button(page, 'Open the calendar for Date of birth').boundingBox())!;
  const anchor = (await page.locator('[type=date]').first().boundingBox())!;
  expect(Math.abs(anchor.x - opener.x)).toBeLessThan(4);
});
