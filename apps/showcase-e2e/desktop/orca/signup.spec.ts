import { expect } from '@playwright/test';
import { test } from './fixtures';

const REQUIRED = /(?<!is )required/i;
const HINT = 'The server refuses';

test.beforeEach(({ orca }) => orca.open('/examples/signup/'));

test('an error is said once on leaving, and again on coming back', async ({ orca }) => {
  await orca.tabTo(orca.field('Email'), 'Email', REQUIRED, HINT);
  await orca.press('{Tab}', 'Username', 'Preceded by @', 'Email is required');
  await orca.returnBy('{shift+Tab}', 'Email is required', HINT);
});

test('a message that changes while typing is said once, without the hint', async ({ orca }) => {
  await orca.tabTo(orca.field('First name'), 'First name');
  await orca.press('Ada{Return}', 'There are 6 problems');
  await orca.press('{Tab}', 'Email is required');
  await orca.returnBy('{Return}', 'Email is required', HINT);
  expect(await orca.press('a', 'Email must be in the form')).not.toContain(HINT);
  expect(await orca.press('@example.com')).toBe('');

  await orca.tabTo(orca.field('Confirm password'), 'Confirm password');
  await orca.press('x', 'Confirmation must match Password');
});

test("a check's progress and answer name their field", async ({ orca }) => {
  await orca.tabTo(orca.field('Username'), 'Username');
  const speech = await orca.press(
    'a',
    /Username\W+Checking/,
    'Checking',
    /Username\W+That name is free/,
    'is free',
  );
  expect(speech).not.toContain('cannot be checked');
});

test('a password says its rules on arrival, and then only a count that has changed', async ({
  orca,
}) => {
  await orca.tabTo(orca.field('Password'), REQUIRED, 'At least 8 characters', 'At least 1 symbol');
  expect(await orca.press('a')).toBe('');
  expect(await orca.press('B', '1 of 4 rules met')).not.toContain('At least');
  expect(await orca.press('c')).toBe('');
  expect(await orca.press('1', '2 of 4 rules met')).not.toContain('At least');
  await orca.press('{Tab}', 'Show Password');
  await orca.press('{Tab}', 'Confirm password', REQUIRED, 'Password must be at least 8');
  await orca.press('{shift+Tab}', 'Show Password');
  await orca.returnBy('{shift+Tab}', 'Password must be at least 8', /Done\W+At least 1 capital/);
});

test('the summary says each problem once, and is the last word', async ({ orca }) => {
  await orca.tabTo(orca.field('Age'), 'Age');
  // The box is tidied to "36" by the same key that moves focus away.
  const problems = ['First name', 'Email', 'Username', 'Password', 'Confirmation', 'Consent'];
  await orca.press('036');
  const speech = await orca.press(
    '{Return}',
    'There are 6 problems',
    ...problems.map((name) => `${name} is required`),
  );
  expect(speech).not.toContain('Age');
  await orca.press('{Tab}', 'First name is required');
  await orca.press('{Tab}', 'Email is required');
  await orca.returnBy('{Return}', 'Email is required', HINT);
  await expect(orca.field('Email')).toBeFocused();
});

test("it is completed by ear, through the server's refusal", async ({ orca }) => {
  const refusal = 'An account with this email already exists';
  await orca.tabTo(orca.field('First name'), 'First name');
  await orca.press('Ada{Tab}', 'Last name');
  await orca.press('{Tab}', 'Email');
  await orca.press('taken@example.com{Tab}', 'Username');
  await orca.press('a', 'That name is free');
  await orca.press('{Tab}', 'At least 8 characters');
  await orca.press('Engine-1843{Tab}', 'Show Password');
  await orca.press('{Tab}', 'Confirm password');
  await orca.press('Engine-1843{Tab}', 'Show Confirmation');
  await orca.press('{Tab}', 'Age', 'In years');
  await orca.press('36{Tab}', 'I accept');
  await orca.press('{space}', 'checked');
  await orca.press('{Return}', 'There is a problem', refusal);
  await orca.press('{Tab}', refusal);
  await orca.returnBy('{Return}', refusal);
  await orca.press('{ctrl+a}ada@example.com{Return}', 'Your account is ready');
});
