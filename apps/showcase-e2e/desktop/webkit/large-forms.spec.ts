import { expect } from '@playwright/test';
import { test } from './fixtures';

const PROBLEMS = 'fw-error-summary:focus a';

test('a table is refused, reset, filled in and sent', async ({ webkit }) => {
  await webkit.open('/examples/invoice/');
  const atFirst = await webkit.shown();
  await webkit.type('Customer', 'Ada');
  await webkit.click('Add an item');
  await webkit.keys('Oil{Tab}2x{Tab}5{Enter}');
  await webkit.expectTexts(PROBLEMS, [expect.stringMatching(/^Item 3: Quantity must be a number/)]);

  await webkit.click('Reset');
  await webkit.expectTexts('.fw-message[data-kind=error]', []);
  await expect.poll(() => webkit.shown()).toEqual(atFirst);

  await webkit.type('Customer', 'Ada');
  await webkit.click('Add an item');
  await webkit.keys('Oil{Tab}2{Tab}5{Control+ArrowUp}{Control+a}10');
  await webkit.click('Remove Item 1');
  await webkit.click('Send');
  await webkit.expectTexts('.outcome', ['Sent to Ada.']);
  expect((await webkit.value()).items).toMatchObject([
    { quantity: 12, price: 10 },
    { description: 'Oil', quantity: 2, price: 5 },
  ]);
});

test('a long table draws few rows, and the summary leads to one that is not drawn', async ({
  webkit,
}) => {
  await webkit.open('/examples/invoice/');
  await webkit.click('Load 5,000 lines');
  await webkit.click('Add an item');
  await webkit.keys('Oil{Tab}2');
  await webkit.type('Customer', '{Control+a}Ada');
  await webkit.run(() => document.querySelector('main [role=table]')!.scrollTo(0, 0));
  await webkit.keys('{Enter}');
  await webkit.expectTexts(PROBLEMS, ['Item 5,001: Price is required']);
  await webkit.keys('{Tab}{Enter}');
  await webkit.expectTexts('[aria-rowindex="5002"]:focus-within .fw-message[data-kind]', [
    'Price is required',
  ]);
  expect((await webkit.texts('.fw-row')).length).toBeLessThan(50);
});

test('a draft outlasts a reload, with its step and its unreadable text, until it is sent', async ({
  webkit,
}) => {
  const kept = () => webkit.run(() => localStorage.getItem('fw-draft::application'));
  const arrive = (step: string) =>
    webkit.expectTexts('.fw-step-heading', [expect.stringContaining(step)]);
  await webkit.open('/examples/application/');
  await webkit.type('Full name', 'Ada{Tab}ada@example.com{Tab}1990-12-10');
  await webkit.click('No');
  await webkit.click('Next');
  await arrive('Your project');
  await webkit.type('Summary', 'An engine{Tab}12e');
  await expect.poll(kept).toContain('12e');

  await webkit.open('/examples/application/');
  await webkit.click('Restore');
  await arrive('Your project');
  expect(await webkit.shown()).toEqual(expect.arrayContaining(['Ada', 'An engine', '12e']));
  await webkit.click('Next');
  await webkit.expectTexts(PROBLEMS, [expect.stringMatching(/^Grant must be a number/)]);

  await webkit.type('Grant', '{Control+a}500{Enter}');
  await arrive('Review');
  await webkit.click('These answers are true');
  await webkit.click('Apply');
  await webkit.expectTexts('.outcome', ['Your application is in.']);
  await expect.poll(kept).toBeNull();
});
