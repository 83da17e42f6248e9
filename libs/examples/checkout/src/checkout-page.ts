import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { controlState, type SubmitAction } from 'ngx-fieldwork';
import { FwFields } from 'ngx-fieldwork/fields';
import { AddressFields } from './address-fields';
import { checkoutForm, orderFrom, type Checkout, type Order } from './checkout-form';

@Component({
  selector: 'app-checkout-page',
  imports: [ReactiveFormsModule, FwFields, AddressFields],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './checkout-page.html',
})
export class CheckoutPage {
  readonly form = checkoutForm();
  readonly order = signal<Order | undefined>(undefined);

  protected readonly billing = controlState(this.form.controls.billing);
  // In your app, return the request that places the order, so that the form waits for its answer.
  protected readonly pay: SubmitAction<Checkout> = (value) => this.order.set(orderFrom(value));
}
