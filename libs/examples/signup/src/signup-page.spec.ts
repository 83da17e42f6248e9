import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { TestBed } from '@angular/core/testing';
import { FwFormHarness } from 'ngx-fieldwork/testing';
import { expect, it } from 'vitest';
import { SignupPage } from './signup-page';
import { provideHttpClient, withInterceptors } from '@angular/common/http';
import { fakeUserApi } from './fake-user-api';

it("puts the server's refusal on the email, then signs up", async () => {
  TestBed.configureTestingModule({
    providers: [provideHttpClient(withInterceptors([fakeUserApi(0)]))],
  });
  const fixture = TestBed.createComponent(SignupPage);
  const loader = TestbedHarnessEnvironment.loader(fixture);
  const form = await loader.getHarness(FwFormHarness);
  await form.fill({
    'First name': 'Ada',
    Email: 'taken@example.com',
    Username: 'ada',
    Password: 'Engine#1843',
    'Confirm password': 'Engine#1843',
    Age: 36,
    'I accept the terms': true,
  });
  await form.submit();
  expect(await form.getErrors()).toEqual({ Email: 'An account with this email already exists' });
  await form.fill({ Email: 'ada@example.com' });
  await form.submit();
  expect(fixture.nativeElement).toHaveTextContent('Your account is ready');
});
