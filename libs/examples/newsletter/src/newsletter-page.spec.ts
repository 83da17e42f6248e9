import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { TestBed } from '@angular/core/testing';
import { FwFormHarness } from 'ngx-fieldwork/testing';
import { expect, it } from 'vitest';
import { NewsletterPage } from './newsletter-page';

it('follows the first address, and asks for a topic', async () => {
  const fixture = TestBed.createComponent(NewsletterPage);
  const loader = TestbedHarnessEnvironment.loader(fixture);
  const form = await loader.getHarness(FwFormHarness);
  await form.fill({ 'Email again': 'ada@example.com', Email: 'ada@example.org' });
  await form.submit();
  expect(await form.getErrors()).toEqual({
    'Email again': 'Email again must match Email',
    Topics: 'Topics must have at least 1 item',
  });
  await form.fill({ Email: 'ada@example.com', Topics: ['Guides'] });
  await form.submit();
  expect(fixture.nativeElement).toHaveTextContent('Subscribed as ada@example.com');
});
