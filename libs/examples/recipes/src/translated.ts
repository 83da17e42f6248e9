import { computed, inject, type Provider } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { TranslateService } from '@ngx-translate/core';
import { provideFieldwork, type Messages } from 'ngx-fieldwork';
import { de } from 'ngx-fieldwork/locales/de';
import { map } from 'rxjs';

const CATALOGS: Record<string, Messages> = { de };

export const providers: Provider[] = provideFieldwork(() => {
  const translate = inject(TranslateService);
  const language = toSignal(translate.onLangChange.pipe(map(({ lang }) => lang)), {
    initialValue: translate.getCurrentLang() ?? 'en',
  });
  const texts = toSignal(translate.stream('forms'));

  const messages = computed((): Messages => {
    // With no such section, ngx-translate gives the key back.
    const keys = typeof texts() === 'object' ? Object.keys(texts()) : [];
    const own = keys.map((key) => [
      key,
      ({ label, payload }: { label: string; payload: object }) =>
        translate.instant(`forms.${key}`, { label, ...payload }),
    ]);
    return { ...CATALOGS[language()], ...Object.fromEntries(own) };
  });
  return { locale: language, messages };
});
