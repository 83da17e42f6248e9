import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideFieldwork } from 'ngx-fieldwork';
import { unsavedChangesGuard } from 'ngx-fieldwork/drafts';
import { FwErrorSummaryHarness, FwFormHarness } from 'ngx-fieldwork/testing';
import { beforeEach, expect, it, vi } from 'vitest';
import { InvoicePage } from './invoice-page';

/** Opens the page in a new app, as a reload does. */
async function open(locale = signal('en-US')) {
  TestBed.resetTestingModule().configureTestingModule({
    providers: [provideFieldwork({ locale })],
  });
  const fixture = TestBed.createComponent(InvoicePage);
  const loader = TestbedHarnessEnvironment.loader(fixture);
  return { fixture, loader, form: await loader.getHarness(FwFormHarness) };
}

beforeEach(() => sessionStorage.clear());

it('keeps a live total, and says which item repeats another', async () => {
  const { fixture, loader, form } = await open();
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

it('brings an unfinished draft back after a reload, until the invoice is sent', async () => {
  const first = await open();
  await first.form.fill({ Customer: 'Acme', 'Line items': [{}, {}, { Description: 'Oil' }] });
  await first.form.submit({ button: 'Save draft' });

  const second = await open();
  expect(second.fixture.componentInstance.form.getRawValue()).toMatchObject({
    customer: 'Acme',
    items: [
      { description: 'Design' },
      { description: 'Hosting' },
      { description: 'Oil', price: null },
    ],
  });
  await second.form.fill({ 'Line items': [{}, {}, { Price: 5 }] });
  await second.form.submit({ button: 'Send' });
  expect(second.fixture.nativeElement).toHaveTextContent('Sent to Acme.');

  const third = await open();
  expect(await (await third.form.getField('Customer')).getValue()).toBe('');
});

it('asks before edits are left, and not once they are in the draft', async () => {
  vi.spyOn(window, 'confirm').mockReturnValue(false);
  const { fixture, form } = await open();
  const mayLeave = () =>
    TestBed.runInInjectionContext(() => unsavedChangesGuard(fixture.componentInstance));
  await form.fill({ Customer: 'Acme' });
  expect(await mayLeave(), 'with an edit').toBe(false);
  await form.submit({ button: 'Save draft' });
  expect(await mayLeave(), 'once saved').toBe(true);
});

it('writes the amounts and the total as the prices are written, after a switch of locale too', async () => {
  const locale = signal('en-US');
  const { fixture, form } = await open(locale);
  locale.set('de');
  expect(await (await form.getField('Price')).getValue()).toMatch(/^400,00\s€$/);
  expect(fixture.nativeElement).toHaveTextContent('1.200,00 €');
  expect(fixture.nativeElement).toHaveTextContent('Total 1.318,80 €');
});
