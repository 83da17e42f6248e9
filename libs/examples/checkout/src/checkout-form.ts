import { inject } from '@angular/core';
import { NonNullableFormBuilder, type FormControl, type FormGroup } from '@angular/forms';
import * as v from 'ngx-fieldwork/validators';

type Text = FormControl<string>;

export type AddressForm = FormGroup<{ street: Text; city: Text; postcode: Text; country: Text }>;

export type CheckoutForm = FormGroup<{
  shipping: AddressForm;
  sameAddress: FormControl<boolean>;
  billing: AddressForm;
  deliverOn: Text;
  amount: FormControl<number | null>;
  card: FormGroup<{ number: Text; expiry: Text; code: Text }>;
}>;

function addressForm(fb: NonNullableFormBuilder): AddressForm {
  const needed = () => fb.control('', v.required());
  const address = fb.group({
    street: needed(),
    city: needed(),
    postcode: needed(),
    country: needed(),
  });
  return v.withRules(address, (c) => [
    v.when(c.postcode, (read) => ['DE', 'FR', 'US'].includes(read(c.country)), v.pattern('\\d{5}')),
  ]);
}

export function checkoutForm(
  fb: NonNullableFormBuilder = inject(NonNullableFormBuilder),
): CheckoutForm {
  const form: CheckoutForm = fb.group({
    shipping: addressForm(fb),
    sameAddress: fb.control(true),
    billing: addressForm(fb),
    deliverOn: ['', v.minDate(new Date().toISOString().slice(0, 10))],
    amount: fb.control<number | null>(25, [v.required(), v.range(5, 500), v.step(0.01)]),
    card: fb.group({
      number: ['', [v.required(), v.creditCard()]],
      expiry: ['', [v.required(), v.cardExpiry()]],
      code: ['', v.required()],
    }),
  });
  return v.withRules(form, (c) => [
    v.enabledWhen(c.billing, (read) => !read(c.sameAddress)),
    v.cardSecurityCodeFor(c.card.controls.code, c.card.controls.number),
  ]);
}
