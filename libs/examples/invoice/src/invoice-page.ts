import { CurrencyPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, computed, signal } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { controlState, FwErrorSummary, FwForm, type SubmitAction } from 'ngx-fieldwork';
import { FwNumberField, FwTextField } from 'ngx-fieldwork/fields';
import { FwRepeater, FwRow } from 'ngx-fieldwork/repeater';
import { invoiceForm, totalOf } from './invoice-form';

@Component({
  selector: 'app-invoice-page',
  imports: [
    CurrencyPipe,
    ReactiveFormsModule,
    FwForm,
    FwErrorSummary,
    FwRepeater,
    FwRow,
    FwTextField,
    FwNumberField,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './invoice-page.html',
})
export class InvoicePage {
  readonly form = invoiceForm();

  private readonly items = controlState(this.form.controls.items);
  protected readonly total = computed(() => totalOf(this.items.value()));

  protected readonly outcome = signal('');
  protected readonly save: SubmitAction<{ customer: string }> = ({ customer }, { submitter }) =>
    this.outcome.set(
      submitter?.hasAttribute('formnovalidate') ? 'Draft saved.' : `Sent to ${customer}.`,
    );
}
