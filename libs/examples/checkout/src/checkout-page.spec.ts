import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { TestBed } from '@angular/core/testing';
import { FwFormHarness } from 'ngx-fieldwork/testing';
import { expect, it, vi } from 'vitest';
import { CheckoutPage } from './checkout-page';

async function open() {
  const fixture = TestBed.createComponent(CheckoutPage);
  const form = await TestbedHarnessEnvironment.loader(fixture).getHarness(FwFormHarness);
  return { fixture, form };
}

const CARD = { 'Card number': '4111 1111 1111 1111', Expiry: '12/99', 'Security code': '123' };

it('checks each address by its country, and drops the billing address when it is the same', async () => {
  const { fixture, form } = await open();
  const address = { Street: 'Storgata 1', City: 'Oslo', Postcode: '0155' };
  await form.fill({
    'Gift card amount': '4.50',
    'Delivery address': { ...address, Country: 'Norway' },
    'Bill to the same address': false,
    'Billing address': { ...address, Country: 'Germany' },
    Card: CARD,
  });
  expect(await form.getErrors()).toEqual({
    'Gift card amount': 'Amount must be from €5.00 to €500.00',
    'Postcode (2)': 'Postcode must be written like 10115',
  });
  await form.fill({ 'Gift card amount': 50, 'Bill to the same address': true });
  await form.submit();
  expect(fixture.nativeElement).toHaveTextContent('On its way to Oslo');
});

it.each([
  ['United States', '73301-0001', '73301-0001'],
  ['United States', '73301 ', '73301'],
  ['Canada', ' k1a 0b1', 'K1A 0B1'],
])('in %s, takes the postcode "%s", and sends it tidy', async (Country, Postcode, sent) => {
  const { fixture, form } = await open();
  await form.fill({ Country, Street: '1 Main St', City: 'Springfield', Postcode, Card: CARD });
  await form.submit();
  expect(fixture.componentInstance.order()?.shipping.postcode).toBe(sent);
});

it.each(['Canada', 'France', 'Germany', 'Norway', 'United States'])(
  'in %s, answers a wrong postcode with examples that it takes',
  async (Country) => {
    const { form } = await open();
    await form.fill({ Country, Postcode: '12' });
    const postcode = await form.getField('Postcode');
    const [, examples] = (await postcode.getError())!.split('Postcode must be written like ');
    for (const example of examples!.split(' or ')) {
      await postcode.setValue(example);
      expect(await postcode.getError(), example).toBeNull();
    }
  },
);

it('bills to the delivery address when the two are the same', async () => {
  const { fixture, form } = await open();
  const address = { Country: 'Norway', Street: 'Storgata 1', City: 'Oslo ', Postcode: '0155' };
  await form.fill({ ...address, Card: CARD });
  await form.submit();
  expect(fixture.componentInstance.order()?.billing).toEqual({
    country: 'NO',
    street: 'Storgata 1',
    city: 'Oslo',
    postcode: '0155',
  });
});

it('delivers from today on', async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: new Date(2031, 2, 10, 22) });
  const { form } = await open();
  await form.fill({ 'Delivery date': '2031-03-10' });
  expect(await form.getErrors()).toEqual({});
  await form.fill({ 'Delivery date': '2031-03-09' });
  expect(await form.getErrors()).toEqual({
    'Delivery date': 'Delivery date must be March 10, 2031 or later',
  });
});
