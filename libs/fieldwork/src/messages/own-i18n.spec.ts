import '@angular/localize/init';
import { inject } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { TestBed } from '@angular/core/testing';
import { FormControl, Validators } from '@angular/forms';
import { clearTranslations, loadTranslations } from '@angular/localize';
import { provideTransloco, TranslocoService } from '@jsverse/transloco';
import { provideFieldwork, type Messages } from 'ngx-fieldwork';
import { map } from 'rxjs';
import { afterEach, expect, it } from 'vitest';
import { errors, render, settle } from '../../test/render';

// The recipes of docs/messages.md.

function show(providers: unknown[]) {
  const control = new FormControl('a', Validators.minLength(3));
  control.markAsTouched();
  return render(
    '<fw-errors label="Nom" [control]="control" />',
    { control },
    { providers: providers as [] },
  );
}

afterEach(clearTranslations);

it('takes messages from $localize', async () => {
  loadTranslations({ minlength: '{$label} : {$min} caractères au moins' });
  const messages: Messages = {
    minlength: ({ label, payload }) =>
      $localize`:@@minlength:${label}:label: needs ${payload.requiredLength}:min: characters`,
  };
  await show([provideFieldwork({ messages })]);
  expect(errors()).toEqual(['Nom : 3 caractères au moins']);
});

it('takes messages from Transloco, and follows its language as it loads', async () => {
  const files: Record<string, object> = {
    fr: { forms: { minlength: '{{label}} : {{requiredLength}} caractères au moins' } },
    en: { forms: { required: 'Fill it in' } },
  };
  class Loader {
    getTranslation = async (language: string) => files[language]!;
  }
  await show([
    provideTransloco({
      config: { availableLangs: ['fr', 'en'], defaultLang: 'fr', reRenderOnLangChange: true },
      loader: Loader,
    }),
    provideFieldwork(() => {
      const transloco = inject(TranslocoService);
      const toMessages = (texts: object): Messages =>
        Object.fromEntries(
          Object.keys(texts).map((key) => [
            key,
            ({ label, payload }: { label: string; payload: object }) =>
              transloco.translate(`forms.${key}`, { label, ...payload }),
          ]),
        );
      return {
        locale: toSignal(transloco.langChanges$, { requireSync: true }),
        messages: toSignal(transloco.selectTranslateObject('forms').pipe(map(toMessages)), {
          initialValue: {},
        }),
      };
    }),
  ]);
  expect(errors()).toEqual(['Nom : 3 caractères au moins']);
  TestBed.inject(TranslocoService).setActiveLang('en');
  await settle();
  expect(errors()).toEqual(['Nom must be at least 3 characters']);
});
