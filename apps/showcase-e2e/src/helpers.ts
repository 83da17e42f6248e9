import { AxeBuilder } from '@axe-core/playwright';
import { test as base, expect, type Page } from '@playwright/test';

export { expect };

/** Fails a test in which the page throws or logs an error or a warning. */
export const test = base.extend({
  page: async ({ page }, use) => {
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on(
      'console',
      (message) => ['error', 'warning'].includes(message.type()) && faults.push(message.text()),
    );
    await use(page);
    expect(faults).toEqual([]);
  },
});

/** Opens a page of the showcase, and waits until it is alive. */
export async function open(page: Page, path: string) {
  await page.goto(path);
  await page.locator('body[data-ready]').waitFor();
}

export const field = (page: Page, label: string) => page.getByLabel(label, { exact: true });
export const errors = (page: Page) => page.locator('.fw-message[data-kind=error]');
export const outcome = (page: Page) => page.locator('.outcome');
export const summary = (page: Page) => page.locator('fw-error-summary');

/** Runs axe at WCAG 2.2 AA, light and dark. Only in Chromium: in Firefox it takes many times as long. */
export async function expectAccessible(page: Page) {
  if (page.context().browser()?.browserType().name() !== 'chromium') return;
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    const { violations } = await new AxeBuilder({ page })
      .withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa', 'best-practice'])
      .analyze();
    const found = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
    expect(found, colorScheme).toEqual([]);
  }
}

/** Presses keys and types text in turn. A word in braces is a key: `Ada{Tab}`. */
export async function keys(page: Page, script: string) {
  for (const [part, key] of script.matchAll(/\{(.+?)\}|[^{]+/g)) {
    await (key ? page.keyboard.press(key) : page.keyboard.type(part));
  }
}

/** The form's value, as the live panel shows it. */
export async function valueOf(page: Page) {
  return JSON.parse((await page.getByRole('group', { name: 'Value', exact: true }).textContent())!);
}

export const expectValue = (page: Page, value: object) =>
  expect.poll(() => valueOf(page)).toMatchObject(value);
export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

/** Whether the page is wider than the window. */
export const overflows = (page: Page) =>
  page.evaluate(() => document.documentElement.scrollWidth > innerWidth);
