// Acts on a server-rendered page before its scripts arrive. Angular then replays the events.
import { expect } from '@playwright/test';
import { Buffer } from 'node:buffer';
import { cpSync } from 'node:fs';
import { join } from 'node:path';

/** Prerenders tools/fixtures/replay in an app, in development mode. Gives the folder to serve. */
export function buildReplay(app, inApp, major) {
  // A registry's mirror may have the builder's newest patch, but not yet the `ssr` that this asks for.
  inApp(
    `npm install --legacy-peer-deps @angular/ssr@${major} @angular/platform-server@${major} @angular/router@${major} @maskito/core libphonenumber-js`,
  );
  cpSync('tools/fixtures/replay', join(app, 'src/replay'), { recursive: true });
  inApp(
    'npx ng build -c development --browser src/replay/main.ts --server src/replay/main.server.ts ' +
      '--prerender --output-path dist/replay',
  );
  return join(app, 'dist/replay/browser');
}

export async function tryReplay(browser, url) {
  const html = await (await globalThis.fetch(url)).text();
  expect(html, 'the server has not added the classes').toMatch(/<input[^>]* class="[^"]*own-input/);
  for (const kind of ['app-reactive', 'app-signals']) {
    for (const act of [fillEveryField, pressNextTwice, editRows])
      await beforeScripts(browser, url, kind, act);
  }
  await beforeScripts(browser, url, 'app-signals', sendByAngular);
}

/** Opens the page with its scripts held back. `act` lets them in by calling `hydrate`. */
async function beforeScripts(browser, url, kind, act) {
  const page = await browser.newPage({ locale: 'en-US' });
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (line) => /error|warning/.test(line.type()) && faults.push(line.text()));
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route('**/*.js', (route) => held.then(() => route.continue()));
  await page.goto(url, { waitUntil: 'commit' });

  const inForm = (name) => {
    const form = page.locator(`${kind} form.${name}`);
    return {
      field: (label) => form.getByLabel(label, { exact: true }),
      press: (label) => form.getByRole('button', { name: label, exact: true }).click(),
    };
  };
  const label = `${kind}, ${act.name}`;
  await act({
    inForm,
    hydrate: () => (release(), page.locator('body[data-ready]').waitFor()),
    expectSent: (values) =>
      expect
        .poll(async () => JSON.parse(await page.locator(`${kind} > output`).textContent()), label)
        .toEqual(values),
  });
  expect(faults, label).toEqual([]);
  await page.close();
}

async function fillEveryField({ inForm, hydrate, expectSent }) {
  const { field, press } = inForm('fields');
  const typed = {
    Text: 'Ada',
    Mask: '1234',
    Password: 'secret',
    Notes: 'One\nTwo',
    Number: '1,234.5',
    Day: '1 March 2031',
    Hour: '1730',
    Date: '3/2/2031',
    Time: '0915A',
    Code: '123456',
    Month: '3/2031',
    Phone: '+49 30 123456',
    From: '3/1/2031',
    To: '3/5/2031',
  };
  for (const [label, text] of Object.entries(typed)) await field(label).pressSequentially(text);
  await field('Slider').press('ArrowRight');
  await field('City').pressSequentially('ro');
  for (const key of ['ArrowDown', 'Enter']) await field('City').press(key);
  await field('Size').selectOption('L');
  for (const label of ['Fast', 'Gift', 'Blue']) await field(label).click();
  await field('Tags').pressSequentially('new');
  await field('Tags').press('Enter');
  await field('File').setInputFiles({
    name: 'a.txt',
    mimeType: 'text/plain',
    buffer: Buffer.from('a'),
  });
  await press('Send');
  await press('Send');
  await hydrate();
  await expectSent([
    {
      text: 'Ada',
      mask: '1234',
      password: 'secret',
      notes: 'One\nTwo',
      number: 1234.5,
      date: '2031-03-01',
      time: '17:30',
      moment: '2031-03-02T09:15:00.000Z',
      code: '123456',
      slider: 11,
      combobox: 'Rome',
      select: 'L',
      radio: 'Fast',
      checkbox: true,
      group: ['Blue'],
      tags: ['new'],
      month: '2031-03',
      phone: '+4930123456',
      range: { start: '2031-03-01', end: '2031-03-05' },
      file: 'a.txt',
    },
  ]);
}

async function pressNextTwice({ inForm, hydrate, expectSent }) {
  const { field, press } = inForm('wizard');
  await field('First').fill('Ada');
  await press('Next');
  await press('Next');
  await hydrate();
  await field('Last').fill('Lovelace');
  await press('Submit');
  await expectSent([{ first: 'Ada', last: 'Lovelace' }]);
}

async function editRows({ inForm, hydrate, expectSent }) {
  const { field, press } = inForm('list');
  await field('Name').nth(1).fill('Bee');
  for (const label of ['Remove Row 1', 'Remove Row 1', 'Move Row 3 up', 'Add a row', 'Send'])
    await press(label);
  await hydrate();
  await expectSent([{ rows: [{ name: 'C' }, { name: 'Bee' }, { name: '' }] }]);
}

async function sendByAngular({ inForm, hydrate, expectSent }) {
  const { field, press } = inForm('own');
  await field('Own').fill('Ada');
  await press('Send');
  await press('Send');
  await hydrate();
  await expectSent([{ name: 'Ada' }]);
}
