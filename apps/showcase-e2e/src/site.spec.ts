import type { Page } from '@playwright/test';
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { button, expect, expectAccessible, field, keys, overflows } from './helpers';
import { BUILT, fileAt, SUB_PATH, test, visit } from './static-host';

const { version } = JSON.parse(
  readFileSync(resolve(import.meta.dirname, '../../../package.json'), 'utf8'),
);
/** Only the production build holds it, and tools/pack-for-site.mjs checks the link there. */
const TARBALL = `ngx-fieldwork-${version}.tgz`;

const title = (page: Page) => page.getByRole('heading', { level: 1 });
const messages = '.fw-message:is([data-kind=error], [data-kind=warning])';
const builtPages = () =>
  readdirSync(BUILT, { recursive: true, encoding: 'utf8' })
    .filter((name) => /(^|\/)index\.html$/.test(name))
    .map((name) => name.replace('index.html', ''));

test('the first screen says what the kit is, and has a live form, its code and the install commands', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.setViewportSize({ width: 1280, height: 800 });
  await visit(page, '');
  const install = page.getByRole('region', { name: 'Install' });
  for (const part of [page.getByText(/^\s*Accessible fields/), install, field(page, 'Email')])
    await expect(part).toBeInViewport({ ratio: 1 });
  await expect(page.getByText('<fw-text-field')).toBeInViewport();

  await button(page, 'Copy').click();
  await expect(button(page, 'Copied')).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain(
    'ng add ngx-fieldwork',
  );
  await button(page, 'Create account').click();
  await expect(page.locator(messages).first()).toHaveText('Email is required');
});

for (const path of ['', 'docs/']) {
  test(`the install steps of /${path} offer the tarball, which a development build lacks`, async ({
    page,
  }) => {
    await visit(page, path);
    const link = page.getByRole('link', { name: TARBALL }).first();
    await expect(link).toHaveJSProperty('pathname', SUB_PATH + TARBALL);
    await expect(page.getByRole('main')).toContainText(`npm install ./${TARBALL}`);
    await link.click();
    await expect(page.getByRole('main')).toContainText('Run “npm pack”');
  });
}

for (const [folder, name] of [
  ['fields/', 'Number'],
  ['examples/', 'Checkout'],
] as const) {
  test(`/${folder} lists every page in it`, async ({ page }) => {
    await visit(page, folder);
    const listed = await page
      .locator('main h2 a')
      .evaluateAll((links: HTMLAnchorElement[]) => links.map(({ pathname }) => pathname));
    const built = builtPages().filter((path) => path.startsWith(folder) && path !== folder);
    expect(listed.sort()).toEqual(built.map((path) => SUB_PATH + path).sort());
    await page.getByRole('main').getByRole('link', { name, exact: true }).click();
    await expect(title(page)).toHaveText(name);
  });
}

test('every link and anchor of every built page leads somewhere', () => {
  const ids = new Map<string, string[]>();
  const valuesOf = (html: string, pattern: RegExp) =>
    [...html.matchAll(pattern)].map(([, v]) => v!);
  const idsIn = (file: string) =>
    ids.get(file) ??
    ids.set(file, valuesOf(readFileSync(file, 'utf8'), / id="([^"]+)"/g)).get(file)!;

  // The links in a demo's own form are made up.
  const broken = builtPages().flatMap((path) => {
    const html = readFileSync(join(BUILT, path, 'index.html'), 'utf8').replace(
      /<form.*?<\/form>/gs,
      '',
    );
    const [base] = valuesOf(html, /<base href="([^"]+)"/g);
    const root = new URL(base!, `http://127.0.0.1${SUB_PATH}${path}`);
    return valuesOf(html, /<(?:a|img|link|script)\b[^>]* (?:href|src)="([^"]+)"/g)
      .filter((href) => !href.startsWith('https://') && href !== TARBALL)
      .filter((href) => {
        const url = new URL(href, root);
        const file = fileAt(url);
        return !file || (url.hash && !idsIn(file).includes(decodeURIComponent(url.hash.slice(1))));
      })
      .map((href) => `${path}: ${href}`);
  });
  expect(builtPages().length).toBeGreaterThan(200);
  expect(broken).toEqual([]);
});

test.describe('with no scripts', () => {
  test.use({ javaScriptEnabled: false, viewport: { width: 320, height: 640 } });

  test('every page is prerendered, and fits 320 px', async ({ page }) => {
    await page.goto(SUB_PATH);
    for (const path of builtPages()) {
      // Each takes the place of the last, under the same styles: loading hundreds would take minutes.
      const html = readFileSync(join(BUILT, path, 'index.html'), 'utf8');
      const found = await page.evaluate(
        (markup) => {
          document.body.innerHTML = markup;
          const titles = document.querySelectorAll('main h1').length;
          // Firefox takes its scrollbar out of the 320 px.
          const { scrollWidth, clientWidth } = document.documentElement;
          const clippedTables = [...document.querySelectorAll('.table')].filter(
            (table) => table.scrollWidth > table.clientWidth,
          ).length;
          return { titles, clippedTables, overflow: scrollWidth - clientWidth };
        },
        html.match(/<style.*?<\/style>|<app-root.*<\/app-root>/gs)!.join(''),
      );
      expect.soft(found, path).toEqual({ titles: 1, clippedTables: 0, overflow: 0 });
    }
  });
});

test('a stacked table of the manual names each fact by its column', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await visit(page, 'docs/contributing/');
  const cell = page.locator('.table tbody td').nth(1);
  const name = () => cell.evaluate((one) => getComputedStyle(one, '::before').content);
  expect(await name()).not.toBe('none');
  await page.setViewportSize({ width: 1280, height: 800 });
  await expect.poll(name).toBe('none');
});

test('links in the manual move without a reload, and survive one', async ({ page }) => {
  await visit(page, 'docs/validators/');
  let loads = 0;
  page.on('load', () => loads++);

  await page.getByRole('link', { name: 'remote(check)' }).click();
  await expect(page).toHaveURL(`${SUB_PATH}docs/submitting/#remote-checks`);
  const heading = page.getByRole('heading', { name: 'Remote checks' });
  await expect(heading).toBeFocused();
  await expect(heading).toBeInViewport();

  await page.locator('article').getByRole('link', { name: 'remote', exact: true }).first().click();
  await expect(page).toHaveTitle('remote · Fieldwork');
  await expect(page.getByRole('main')).toBeFocused();
  await page.goBack();
  await expect(heading).toBeInViewport();
  expect(loads).toBe(0);

  await page.reload();
  await page.locator('body[data-ready]').waitFor();
  await expect(heading).toBeInViewport();
  await page.getByRole('link', { name: 'Fieldwork', exact: true }).click();
  await expect(page).toHaveURL(SUB_PATH);
});

test('the first Tab reaches the skip link, on a page far down the list too', async ({ page }) => {
  await visit(page, 'reference/validators/when/');
  await expect(page.locator('#pages [aria-current]')).toBeInViewport();
  await keys(page, '{Tab}');
  await expect(page.getByRole('link', { name: 'Skip to the content' })).toBeFocused();
  await keys(page, '{Enter}');
  await expect(page.getByRole('main')).toBeFocused();
});

test('the reference gives a field’s selector, inputs, outputs, example and demo', async ({
  page,
}) => {
  await visit(page, 'reference/fields/fw-number-field/');
  const cells = (id: string) => page.locator(`#${id} td`);
  await expect(page.getByText('Selector: fw-number-field')).toBeVisible();
  await expect(cells('inputs-grouping')).toHaveText([
    'grouping',
    'boolean',
    'true',
    /such as a year/,
  ]);
  await expect(cells('outputs-blur')).toHaveText(['blur', 'FocusEvent', /left the field/]);
  await expect(page.locator('#example + .listing')).toContainText('<fw-number-field label=');
  await expect(field(page, 'Price')).toHaveValue('€1,234.50');

  await page.locator('#inputs-step').getByRole('link', { name: 'step' }).click();
  await expect(page.locator(messages)).toHaveText(/^Minutes must be in steps of 5/);
  await page.locator('#pages').getByRole('link', { name: 'min', exact: true }).click();
  await field(page, 'Language').selectOption('Deutsch');
  await expect(page.locator(messages)).toHaveText(/^„Bid“ .*1\.000/);
});

test('a field’s page has its demo and its text, whose links move without a reload', async ({
  page,
}) => {
  await visit(page, 'docs/fields/');
  let loads = 0;
  page.on('load', () => loads++);

  await page.locator('article').getByRole('link', { name: 'Slider', exact: true }).click();
  await expect(page).toHaveURL(`${SUB_PATH}fields/slider/`);
  await expect(page.getByRole('slider', { name: 'Budget' })).toBeVisible();

  await page.locator('article table').getByRole('link', { name: 'number field' }).click();
  await expect(page).toHaveURL(`${SUB_PATH}fields/number/#inputs`);
  await expect(page.getByRole('heading', { name: 'Inputs' })).toBeInViewport();
  await expect(page.locator('article')).toContainText('The field never rounds');
  await expect(field(page, 'Price')).toHaveValue('€1,234.50');
  expect(loads).toBe(0);
});

test('each validator objects to its bad value, in the chosen language, and takes its good one', async ({
  page,
}) => {
  await visit(page, 'validators/');
  const notes: unknown[] = JSON.parse(readFileSync(join(BUILT, 'content/validators.json'), 'utf8'));
  const trials = page.locator('.trial');
  const objecting = trials.filter({ has: page.locator(messages) });
  const said = () =>
    trials.evaluateAll(
      (all, selector) => all.map((one) => [one.id, one.querySelector(selector)?.textContent]),
      messages,
    );
  const pressAll = (name: string) =>
    button(page, name).evaluateAll((all: HTMLElement[]) => all.forEach((one) => one.click()));

  expect(notes.length).toBeGreaterThan(50);
  await expect(objecting).toHaveCount(notes.length);
  const english = Object.fromEntries(await said());
  expect(Object.values(english).join()).not.toContain('wrong kind of value');

  await pressAll('Good value');
  await expect(objecting).toHaveCount(0);
  await field(page, 'Messages in').selectOption('Français');
  await pressAll('Bad value');
  await expect(objecting).toHaveCount(notes.length);
  // A schema brings its own words.
  await expect
    .poll(async () =>
      (await said()).filter(([id, text]) => english[id!] === text).map(([id]) => id),
    )
    .toEqual(['schema']);

  await page.locator('#minLength').getByRole('textbox').fill('alan');
  await expect(page.locator('#minLength').locator(messages)).toHaveCount(0);
});

test.describe('search', () => {
  const box = (page: Page) => page.getByRole('combobox', { name: 'Search the site' });
  const hits = (page: Page) => page.getByRole('dialog').getByRole('option');

  test('finds an export, an input, a topic and a demo, from the keyboard', async ({ page }) => {
    await visit(page, '');
    for (const [query, name, url] of [
      ['iban', 'iban', 'reference/validators/iban/'],
      ['fw-date-field', 'FwDateField', 'reference/fields/fw-date-field/'],
      ['json playgrond', 'JSON playground', 'examples/playground/'],
      ['transloco', 'With Transloco', 'docs/messages/#with-transloco'],
      ['maxRows', 'maxRows', 'reference/fields/fw-textarea-field/#inputs-maxrows'],
    ] as const) {
      await keys(page, `{Control+k}${query}`);
      await expect(hits(page).first().locator('strong')).toHaveText(name);
      await keys(page, '{Enter}');
      await expect(page).toHaveURL(SUB_PATH + url);
      await expect(page.locator(/#.+/.exec(url)?.[0] ?? 'main')).toBeFocused();
    }
    await expect(title(page)).toHaveText('FwTextareaField');
  });

  test('follows the arrows, keeps a query as text, and gives focus back', async ({ page }) => {
    await page.setViewportSize({ width: 320, height: 640 });
    await visit(page, 'fields/text/');
    await field(page, 'Work email').focus();
    await keys(page, '/k{Control+k}date');
    await expect(hits(page)).toHaveCount(20);
    await keys(page, '{ArrowDown}{ArrowUp}{ArrowUp}');
    await expect(box(page)).toHaveAttribute('aria-activedescendant', 'hit-19');
    await expect(hits(page).last()).toBeInViewport();
    expect(await overflows(page)).toBe(false);
    await expectAccessible(page);

    await box(page).fill('<zzq>(*');
    await expect(page.getByRole('dialog').getByRole('status')).toHaveText(
      'Nothing was found for “<zzq>(*”.',
    );
    await keys(page, '{Enter}{Escape}');
    await expect(field(page, 'Work email')).toBeFocused();
    await expect(field(page, 'Work email')).toHaveValue('/k');
  });

  test('says when its index did not come, and asks again', async ({ page }) => {
    await visit(page, 'docs/');
    await page.route('**/search.json', (route) => route.fulfill({ body: '<html>' }), { times: 1 });
    await button(page, 'Search').click();
    await expect(page.getByRole('dialog')).toContainText('could not be loaded');
    await button(page, 'Close').click();
    await button(page, 'Search').click();
    await box(page).fill('iban');
    await expect(hits(page).first()).toContainText('iban');
  });
});

// One page of each kind, in both themes. The pages of one kind come from one template. The specs of
// the examples, the gallery, the search and the page for a wrong address run axe on those.
for (const [path, width] of [
  ['', 1280],
  ['docs/', 1280],
  ['docs/fields/', 320],
  ['docs/migrating/', 1280],
  ['fields/number/', 1280],
  ['reference/', 320],
  ['reference/core/', 1280],
  ['reference/fields/fw-select-field/', 320],
  ['reference/validators/password/', 1280],
  ['validators/', 1280],
  ['fields/', 320],
  ['examples/', 1280],
] as const) {
  test(`/${path} hydrates, and has no axe violation at ${width} px`, async ({ page }) => {
    await page.setViewportSize({ width, height: 800 });
    await visit(page, path);
    await expectAccessible(page);
  });
}

test('llms.txt lists each page of the manual, as it is written', () => {
  const docs = resolve(import.meta.dirname, '../../../docs');
  const index = readFileSync(join(BUILT, 'llms.txt'), 'utf8');
  const names = readdirSync(docs, { recursive: true, encoding: 'utf8' }).filter((name) =>
    name.endsWith('.md'),
  );
  expect(names).toContain('fields.md');
  expect(names).toContain('fields/number.md');
  for (const name of names) {
    expect(index).toContain(`](docs/${name})`);
    expect(readFileSync(join(BUILT, 'docs', name), 'utf8')).toBe(
      readFileSync(join(docs, name), 'utf8'),
    );
  }
});
