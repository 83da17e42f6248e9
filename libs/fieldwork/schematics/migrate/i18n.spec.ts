import { computeMsgId, parseTemplate, type TmplAstElement } from '@angular/compiler';
import { clearTranslations, loadTranslations } from '@angular/localize';
import { expect, it } from 'vitest';
import { appWith, component, run, type Files } from '../test/run';

const block = (rest: string) =>
  `<mat-error *ngIf="form.get('zip').hasError('required')" ${rest}</mat-error>`;

async function migrate(template: string, more: Files = {}) {
  const { files, log } = await run('migrate', {
    ...appWith(template, '\n  form = group();\n'),
    'package.json': JSON.stringify({ devDependencies: { '@angular/localize': '^21.2.0' } }),
    ...more,
  });
  expect((await run('migrate', files)).files).toEqual(files);
  return { html: files['src/page.html'], page: files['src/page.ts'], log };
}

it.each([
  ['i18n>Enter it', 'Enter it'],
  ['i18n>\r\n    Enter\r\n    it\r\n  ', ' Enter it '],
  [
    'i18n="code|Note: short@@zip">A `b` &amp; c&nbsp;d',
    ':code|Note\\: short@@zip:A \\`b\\` & c\\u00a0d',
  ],
  ['><ng-container i18n>:-)</ng-container>', '\\:-)'],
])('moves %j to the class, with all that makes its id', async (rest, literal) => {
  const { html, page } = await migrate(block(rest));
  expect(html).toContain('[messages]="{ required: zipRequiredMessage }"');
  expect(page).toContain(
    `{\n  protected readonly zipRequiredMessage = $localize\`${literal}\`;\n\n  form`,
  );
  expect(page).toMatch(/^\/\/\/ <reference types="@angular\/localize" \/>\nimport/);
});

it.each([
  '\n  Zip is <strong>required</strong>\n',
  'A <b class="x">b <i>c</i></b><br>d <b>e</b>: f',
])('keeps the id of %j, so that its translations still apply', async (content) => {
  const [element] = parseTemplate(`<p i18n>${content}</p>`, '').nodes;
  const { messageString } = (element as TmplAstElement).i18n as { messageString: string };
  // There a `<br>` has a closing placeholder with no name, which the compiled message has not.
  const id = computeMsgId(messageString.replace('{$}', ''));
  const literal = /\$localize`.*`/.exec((await migrate(block(`i18n>${content}`))).page!)![0];
  await import('@angular/localize/init');
  loadTranslations({ [id]: 'Übersetzt' });
  expect(new Function(`return ${literal}`)()).toBe('Übersetzt');
  clearTranslations();
});

it('gives other words another name', async () => {
  const row = (text: string) => `<div><input formControlName="zip">${block(`i18n>${text}`)}</div>`;
  const { page } = await migrate(row('A') + row('B') + row('A'));
  expect(page?.match(/zip\w+ = .*/g)).toEqual([
    'zipRequiredMessage = $localize`A`;',
    'zipRequiredMessage2 = $localize`B`;',
  ]);
});

const LEGACY = { 'src/de.xlf': `<trans-unit id="${'a1'.repeat(20)}">` };

it.each([
  ['i18n>Over {{ limit }}', {}],
  ['i18n><span>A</span>', {}],
  ['i18n>A', LEGACY],
  ['i18n>A', { 'src/other.ts': component(`templateUrl: './page.html'`) }],
])('leaves %s with %j', async (rest, more) => {
  const { html, page, log } = await migrate(block(rest), more);
  expect(html).toBe(block(rest));
  expect(page).not.toContain('localize');
  expect(log).toContain('marked i18n');
});

it('moves a text with an id of its own, though others have legacy ids', async () => {
  expect((await migrate(block('i18n="@@zip">A'), LEGACY)).page).toContain('`:@@zip:A`');
});
