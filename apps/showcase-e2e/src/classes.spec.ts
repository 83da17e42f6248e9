import type { Page } from '@playwright/test';
import tailwind4 from '@tailwindcss/postcss';
import { resolve } from 'node:path';
import postcss from 'postcss';
import tailwind3 from 'tailwindcss-3';
import { button, expect, field, overflows, test } from './helpers';
import { openStage, ROOT, sheet } from './stage/stage';

const BOOTSTRAP = 'node_modules/bootstrap/dist/css/bootstrap.css';
const CLASSES = resolve(ROOT, 'dist/fieldwork/fesm2022/ngx-fieldwork-classes.mjs');

const FIELDS = `<form [formGroup]="form" [fwSubmit]="save">
  <fw-text-field label="Name" formControlName="a" [messages]="{ required: 'Enter a name', 'ui.requiredMarker': '' }" />
  <fw-text-field label="Site" prefix="www." hint="Your own" formControlName="b" />
  <fw-select-field label="Size" formControlName="size" [options]="['Small', 'Large']" />
  <fw-radio-field label="Size again" formControlName="size" [options]="['Small', 'Large']" />
  <fw-checkbox-field label="Agreed" formControlName="on" />
  <fw-checkbox-field label="Switched" appearance="switch" formControlName="on" />
  <fw-field label="Native"><input formControlName="b"></fw-field>
  <button class="fw-button" data-primary>Send</button>
</form>`;

const check = (type: string, label: string, more = '', checked = 'checked') =>
  `<div class="form-check ${more}"><input class="form-check-input" type="${type}" ${checked}><label class="form-check-label">${label}</label></div>`;
const row = (label: string, rest: string) =>
  `<div class="mb-3"><label class="form-label">${label}</label>${rest}</div>`;
const BY_HAND = `<form>
  ${row('Name', '<input class="form-control is-invalid"><div class="invalid-feedback">Enter a name</div>')}
  ${row('Site', '<div class="input-group"><span class="input-group-text">www.</span><input class="form-control"></div><div class="form-text">Your own</div>')}
  ${row('Size', '<select class="form-select"><option>Small</option></select>')}
  <fieldset class="mb-3"><label class="form-label">Size again</label>${check('radio', 'Small')}${check('radio', 'Large', '', '')}</fieldset>
  <div class="mb-3">${check('checkbox', 'Agreed')}</div>
  <div class="mb-3">${check('checkbox', 'Switched', 'form-switch')}</div>
  ${row('Native', '<input class="form-control">')}
  <button class="btn btn-primary">Send</button>
</form>`;

/** How far two screenshots differ at their worst pixel, from 0 to 255. */
const largestDifference = (page: Page, ...shots: Buffer[]) =>
  page.evaluate(
    async (pngs) => {
      const [a, b] = await Promise.all(
        pngs.map(async (png) => {
          const image = await createImageBitmap(new Blob([new Uint8Array(png)]));
          const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
          canvas.drawImage(image, 0, 0);
          return canvas.getImageData(0, 0, image.width, image.height).data;
        }),
      );
      if (a!.length !== b!.length) return 255;
      return a!.reduce((most, level, at) => Math.max(most, Math.abs(level - b![at]!)), 0);
    },
    shots.map((shot) => [...shot]),
  );

test('with bootstrapClasses, fields look as Bootstrap’s own do, pixel for pixel @chromium', async ({
  page,
}) => {
  const { show, settled } = await openStage(page, await sheet(BOOTSTRAP));
  const shot = (name: string) =>
    page
      .locator('app-stage')
      .screenshot({ animations: 'disabled', path: test.info().outputPath(name) });
  await show(BY_HAND);
  const wanted = await shot('by-hand.png');

  await show(FIELDS, 'bootstrapClasses');
  await field(page, 'Name').focus();
  await field(page, 'Name').blur();
  await settled();
  // Chromium smooths a rounded corner a shade differently when it paints only part of the page again.
  expect(await largestDifference(page, wanted, await shot('kit.png'))).toBeLessThan(8);
});

const SETS = {
  Bootstrap: ['bootstrapClasses', () => sheet(BOOTSTRAP)],
  'Tailwind 3': [
    'tailwindClasses',
    async () =>
      (
        await postcss(tailwind3({ content: [CLASSES] })).process(
          '@tailwind base; @tailwind utilities;',
          { from: undefined },
        )
      ).css,
  ],
  'Tailwind 4': [
    'tailwindClasses',
    async () =>
      (
        await postcss(tailwind4()).process(
          `@import 'tailwindcss' source(none); @source '${CLASSES}';`,
          { from: resolve(ROOT, 'styles.css') },
        )
      ).css,
  ],
} as const;

for (const [name, [classes, css]] of Object.entries(SETS)) {
  test(`with ${name}, an error shows on the input, and a larger form fits 320 px @chromium`, async ({
    page,
  }) => {
    await page.setViewportSize({ width: 320, height: 700 });
    const { show } = await openStage(page, await css());
    const more = `<fw-date-field label="Day" fwCalendar formControlName="day" />
      <fw-combobox-field label="Sizes" multiple formControlName="sizes" [options]="['Small', 'Large']" />
      <fw-repeater label="Guests"><fw-text-field *fwRow="let row of form.controls.rows" label="Guest" [formControl]="row" /></fw-repeater>`;
    await show(
      FIELDS.replace('<fw-text', '<fw-error-summary />$&').replace('<button', `${more}$&`),
      classes,
    );
    const edge = (label: string) =>
      field(page, label).evaluate((input) => getComputedStyle(input).borderTopColor);
    await expect(field(page, 'Name')).toHaveCSS('border-top-width', '1px');
    expect(await edge('Name')).toBe(await edge('Native'));
    const [site, hint] = [
      await field(page, 'Site').boundingBox(),
      await page.getByText('Your own').boundingBox(),
    ];
    expect(hint!.y).toBeGreaterThan(site!.y);

    await button(page, 'Send').click();
    await expect.poll(() => edge('Name')).not.toBe(await edge('Native'));
    await expect(page.locator('fw-error-summary')).not.toHaveCSS(
      'background-color',
      'rgba(0, 0, 0, 0)',
    );
    expect(await overflows(page)).toBe(false);
    await page.screenshot({ path: test.info().outputPath('form.png'), fullPage: true });
  });
}

test('the theme puts labels before their inputs where there is room, and has a compact size @chromium', async ({
  page,
}) => {
  const { show } = await openStage(page, await sheet('libs/fieldwork/styles/theme.css'));
  await show(FIELDS.replace('<form', '<form class="fw-horizontal fw-compact"'));
  const boxOf = async (selector: string) => (await page.locator(selector).first().boundingBox())!;
  const [label, box] = [await boxOf('.fw-label'), await boxOf('.fw-box')];
  expect(label.x + label.width).toBeLessThan(box.x);
  expect(label.y + label.height).toBeGreaterThan(box.y + box.height / 2);
  expect(box.height).toBe(32);
  expect((await boxOf('fw-checkbox-field input')).x).toBe(box.x);
  await page.screenshot({ path: test.info().outputPath('wide.png') });

  await page.setViewportSize({ width: 320, height: 700 });
  expect((await boxOf('.fw-box')).x).toBe((await boxOf('.fw-label')).x);
});
