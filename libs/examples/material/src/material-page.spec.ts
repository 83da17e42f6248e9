import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { TestBed } from '@angular/core/testing';
import { screen } from '@testing-library/dom';
import { userEvent as user } from '@testing-library/user-event';
import { FwErrorSummaryHarness, FwFormHarness } from 'ngx-fieldwork/testing';
import { expect, it } from 'vitest';
import { MaterialPage } from './material-page';

async function open() {
  const fixture = TestBed.createComponent(MaterialPage);
  const loader = TestbedHarnessEnvironment.loader(fixture);
  return { fixture, loader, form: await loader.getHarness(FwFormHarness) };
}

// The form's harness fills only the kit's fields, and these are Material's.
const input = (name: string) => screen.getByRole('textbox', { name });

it("shows the catalog's words in Material's fields and in the summary", async () => {
  const { loader, form } = await open();
  await user.type(input('New email'), 'ada');
  await form.submit();
  const message = 'New email must be in the form name@example.com';
  expect(input('New email')).toHaveAccessibleDescription(message);
  const summary = await loader.getHarness(FwErrorSummaryHarness);
  expect(await summary.getMessages()).toEqual([message, 'Confirmation is required']);
});

it('says that the email is changed, until it no longer matches its confirmation', async () => {
  const { fixture, form } = await open();
  await user.type(input('New email'), 'ada@example.com');
  await user.type(input('Confirmation'), 'ada@example.com');
  await form.submit();
  expect(fixture.nativeElement).toHaveTextContent('Changed to ada@example.com.');

  await user.type(input('New email'), '.au');
  await fixture.whenStable();
  expect(input('Confirmation')).toHaveAccessibleDescription('Confirmation must match New email');
  expect(fixture.nativeElement).not.toHaveTextContent('Changed to');
});
