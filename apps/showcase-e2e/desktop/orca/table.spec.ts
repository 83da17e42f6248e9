import { expect } from '@playwright/test';
import { test } from './fixtures';
import type { Listener } from './listener';

const cell = ({ page }: Listener, name: string) => page.getByRole('textbox', { name, exact: true });
const button = ({ page }: Listener, name: string) =>
  page.getByRole('button', { name, exact: true });

test.beforeEach(({ orca }) => orca.open('/examples/invoice/'));

test('a cell says its column and its row, as does its error', async ({ orca }) => {
  await orca.tabTo(cell(orca, 'Description Item 1'), 'Description Item 1');
  await orca.press('{Tab}', 'Quantity Item 1');
  await orca.press('{ctrl+Down}', 'Quantity Item 2');
  await orca.press('{ctrl+a}{BackSpace}{Tab}', 'Price Item 2', 'Quantity is required');
  await orca.press('{ctrl+a}50');
  const speech = await orca.press(
    '{Return}',
    'There are 2 problems',
    /Item 2\W+Quantity is required/,
  );
  expect(speech).not.toContain('Price');
  await orca.press('{Tab}', 'Customer is required');
  await orca.press('{Tab}', 'Quantity is required');
  await orca.returnBy('{Return}', 'Quantity Item 2', 'Quantity is required');
});

test('after a row is added, moved or removed, focus is spoken and takes letters', async ({
  orca,
}) => {
  await orca.tabTo(button(orca, 'Add an item'), 'Add an item');
  await orca.press('{Return}', 'Description Item 3', 'Added Item 3');
  await orca.press('Oil{Tab}2{Tab}5{Tab}', 'Move Item 3 up');
  await orca.press('{Return}', 'Moved Item 3 to position 2 of 3');
  await orca.press('{Tab}{Tab}', 'Remove Item 2');
  expect(await orca.press('{Return}', 'Hosting', 'Removed Item 2')).toContain('Description');
  // In browse mode, Orca would take this as "go to the next heading".
  await orca.press('h');
  await expect(cell(orca, 'Description Item 2')).toHaveValue(/h/);
});
