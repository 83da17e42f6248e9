import { computed, Injectable, signal } from '@angular/core';
import { en, type ShowErrors } from 'ngx-fieldwork';
import { loadCatalog } from 'ngx-fieldwork/locales';

const RIGHT_TO_LEFT = ['ar', 'fa', 'he'];

/** What the switches in the header have chosen. */
@Injectable({ providedIn: 'root' })
export class Settings {
  readonly locale = signal('en');
  readonly messages = signal(en);
  readonly showErrors = signal<ShowErrors>('touched');
  readonly direction = computed(() => (RIGHT_TO_LEFT.includes(this.locale()) ? 'rtl' : 'ltr'));

  /** The language that was last chosen, whose catalog may still be on its way. */
  readonly language = signal('en');

  async setLanguage(tag: string): Promise<void> {
    this.language.set(tag);
    const messages = await loadCatalog(tag);
    if (tag !== this.language()) return;
    this.locale.set(tag);
    this.messages.set(messages);
  }
}
