import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { TestBed } from '@angular/core/testing';
import {
  HttpErrorResponse,
  provideHttpClient,
  withInterceptors,
  type HttpInterceptorFn,
} from '@angular/common/http';
import { screen, within } from '@testing-library/dom';
import { userEvent as user } from '@testing-library/user-event';
import { unsavedChangesGuard } from 'ngx-fieldwork/drafts';
import { FwFormHarness } from 'ngx-fieldwork/testing';
import { throwError } from 'rxjs';
import { expect, it, vi } from 'vitest';
import { fakeProductApi } from './fake-product-api';
import { RecordPage } from './record-page';

async function open(server = { isDown: false }) {
  const patches: unknown[] = [];
  const watch: HttpInterceptorFn = (request, next) => {
    if (server.isDown) return throwError(() => new HttpErrorResponse({ status: 503 }));
    if (request.method === 'PATCH') patches.push(request.body);
    return next(request);
  };
  TestBed.configureTestingModule({
    providers: [provideHttpClient(withInterceptors([watch, fakeProductApi()]))],
  });
  const fixture = TestBed.createComponent(RecordPage);
  const form = await TestbedHarnessEnvironment.loader(fixture).getHarness(FwFormHarness);
  return {
    page: fixture.nativeElement,
    form,
    patches,
    valueOf: async (label: string) => (await form.getField(label)).getValue(),
    mayLeave: async () =>
      TestBed.runInInjectionContext(() => unsavedChangesGuard(fixture.componentInstance)),
  };
}

const press = (name: string) => user.click(screen.getByRole('button', { name }));

it('sends only what has changed, and reverts to the revision that was saved', async () => {
  const { page, form, patches, valueOf } = await open();
  await form.fill({ Price: 99 });
  await form.submit();
  expect(patches).toEqual([{ price: 99 }]);
  expect(page).toHaveTextContent('Saved as revision 1.');

  await form.fill({ Price: 5 });
  await press('Revert');
  expect(await valueOf('Price')).toBe('€99.00');
});

it('asks before edits are left, and not once they are saved', async () => {
  const confirm = vi.spyOn(window, 'confirm').mockReturnValue(false);
  const { form, mayLeave } = await open();
  expect(await mayLeave(), 'as loaded').toBe(true);
  await form.fill({ Price: 99 });
  expect(await mayLeave(), 'with an edit').toBe(false);
  await form.submit();
  expect(await mayLeave(), 'once saved').toBe(true);
  expect(confirm).toHaveBeenCalledOnce();
});

it.each([
  ['Discount', '250', 'Discount must be from 0% to 100%'],
  ['Price', '9.999', 'Price must be in steps of €0.01, such as €9.99 or €10.00'],
  ['In stock', '-5', 'In stock must be 0 or more'],
  ['In stock', '2.5', 'In stock must be a whole number'],
])('does not send %s as %s', async (label, text, message) => {
  const { form, patches } = await open();
  await form.fill({ [label]: text });
  await form.submit();
  expect(await form.getErrors()).toEqual({ [label]: message });
  expect(patches).toEqual([]);
});

it('clears the discount when the sale ends', async () => {
  const { form, patches } = await open();
  await form.fill({ 'On sale': false });
  await form.submit();
  expect(patches).toEqual([{ onSale: false, discount: null }]);
});

it("takes a colleague's change, and asks about the one that clashes", async () => {
  const { page, form, valueOf } = await open();
  await press('Play a colleague');
  await form.fill({ Price: 99 });
  await form.submit();
  expect(await valueOf('Warehouse')).toBe('Oslo');

  const conflict = within(await screen.findByRole('group', { name: 'Price' }));
  await user.click(conflict.getByRole('button', { name: /Keep yours/ }));
  await form.submit();
  expect(page).toHaveTextContent('Saved as revision 2.');
  expect(await valueOf('Price')).toBe('€99.00');
});

it('says when the product could not be loaded, and tries again', async () => {
  const server = { isDown: true };
  const { page, valueOf } = await open(server);
  expect(page).toHaveTextContent('The product could not be loaded');

  server.isDown = false;
  await press('Try again');
  expect(await valueOf('Price')).toBe('€1,249.50');
  expect(page).not.toHaveTextContent('could not be loaded');
});
