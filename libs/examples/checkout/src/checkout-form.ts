import { inject } from '@angular/core';
import { NonNullableFormBuilder, type FormControl, type FormGroup } from '@angular/forms';
import * as v from 'ngx-fieldwork/validators';
import { checkPostcode } from './postcode';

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

export type Checkout = ReturnType<CheckoutForm['getRawValue']>;
export type Order = Omit<Checkout, 'sameAddress'>;
type Address = Checkout['shipping'];

function addressForm(fb: NonNullableFormBuilder): AddressForm {
  const needed = () => fb.control('', v.required());
  const address = fb.group({
    street: needed(),
    city: needed(),
    postcode: needed(),
    country: needed(),
  });
  return v.withRules(address, (c) => [
    v.rule(c.postcode, (read) => checkPostcode(read(c.postcode), read(c.country))),
  ]);
}

export function checkoutForm(
  fb: NonNullableFormBuilder = inject(NonNullableFormBuilder),
): CheckoutForm {
  const form: CheckoutForm = fb.group({
    shipping: addressForm(fb),
    sameAddress: fb.control(true),
    billing: addressForm(fb),
    deliverOn: ['', v.minDate('today')],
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

/** What the server gets. While the billing address is switched off, the form sends it blank. */
export function orderFrom({ sameAddress, shipping, billing, ...rest }: Checkout): Order {
  return { ...rest, shipping: tidy(shipping), billing: tidy(sameAddress ? shipping : billing) };
}

function tidy({ street, city, postcode, country }: Address): Address {
  return {
    street: street.trim(),
    city: city.trim(),
    postcode: postcode.trim().toUpperCase(),
    country,
  };
}
