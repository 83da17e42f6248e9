import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { provideHttpClient, withInterceptors } from '@angular/common/http';
import { TestBed } from '@angular/core/testing';
import { FwFormHarness } from 'ngx-fieldwork/testing';
import { expect, it, vi } from 'vitest';
import { fakeUserApi } from './fake-user-api';
import { SignupPage } from './signup-page';
import { UserApi } from './user-api';

async function open() {
  TestBed.configureTestingModule({
    providers: [provideHttpClient(withInterceptors([fakeUserApi(0)]))],
  });
  const fixture = TestBed.createComponent(SignupPage);
  const loader = TestbedHarnessEnvironment.loader(fixture);
  return { fixture, form: await loader.getHarness(FwFormHarness) };
}

it("puts the server's refusal on the email, then signs up", async () => {
  const { fixture, form } = await open();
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

it('sends the names trimmed, the password as typed, and no confirmation', async () => {
  const { form } = await open();
  const create = vi.spyOn(TestBed.inject(UserApi), 'create');
  await form.fill({
    'First name': 'Ada ',
    'Last name': ' Lovelace',
    Email: 'ada@example.com ',
    Username: 'ada ',
    Password: 'Engine#1843 ',
    'Confirm password': 'Engine#1843 ',
    Age: 36,
    'I accept the terms': true,
  });
  await form.submit();
  expect(create).toHaveBeenCalledExactlyOnceWith({
    firstName: 'Ada',
    lastName: 'Lovelace',
    email: 'ada@example.com',
    username: 'ada',
    password: 'Engine#1843 ',
    age: 36,
    consent: true,
  });
});
