import { CurrencyPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, computed, signal } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { controlState, FwErrorSummary, FwForm, type SubmitAction } from 'ngx-fieldwork';
import { FwNumberField, FwTextField } from 'ngx-fieldwork/fields';
import { FwColumn, FwRepeater, FwRow } from 'ngx-fieldwork/repeater';
import { amountOf, invoiceForm, sampleItems, totalOf } from './invoice-form';

@Component({
  selector: 'app-invoice-page',
  imports: [
    CurrencyPipe,
    ReactiveFormsModule,
    FwForm,
    FwErrorSummary,
    FwRepeater,
    FwRow,
    FwColumn,
    FwTextField,
    FwNumberField,
  ],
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

  private readonly items = controlState(this.form.controls.items);
  protected readonly total = computed(() => totalOf(this.items.value()));
  protected readonly amountOf = amountOf;

  protected readonly outcome = signal('');
  protected readonly save: SubmitAction<{ customer: string }> = ({ customer }, { submitter }) =>
    this.outcome.set(
      submitter?.hasAttribute('formnovalidate') ? 'Draft saved.' : `Sent to ${customer}.`,
    );

  protected loadMany(): void {
    this.form.controls.items.reset(sampleItems(5000));
  }
}
