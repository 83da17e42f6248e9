import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  resource,
  signal,
} from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { controlState, injectLocale, type SubmitAction } from 'ngx-fieldwork';
import { FwGuard } from 'ngx-fieldwork/drafts';
import { FwFields } from 'ngx-fieldwork/fields';
import { editRecord } from 'ngx-fieldwork/records';
import { FwRepeaterParts } from 'ngx-fieldwork/repeater';
import { amountOf, invoiceForm, sampleItems, totalOf, type Invoice } from './invoice-form';
import { InvoiceServer } from './invoice-server';

// For `fwGuard` to ask before a link is followed, the route needs
// `canDeactivate: [unsavedChangesGuard]`. For Back to work after a "stay", the router needs
// `withRouterConfig({ canceledNavigationResolution: 'computed' })`.
@Component({
  selector: 'app-invoice-page',
  imports: [ReactiveFormsModule, FwFields, FwRepeaterParts, FwGuard],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './invoice-page.html',
  styles: `
    fw-repeater {
      --fw-table-columns: minmax(8rem, 3fr) minmax(5.5rem, 1fr) repeat(2, minmax(6rem, 1.3fr));
    }
  `,
})
export class InvoicePage {
  readonly form = invoiceForm();

  readonly #server = inject(InvoiceServer);
  readonly #items = controlState(this.form.controls.items);
  readonly #locale = injectLocale();

  /** In the fields' locale. Angular's `currency` pipe would not follow a change of language. */
  protected readonly euros = computed(
    () => new Intl.NumberFormat(this.#locale(), { style: 'currency', currency: 'EUR' }),
  );
  protected readonly total = computed(() => totalOf(this.#items.value()));
  protected readonly amountOf = amountOf;
  protected readonly outcome = signal('');

  protected readonly save: SubmitAction<Invoice> = async (invoice, { submitter }) => {
    if (submitter?.getAttribute('value') === 'draft') {
      await this.#server.saveDraft(invoice);
      this.outcome.set('Draft saved.');
    } else {
      const { sentTo } = await this.#server.send(invoice);
      this.outcome.set(`Sent to ${sentTo}.`);
    }
  };

  constructor() {
    // Puts the saved draft into the form, and keeps what is typed before that arrives.
    editRecord(this.form, resource({ loader: () => this.#server.loadDraft() }));
  }

  protected loadMany(): void {
    const { items } = this.form.controls;
    items.setValue(sampleItems(5000));
    // A change that code makes on the person's behalf is theirs to save.
    items.markAsDirty();
  }
}
