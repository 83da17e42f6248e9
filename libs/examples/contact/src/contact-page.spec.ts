import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { TestBed } from '@angular/core/testing';
import { FwFormHarness } from 'ngx-fieldwork/testing';
import { expect, it } from 'vitest';
import { ContactPage } from './contact-page';

it('asks for a phone, for what the choice needs, and for days in order', async () => {
  const fixture = TestBed.createComponent(ContactPage);
  const loader = TestbedHarnessEnvironment.loader(fixture);
  const form = await loader.getHarness(FwFormHarness);
  await form.fill({
    'How should we reach you?': 'Email',
    'First day': '2027-03-02',
    'Last day': '2027-03-01',
  });
  await form.submit();
  expect(await form.getErrors()).toEqual({
    'Email address': 'Email address is required',
    'Phone numbers': 'Fill in Mobile or Home',
    'Last day': 'Last day must not be before First day',
  });
  await form.fill({
    'How should we reach you?': 'Phone call',
    Home: '020 7946 0018',
    'First day': '2027-03-01',
  });
  expect(await form.getErrors()).toEqual({});
});

it.each([
  ['Phone call', 'by phone call.'],
  ['Text message', 'by text message.'],
])('confirms "%s" by its label, and not by its value', async (choice, words) => {
  const fixture = TestBed.createComponent(ContactPage);
  const form = await TestbedHarnessEnvironment.loader(fixture).getHarness(FwFormHarness);
  await form.fill({ 'How should we reach you?': choice, Mobile: '07400 123456' });
  await form.submit();
  expect(fixture.nativeElement).toHaveTextContent(`We will reach you ${words}`);
});
