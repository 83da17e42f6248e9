import { Injectable, signal } from '@angular/core';
import { en, type Catalog, type ShowErrors } from 'ngx-fieldwork';

const LANGUAGES: Record<string, [name: string, load: () => Promise<Catalog>]> = {
  en: ['English', async () => en],
  de: ['Deutsch', async () => (await import('ngx-fieldwork/locales/de')).de],
  es: ['Español', async () => (await import('ngx-fieldwork/locales/es')).es],
  fr: ['Français', async () => (await import('ngx-fieldwork/locales/fr')).fr],
  it: ['Italiano', async () => (await import('ngx-fieldwork/locales/it')).it],
  nl: ['Nederlands', async () => (await import('ngx-fieldwork/locales/nl')).nl],
  pl: ['Polski', async () => (await import('ngx-fieldwork/locales/pl')).pl],
  pt: ['Português', async () => (await import('ngx-fieldwork/locales/pt')).pt],
  tr: ['Türkçe', async () => (await import('ngx-fieldwork/locales/tr')).tr],
  ar: ['العربية', async () => (await import('ngx-fieldwork/locales/ar')).ar],
  ja: ['日本語', async () => (await import('ngx-fieldwork/locales/ja')).ja],
  zh: ['中文', async () => (await import('ngx-fieldwork/locales/zh')).zh],
};

/** What the switches in the header have chosen. */
@Injectable({ providedIn: 'root' })
export class Settings {
  readonly locale = signal('en');
  readonly messages = signal(en);
  readonly showErrors = signal<ShowErrors>('touched');

  readonly languages = Object.entries(LANGUAGES).map(([value, [label]]) => ({ value, label }));

  private wanted = 'en';

  async setLanguage(tag: string): Promise<void> {
    this.wanted = tag;
    const messages = await LANGUAGES[tag]?.[1]();
    if (!messages || tag !== this.wanted) return;
    this.locale.set(tag);
    this.messages.set(messages);
  }
}
