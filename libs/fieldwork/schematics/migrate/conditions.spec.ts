import { describe, expect, it } from 'vitest';
import { appWith, run, type Files } from '../test/run';

/** The migrated template on one line, and the report. */
async function migrate(template: string, body = '', more: Files = {}) {
  const { files, log } = await run('migrate', { ...appWith(template, body), ...more });
  expect((await run('migrate', files)).files, 'a second run').toEqual(files);
  const html = files['src/page.html']!.replace(/\s+/g, ' ').replaceAll('" ></', '"></');
  return { html, log };
}

const inForm = (content: string) => `<form [formGroup]="form">${content}</form>`;

describe('a method that says whether a control is invalid', () => {
  const block = (rest: string) =>
    inForm(`<input formControlName="a"><p *ngIf="bad('a')"${rest}</p>`);

  it.each([
    [`const c = this.form.get(n); return !!(c && c.invalid && c.touched);`, `form.get('a')`],
    [`const c = this.form.controls[n as Key]; return Boolean(c.errors);`, `form.controls['a']`],
    [`const c = this.form.get(n); if (!c) return false; return !c.valid;`, `form.get('a')`],
    [`const c = this.form.get(n); return c ? c.invalid && this.sent : false;`, `form.get('a')`],
    [`return (this.form?.get(n)?.invalid && this.sent) ?? false;`, `form?.get('a')`],
  ])('finds the control in { %s }, and keeps the call', async (code, control) => {
    expect((await migrate(block('>Wrong'), `bad(n: string) { ${code} }`)).html).toBe(
      block(` fwErrors showErrors="always" [control]="${control}" fallback="Wrong">`),
    );
  });

  it.each([
    ['may be true for a valid control', `bad(n) { return this.form.get(n).invalid || this.late; }`],
    [
      'may return true early',
      `bad(n) { if (this.late) return true; return this.form.get(n).invalid; }`,
    ],
    ['tests the opposite', `bad(n) { return !this.form.get(n).invalid; }`],
    ['reads another form', `bad(n) { return this.other.get(n).invalid; }`],
    ['changes its argument', `bad(n) { n += '2'; return this.form.get(n).invalid; }`],
    [
      'reads a private member',
      `private get f() { return this.form.controls; } bad(n) { return this.f[n].invalid; }`,
    ],
  ])('leaves the block if the method %s', async (_, body) => {
    expect((await migrate(block('>Wrong'), body)).html).toBe(block('>Wrong'));
  });

  const BAD = `bad(n) { return this.form.get(n).invalid; }`;
  const KEYED = `@if (form.get('a').hasError('required')) {Needed}`;

  it('takes an @else under it as the message for any other error', async () => {
    const { html } = await migrate(
      inForm(`<input formControlName="a">@if (bad('a')) {${KEYED} @else {Wrong}}`),
      BAD,
    );
    expect(html).toContain(`[messages]="{ required: 'Needed' }" fallback="Wrong"`);
  });

  it('leaves a block whose words would be repeated by the one beside it', async () => {
    const both = inForm(`<input formControlName="a"><p *ngIf="bad('a')">Wrong</p>${KEYED}`);
    expect((await migrate(both, BAD)).html).toBe(both);
  });
});

describe('alternatives', () => {
  const block = (test: string, rest = '>Wrong') =>
    `<input ngModel #a="ngModel"><p *ngIf="${test}"${rest}</p>`;

  it('converts a block if each says that the control is invalid', async () => {
    const test = '(sent && a.invalid) || (a.invalid && a.dirty)';
    expect((await migrate(block(test))).html).toBe(
      block(test, ' fwErrors showErrors="always" [control]="a" fallback="Wrong">'),
    );
  });

  it('leaves it if one does not', async () => {
    const before = block('(sent && a.invalid) || late');
    expect((await migrate(before)).html).toBe(before);
  });
});

describe("Bootstrap's invalid-feedback", () => {
  const INPUT = '<input [formControl]="a" [class.is-invalid]="a.touched && a.invalid">';
  const KEYED = `<div class="invalid-feedback" *ngIf="a.hasError('required')">Needed</div>`;
  const MESSAGES = `[control]="a" [messages]="{ required: 'Needed' }"`;

  it('waits for what is-invalid waits for', async () => {
    expect((await migrate(INPUT + KEYED)).html).toBe(
      `${INPUT}<div class="invalid-feedback" fwErrors ${MESSAGES}></div>`,
    );
  });

  it("copies a test of the app's own from ngClass", async () => {
    const input = `<input [formControl]="a" [ngClass]="{ wide: big, 'is-invalid': sent }">`;
    expect((await migrate(input + KEYED)).html).toBe(
      `${input}<div *ngIf="sent" class="invalid-feedback" fwErrors showErrors="always" ${MESSAGES}></div>`,
    );
  });

  it('converts one that has no test at all', async () => {
    expect((await migrate(`${INPUT}<div class="invalid-feedback">Wrong</div>`)).html).toBe(
      `${INPUT}<div class="invalid-feedback" fwErrors [control]="a" fallback="Wrong"></div>`,
    );
  });

  it('leaves one with no test beside another of the same control', async () => {
    const both = `${INPUT}<div class="invalid-feedback">Wrong</div>${KEYED}`;
    expect((await migrate(both)).html).toBe(both);
  });

  it.each([
    ['d-block shows it', INPUT + KEYED.replace('feedback', 'feedback d-block')],
    ['the form shows it', `<form [class.was-validated]="sent">${INPUT}${KEYED}</form>`],
    ['the input is in another element', `<div>${INPUT}</div>${KEYED}`],
    ['the input has a condition', `@if (open) {${INPUT}}${KEYED}`],
  ])('does not take the test if %s', async (_, template) => {
    expect((await migrate(template)).html).toContain(`showErrors="always" ${MESSAGES}`);
  });
});

describe('Signal Forms', () => {
  const INPUT = '<input [formField]="tree.a">';
  const loop = (content: string) => `@for (e of tree.a().errors(); track e) {${content}}`;
  const inField = (errors: string) =>
    `<mat-form-field><input matInput [formField]="tree.a">${errors}</mat-form-field>`;

  it.each([
    [
      'getError in a mat-form-field',
      inField(`@if (tree.a().getError('required')) {<mat-error>Needed</mat-error>}`),
      inField(`<mat-error fwErrors [messages]="{ required: 'Needed' }" />`),
    ],
    [
      'a box, which needs a test of the length',
      `${INPUT}<p *ngIf="tree.a().touched() && tree.a().getError('required')">Needed</p>`,
      `${INPUT}<p *ngIf="tree.a().touched() && tree.a().errors().length" fwErrors showErrors="always" [control]="tree.a" [messages]="{ required: 'Needed' }"></p>`,
    ],
    [
      'one message for any error',
      `${INPUT}@if (tree.a().dirty() && tree.a().invalid()) {<small>Wrong</small>}`,
      `${INPUT}<small fwErrors showErrors="dirty" [control]="tree.a" fallback="Wrong"></small>`,
    ],
    [
      "a loop of the errors' own messages",
      `${INPUT}@if (tree.a().touched()) {${loop('<div class="text-danger">{{ e.message }}</div>')}}`,
      `${INPUT}<div class="text-danger" fwErrors all [control]="tree.a"></div>`,
    ],
    [
      'a loop of mat-errors',
      inField(loop('<mat-error>{{ e.message }}</mat-error>')),
      inField('<mat-error fwErrors all />'),
    ],
    [
      'a loop with a @switch',
      INPUT +
        loop(`<p>@switch (e.kind) { @case ('required') {Needed} @case ('minLength') {Short} }</p>`),
      `${INPUT}@if (tree.a().errors().length) {<p fwErrors all showErrors="always" [control]="tree.a" [messages]="{ required: 'Needed', minLength: 'Short' }"></p>}`,
    ],
  ])('converts %s', async (_, before, after) => {
    expect((await migrate(before)).html).toBe(after);
  });

  it('knows a field with no input from the class, and keeps the call of any other signal', async () => {
    const block = (name: string) => `@if (${name}().getError('required')) {Needed}`;
    const body = 'tree = form(this.model); control = input.required<FormControl>();';
    expect((await migrate(block('tree.b'), body)).html).toContain('[control]="tree.b"');
    expect((await migrate(block('control'), body)).html).toContain('[control]="control()"');
  });

  it.each([
    [loop('<p>{{ e.message | translate }}</p>'), 'shows neither'],
    [loop(`@switch (e.kind) { @case ('min') {Low: {{ e }}} }`), 'variable of its loop'],
    [loop('<p [id]="$index">{{ e.message }}</p>'), 'variable of its loop'],
    [loop(`@switch (e.kind) { @case ('min') {Low} @default {Wrong} }`), 'case with no key'],
    [`${loop('<p>{{ e.message }}</p>')} @empty {Fine}`, '@empty'],
    [`<ul>${loop('<li>{{ e.message }}</li>')}</ul>`, 'items of a list'],
    [`${loop('<p>{{ e.message }}</p>')} @if (tree.a().getError('min')) {Low}`, 'converted 0 of 2'],
    ['@if (tree.a().errors()) {<p>Always there</p>}', 'converted 0 of 0'],
  ])('leaves %s', async (block, said) => {
    const { html, log } = await migrate(INPUT + block);
    expect(html).toBe(INPUT + block);
    expect(log).toContain(said);
  });
});

it("converts a group's message that waits for a control, and that control's own", async () => {
  const required = `form.get('a').hasError('required')`;
  const { html, log } = await migrate(
    inForm(
      `<input formControlName="a"><div *ngIf="${required}">Needed</div><div *ngIf="form.hasError('differ') && !${required}">Differs</div>`,
    ),
    'form = new FormGroup({});',
  );
  expect(log).toContain('converted 2 of 2');
  expect(html).toContain(`*ngIf="!${required}" showErrors="always" [control]="form"`);
});

it('keeps an empty element out of a parent that has gaps', async () => {
  const row = (classes: string) =>
    `<div class="${classes}"><input [formControl]="a"><small *ngIf="a.touched && a.invalid">Wrong</small></div>`;
  expect((await migrate(row('flex gap-2'))).html).toContain('*ngIf="a.touched && a.invalid" fw');
  expect((await migrate(row('flex'))).html).not.toContain('*ngIf');
});

it('leaves a <p> for any error that a server would render', async () => {
  const before = '<input [formControl]="a"><p *ngIf="a.invalid">Wrong</p>';
  const dependencies = { '@angular/platform-server': '^21.2.0' };
  const { html, log } = await migrate(before, '', {
    'package.json': JSON.stringify({ dependencies }),
  });
  expect(html).toBe(before);
  expect(log).toContain('hydration');
});

it("counts a message beside an input, but not the page's own alert", async () => {
  const { log } = await migrate(
    `<p class="alert-danger" *ngIf="errorText">{{ errorText }}</p>
<div><input [(ngModel)]="pet"><small class="p-error" *ngIf="sent && !pet">Needed</small></div>`,
  );
  expect(log).toContain('converted 0 of 1');
  expect(log).toContain('page.html:2: it tests no error key');
});

it("breaks a translation's long parameters over lines", async () => {
  const limit = (side: string) => `${side}: settingOf('account.nickname.limits.${side}')`;
  const { files } = await run(
    'migrate',
    appWith(
      `<p *ngIf="a.errors?.minlength">{{ 'account.nickname.length' | translate: { ${limit('shortest')}, ${limit('longest')} } }}</p>`,
    ),
  );
  expect(files['src/page.html']).toContain('fwErrors');
  expect(files['src/page.html']!.split('\n').filter((line) => line.length > 100)).toEqual([]);
});
