import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { TestBed } from '@angular/core/testing';
import { FwFormHarness } from 'ngx-fieldwork/testing';
import { expect, it } from 'vitest';
import { BookingPage } from './booking-page';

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
