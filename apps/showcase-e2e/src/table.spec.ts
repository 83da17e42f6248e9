import type { Page } from '@playwright/test';
import { button, expect, expectAccessible, keys, open, overflows, summary, test } from './helpers';

const cell = (page: Page, name: string) => page.getByRole('textbox', { name, exact: true });
const table = (page: Page) => page.getByRole('table', { name: 'Line items' });
const said = (page: Page) => page.locator('.fw-table-outcome > span');

async function openLong(page: Page) {
  await open(page, '/examples/invoice/');
  await button(page, 'Load 5,000 lines').click();
  await expect(table(page)).toHaveAttribute('aria-rowcount', '5001');
  await table(page).scrollIntoViewIfNeeded();
}

/** Copies from a box of its own, so that the paste is the browser's and needs no permission. */
async function pasteInto(page: Page, name: string, text: string) {
  await page.evaluate((copied) => {
    const box = document.body.appendChild(document.createElement('textarea'));
    box.id = 'source';
    box.value = copied;
    box.focus();
    box.select();
  }, text);
  await keys(page, '{ControlOrMeta+c}');
  await page.locator('#source').evaluate((box) => box.remove());
  await cell(page, name).focus();
  await keys(page, '{ControlOrMeta+v}');
}

const scrollTo = (page: Page, share: number) =>
  table(page).evaluate((box, to) => void (box.scrollTop = box.scrollHeight * to), share);

/** Whether rows cover all of the table that is in sight. */
const isCovered = (page: Page) =>
  table(page).evaluate((box) => {
    const { top, bottom } = box.getBoundingClientRect();
    return [...box.querySelectorAll('.fw-table-gap')]
      .map((gap) => gap.getBoundingClientRect())
      .every((gap) => gap.bottom <= top + 1 || gap.top >= bottom - 1);
  });

test('the server draws the headers and names the inputs', async ({ page }) => {
  await page.route('**/*.js', (route) => route.fulfill({ contentType: 'text/javascript' }));
  await page.goto('/examples/invoice/');
  await expect(page.getByRole('columnheader')).toHaveText([
    'Item',
    'Description*',
    'Quantity*',
    'Price*',
    'Amount',
    'Actions',
  ]);
  await expect(cell(page, 'Price Item 2')).toHaveValue('€9.90');
});

test('a long table draws what is in sight, under its headers, and keeps focus and text', async ({
  page,
}) => {
  await openLong(page);
  await cell(page, 'Price Item 4').fill('12e');
  await cell(page, 'Description Item 7').focus();
  for (const share of [0.5, 1, 0.25]) {
    await scrollTo(page, share);
    await expect.poll(() => isCovered(page)).toBe(true);
    expect(await page.locator('.fw-row').count()).toBeLessThan(30);
    await expect(page.getByRole('columnheader', { name: 'Price' })).toBeInViewport();
  }
  await expect(cell(page, 'Price Item 4')).toHaveCount(0);
  await expectAccessible(page);

  await keys(page, '{End}!');
  await expect(cell(page, 'Description Item 7')).toHaveValue('Washer 1007!');
  await expect(cell(page, 'Price Item 4')).toHaveValue('12e');
});

test('keys walk a long table, and never under its headers', async ({ page }) => {
  await openLong(page);
  await button(page, 'Add an item').focus();
  await keys(page, '{Shift+Tab}'.repeat(4));
  await expect(cell(page, 'Price Item 5,000')).toBeFocused();
  await keys(page, '{Control+ArrowUp}'.repeat(25));
  await expect(cell(page, 'Price Item 4,975')).toBeFocused();
  const header = (await page.locator('.fw-table-head').boundingBox())!;
  const box = (await cell(page, 'Price Item 4,975').boundingBox())!;
  expect(box.y).toBeGreaterThan(header.y + header.height);

  await keys(page, '7{Tab}{Tab}{Enter}');
  await expect(button(page, 'Move Item 4,976 down')).toBeFocused();
  await expect(cell(page, 'Price Item 4,976')).toHaveValue('€7.00');
  await keys(page, '{Tab}{Enter}');
  await expect(cell(page, 'Description Item 4,976')).toBeFocused();
  await expect(table(page)).toHaveAttribute('aria-rowcount', '5000');
});

test('a paste adds rows, and the summary leads to what it could not read', async ({ page }) => {
  await open(page, '/examples/invoice/');
  const line = (_: unknown, at: number) => `Part ${at}\t2\t${at === 699 ? 'n/a' : '€1,000.50'}\n`;
  const rows = Array.from({ length: 1000 }, line).join('');
  await pasteInto(page, 'Description Item 1', `Description\tQuantity\tPrice\n${rows}`);
  await expect(said(page)).toHaveText(
    'Filled 1,000 rows. 1 cell could not be read, and needs correcting.',
  );
  await expect(page.locator('.total')).toHaveText('Total €1,998,999.00');

  await keys(page, '{Enter}');
  await summary(page).getByRole('link', { name: 'Item 700: Price' }).click();
  await expect(cell(page, 'Price Item 700')).toBeFocused();
  await expect(cell(page, 'Price Item 700')).toHaveValue('n/a');
  await expect.poll(() => isCovered(page)).toBe(true);
  await expect(cell(page, 'Price Item 700')).toBeInViewport({ ratio: 1 });
});

test('a long paste shows progress, and leads to a broken rule far out of sight', async ({
  page,
}) => {
  await open(page, '/examples/invoice/');
  const line = (_: unknown, at: number) => `${at === 2499 ? '' : `Part ${at}`}\t2\t1\n`;
  // What the line says in each frame, and how many rows the table has then.
  const frames = await page.evaluateHandle(() => {
    const seen = new Set<string>();
    const look = () => {
      const text = document.querySelector('.fw-table-outcome > span')?.textContent;
      if (text) seen.add(`${text} ${document.querySelector('.fw-table')?.ariaRowCount}`);
      requestAnimationFrame(look);
    };
    look();
    return seen;
  });
  await pasteInto(page, 'Description Item 1', Array.from({ length: 3000 }, line).join(''));
  await expect(said(page)).toHaveText(
    'Filled 3,000 rows. 1 cell breaks a rule, and needs correcting.',
    { timeout: 60_000 },
  );
  expect(await frames.evaluate((seen) => [...seen][0])).toBe('Pasting 3,000 rows… 3');

  await button(page, 'Go to the first error').click();
  await expect(cell(page, 'Description Item 2,500')).toBeFocused();
  await expect(cell(page, 'Description Item 2,500')).toBeInViewport();
});

test('a paste is undone by key', async ({ page }) => {
  await open(page, '/examples/invoice/');
  await pasteInto(page, 'Quantity Item 2', '1\t2\n3\t4');
  await expect(cell(page, 'Price Item 3')).toHaveValue('€4.00');
  await expectAccessible(page);
  await keys(page, '{ControlOrMeta+z}');
  await expect(table(page)).toHaveAttribute('aria-rowcount', '3');
  await expect(cell(page, 'Quantity Item 2')).toHaveValue('12');
});

test('a row of a long table is dragged by its number', async ({ page }) => {
  await openLong(page);
  await scrollTo(page, 1);
  const row = (number: number) => page.locator(`[aria-rowindex="${number + 1}"]`);
  await row(4996).getByRole('rowheader').hover();
  const target = (await row(4998).boundingBox())!;
  await page.mouse.down();
  await page.mouse.move(target.x + 30, target.y + target.height / 2, { steps: 12 });
  await page.mouse.up();
  await expect(cell(page, 'Description Item 4,998')).toHaveValue(/ 5996$/);
});

test('rows are cards at 320 pixels, and a long list of them scrolls', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 700 });
  await openLong(page);
  const [first, second] = await Promise.all(
    ['Description', 'Quantity'].map((name) => cell(page, `${name} Item 1`).boundingBox()),
  );
  expect([second!.x, second!.y > first!.y + first!.height]).toEqual([first!.x, true]);
  await scrollTo(page, 0.6);
  await expect.poll(() => isCovered(page)).toBe(true);
  expect(await overflows(page)).toBe(false);
  await expectAccessible(page);

  // The same rows are in sight once they are no longer cards.
  const name = await page.getByRole('rowheader').nth(4).locator('[id]').textContent();
  await page.setViewportSize({ width: 900, height: 700 });
  await table(page).scrollIntoViewIfNeeded();
  await expect(cell(page, `Price ${name}`)).toBeVisible();
  await expect.poll(() => isCovered(page)).toBe(true);
});

/** The texts of the table's numbers that overflow their boxes, or are broken over lines. */
const cutNumbers = (page: Page) =>
  table(page)
    .locator('fw-number-field input, .fw-column')
    .evaluateAll((boxes) => {
      const linesIn = (box: Element) => {
        const range = document.createRange();
        range.selectNodeContents(box);
        return range.getClientRects().length;
      };
      return boxes
        .filter((box) => box.scrollWidth > box.clientWidth || linesIn(box) > 1)
        .map((box) => (box instanceof HTMLInputElement ? box.value : box.textContent));
    });

for (const price of ['123,456.78', '123,456,789,012.34']) {
  test(`no width cuts ${price}, or hides Remove`, async ({ page }) => {
    await open(page, '/examples/invoice/');
    await pasteInto(page, 'Description Item 1', `Turbine\t12,000\t${price}`);
    await cell(page, 'Customer').focus();
    await expect(cell(page, 'Price Item 1')).toHaveValue(`€${price}`);

    for (const width of [1280, 900, 800, 700, 640, 600, 320]) {
      await page.setViewportSize({ width, height: 900 });
      await table(page).evaluate((box) => box.scrollIntoView({ block: 'center' }));
      await expect.poll(() => cutNumbers(page), `cut at ${width}`).toEqual([]);
      await expect(button(page, 'Remove Item 1'), `at ${width}`).toBeInViewport({ ratio: 0.99 });
      expect(await overflows(page), `the page scrolls sideways at ${width}`).toBe(false);
    }
  });
}
