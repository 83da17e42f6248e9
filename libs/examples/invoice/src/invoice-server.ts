import { DOCUMENT, inject, Injectable } from '@angular/core';
import { FIRST_DRAFT, type Invoice } from './invoice-form';

const KEY = 'invoice-on-the-server';

/** Stands in for a server, which keeps one draft until the invoice is sent. */
@Injectable({ providedIn: 'root' })
export class InvoiceServer {
  // There is no storage while the page is prerendered.
  readonly #storage: Storage | undefined = inject(DOCUMENT).defaultView?.sessionStorage;

  async loadDraft(): Promise<Invoice> {
    return JSON.parse(this.#storage?.getItem(KEY) ?? 'null') ?? FIRST_DRAFT;
  }

  async saveDraft(invoice: Invoice): Promise<void> {
    this.#storage?.setItem(KEY, JSON.stringify(invoice));
  }

  async send({ customer }: Invoice): Promise<{ sentTo: string }> {
    this.#storage?.removeItem(KEY);
    return { sentTo: customer.trim() };
  }
}
