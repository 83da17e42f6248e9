import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { TestBed } from '@angular/core/testing';
import { provideRouter } from '@angular/router';
import { FwFormHarness, FwWizardHarness } from 'ngx-fieldwork/testing';
import { expect, it } from 'vitest';
import { ApplicationPage } from './application-page';

it('adds a step for the employed, and returns to what the server refuses', async () => {
  TestBed.configureTestingModule({ providers: [provideRouter([])] });
  const fixture = TestBed.createComponent(ApplicationPage);
  const loader = TestbedHarnessEnvironment.loader(fixture);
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
