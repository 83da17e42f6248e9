import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { TestBed } from '@angular/core/testing';
import { provideRouter } from '@angular/router';
import { FwDraftNoticeHarness, FwFormHarness, FwWizardHarness } from 'ngx-fieldwork/testing';
import { beforeEach, expect, it } from 'vitest';
import { ApplicationPage } from './application-page';

function open() {
  TestBed.resetTestingModule().configureTestingModule({ providers: [provideRouter([])] });
  return TestbedHarnessEnvironment.loader(TestBed.createComponent(ApplicationPage));
}

beforeEach(() => localStorage.clear());

it.each([
  ['restore', 'Your draft is restored', 'Ada'],
  ['discard', 'The draft is discarded', ''],
] as const)('offers a draft on the next visit, to %s', async (choice, outcome, name) => {
  await (await open().getHarness(FwFormHarness)).fill({ 'Full name': 'Ada' });
  const loader = open();
  const notice = await loader.getHarness(FwDraftNoticeHarness);
  await expect.poll(() => notice.getText()).toBe('You have a draft, saved just now');
  await notice[choice]();
  const field = await (await loader.getHarness(FwFormHarness)).getField('Full name');
  expect([await notice.getText(), await field.getValue()]).toEqual([outcome, name]);
});

it('adds a step for the employed, and returns to what the server refuses', async () => {
  const loader = open();
  const form = await loader.getHarness(FwFormHarness);
  const wizard = await loader.getHarness(FwWizardHarness);
  await form.fill({
    'Full name': 'Ada',
    Email: 'taken@example.com',
    'Date of birth': '1990-12-10',
    'Are you employed?': 'Yes',
  });
  await wizard.next();
  expect(await wizard.getCurrentStep()).toBe('Employer');
  await wizard.back();
  await form.fill({ 'Are you employed?': 'No' });
  expect(await wizard.getSteps()).toEqual(['About you', 'Your project', 'Review']);

  for (const answers of [
    {},
    { Summary: 'An engine', Grant: 500 },
    { 'These answers are true': true },
  ]) {
    await form.fill(answers);
    await wizard.next();
  }
  expect(await wizard.getCurrentStep()).toBe('About you');
  expect(await form.getErrors()).toEqual({ Email: 'This address has applied already' });
});

it('asks for a grant in whole euros, and lists every answer for review', async () => {
  const loader = open();
  const form = await loader.getHarness(FwFormHarness);
  const wizard = await loader.getHarness(FwWizardHarness);
  for (const answers of [
    {
      'Full name': 'Ada',
      Email: 'ada@example.com',
      'Date of birth': '1990-12-10',
      'Are you employed?': 'Yes',
    },
    { Company: 'Acme' },
    { Summary: 'An engine', Grant: 500.5 },
  ]) {
    await form.fill(answers);
    await wizard.next();
  }
  expect(await form.getErrors()).toEqual({ Grant: 'Grant must be a whole number' });

  await form.fill({ Grant: 500 });
  await wizard.next();
  expect(document.querySelector('fw-answers')).toHaveTextContent(
    /Ada.*ada@example.com.*December 10, 1990.*Yes.*Acme.*An engine.*€500/,
  );
});
