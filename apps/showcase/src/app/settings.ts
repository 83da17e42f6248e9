import { computed, DOCUMENT, inject, Injectable, signal } from '@angular/core';
import { en, type ShowErrors } from 'ngx-fieldwork';
import type { FieldOption } from 'ngx-fieldwork/fields';
import { loadCatalog } from 'ngx-fieldwork/locales';
import { SiteOutline } from './content/outline';
import { readItem, writeItem } from './shell/storage';

const RIGHT_TO_LEFT = ['ar', 'fa', 'he'];

/** Each value is a CSS `color-scheme`. */
export const THEMES: readonly FieldOption<string>[] = [
  { value: 'light dark', label: 'Auto theme' },
  { value: 'light', label: 'Light' },
  { value: 'dark', label: 'Dark' },
];

type Timing = Extract<ShowErrors, string>;

export const TIMINGS: readonly FieldOption<Timing>[] = [
  { value: 'touched', label: 'Errors on leaving' },
  { value: 'dirty', label: 'Errors while typing' },
  { value: 'submit', label: 'Errors on submit' },
];

/** The choice that an earlier visit stored, if the site still offers it. */
function storedChoice<T>(name: string, options: readonly FieldOption<T>[]): T | undefined {
  const stored = readItem('localStorage', name);
  return options.find(({ value }) => value === stored)?.value;
}

/** What the switches in the header have chosen. Each choice is kept for the next visit. */
@Injectable({ providedIn: 'root' })
export class Settings {
  readonly locale = signal('en');
  readonly messages = signal(en);
  readonly showErrors = signal<Timing>('touched');
  readonly theme = signal('light dark');
  readonly direction = computed(() => (RIGHT_TO_LEFT.includes(this.locale()) ? 'rtl' : 'ltr'));

  /** The language that was last chosen, whose catalog may still be on its way. */
  readonly language = signal('en');

  private readonly root = inject(DOCUMENT).documentElement;
  private readonly outline = inject(SiteOutline).value;

  /** Call it after hydration, which needs the settings that the page was prerendered with. */
  async restore(): Promise<void> {
    const theme = storedChoice('theme', THEMES);
    const timing = storedChoice('errors', TIMINGS);
    const language = storedChoice('language', this.outline().languages);
    if (theme) this.setTheme(theme);
    if (timing) this.setTiming(timing);
    // If the catalog does not come, the page stays in English and the next visit tries again.
    if (language) await this.setLanguage(language).catch(() => this.language.set(this.locale()));
  }

  setTheme(theme: string): void {
    this.theme.set(theme);
    this.root.style.colorScheme = theme;
    writeItem('localStorage', 'theme', theme);
  }

  setTiming(timing: Timing): void {
    this.showErrors.set(timing);
    writeItem('localStorage', 'errors', timing);
  }

  async setLanguage(tag: string): Promise<void> {
    this.language.set(tag);
    writeItem('localStorage', 'language', tag);
    const messages = await loadCatalog(tag);
    if (tag !== this.language()) return;
    this.locale.set(tag);
    this.messages.set(messages);
  }
}
