import { NgIf } from '@angular/common';
import { Pipe, signal, type PipeTransform } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormBuilder, Validators, type AbstractControl } from '@angular/forms';
import { MATERIAL_ANIMATIONS } from '@angular/material/core';
import { MatInputModule } from '@angular/material/input';
import { FwMaterial } from 'ngx-fieldwork/material';
import { expect, it } from 'vitest';
import { applyEdits } from '../schematics/migrate/edits';
import { convert } from '../schematics/migrate/template/convert';
import { input, render, settle } from '../test/render';

const language = signal('en');

@Pipe({ name: 'translate', pure: false })
class Translate implements PipeTransform {
  transform(key: string, params: object = {}): string {
    return [`${language()}:${key}`, ...Object.values(params)].join('/');
  }
}

const notAdmin = ({ value }: AbstractControl) => (value === 'admin' ? { taken: 'Taken' } : null);

/** The words on the page after each thing that a person does. */
async function wordsSeen(template: string): Promise<string[]> {
  TestBed.resetTestingModule();
  language.set('en');
  const { required, minLength, pattern } = Validators;
  const form = new FormBuilder().group({
    a: ['', [required, minLength(3), pattern('[a-z]*'), notAdmin]],
  });
  const sent = signal(false);
  const { fixture, user } = await render(
    template,
    { form, a: form.controls.a, sent, text: '' },
    {
      imports: [NgIf, MatInputModule, FwMaterial, Translate],
      providers: [{ provide: MATERIAL_ANIMATIONS, useValue: { animationsDisabled: true } }],
    },
  );
  const type = (keys: string) => async () => {
    await user.clear(input('Name'));
    await user.type(input('Name'), `${keys}{Tab}`);
  };
  const steps = [
    () => undefined,
    type(''),
    () => sent.set(true),
    ...['ab', 'ABC', 'admin', 'fine', ''].map(type),
    () => language.set('de'),
  ];
  const seen: string[] = [];
  for (const step of steps) {
    await step();
    await settle();
    const page: HTMLElement = fixture.nativeElement.cloneNode(true);
    page.querySelectorAll('[hidden],label').forEach((element) => element.remove());
    seen.push(page.textContent.replace(/\s+/g, ' ').trim());
  }
  return seen;
}

const material = (errors: string) =>
  `<form [formGroup]="form"><mat-form-field><mat-label>Name</mat-label><input matInput formControlName="a">${errors}</mat-form-field></form>`;
const plain = (errors: string) =>
  `<form [formGroup]="form"><label>Name <input formControlName="a"></label>${errors}</form>`;
const each = (write: (key: string) => string, keys = 'required minlength pattern taken') =>
  keys.split(' ').map(write).join('\n');

it.each(
  Object.entries({
    'translated mat-errors': material(
      each(
        (key) =>
          `<mat-error *ngIf="form.get('a').hasError('${key}')">{{ '${key}' | translate: { n: 3 } }}</mat-error>`,
      ),
    ),
    'a chain with shared words and a payload': material(`
      @if (a.hasError('required')) {<mat-error>Say it</mat-error>}
      @else if (a.hasError('minlength') || a.hasError('pattern')) {<mat-error>It's "odd"</mat-error>}
      @else if (a.hasError('taken')) {<mat-error>{{ a.getError('taken') }}</mat-error>}`),
    'an icon in a mat-error': material(
      each(
        (key) => `<mat-error *ngIf="a.hasError('${key}')"><i class="warn"></i> ${key}</mat-error>`,
      ),
    ),
    'a @let, dirty or touched, and [hidden]': plain(`
      @let ref = form.get('a')!;
      @if (ref.invalid && (ref.dirty || ref.touched)) {<div>
        ${each((key) => `<small class="form-text" [hidden]="!ref.errors?.${key}">${key}</small>`)}
      </div>}`),
    "the app's own flag": plain(
      `<div class="invalid-feedback" *ngIf="sent() && a.errors">${each((key) => `<div *ngIf="a.errors.${key}">${key}</div>`)}</div>`,
    ),
    'words that rely on invalid to have errors': plain(`
      <div *ngIf="a.invalid && a.touched">
        <div *ngIf="a.errors.minlength">Type {{ a.errors.minlength.requiredLength }}</div>
        ${each((key) => `<div *ngIf="a.errors.${key}">${key}</div>`, 'required pattern taken')}
      </div>`),
    'only required waiting': plain(`
      <p class="error" *ngIf="a.hasError('required') && a.touched">Say it</p>
      ${each((key) => `<p class="error" *ngIf="a.hasError('${key}')">${key}</p>`, 'minlength pattern taken')}`),
    'no wait, and no words for required': plain(`@if (a.hasError('minlength')) {<b>Short</b>}`),
    ngModel: `<form #f="ngForm"><label>Name <input name="a" #m="ngModel" [(ngModel)]="text" required minlength="3"></label>
      @if (m.touched) {${each((key) => `@if (m.errors?.['${key}']) {<span>${key}</span>}`, 'required minlength')}}</form>`,
    'ngModel in Material, through the form': `<form #f="ngForm"><mat-form-field><mat-label>Name</mat-label>
      <input matInput name="a" [(ngModel)]="text" required minlength="3">
      ${each((key) => `<mat-error *ngIf="f.controls['a']?.errors?.['${key}']">${key}</mat-error>`, 'required minlength')}
      </mat-form-field></form>`,
  }),
)('a person sees the same words after migrate: %s', async (_, template) => {
  const { edits, left } = convert(template, {
    members: new Map(),
    useCatalog: false,
    canTranslate: true,
    isServerRendered: false,
    isOneLine: false,
  });
  expect([left, edits.length > 0]).toEqual([[], true]);
  const before = await wordsSeen(template);
  expect(new Set(before).size).toBeGreaterThan(1);
  expect(await wordsSeen(applyEdits(template, edits))).toEqual(before);
});
