import type { Page } from '@playwright/test';
import { button, errors, expect, expectAccessible, field, open, overflows, test } from './helpers';

const PATH = '/examples/application/';
const notice = (page: Page) => page.locator('fw-draft-notice');
const status = (page: Page) => page.locator('fw-autosave-status');
const step = (page: Page) => page.locator('.fw-step-heading');
const name = (page: Page) => field(page, 'Full name');
const stored = (page: Page) => page.evaluate(() => localStorage.getItem('fw-draft::application'));

/** Says yes to whatever the page asks, and gives the kinds of question that it has asked. */
function agree(page: Page) {
  const asked: string[] = [];
  page.on('dialog', (dialog) => (asked.push(dialog.type()), dialog.accept()));
  return asked;
}

async function reload(page: Page) {
  await page.reload();
  await page.locator('body[data-ready]').waitFor();
}

async function fillFirstStep(page: Page) {
  await name(page).fill('Ada');
  await field(page, 'Email').fill('ada@example.com');
  await field(page, 'Date of birth').fill('12/10/1990');
  await field(page, 'Yes').check();
  await button(page, 'Next').click();
  await expect(step(page)).toContainText('Employer');
}

test('a reload just after the last key loses neither it nor the step', async ({ page }) => {
  agree(page);
  await page.setViewportSize({ width: 320, height: 700 });
  await open(page, PATH);
  await fillFirstStep(page);
  await field(page, 'Company').fill('Engines');
  await button(page, 'Next').click();
  await field(page, 'Grant').pressSequentially('12e');
  await reload(page);

  await expect(notice(page)).toContainText('You have a draft, saved just now');
  await expect(step(page)).toContainText('About you');
  expect(await overflows(page)).toBe(false);
  await expectAccessible(page);
  await button(page, 'Restore').press('Enter');
  await expect(step(page)).toContainText('Your project');
  await expect(page.locator(':focus')).toHaveText('Your draft is restored');
  await expect(field(page, 'Grant')).toHaveValue('12e');
  await expect(errors(page)).toHaveText([/^Grant must be a number/]);
  await expect(page).toHaveURL(/step=3/);

  await field(page, 'Summary').fill('An engine');
  await field(page, 'Grant').fill('500');
  await button(page, 'Next').click();
  await expect(page.locator('fw-answers')).toContainText(/Ada.*Engines/);
  await field(page, 'These answers are true').check();
  await button(page, 'Apply').click();
  await expect.poll(() => stored(page)).toBeNull();
});

test('a stale tab asks before it replaces the draft of another', async ({ page, context }) => {
  await open(page, PATH);
  const other = await context.newPage();
  await open(other, PATH);
  await name(other).fill('Newer');
  await expect.poll(() => stored(other)).toContain('Newer');

  await page.bringToFront();
  await name(page).fill('Stale');
  await expect(notice(page)).toContainText('Another tab has a different draft');
  expect(await stored(page)).toContain('Newer');
  await button(page, 'Restore').click();
  await expect(name(page)).toHaveValue('Newer');
});

test('autosave sits out an offline spell, and the draft covers it', async ({ page, context }) => {
  const asked = agree(page);
  await open(page, PATH);
  await field(page, 'Save to the server as I type').check();
  await name(page).fill('Ada');
  await expect(status(page)).toHaveText('Changes saved');

  // The app's error handler is told of the failure, and logs it.
  await page.evaluate(() => (console.error = () => undefined));
  await context.setOffline(true);
  await name(page).fill('Ada Lovelace');
  await expect(status(page)).toHaveText('Changes not saved. Trying again soon');
  await expect(name(page)).toBeFocused();
  expect(await stored(page)).toContain('Ada Lovelace');
  await context.setOffline(false);
  await expect(status(page)).toHaveText('Changes saved');
  expect(await stored(page)).toBeNull();

  await reload(page);
  await expect(name(page)).toHaveValue('Ada Lovelace');
  expect(asked).toEqual([]);
});

test('unsaved edits are asked about, by a link and by closing the tab', async ({ page }) => {
  await open(page, PATH);
  await name(page).click();
  await page.keyboard.type('Ada');
  const asked: string[] = [];
  page.on('dialog', (dialog) => (asked.push(dialog.message() || dialog.type()), dialog.dismiss()));
  await page.getByRole('link', { name: 'Invoice', exact: true }).click();
  await page.close({ runBeforeUnload: true });
  await expect.poll(() => asked).toHaveLength(2);
  expect(asked[0]).toBe('You have unsaved changes. Leave this page anyway?');
  await expect(name(page)).toHaveValue('Ada');

  await name(page).clear();
  await page.getByRole('link', { name: 'Invoice', exact: true }).click();
  await expect(page).toHaveURL(/invoice/);
  expect(asked).toHaveLength(2);
});

test('Back goes one step back, and a link opens the first unfinished step', async ({ page }) => {
  const asked = agree(page);
  await open(page, `${PATH}?step=3`);
  await expect(page).not.toHaveURL(/step=/);
  await fillFirstStep(page);
  await expect(page).toHaveURL(/step=2/);
  await page.evaluate(() => history.back());
  await expect(step(page)).toContainText('About you');
  await expect(step(page)).toBeFocused();
  await expect(name(page)).toHaveValue('Ada');
  await page.evaluate(() => history.forward());
  await expect(step(page)).toContainText('Employer');
  expect(asked).toEqual([]);
});
