import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { TestBed } from '@angular/core/testing';
import { FwErrorSummaryHarness, FwFormHarness } from 'ngx-fieldwork/testing';
import { expect, it } from 'vitest';
import { InvoicePage } from './invoice-page';

it('keeps a live total, and says which item repeats another', async () => {
  const fixture = TestBed.createComponent(InvoicePage);
  const loader = TestbedHarnessEnvironment.loader(fixture);
  const form = await loader.getHarness(FwFormHarness);
  await form.fill({
    Customer: 'Acme',
    'Line items': [{ Quantity: 1 }, {}, { Description: 'Design', Price: 0.1 }],
  });
  expect(fixture.nativeElement).toHaveTextContent('Total €518.90');
  await form.submit();
  const summary = await loader.getHarness(FwErrorSummaryHarness);
  expect(await summary.getMessages()).toEqual(['Item 3: Description must not repeat row 1']);
  await form.submit({ button: 'Save draft' });
  expect(fixture.nativeElement).toHaveTextContent('Draft saved');
});
