import { test as base, type Page } from '@playwright/test';
import { button, errors, expect, field, open, outcome, summary } from './helpers';
import { startUserServer } from './user-server';

const NOT_SENT = 'The form could not be sent. Your answers are still here, so try again';
const SHORT = 'Engine#1843';
const LONG = 'Analytical Engine#1843';

// Not the usual `test`: the browser logs each failed request as an error.
const test = base.extend<{ server: Awaited<ReturnType<typeof startUserServer>> }>({
  server: async ({ page }, use) => {
    const server = await startUserServer();
    await open(page, `${server.url}/examples/signup/?live`);
    await use(server);
    server.close();
  },
});

const answers = (password: string) => ({
  'First name': 'Ada',
  Email: 'ada@example.com',
  Username: 'ada',
  Password: password,
  'Confirm password': password,
  Age: '36',
});

/** Fills the form in and submits it. Gives a check that nothing was lost or ever called saved. */
async function signUp(page: Page, password: string) {
  for (const [label, text] of Object.entries(answers(password)))
    await field(page, label).fill(text);
  await page.getByRole('checkbox').check();
  const said = await outcome(page).evaluateHandle((line) => {
    const texts: string[] = [];
    const options = { subtree: true, childList: true, characterData: true };
    new MutationObserver(() => texts.push(line.textContent)).observe(line, options);
    return texts;
  });
  await button(page, 'Create account').click();

  return async () => {
    for (const [label, text] of Object.entries(answers(password)))
      await expect(field(page, label)).toHaveValue(text);
    await expect(page.locator('main form')).toHaveClass(/ng-dirty/);
    expect((await said.jsonValue()).join('')).toBe('');
  };
}

test('a refusal lands on its field, with no value echoed', async ({ page, server }) => {
  const answer = page.waitForResponse('**/api/users');
  const expectUnsaved = await signUp(page, SHORT);
  expect(await (await answer).text()).toContain(SHORT);

  await expect(summary(page).getByRole('listitem')).toHaveText([
    'Password: Use at least 16 characters',
  ]);
  await expect(errors(page)).toHaveText(['Use at least 16 characters']);
  await expect(field(page, 'Password')).toHaveAccessibleDescription(/^Use at least 16/);
  await expect(page.locator('main form')).not.toContainText(SHORT);
  await expectUnsaved();

  await signUp(page, LONG);
  await expect(outcome(page)).toHaveText('Your account is ready.');
  expect(server.users).toMatchObject([{ email: 'ada@example.com' }]);
});

test('a 500 shows none of its stack trace', async ({ page, server }) => {
  server.before = () => {
    throw new Error('The database is down');
  };
  const answer = page.waitForResponse('**/api/users');
  const logged = page.waitForEvent('console', (line) => line.text().includes('HttpErrorResponse'));
  const expectUnsaved = await signUp(page, LONG);
  expect(await (await answer).text()).toMatch(/The database is down.*at .*user-server/);
  await expect(summary(page).getByRole('listitem')).toHaveText([NOT_SENT]);
  await expectUnsaved();
  await logged;
});

test('a dropped connection can be tried again', async ({ page, server }) => {
  const { before } = server;
  server.before = (request) => request.socket.destroy();
  const expectUnsaved = await signUp(page, LONG);
  await expect(summary(page).getByRole('listitem')).toHaveText([NOT_SENT]);
  await expectUnsaved();

  server.before = before;
  await button(page, 'Create account').click();
  await expect(outcome(page)).toHaveText('Your account is ready.');
});

test('a slow answer is waited for, and asked for once', async ({ page, server }) => {
  const held: (() => void)[] = [];
  server.before = (_request, response) => held.push(() => response.sendStatus(504));
  const expectUnsaved = await signUp(page, LONG);
  await expect.poll(() => held.length).toBe(1);
  await button(page, 'Creating…').click();
  await field(page, 'Last name').fill('Lovelace');
  await expectUnsaved();

  held[0]!();
  await expect(summary(page).getByRole('listitem')).toHaveText([NOT_SENT]);
  await expect(field(page, 'Last name')).toHaveValue('Lovelace');
  await expectUnsaved();
  expect(held).toHaveLength(1);
});
