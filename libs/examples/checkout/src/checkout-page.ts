import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { controlState, FwErrorSummary, FwFieldset, FwForm } from 'ngx-fieldwork';
import { FwCheckboxField, FwDateField, FwNumberField, FwTextField } from 'ngx-fieldwork/fields';
import { AddressFields } from './address-fields';
import { checkoutForm } from './checkout-form';

@Component({
  selector: 'app-checkout-page',
  imports: [
    ReactiveFormsModule,
    FwForm,
    FwErrorSummary,
    FwFieldset,
    FwTextField,
    FwNumberField,
    FwDateField,
    FwCheckboxField,
    AddressFields,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './checkout-page.html',
})
export class CheckoutPage {
  readonly form = checkoutForm();

  protected readonly billing = controlState(this.form.controls.billing);
  protected readonly city = signal('');
  protected readonly pay = ({ shipping }: { shipping: { city: string } }): void =>
    this.city.set(shipping.city);
}
