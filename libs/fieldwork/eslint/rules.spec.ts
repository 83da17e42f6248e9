import { ESLint } from 'eslint';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';

mkdirSync('tmp', { recursive: true });
const folder = mkdtempSync(resolve('tmp/lint-'));
afterAll(() => rmSync(folder, { recursive: true }));
execFileSync(process.execPath, ['libs/fieldwork/eslint/build.mjs', folder]);
const fieldwork = createRequire(import.meta.url)(join(folder, 'index.cjs'));
const eslint = new ESLint({
  cwd: folder,
  overrideConfigFile: true,
  overrideConfig: fieldwork.configs.recommended,
});

const source = (metadata: string, body = '', before = '') => `
import { Component, Directive, inject, input, NgModule, signal } from '@angular/core';
import { ControlContainer, FormControl, FormGroup, FormRecord, NonNullableFormBuilder, ReactiveFormsModule, UntypedFormGroup } from '@angular/forms';
import { FwDraft, FwDraftParts, FwGuard } from 'ngx-fieldwork/drafts';
import { FwFields } from 'ngx-fieldwork/fields';
${before}
@Component({ ${metadata} })
export class Page {
  fb = inject(NonNullableFormBuilder);
  form = this.fb.group({
    email: '', age: this.fb.control<number | null>(null), agreed: false, blank: null, born: new Date(),
    address: this.fb.group({ city: '' }),
    lines: this.fb.array([this.fb.group({ item: '', count: 1 })]),
    notes: this.fb.array(['']),
    extras: new FormRecord<FormControl<string>>({}),
  });
  given = input.required<typeof this.form>();
  loose: FormGroup = this.form;
  untyped = new UntypedFormGroup({});
  ${body}
}`;

async function lint(
  template: string,
  { imports = 'ReactiveFormsModule, FwFields', body = '', before = '' } = {},
) {
  const text = source(`imports: [${imports}], template: \`${template}\``, body, before);
  const [result] = await eslint.lintText(text, { filePath: join(folder, 'page.ts') });
  return result!.messages.map(({ message }) => message);
}
const inForm = (markup: string) => `<form [formGroup]="form">${markup}</form>`;

describe('fieldwork/control-name', () => {
  it.each([
    ['<input formControlName="emial">', 'Did you mean "email"?'],
    [`<input [formControlName]="'Email'">`, 'Did you mean "email"?'],
    ['<div formGroupName="address"><input formControlName="email"></div>', 'It has: city.'],
    ['<div formGroupName="adress"><input formControlName="x"></div>', 'Did you mean "address"?'],
    [
      '<div formArrayName="lines">@for (l of form.controls.lines.controls; track l) {<p [formGroupName]="$index"><input formControlName="itme"></p>}</div>',
      '"item"?',
    ],
    [
      '@for (line of form.controls.lines.controls; track line) {<p [formGroup]="line"><input formControlName="cont"></p>}',
      '"count"?',
    ],
    [
      '@let a = given().controls.address; <p [formGroup]="a"><input *ngIf="a" formControlName="cty"></p>',
      '"city"?',
    ],
    ['@switch (1) { @case (1) {<input formControlName="ag">} }', '"age"?'],
    ['<input formControlName="address">', 'is a FormGroup. Bind it with formGroupName.'],
    [
      '<fw-text-field formControlName="age" />',
      '<fw-text-field> holds text, but the control "age" holds number.',
    ],
    ['<fw-number-field formControlName="agreed" />', 'holds boolean.'],
    ['<div formArrayName="notes"><fw-checkbox-field formControlName="0" /></div>', 'holds string.'],
  ])('reports %s', async (markup, message) => {
    expect(await lint(inForm(markup))).toEqual([expect.stringContaining(message)]);
  });

  it.each([
    '<fw-text-field formControlName="email" /><fw-number-field formControlName="age" /><fw-date-field formControlName="born" />',
    '<fw-number-field formControlName="blank" /><input type="number" formControlName="email">',
    '<div formGroupName="extras"><input formControlName="any"></div>',
    '<div [formGroup]="loose"><input formControlName="any"></div><div [formGroup]="untyped"><input formControlName="any"></div>',
    '<div [formGroup]="$any(form)"><input formControlName="any"></div>',
    '<div [formGroupName]="which"><input formControlName="any"></div><input [formControlName]="which">',
    '<ng-template><input formControlName="city"></ng-template>',
    '<div *ngFor="let form of others" [formGroup]="form"><input formControlName="any"></div>',
    '<div [formGroup]="given"><input formControlName="any"></div><app-x #given />',
  ])('is silent on %s', async (markup) => {
    expect(await lint(inForm(markup))).toEqual([]);
  });

  it('is silent in a sub-form, in a wrapper that provides a group, and where controls are added', async () => {
    const control = '<input formControlName="city">';
    const before = `@Directive({ selector: '[appPart]', providers: [{ provide: ControlContainer, useValue: null }] }) class Part {}`;
    expect(await lint(control), 'sub-form').toEqual([]);
    expect(
      await lint(inForm(`<div appPart>${control}</div>`), { imports: 'Part', before }),
      'wrapper',
    ).toEqual([]);
    expect(
      await lint(inForm(control), { body: `grow() { this.loose.addControl('city', null); }` }),
      'added',
    ).toEqual([]);
  });

  it('reports in an HTML file at the name, and offers the right one', async () => {
    const html = `<form [formGroup]="form">\r\n  <input formControlName="emial">\r\n</form>`;
    writeFileSync(join(folder, 'outer.ts'), source(`templateUrl: './outer.html'`));
    writeFileSync(join(folder, 'outer.html'), html);
    const [result] = await eslint.lintFiles('outer.html');
    expect(result!.messages).toMatchObject([{ line: 2, column: 27, endColumn: 32 }]);
    const { range, text } = result!.messages[0]!.suggestions![0]!.fix;
    expect(html.slice(0, range[0]) + text + html.slice(range[1])).toBe(
      html.replace('emial', 'email'),
    );
  });
});

describe('fieldwork/missing-import', () => {
  const template = '<form fwGuard fwDraft="a"></form>';

  it('names each directive that is missing, and where it is from', async () => {
    expect(await lint(template, { imports: 'FwFields, FwDraft' })).toEqual([
      "fwGuard does nothing here. Add FwGuard from 'ngx-fieldwork/drafts' to the component's imports.",
    ]);
    expect(await lint('<p *fwRow="let row of rows"></p>')).toEqual([
      expect.stringContaining('FwRow from'),
    ]);
  });

  it.each([
    ['FwGuard, FwDraft', ''],
    ['FwDraftParts', ''],
    ['...SHARED', 'const SHARED = [FwGuard, [FwDraft]];'],
    ['Shared', '@NgModule({ exports: [FwGuard, FwDraft] }) class Shared {}'],
    ['unknown()', 'declare function unknown(): never[];'],
  ])('is silent with the imports %s', async (imports, before) => {
    expect(await lint(template, { imports, before })).toEqual([]);
  });
});
