import type { Locator, Page } from '@playwright/test';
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

test.use({ timezoneId: 'America/New_York', permissions: ['clipboard-write', 'clipboard-read'] });

async function paste(page: Page, text: string) {
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await keys(page, '{Control+v}');
}

/** Enters text through an input method, a character at a time. */
async function compose(page: Page, text: string) {
  const session = await page.context().newCDPSession(page);
  for (let end = 1; end <= text.length; end++) {
    const part = { text: text.slice(0, end), selectionStart: end, selectionEnd: end };
    await session.send('Input.imeSetComposition', part);
  }
  await session.send('Input.insertText', { text });
}

const caretOf = (box: Locator) => box.evaluate((input: HTMLInputElement) => input.selectionStart);

test.describe('a date and a time', () => {
  test.beforeEach(({ page }) => open(page, '/fields/date-time/'));
  const part = (page: Page, name: string, group = 'Departure from Oslo') =>
    page.getByRole('group', { name: group }).getByLabel(name, { exact: true });

  test('refuses a skipped time, and offers both of a repeated one', async ({ page }) => {
    await expect(page.locator('.fw-zone')).toHaveText(['', 'Time zone: Central European Time']);
    await expect(part(page, 'Time')).toHaveValue('09:30');
    await part(page, 'Date').focus();
    await keys(page, '{Control+a}31 mar 2030{Tab}{Tab}0230A{Enter}');
    await expect(errors(page)).toContainText('the clocks go forward');
    await expectAccessible(page);

    await part(page, 'Date').fill('10/27/2030');
    await expectValue(page, { departure: '2030-10-27T00:30:00.000Z' });
    await page.getByRole('radio', { checked: true }).focus();
    await keys(page, '{ArrowDown}');
    await expectValue(page, { departure: '2030-10-27T01:30:00.000Z' });
    await expect(field(page, 'After the clocks change (GMT+1)')).toBeFocused();
    await expectAccessible(page);
  });

  test('blocks on half a time, and takes a pasted instant', async ({ page }) => {
    await part(page, 'Time', 'Reminder').focus();
    await keys(page, '09');
    await button(page, 'Check').click();
    await expect(errors(page)).toHaveText('Reminder must be a complete time');
    await part(page, 'Date', 'Reminder').focus();
    await paste(page, '2030-07-10T02:15:00Z');
    await expect(part(page, 'Date', 'Reminder')).toHaveValue('07/09/2030');
    await expect(part(page, 'Time', 'Reminder')).toHaveValue('22:15');
    await expect(errors(page)).toHaveCount(0);
  });
});

test.describe('a slider', () => {
  test.beforeEach(({ page }) => open(page, '/fields/slider/'));

  test('steps by key, and speaks its value', async ({ page }) => {
    await field(page, 'Budget').focus();
    await keys(page, '{ArrowRight}{Tab}{Tab}{ArrowLeft}{ArrowLeft}');
    await expect(field(page, 'Budget')).toHaveAttribute('aria-valuetext', '€1,750');
    await expectValue(page, { budget: 1750, rating: null, opacity: 0.7 });
    await button(page, 'Check').click();
    await expect(errors(page)).toHaveText('Rating is required');
    await expectAccessible(page);
  });

  for (const way of ['ArrowLeft', 'Home', 'Space', 'pointer']) {
    test(`takes the value under its resting thumb by ${way}`, async ({ page }) => {
      const slider = field(page, 'Rating');
      await expect(slider).toHaveAttribute('aria-valuetext', 'Not set');
      await (way === 'pointer' ? slider.click({ position: { x: 12, y: 16 } }) : slider.press(way));
      await expectValue(page, { rating: 0 });
    });
  }
});

test.describe('a code', () => {
  test.beforeEach(({ page }) => open(page, '/fields/code/'));

  test('is typed, composed and pasted, and never cut', { tag: '@chromium' }, async ({ page }) => {
    const box = field(page, 'Security code');
    await box.focus();
    await keys(page, '01 3{ArrowLeft}-2{End}');
    await compose(page, '４５');
    await expect(box).toHaveValue('012345');
    await paste(page, 'Your code is 007 123.\nIt is valid for 10 minutes.');
    await expectValue(page, { code: '007123' });
    await keys(page, '{Control+a}');
    await paste(page, '12345678');
    await keys(page, '{Tab}');
    await expect(box).toHaveValue('12345678');
    await expect(errors(page)).toHaveText('Security code must be 6 digits');
    await expectAccessible(page);
  });

  for (const language of ['English', 'العربية']) {
    test(`keeps each character in its cell at 320 px, in ${language}`, async ({ page }) => {
      await field(page, 'Language').selectOption(language);
      await page.setViewportSize({ width: 320, height: 640 });
      const box = field(page, 'Backup code');
      await box.pressSequentially('WiM1l0O8mW');
      const { scrolled, drift } = await box.evaluate((input) => {
        const cells = [...input.parentElement!.querySelectorAll('.fw-cell')];
        const { fontSize, fontFamily, letterSpacing, paddingLeft } = getComputedStyle(input);
        const font = `600 ${fontSize} ${fontFamily}`;
        const pen = Object.assign(document.createElement('canvas').getContext('2d')!, { font });
        const { width } = pen.measureText('W');
        const start = input.getBoundingClientRect().left + parseFloat(paddingLeft) + width / 2;
        const offsets = cells.map((cell, index) => {
          const { left, right } = cell.getBoundingClientRect();
          return Math.abs(start + index * (width + parseFloat(letterSpacing)) - (left + right) / 2);
        });
        return { scrolled: input.scrollLeft, drift: Math.max(...offsets) };
      });
      expect([scrolled, await overflows(page)]).toEqual([0, false]);
      expect(drift).toBeLessThan(1.5);
    });
  }
});

test.describe('a mask', () => {
  test.beforeEach(async ({ page }) => {
    await open(page, '/fields/mask/');
    await field(page, 'Phone').focus();
  });

  test('keeps the caret through edits in the middle, and undoes them', async ({ page }) => {
    const box = field(page, 'Phone');
    await keys(page, '212x555012{Home}{ArrowRight}{ArrowRight}9');
    await expect(box).toHaveValue('(291) 255-5012');
    expect(await caretOf(box)).toBe(3);
    // It is full, and a key must not push the last digit out.
    await keys(page, '8');
    await expectValue(page, { phone: '2912555012' });
    await keys(page, '{Backspace}');
    await expect(box).toHaveValue('(212) 555-012');
    expect(await caretOf(box)).toBe(2);
    await keys(page, '{Control+z}');
    await expectValue(page, { phone: '2912555012' });
    await keys(page, '{Control+Shift+z}');
    await expectValue(page, { phone: '212555012' });
    await expectAccessible(page);
  });

  test('takes a paste, keeps one that is too long, and undoes either', async ({ page }) => {
    const box = field(page, 'Phone');
    await paste(page, ' 212.555.0123 ');
    await expect(box).toHaveValue('(212) 555-0123');
    await keys(page, '{Control+z}');
    await expect(box).toHaveValue('');
    await keys(page, '646{Control+a}');
    await paste(page, '+1 212 555 0123');
    await expect(box).toHaveValue('(212) 555-0123');
    await keys(page, '{Control+z}');
    await expect(box).toHaveValue('(646');

    await keys(page, '{Control+a}');
    await paste(page, '99 212 555 0123');
    await keys(page, '{Tab}');
    await expect(errors(page)).toContainText('do not fit its format');
    await box.focus();
    await keys(page, '{Home}{Delete}{Delete}');
    await expect(box).toHaveValue('(212) 555-0123');
    await expectValue(page, { phone: '2125550123' });
  });

  test(
    'waits for an input method, and takes its full-width digits',
    { tag: '@chromium' },
    async ({ page }) => {
      await compose(page, '２１２５');
      await expect(field(page, 'Phone')).toHaveValue('(212) 5');
      await keys(page, '5');
      await expectValue(page, { phone: '21255' });

      const plate = field(page, 'Licence plate');
      await expect(plate).toHaveValue('AB-123-CD');
      await plate.clear();
      await compose(page, 'xy9');
      await expect(plate).toHaveValue('XY-9');
      await compose(page, 'あ');
      await expect(plate).toHaveValue('XY-9あ');
      await keys(page, '{Backspace}87z');
      await expectValue(page, { plate: 'XY987Z' });
    },
  );
});
