import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { TestBed } from '@angular/core/testing';
import { FwFormHarness } from 'ngx-fieldwork/testing';
import { beforeEach, expect, it, vi } from 'vitest';
import { BookingPage } from './booking-page';

/** Opens the page, and fills in a booking that the server takes. */
async function openFilled() {
  const fixture = TestBed.createComponent(BookingPage);
  const form = await TestbedHarnessEnvironment.loader(fixture).getHarness(FwFormHarness);
  await form.fill({ Email: 'ada@example.com', Day: '2031-03-05' });
  return { form, outcome: fixture.nativeElement.querySelector('.outcome') };
}

beforeEach(() => {
  vi.useFakeTimers({ toFake: ['Date'], now: new Date(2031, 2, 5, 12), shouldAdvanceTime: true });
});

it("words the signal form's errors from the catalog", async () => {
  const fixture = TestBed.createComponent(BookingPage);
  const loader = TestbedHarnessEnvironment.loader(fixture);
  const form = await loader.getHarness(FwFormHarness);
  await form.fill({ Day: '31 Feb 2027', Guests: 9 });
  await form.submit();
  expect(await form.getErrors()).toEqual({
    Email: 'Email is required',
    Day: 'Day must be a real date',
    Guests: 'Guests must be 8 or less',
  });
});

it.each([
  ['Guests', '2.5', 'Guests must be a whole number'],
  ['Guests', '', 'Guests is required'],
  ['Day', '2020-01-01', 'Day must be March 5, 2031 or later'],
  ['Day', '2031-03-10', 'We are closed on Mondays'],
])('shows the error alone when a second booking has %s "%s"', async (label, text, message) => {
  const { form, outcome } = await openFilled();
  await form.submit();
  expect(outcome).toHaveTextContent('Your table is booked.');

  await form.fill({ [label]: text });
  await form.submit();
  expect(await form.getErrors()).toEqual({ [label]: message });
  expect(outcome).not.toHaveTextContent('booked');
});

it('books the private room only for a party that is still large enough', async () => {
  const { form, outcome } = await openFilled();
  await form.fill({ Guests: 6, 'Private room': true });
  await form.submit();
  expect(outcome).toHaveTextContent('Your private room is booked.');
  await form.fill({ Guests: 2 });
  await form.submit();
  expect(outcome).toHaveTextContent('Your table is booked.');
});
