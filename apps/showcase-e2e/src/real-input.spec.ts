import type { Page } from '@playwright/test';
import { resolve } from 'node:path';
import {
  button,
  errors,
  expect,
  expectAccessible,
  expectValue,
  field,
  keys,
  open,
  outcome,
  summary,
  test,
  valueOf,
} from './helpers';

test.describe('a loaded record', () => {
  test.beforeEach(({ page }) => open(page, '/examples/record/'));

  test('shows whole, and stays pristine', async ({ page }) => {
    const shown = {
      Price: '€1,249.50',
      Launch: '07/09/2030',
      'Last order': '14:15',
      Category: 'Discontinued',
      Warehouse: 'Bergen',
      Discount: '30%',
    };
    for (const [label, text] of Object.entries(shown)) {
      await field(page, label).focus();
      await expect(field(page, label)).toHaveValue(text);
    }
    for (const label of ['XXL', 'Clearance', 'On sale'])
      await expect(field(page, label)).toBeChecked();
    await expect(page.locator('main form')).toHaveClass(/ng-pristine/);
    await expectAccessible(page);
  });

  test('cannot be changed by key or pointer while it is read-only', async ({ page }) => {
    const before = await valueOf(page);
    await button(page, 'Lock').click();
    page.on('filechooser', () => expect('a file dialog').toBe('none'));
    for (const label of ['Category', 'XXL', 'Clearance', 'Warehouse', 'On sale', 'Manual']) {
      await field(page, label).focus();
      await expect(field(page, label)).toBeFocused();
      await keys(page, '{ArrowUp}d{Space}{Escape}');
    }
    for (const label of ['M', 'Recycled', 'On sale', 'Manual']) await field(page, label).click();

    await expect(field(page, 'Category')).toHaveValue('Discontinued');
    await expect(page.locator('main form input:checked')).toHaveCount(4);
    await expect(field(page, 'XXL')).toBeChecked();
    expect(await valueOf(page)).toEqual(before);
    await expectAccessible(page);
  });

  test('half a number or date-time in a native input blocks, until it is gone', async ({
    page,
  }) => {
    await field(page, 'In stock').pressSequentially('12e');
    await field(page, 'Counted at').pressSequentially('0709');
    await keys(page, '{Enter}');
    await expect(summary(page).getByRole('link')).toHaveText([
      'In stock must be a number',
      'Counted at must be a real date with a complete time',
    ]);
    await field(page, 'In stock').fill('12');
    await expect(errors(page)).toHaveCount(1);
    await button(page, 'Revert').click();
    await button(page, 'Save').click();
    await expect(outcome(page)).toHaveText('Saved as revision 1.');
  });

  // Through Firefox's driver, a double click arrives as two single ones.
  test(
    'is saved once by a double click, and once by a held Enter',
    { tag: '@chromium' },
    async ({ page }) => {
      await button(page, 'Save').dblclick({ delay: 60 });
      await expect(outcome(page)).toHaveText('Saved as revision 1.');
      await field(page, 'Price').focus();
      for (let repeat = 0; repeat < 3; repeat++) await page.keyboard.down('Enter');
      await page.keyboard.up('Enter');
      await expect(outcome(page)).toHaveText('Saved as revision 2.');
    },
  );

  test('is not saved by a dialog form inside it', async ({ page }) => {
    await page.locator('main form').evaluate((form) => {
      const dialog = document.createElement('dialog');
      dialog.innerHTML = '<form method="dialog"><button>Done</button></form>';
      form.appendChild(dialog).showModal();
    });
    await button(page, 'Done').click();
    await expect(page.locator('dialog')).toBeHidden();
    await expect(page.locator('main form').first()).not.toHaveClass(/ng-submitted/);
  });

  test('takes no folder', { tag: '@chromium' }, async ({ page, context }) => {
    await field(page, 'Manual').scrollIntoViewIfNeeded();
    const { x, y } = (await field(page, 'Manual').boundingBox())!;
    const cdp = await context.newCDPSession(page);
    const data = { items: [], files: [resolve(import.meta.dirname)], dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
      await cdp.send('Input.dispatchDragEvent', { type, x: x + 20, y: y + 20, data });
    await expect(page.getByText('A folder cannot be added')).toBeVisible();
    await expectValue(page, { manual: 'manual-v2.pdf' });
  });
});

test('an international domain is sent as it was typed', async ({ page }) => {
  await open(page, '/fields/text/');
  await field(page, 'Work email').pressSequentially('kim@größe.example');
  await expectValue(page, { email: 'kim@größe.example' });
});

test('a textarea that was filled while hidden has its height once shown', async ({ page }) => {
  await open(page, '/fields/textarea/');
  await field(page, 'Message').evaluate(async (box: HTMLTextAreaElement) => {
    const demo = box.closest<HTMLElement>('.demo')!;
    const frames = async () => {
      for (let frame = 0; frame < 4; frame++) await new Promise(requestAnimationFrame);
    };
    demo.style.display = 'none';
    await frames();
    box.value = '1\n2\n3\n4\n5\n6\n7';
    box.dispatchEvent(new Event('input'));
    await frames();
    demo.style.display = '';
  });
  const hidden = () =>
    field(page, 'Message').evaluate((box) => box.scrollHeight - box.clientHeight);
  await expect.poll(hidden).toBe(0);
});

test.describe("a combobox's list", () => {
  /** How far the list is from its field's box, or null if part of it is off screen. */
  const gap = (page: Page, label: string) =>
    page.getByRole('combobox', { name: label }).evaluate((input) => {
      const box = input.parentElement!.getBoundingClientRect();
      const list = document.querySelector('.fw-popup')!.getBoundingClientRect();
      const isOnScreen = list.top >= 0 && list.bottom <= innerHeight;
      return isOnScreen ? Math.max(list.top - box.bottom, box.top - list.bottom) : null;
    });
  const expectAtField = (page: Page, label: string) =>
    expect(async () => {
      expect(await gap(page, label)).toBeGreaterThanOrEqual(0);
      expect(await gap(page, label)).toBeLessThan(10);
    }).toPass({ timeout: 5000 });

  test('stays on screen when results come late', async ({ page }) => {
    await open(page, '/fields/combobox/');
    const { y, height } = (await field(page, 'Destination').boundingBox())!;
    // There is room below for "Searching…", but not for the results.
    await page.setViewportSize({ width: 1280, height: Math.round(y + height + 70) });
    await field(page, 'Destination').fill('o');
    await expect(page.getByRole('option', { name: 'Oslo' })).toBeVisible();
    await expectAtField(page, 'Destination');
  });

  test('follows its field in a pane, and closes when that is scrolled away', async ({ page }) => {
    await open(page, '/fields/combobox/');
    const pane = page.locator('.card').first();
    await pane.evaluate((card) => (card.style.cssText = 'height: 200px; overflow: auto'));
    await field(page, 'City').click();
    await pane.evaluate((card) => card.scrollBy(0, 40));
    await expectAtField(page, 'City');
    await pane.evaluate((card) => card.scrollBy(0, 200));
    await expect(page.getByRole('listbox')).toBeHidden();
  });
});
