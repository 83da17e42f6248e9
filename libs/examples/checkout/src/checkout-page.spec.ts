import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { TestBed } from '@angular/core/testing';
import { FwFormHarness } from 'ngx-fieldwork/testing';
import { expect, it } from 'vitest';
import { CheckoutPage } from './checkout-page';

it('checks each address by its country, and drops the billing address when it is the same', async () => {
  const fixture = TestBed.createComponent(CheckoutPage);
  const loader = TestbedHarnessEnvironment.loader(fixture);
  const form = await loader.getHarness(FwFormHarness);
  const address = { Street: 'Storgata 1', City: 'Oslo', Postcode: '0155' };
  await form.fill({
    'Gift card amount': '4.50',
    'Delivery address': { ...address, Country: 'Norway' },
    'Bill to the same address': false,
    'Billing address': { ...address, Country: 'Germany' },
    Card: { 'Card number': '4111 1111 1111 1111', Expiry: '12/99', 'Security code': '123' },
  });
  expect(await form.getErrors()).toEqual({
    'Gift card amount': 'Amount must be from €5.00 to €500.00',
    'Postcode (2)': 'Postcode is not in the expected format',
  });
  await form.fill({ 'Gift card amount': 50, 'Bill to the same address': true });
  await form.submit();
  expect(fixture.nativeElement).toHaveTextContent('On its way to Oslo');
});
