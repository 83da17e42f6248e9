import { provideHttpClient } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { ApplicationRef, Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, FormGroup, ReactiveFormsModule, Validators } from '@angular/forms';
import { MatDialog } from '@angular/material/dialog';
import {
  provideTranslateService,
  TranslateDirective,
  TranslatePipe,
  TranslateService,
} from '@ngx-translate/core';
import { screen } from '@testing-library/dom';
import { userEvent as user } from '@testing-library/user-event';
import { FwErrors, FwErrorSummary, FwForm } from 'ngx-fieldwork';
import { readFileSync } from 'node:fs';
import { expect, it, vi } from 'vitest';
import { AddressInput } from './address-input';
import { RenameDialog } from './rename-dialog';
import { providers } from './translated';

const lines = () =>
  [...document.querySelectorAll('fw-error-summary li')].map((li) => li.textContent);
const press = (name: string) => user.click(screen.getByRole('button', { name }));
const settle = () => TestBed.inject(ApplicationRef).whenStable();

it.each(['translated', 'rename-dialog', 'address-input'])(
  'the manual shows %s.ts as it is',
  (name) => {
    const code = readFileSync(`libs/examples/recipes/src/${name}.ts`, 'utf8');
    expect(readFileSync('docs/recipes.md', 'utf8')).toContain(code);
  },
);

@Component({
  imports: [
    ReactiveFormsModule,
    TranslatePipe,
    TranslateDirective,
    FwForm,
    FwErrorSummary,
    FwErrors,
  ],
  template: `<form [formGroup]="form" [fwSubmit]="save">
    <fw-error-summary />
    <label for="a" translate="town"></label><input id="a" formControlName="a" /><fw-errors />
    <label>{{ 'zip' | translate }} <input formControlName="b" /></label>
    <label>Code <input formControlName="c" /></label
    ><fw-errors control="c" [messages]="{ required: 'code' | translate }" />
    <button>Go</button>
  </form>`,
})
class Translated {
  form = new FormGroup({
    a: new FormControl('', Validators.required),
    b: new FormControl('1', Validators.minLength(5)),
    c: new FormControl('', Validators.required),
  });
  save = vi.fn();
}

it('with ngx-translate, labels and messages that are showing follow a switch', async () => {
  TestBed.configureTestingModule({ providers: [provideTranslateService(), providers] });
  const translate = TestBed.inject(TranslateService);
  translate.setTranslation('en', { town: 'Town', zip: 'Zip', code: 'Code is missing' });
  const forms = { minlength: '{{label}} braucht {{requiredLength}} Zeichen' };
  translate.setTranslation('de', { town: 'Ort', zip: 'PLZ', code: 'Code fehlt', forms });
  translate.use('en');
  TestBed.createComponent(Translated);
  await settle();
  await press('Go');
  const english = ['Town is required', 'Zip must be at least 5 characters', 'Code is missing'];
  await expect.poll(lines).toEqual(english);

  translate.use('de');
  await expect
    .poll(lines)
    .toEqual([
      expect.stringMatching(/^„?Ort.*(Pflicht|erforderlich|ausgefüllt)/),
      'PLZ braucht 5 Zeichen',
      'Code fehlt',
    ]);
  expect(screen.getByLabelText('Ort')).toHaveAccessibleDescription(lines()[0]!);
  translate.use('en');
  await expect.poll(lines).toEqual(english);
});

it('a dialog stays open for an error or a refusal, and closes once saved', async () => {
  TestBed.configureTestingModule({ providers: [provideHttpClient(), provideHttpClientTesting()] });
  const [server, closed] = [TestBed.inject(HttpTestingController), vi.fn()];
  TestBed.inject(MatDialog).open(RenameDialog, { data: '' }).afterClosed().subscribe(closed);
  await expect.poll(() => document.activeElement).not.toBe(document.body);
  await press('Save');
  await expect.poll(lines).toEqual(['Name is required']);

  await user.type(screen.getByRole('textbox'), 'Ada');
  await press('Save');
  server
    .expectOne('/api/name')
    .flush({ errors: { name: ['Taken'] } }, { status: 422, statusText: 'No' });
  await expect.poll(lines).toEqual(['Name: Taken']);
  expect(closed).not.toHaveBeenCalled();

  await press('Save');
  server.expectOne('/api/name').flush({});
  await expect.poll(() => closed.mock.calls).toEqual([['Ada']]);
});

@Component({
  imports: [ReactiveFormsModule, FwForm, FwErrorSummary, AddressInput],
  template: `<form [formGroup]="form" [fwSubmit]="save">
    <fw-error-summary /><app-address-input formControlName="home" /><button>Go</button>
  </form>`,
})
class Outer {
  form = new FormGroup({ home: new FormControl({ street: 'Via Roma', town: '' }) });
  save = vi.fn();
}

it('a sub-form has its own lines in the outer summary', async () => {
  const { save } = TestBed.createComponent(Outer).componentInstance;
  await settle();
  await press('Go');
  await expect.poll(lines).toEqual(['Town is required']);
  await user.click(screen.getByRole('link'));
  await user.keyboard('Pisa{Enter}');
  expect(save.mock.calls[0]![0]).toEqual({ home: { street: 'Via Roma', town: 'Pisa' } });
});
