import { describe, expect, it } from 'vitest';
import { appWith, run } from '../test/run';

const CLASS = `
  name = new FormControl('');
  store = inject(Store);
  get f() { return this.form.controls; }
  get city() { return this.form.get('address.city') as FormControl; }`;

async function migrate(template: string, options = {}) {
  const { files, log } = await run('migrate', appWith(template, CLASS), options);
  expect((await run('migrate', files, options)).files).toEqual(files);
  return { html: files['src/page.html'], log };
}

const field = (errors: string, binding = 'formControlName="a"') =>
  `<form [formGroup]="form"><mat-form-field><input matInput ${binding}>${errors}</mat-form-field></form>`;
const REQUIRED = `[messages]="{ required: 'R' }"`;
const always = (messages: string, more = '') =>
  `<fw-errors ${more}showErrors="always" [control]="name" [messages]="{ ${messages} }" />`;

describe('in a mat-form-field', () => {
  it.each([
    `form.get('a').hasError('required')`,
    `form.get(['a'])?.errors?.['required']`,
    `form.controls.a.errors?.required`,
    `form.controls['a']!.errors!['required']`,
    `form.hasError('required', 'a')`,
    `!!f['a'].getError('required')`,
    `f.a.errors && f.a.errors.required && (f.a.dirty || f.a.touched)`,
  ])('knows its own control in %s', async (test) => {
    const { html } = await migrate(field(`<mat-error *ngIf="${test}"> R </mat-error>`));
    expect(html).toBe(field(`<mat-error fwErrors ${REQUIRED} />`));
  });

  it.each([
    [
      'an outer test',
      `@if (f.a.invalid && f.a.touched) {<mat-error>@if (f.a.errors?.required) {<span>R</span>}</mat-error>}`,
      `<mat-error fwErrors ${REQUIRED} />`,
    ],
    [
      'a chain',
      `@if (f.a.hasError('pattern')) {<mat-error>P</mat-error>} @else if (f.a.hasError('email')) {<mat-error>E</mat-error>}`,
      `<mat-error fwErrors [messages]="{ pattern: 'P', email: 'E' }" />`,
    ],
    [
      "the group's error",
      `<mat-error *ngIf="form.hasError('differ')">D</mat-error>`,
      `<mat-error fwErrors [control]="form" [messages]="{ differ: 'D' }" />`,
    ],
    [
      "a condition of the app's own",
      `<mat-error *ngIf="sent && f.a.hasError('required')">R</mat-error>`,
      `<mat-error *ngIf="sent" fwErrors ${REQUIRED} />`,
    ],
    [
      'a wrapper that keeps the error out of its slot',
      `<div><mat-error *ngIf="f.a.touched && f.a.hasError('required')">R</mat-error></div>`,
      `<div><mat-error *ngIf="f.a.touched" fwErrors ${REQUIRED} /></div>`,
    ],
  ])('converts %s', async (_, before, after) => {
    expect((await migrate(field(before))).html).toBe(field(after));
  });

  it('follows a getter into a nested group, and binds a control of another group', async () => {
    const error = `<mat-error *ngIf="city.hasError('required')">R</mat-error>`;
    const inGroup = (group: string, errors: string) =>
      `<form [formGroup]="form"><mat-form-field formGroupName="${group}"><input matInput formControlName="city">${errors}</mat-form-field></form>`;
    expect((await migrate(inGroup('address', error))).html).not.toContain('[control]');
    expect((await migrate(inGroup('billing', error))).html).toContain('[control]="city"');
  });
});

describe('plain elements', () => {
  it.each([
    [
      'a wrapper with a class',
      `<div class="invalid-feedback" *ngIf="name.invalid && name.touched"><div *ngIf="name.errors.required">R</div></div>`,
      `<div class="invalid-feedback" fwErrors [control]="name" ${REQUIRED}></div>`,
    ],
    [
      'ng-container, and dirty',
      `<ng-container *ngIf="!name.pristine"><small *ngIf="name.errors?.required">R</small></ng-container>`,
      `<small fwErrors showErrors="dirty" [control]="name" ${REQUIRED}></small>`,
    ],
    [
      '[hidden]',
      `<div [hidden]="name.valid || name.untouched"><div [hidden]="!name.hasError('required')">R</div></div>`,
      `<fw-errors [control]="name" ${REQUIRED} />`,
    ],
    [
      'a timing that no rule has',
      `@if (name.dirty || name.touched) {@if (name.errors?.required) {R}}`,
      `@if (name.dirty || name.touched) {${always(`required: 'R'`)}}`,
    ],
    [
      'an outer box',
      `<div class="alert" *ngIf="name.invalid && name.touched"><div *ngIf="name.errors.required">R</div></div>`,
      `<div class="alert" *ngIf="name.invalid && name.touched"><div fwErrors showErrors="always" [control]="name" ${REQUIRED}></div></div>`,
    ],
    [
      'a message that is a box',
      `@if (name.touched && name.hasError('required')) {<div class="alert">R</div>}`,
      `@if (name.touched && name.errors) {\n  <div class="alert" fwErrors showErrors="always" [control]="name" ${REQUIRED}></div>\n}`,
    ],
    [
      'a wrapper with a reference',
      `<div #box *ngIf="name.touched"><div *ngIf="name.errors?.required">R</div></div>`,
      `<div #box *ngIf="name.touched">${always(`required: 'R'`)}</div>`,
    ],
    [
      'errors that show together',
      `@if (name.errors?.a) {A} @if (name.errors?.b) {B}`,
      always(`a: 'A', b: 'B'`, 'all '),
    ],
    [
      'a guard of precedence',
      `@if (name.errors?.a) {A} @if (name.errors?.b && !name.errors?.a) {B}`,
      always(`a: 'A', b: 'B'`),
    ],
    [
      "a path from a form's directive",
      `<form #t="ngForm">@if (t.submitted && t.hasError('required', 'a')) {R}</form>`,
      `<form #t="ngForm"><fw-errors showErrors="submit" [control]="t.control.get('a')" ${REQUIRED} /></form>`,
    ],
    [
      'words beside an icon',
      `<mat-icon *ngIf="name.errors?.a">error</mat-icon>@if (name.errors?.a) {A}`,
      `<mat-icon *ngIf="name.errors?.a">error</mat-icon>${always(`a: 'A'`)}`,
    ],
    [
      'an icon in the message',
      `<p *ngIf="name.errors?.a"><mat-icon>error</mat-icon> A</p>`,
      `<p *ngIf="name.errors"> <mat-icon>error</mat-icon>&ngsp; <span style="display: inline-block" fwErrors showErrors="always" [control]="name" [messages]="{ a: 'A' }"></span> </p>`,
    ],
    [
      "another library's element",
      `<ion-text color="danger" *ngIf="name.touched && name.errors?.a">A</ion-text>`,
      `<ion-text *ngIf="name.touched && name.errors" color="danger"> <span style="display: inline-block" fwErrors showErrors="always" [control]="name" [messages]="{ a: 'A' }"></span> </ion-text>`,
    ],
    ['shared words', `@if (name.errors?.a || name.errors?.b) {A}`, always(`a: 'A', b: 'A'`)],
    ['a @let of errors', `@let e = name.errors;@if (e?.a) {A}`, always(`a: 'A'`)],
    [
      'an alias of errors',
      `@if (name.errors; as e) {@if (e['a']) {A}}`,
      `@if (name.errors; as e) {${always(`a: 'A'`)}}`,
    ],
    [
      'an outer guard against null',
      `@if (form?.get('a')?.touched) {@if (form.get('a').errors?.required) {R}}`,
      `<fw-errors [control]="form?.get('a')" ${REQUIRED} />`,
    ],
  ])('converts %s', async (_, before, after) => {
    const flat = (html = '') => html.replace(/\s+/g, ' ').replace(' ></', '></');
    expect(flat((await migrate(before)).html)).toBe(flat(after));
  });
});

describe('one message for any error', () => {
  const INPUT = '<input [formControl]="name">';

  it.each([
    [field('<mat-error>Check it</mat-error>'), field('<mat-error fwErrors fallback="Check it" />')],
    [
      field(`@if (f.a.invalid && f.a.touched) {<mat-error>{{ 'k' | translate }}</mat-error>}`),
      field(`<mat-error fwErrors [fallback]="'k' | translate" />`),
    ],
    [
      field('<mat-error *ngIf="f.a.invalid">{{ why() }}</mat-error>'),
      field('<mat-error *ngIf="f.a.invalid" fwErrors [fallback]="why() || undefined" />'),
    ],
    [
      field('<mat-error *ngIf="isBad(1)">B</mat-error>'),
      field('<mat-error *ngIf="isBad(1)" fwErrors fallback="B" />'),
    ],
    [
      `${INPUT}<small *ngIf="name.invalid && name.touched">B</small>`,
      `${INPUT}<small fwErrors [control]="name" fallback="B"></small>`,
    ],
    [
      `${INPUT}<p *ngIf="sent && !name.valid">B</p>`,
      `${INPUT}<p *ngIf="sent && !name.valid" fwErrors showErrors="always" [control]="name" fallback="B"></p>`,
    ],
    [
      field(`<mat-error>@if (f.a.hasError('required')) {R} @else {B}</mat-error>`),
      field(`<mat-error fwErrors ${REQUIRED} fallback="B" />`),
    ],
  ])('converts %s', async (before, after) => {
    expect((await migrate(before)).html).toBe(after);
  });

  it.each([
    [
      field('<mat-error>B</mat-error>', 'formControlName="a" [errorStateMatcher]="m"'),
      'errorStateMatcher',
    ],
    [`${INPUT}<div class="invalid-feedback">B</div>`, 'converted 0 of 1'],
    [`${INPUT}<div class="text-danger" *ngIf="isInvalid('name')">B</div>`, 'converted 0 of 1'],
    [`${INPUT}<p *ngIf="form.invalid">B</p><p *ngIf="name.valid">Fine</p>`, 'converted 0 of 0'],
  ])('leaves %s', async (template, said) => {
    const { html, log } = await migrate(template);
    expect(html).toBe(template);
    expect(log).toContain(said);
  });
});

it('keeps an ion-item, and shows it only with a message', async () => {
  const item = (test: string, rest: string) =>
    `<br><ion-item *ngIf="${test}" lines="none"><p${rest}</p></ion-item>`;
  const { html } = await migrate(item('name.dirty && name.errors?.required', '>R'));
  expect(html).toBe(
    item(
      'name.dirty && name.errors',
      ` fwErrors showErrors="always" [control]="name" ${REQUIRED}>`,
    ),
  );
});

it('says which emphasis it has dropped, and breaks long expressions at their operators', async () => {
  const words = [
    'labels.inputs.Account number',
    'labels.commons.is',
    'labels.commons.required',
  ].map((key) => `{{ '${key}' | translate }}`);
  const { html = '', log } = await migrate(
    field(
      `\n  <mat-error *ngIf="f.a.hasError('required')">${words[0]} ${words[1]} <strong>${words[2]}</strong></mat-error>\n`,
    ),
  );
  expect(log).toContain('1 block lost emphasis:\n  src/page.html:2: dropped <strong>');
  expect(html.split('\n').slice(1, -1)).toEqual([
    '  <mat-error',
    '    fwErrors',
    '    [messages]="{',
    "      required: ('labels.inputs.Account number' | translate) + ' '",
    "        + ('labels.commons.is' | translate) + ' '",
    "        + ('labels.commons.required' | translate)",
    '    }"',
    '  />',
  ]);
});

describe('wording', () => {
  it.each([
    [
      `>\n  Don't say "no" &amp;amp; go&nbsp;on\n`,
      `'Don\\'t say &quot;no&quot; &amp;amp; go\\u00a0on'`,
    ],
    [`>{{ "k" | translate:{n: 2} }}`, `'k' | translate: { n: 2 }`],
    [`>{{ 'k' | transloco }}!`, `('k' | transloco) + '!'`],
    [`>{{ prefix + '.k' | translate }}`, `prefix + '.k' | translate`],
    [`>{{ t('k') }}`, `t('k')`],
    [` translate> a.b `, `'a.b' | translate`],
    [` [translate]="'k'" [translateParams]="{ n: 2 }">`, `'k' | translate: { n: 2 }`],
    [` jhiTranslate="k" [translateValues]="{ n: 2 }">Fallback`, `'k' | translate: { n: 2 }`],
    [` jhiTranslate="k" translateValues="{n: 2}">Fallback`, `'k' | translate: { n: 2 }`],
    [`>Over {{ limit }}`, `'Over ' + limit`],
    [`>Over {{ plan?.limit }}`, `name.hasError('max') ? 'Over ' + (plan?.limit ?? '') : undefined`],
    [`>{{ words }}`, `words || undefined`],
    [`>{{ a }}{{ b }} left`, `'' + a + b + ' left'`],
    [`>It is <strong class="x">too <em>big</em></strong>.<br>Sorry`, `'It is too big. Sorry'`],
    [`>{{ 'a' | translate }} <b translate>b</b>`, `('a' | translate) + ' ' + ('b' | translate)`],
    [
      `>Over {{ name.errors.max.max }}`,
      `name.hasError('max') ? 'Over ' + name.errors.max.max : undefined`,
    ],
  ])('keeps %s', async (content, message) => {
    const { html } = await migrate(`<br><div *ngIf="name.hasError('max')"${content}</div>`);
    expect(html).toBe(`<br>${always(`max: ${message}`)}`);
  });

  it('keeps the outer guard that the words relied on', async () => {
    const { html } = await migrate(
      `@if (name.errors) {@if (name.errors['min']) {From {{ name.errors['min'].min }}}}`,
    );
    expect(html).toContain(
      `min: name.errors && name.errors['min'] ? 'From ' + name.errors['min'].min`,
    );
  });

  it("with --use-catalog, keeps only pattern and the app's own keys", async () => {
    const { html } = await migrate(
      `<br>@if (name.errors?.required) {Is <b>needed</b>} @else if (name.errors?.pattern) {P} @else if (name.errors?.taken) {T}`,
      { useCatalog: true },
    );
    expect(html).toBe(`<br>${always(`pattern: 'P', taken: 'T'`)}`);
  });
});

it.each([
  [`<div *ngIf="name.errors?.a" i18n>A</div>`, 'marked i18n'],
  [`<div *ngIf="name.errors?.a">See <a href="/">this</a></div>`, 'holds markup'],
  [
    `<div *ngIf="name.errors?.a" jhiTranslate="k" translateValues="{ n: limit }"></div>`,
    'not fixed',
  ],
  [`<ion-item *ngIf="name.errors?.a" button>A</ion-item>`, 'has button'],
  [`<div *ngIf="name.errors?.a" #ref>A</div>`, 'has #ref'],
  [`<div *ngIf="name.errors?.a" (click)="go()">A</div>`, 'has (click)'],
  [`<app-note *ngIf="name.errors?.a">A</app-note>`, 'in a <app-note>'],
  [`<div *ngIf="name.errors?.a; else other">A</div>`, 'else or then'],
  [`@switch (true) { @case (name.hasError('a')) {A} }`, 'through @case'],
  [`@if (name.invalid) {Wrong} @if (name.errors?.a) {A}`, 'beside it'],
  [`@if (name.errors?.a) {A} @else {B}`, 'an @else'],
  [`@if (name.hasError(key)) {A}`, 'computed'],
  [`@if (name.errors?.a || late) {A}`, 'mixes'],
  [`@if (name.errors?.a) {A} @else if (city.errors?.a) {B}`, 'several controls'],
  [`@if (store.errors.required) {A}`, 'may not be a form control'],
  [`@if (name.errors?.a && x) {A} @if (name.errors?.b) {B}`, 'different conditions'],
  [`@if (name.errors?.a) {<b>A</b>} @if (name.errors?.b) {<i>B</i>}`, 'differ in their elements'],
  [`@if (name.errors?.a) {A} <hr> @if (name.errors?.b) {B}`, 'another block beside it'],
  [`@if (name.errors?.a) {A} @else if (name.errors?.required) {R}`, 'comes before "required"'],
  [
    field(`<mat-error *ngIf="f.a.errors?.a">A</mat-error>`) + `@if (f.a.errors?.b) {B}`,
    'converted 0 of 2',
  ],
  [
    `<div><input ngModel>@if (form.errors?.required) {A}</div><div><input ngModel>@if (form.errors?.pattern) {B}</div>`,
    'converted 0 of 2',
  ],
  [field(`<mat-error>Any</mat-error><mat-error *ngIf="f.a.errors?.a">A</mat-error>`), 'beside it'],
])('leaves %s, and says why', async (template, reason) => {
  const { html, log } = await migrate(template);
  expect(html).toBe(template);
  expect(log).toContain(reason);
});
