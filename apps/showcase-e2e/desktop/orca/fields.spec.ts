import { expect } from '@playwright/test';
import { test } from './fixtures';

const REQUIRED = /(?<!is )required/i;

test('a combobox says its options, how many match, and what is wrong', async ({ orca }) => {
  await orca.open('/fields/combobox/');
  await orca.tabTo(orca.field('City'), 'City', 'Accents do not matter', REQUIRED);
  await orca.press('{Down}', 'Bogotá', '8 results');
  await orca.press('{Down}', 'İzmir');
  await orca.press('{Return}', 'City');
  await expect(orca.field('City')).toHaveValue('İzmir');
  await orca.press('{End}z', 'Nothing matches');
  await orca.press('{Tab}', 'Lockers', 'City must be chosen from the list');
  await orca.returnBy(
    '{shift+Tab}',
    'City must be chosen from the list',
    'Accents do not matter',
    REQUIRED,
  );
});

test('a combobox of several says its choices, without their buttons', async ({ orca }) => {
  await orca.open('/fields/combobox/');
  expect(await orca.tabTo(orca.field('Lockers'), 'Locker 7', 'Locker 42')).not.toContain('Remove');
  await orca.press('{Down}', 'Locker 0');
  await orca.press('{Down}', 'Locker 1');
  await orca.press('{Return}', 'Added Locker 1');
  expect(await orca.press('{Return}', 'Removed Locker 1')).not.toContain('Locker 7');
  await orca.press('{Down}', 'Locker 2');
  await orca.press('{Escape}', 'Lockers');
  await orca.press('{Tab}', 'Remove Locker 7');
  await orca.press('{Return}', 'Lockers', 'Removed Locker 7');
  await orca.press('{Tab}', 'Remove Locker 42');
  await orca.press('{Return}', 'Lockers', 'Removed Locker 42');
});

test('a select says that it is required', async ({ orca }) => {
  await orca.open('/fields/select/');
  await orca.tabTo(orca.field('Room'), /Room/, REQUIRED);
});

test('tags are said as they come and go, and the others are not read again', async ({ orca }) => {
  await orca.open('/fields/tags/');
  const arrival = await orca.tabTo(
    orca.field('Topics'),
    'Topics',
    'Up to five',
    'Angular',
    'Forms',
  );
  expect(arrival).not.toContain('Remove');
  expect(await orca.press('rx,', 'Added rx')).not.toMatch(/Angular|Up to five/);
  expect(await orca.press('{BackSpace}', 'Removed rx')).not.toMatch(/Angular|Up to five/);
  await orca.press('{Tab}', 'Remove Angular');
  await orca.press('{Return}', 'Removed Angular');
  await orca.press('{Return}', 'Removed Forms', 'Topics');
});

test('removing the last file leads back to its input', async ({ orca }) => {
  await orca.open('/fields/file/');
  const file = { name: 'taxi.pdf', mimeType: 'application/pdf', buffer: Buffer.from('a') };
  await orca.field('Receipts').setInputFiles(file);
  await orca.tabTo(orca.field('Receipts'), 'Up to three');
  await orca.press('{Tab}', 'Remove taxi.pdf');
  expect(await orca.press('{Return}', 'Removed taxi.pdf')).toMatch(/Receipts(?! is)/);
});

test('a slider says its value in its unit, or that it has none', async ({ orca }) => {
  await orca.open('/fields/slider/');
  await orca.tabTo(orca.field('Budget'), 'Budget', '€1,500');
  await orca.press('{Right}', '€1,750');
  await orca.press('{Tab}', 'Rating', 'Not set', 'How likely');
  await orca.press('{Tab}', 'Opacity', '80%', 'Rating is required');
  await orca.returnBy('{shift+Tab}', 'Rating is required', 'How likely');
  expect(await orca.press('{End}', '10')).not.toContain('How likely');
});

test('a code is one input, which says its length and is quiet while it is typed', async ({
  orca,
}) => {
  await orca.open('/fields/code/');
  await orca.tabTo(orca.field('Security code'), 'Security code', REQUIRED, 'paste', '6 digits');
  expect(await orca.press('123')).toBe('');
  await orca.press('{Tab}', 'Backup code', 'Security code must be 6 digits');
  await orca.returnBy('{shift+Tab}', 'Security code must be 6 digits');
  await orca.press('{End}');
  expect(await orca.press('456')).toBe('');
});

test('a time says that it is required, its hint and its error', async ({ orca }) => {
  await orca.open('/fields/time/');
  await orca.tabTo(orca.field('Arrival'), 'nine to five', REQUIRED);
  await orca.press('{Return}', 'There is a problem', 'Arrival is required');
  await orca.press('{Tab}', 'Arrival is required');
  await orca.press('{Return}', 'Arrival is required', 'nine to five', REQUIRED);
});

test('a counter is said once, after a pause, and without the hint', async ({ orca }) => {
  await orca.open('/fields/textarea/');
  await orca.tabTo(orca.field('Message'), 'The box grows', '140 characters left');
  expect(await orca.press('a', '139 characters left')).not.toContain('The box grows');
});

test('a calendar says each day in full, and which are not available', async ({ orca }) => {
  await orca.open('/fields/calendar/');
  await orca.tabTo(orca.field('Collection'), 'Collection');
  await orca.press('{Tab}', /Collection/);
  await orca.press('{Return}', 'Wednesday, March 12, 2031');
  await orca.press('{Right}', 'Thursday, March 13, 2031');
  await orca.press('{Home}', 'March 9, 2031 is not available');
  await orca.press('{Down}', 'March 16, 2031');
  await orca.press('{Right}', 'March 17, 2031');
  await orca.press('{Return}', 'Collection');
  await expect(orca.field('Collection')).toHaveValue('03/17/2031');
});
