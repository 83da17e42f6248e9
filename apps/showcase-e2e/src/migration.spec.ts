import { Tree } from '@angular-devkit/schematics';
import { SchematicTestRunner } from '@angular-devkit/schematics/testing/index.js';
import type { Page } from '@playwright/test';
import { resolve } from 'node:path';
import { expect, test } from './helpers';
import { openStage, ROOT, sheet } from './stage/stage';

const INPUT = '<input aria-label="A" formControlName="a">';
const inField = (errors: string) =>
  `<mat-form-field><mat-label>A</mat-label><input matInput formControlName="a">${errors}</mat-form-field>`;
const when = (key: string) => `*ngIf="a.touched && a.hasError('${key}')"`;

/** Each block, and what is typed before the input is left. The control is required, and takes three small letters or more. */
const SHAPES: Record<string, [markup: string, typed: string]> = {
  'mat-errors': [
    inField(
      `<mat-error ${when('required')}>Needed</mat-error><mat-error ${when('minlength')}>Short</mat-error>`,
    ),
    'a',
  ],
  'a second mat-error, after one that is empty': [
    inField(
      `<mat-error *ngIf="form.hasError('differ')">Differs</mat-error><mat-error ${when('required')}>Needed</mat-error>`,
    ),
    '',
  ],
  'a bare mat-error': [inField('<mat-error>Check this</mat-error>'), 'a'],
  'an @else': [
    inField(`<mat-error>@if (a.hasError('required')) {Needed} @else {Other}</mat-error>`),
    'a',
  ],
  'a mat-error outside a form field': [
    `<div>${INPUT}</div><mat-error ${when('required')}>Needed</mat-error>`,
    '',
  ],
  'words for one of two errors': [
    `${INPUT}<div class="text-danger" ${when('pattern')}>Nur Buchstaben</div>`,
    '1',
  ],
  'a div in the app’s box': [
    `${INPUT}<div class="box" *ngIf="a.touched && a.invalid"><div *ngIf="a.errors?.['required']">Needed</div></div>`,
    '',
  ],
  'a span in a line': [`<p>${INPUT} <span ${when('required')}>Needed</span> and so on</p>`, ''],
  'bare words in a line': [
    `<div>${INPUT} <b>Note:</b>@if (a.touched && a.hasError('required')) {Needed}<i>here</i></div>`,
    '',
  ],
  'a div between inline neighbours': [
    `<div>${INPUT}<div class="text-danger" ${when('required')}>Needed</div><a>Help</a></div>`,
    '',
  ],
  'one message for any error': [
    `<div>${INPUT}</div><small class="text-danger" *ngIf="a.invalid && a.touched">Check this</small>`,
    '1',
  ],
  'an icon': [`${INPUT}<p ${when('required')}><span class="icon"></span> Needed</p>`, ''],
  'a limit in the words': [
    `${INPUT}<div class="box" ${when('minlength')}>Use {{ a.errors?.['minlength'].requiredLength }} letters</div>`,
    'a',
  ],
  'a method that tests one error': [
    `${INPUT}<div class="box" *ngIf="has('a', 'required')">Needed</div><div class="box" *ngIf="has('a', 'minlength')">Short</div>`,
    'a',
  ],
  'a method that returns the message': [
    `${INPUT}<div class="box" *ngIf="why('a')">{{ why('a') }}</div>`,
    '1',
  ],
  emphasis: [
    inField(`<mat-error ${when('required')}>It is <strong>needed</strong></mat-error>`),
    '',
  ],
};

async function migrate(html: string): Promise<string> {
  const tree = Tree.empty();
  tree.create('page.html', html);
  tree.create(
    'page.ts',
    `import { Component } from '@angular/core'; @Component({ templateUrl: './page.html' }) class Page {
      get a() { return this.form.controls.a; }
      has(name, key) { const control = this.form.get(name); return control.touched && control.hasError(key); }
      why(name) { return this.has(name, 'required') ? 'Needed' : this.has(name, 'pattern') ? 'Letters' : ''; }
    }`,
  );
  const runner = new SchematicTestRunner(
    'ngx-fieldwork',
    resolve(ROOT, 'dist/fieldwork/schematics/collection.json'),
  );
  return (await runner.runSchematic('migrate', {}, tree)).readText('page.html');
}

/** Each word on the page, with its place and its colour. */
const wordsOn = (page: Page) =>
  page.locator('app-stage').evaluate((stage) => {
    const walker = document.createTreeWalker(stage, NodeFilter.SHOW_TEXT);
    const words = [];
    for (let node; (node = walker.nextNode());) {
      for (const { 0: word, index } of node.textContent!.matchAll(/\S+/g)) {
        const range = document.createRange();
        range.setStart(node, index);
        range.setEnd(node, index + word.length);
        const { x, y } = range.getBoundingClientRect();
        words.push({
          word,
          x: Math.round(x),
          y: Math.round(y),
          colour: getComputedStyle(node.parentElement!).color,
        });
      }
    }
    return words;
  });

test('migrated blocks say the same words in the same places @chromium', async ({ page }) => {
  const css = [
    await sheet('libs/fieldwork/styles/theme.css'),
    await sheet('node_modules/@angular/material/prebuilt-themes/azure-blue.css'),
    '.text-danger { color: maroon } .box { padding: 8px; color: white; background: maroon } .icon { padding: 0 8px }',
  ];
  const { show, settled } = await openStage(page, css.join(''));

  async function screensOf(template: string, typed: string) {
    await show(template);
    const untouched = await wordsOn(page);
    await page.locator('input').fill(typed);
    await page.locator('input').blur();
    await settled();
    return { untouched, left: await wordsOn(page) };
  }

  for (const [name, [markup, typed]] of Object.entries(SHAPES)) {
    const before = `<form [formGroup]="form">${markup}<div>Next</div></form>`;
    const after = await migrate(before);
    expect.soft(after, name).toMatch(/fwErrors|fw-errors/);
    const wanted = await screensOf(before, typed);
    expect.soft(wanted.left.length, name).toBeGreaterThan(wanted.untouched.length);
    expect.soft(await screensOf(after, typed), name).toEqual(wanted);
  }
});
