import type { Locator, Page } from '@playwright/test';
import { button, expect, field, open, summary, test } from './helpers';

test.use({ baseURL: 'http://127.0.0.1:4318', viewport: { width: 800, height: 600 } });

const visit = (page: Page, name: string, styles = 'plain') =>
  open(page, `/?page=${name}&styles=${styles}`);
const box = async (locator: Locator) => (await locator.boundingBox())!;
const link = (page: Page, label: string) =>
  summary(page).getByRole('link', { name: `${label} is required` });

/** Whether its middle is in the window with nothing over it, as the fixed bar may be. */
const isInSight = (locator: Locator) =>
  locator.evaluate((element) => {
    const { x, y, height } = element.getBoundingClientRect();
    const hit = document.elementFromPoint(x + 4, y + height / 2);
    return (
      !!hit && element.parentElement!.closest('mat-form-field,div,form,details')!.contains(hit)
    );
  });

const PLACES = {
  containers: ['Top', 'Folded', 'Found', 'Tabbed', 'Disclosed'],
  bootstrap: ['Town', 'Tabbed', 'Folded'],
  material: ['Ours', 'Theirs', 'Land', 'Tabbed', 'Lazy', 'Panelled', 'Late', 'Stepped'],
  prime: ['Town', 'Land', 'Size', 'Tabbed', 'Folded'],
};

for (const [name, labels] of Object.entries(PLACES)) {
  test(`the summary reaches every input of the ${name} page, under a fixed bar`, async ({
    page,
  }) => {
    await visit(page, name, ['bootstrap', 'material'].includes(name) ? name : 'plain');
    await button(page, 'Send').click();
    await expect(summary(page)).toBeFocused();
    await expect(summary(page).getByRole('link')).toContainText(labels);
    await expect.poll(() => isInSight(summary(page).getByRole('heading'))).toBe(true);

    // The last first, so that nested containers have to open together.
    for (const label of [...labels].reverse()) {
      await link(page, label).focus();
      await page.keyboard.press('Enter');
      await expect(page.locator(':focus')).toHaveAccessibleName(new RegExp(`^${label}`));
      const text = page.locator('label', { hasText: new RegExp(`^\\s*${label}`) });
      await expect.poll(() => isInSight(text), label).toBe(true);
    }
  });
}

test('a link to an input that never shows leads to what stands for it', async ({ page }) => {
  await visit(page, 'containers');
  await button(page, 'Send').click();
  await link(page, 'Styled').click();
  await expect(page.locator('label', { hasText: 'Styled' })).toBeFocused();
});

test("mat-error fwErrors sits where Material's own does, and the input is marked", async ({
  page,
}) => {
  await visit(page, 'material', 'material');
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await button(page, 'Send').click();
  const place = (label: string) =>
    page.locator('mat-form-field', { hasText: label }).evaluate((formField) => {
      const walker = document.createTreeWalker(
        formField.querySelector('mat-error')!,
        NodeFilter.SHOW_TEXT,
      );
      const range = document.createRange();
      range.selectNode(walker.nextNode()!);
      const [text, outer] = [range.getBoundingClientRect(), formField.getBoundingClientRect()];
      return [text.x - outer.x, text.y - outer.y, text.height, outer.height].map(Math.round);
    });
  await expect(page.locator('mat-error').first()).toHaveText('Ours is required');
  await expect(async () => expect(await place('Ours')).toEqual(await place('Theirs'))).toPass();
  await expect(page.getByLabel('Ours')).toHaveAttribute('aria-required', 'true');
  await expect(page.locator('.mat-mdc-form-field-required-marker').first()).toBeVisible();
});

for (const name of ['material', 'prime']) {
  test(`a click on the label of the ${name} select in fw-field gives it focus`, async ({
    page,
  }) => {
    await visit(page, name, name === 'material' ? name : 'plain');
    await page.locator('label', { hasText: 'Land' }).click();
    await expect(page.getByRole('combobox', { name: 'Land' })).toBeFocused();
  });
}

test('a bare fw-errors describes the inner input of a p-select', async ({ page }) => {
  await visit(page, 'prime');
  await button(page, 'Send').click();
  const select = page.locator('#size');
  await expect(select).toHaveAccessibleDescription('Size is required');
  await expect(select).toHaveAttribute('aria-invalid', 'true');
});

/** How each part of the kit is drawn. The page's own font is made the same first. */
async function looks(page: Page, styles: string) {
  await visit(page, 'fields', styles);
  await page.addStyleTag({ content: 'form { font: 16px/1.4 sans-serif; width: 500px }' });
  await button(page, 'Send').click();
  await expect(summary(page)).toBeFocused();
  await page.mouse.move(0, 0);
  return page.locator('form').evaluate((form) => {
    const origin = form.getBoundingClientRect();
    return [
      ...form.querySelectorAll(':is([class*=fw-], li, a, button, input):not(.fw-hidden)'),
    ].map((part) => {
      const { x, y, width, height } = part.getBoundingClientRect();
      const { borderTopWidth, borderTopLeftRadius, backgroundColor, fontSize } =
        getComputedStyle(part);
      // A half pixel comes out a hair over or under in Firefox, by where the page is scrolled to.
      const round = (length: number) => Math.round(length + 0.005);
      const place = width && height ? [x - origin.x, y - origin.y, width, height].map(round) : [];
      return `${part.localName}.${part.classList[0]} ${place} ${borderTopWidth} ${borderTopLeftRadius} ${backgroundColor} ${fontSize}`;
    });
  });
}

for (const styles of ['tailwind', 'bootstrap']) {
  test(`with ${styles}, fields look as they do without it, and the app's rules still win`, async ({
    page,
  }) => {
    const plain = await looks(page, 'plain');
    expect(plain.length).toBeGreaterThan(100);
    expect(await looks(page, styles)).toEqual(plain);
    await expect(page.locator('.own-class .fw-box')).toHaveCSS('border-top-color', 'rgb(4, 5, 6)');
    await expect(button(page, 'Open')).toHaveCSS('background-color', 'rgb(0, 0, 0)');
    if (styles === 'tailwind')
      await expect(page.locator('.own-base .fw-box')).toHaveCSS('border-top-color', 'rgb(1, 2, 3)');
  });
}

for (const styles of ['plain', 'tailwind']) {
  test(`fields keep their gap outside a form's grid, and add none to a row (${styles})`, async ({
    page,
  }) => {
    await visit(page, 'fields', styles);
    const gaps = async (scope: string) => {
      const boxes = await Promise.all((await page.locator(`${scope} .fw-field`).all()).map(box));
      return boxes.slice(1).map(({ y }, i) => Math.round(y - boxes[i]!.y - boxes[i]!.height));
    };
    expect(await gaps('#section')).toEqual([20, 20, 20, 20, 20]);
    const [row, first] = [page.locator('#row'), page.locator('#row .fw-field').first()];
    await expect(first).toHaveCSS('margin-bottom', '0px');
    expect((await box(row)).height).toBe((await box(first)).height);
    await button(page, 'Open').click();
    expect(await gaps('dialog')).toEqual([20]);
  });
}

test('a field in a disabled fieldset looks disabled', async ({ page }) => {
  await visit(page, 'fields');
  const fill = (scope: string) =>
    page
      .locator(`${scope} .fw-box`)
      .first()
      .evaluate((e) => getComputedStyle(e).backgroundColor);
  await expect(field(page, 'Off')).toBeDisabled();
  expect(await fill('#off')).not.toBe(await fill('#section'));
});

test("under default-src 'self' the theme draws its icons, and hides what is for screen readers", async ({
  page,
}) => {
  // Angular's own inline styles are refused, as the app gives it no nonce.
  const refused: string[] = [];
  page
    .removeAllListeners('console')
    .on('console', (message) => message.type() === 'error' && refused.push(message.text()));
  // Firefox reports them as the page's errors.
  page.removeAllListeners('pageerror').on('pageerror', ({ message }) => refused.push(message));
  await page.route(/page=/, async (route) => {
    const response = await route.fetch();
    const headers = { ...response.headers(), 'content-security-policy': "default-src 'self'" };
    await route.fulfill({ response, headers });
  });
  await visit(page, 'fields');
  await button(page, 'Send').click();
  await expect(summary(page)).toBeFocused();
  await expect(page.locator('.fw-row label.fw-hidden')).toHaveCSS('width', '1px');

  const ICONS = [
    '[data-kind=error]::before',
    '[data-kind=warning]::before',
    '[data-met]::before',
    '[type=checkbox]::before',
    '.fw-select::after',
  ];
  for (const icon of ICONS) {
    const part = page.locator(icon.replace(/::.*/, '')).first();
    const picture = () => part.screenshot({ animations: 'disabled' });
    // Away from the fixed bar.
    await part.evaluate((element) => element.scrollIntoView({ block: 'center' }));
    const drawn = await picture();
    await page.evaluate((rule) => {
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(rule);
      document.adoptedStyleSheets = [sheet];
    }, `${icon} { visibility: hidden }`);
    expect(drawn.equals(await picture()), icon).toBe(false);
  }
  expect(refused.length).toBeGreaterThan(0);
  expect(refused.filter((text) => !/inline style/.test(text))).toEqual([]);
});
