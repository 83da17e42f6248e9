import { provideHttpClient, withInterceptors } from '@angular/common/http';
import { TestBed } from '@angular/core/testing';
import { describe, expect, it, vi } from 'vitest';
import { fakeUserApi } from './fake-user-api';
import { signupForm } from './signup-form';

function model() {
  TestBed.configureTestingModule({
    providers: [provideHttpClient(withInterceptors([fakeUserApi(0)]))],
  });
  return TestBed.runInInjectionContext(signupForm).controls;
}

describe('the sign-up model', () => {
  it('asks the API whether the username is free', async () => {
    vi.useFakeTimers();
    const { username } = model();
    username.setValue('Admin');
    await vi.runAllTimersAsync();
    expect(username.errors).toEqual({ taken: true });
    username.setValue('ada');
    await vi.runAllTimersAsync();
    expect(username.valid).toBe(true);
  });

  it('does not take a space after a name for another name', async () => {
    vi.useFakeTimers();
    const { username } = model();
    username.setValue('admin ');
    await vi.runAllTimersAsync();
    expect(username.errors).toEqual({ taken: true });
  });

  it('refuses a year of birth as an age', () => {
    const { age } = model();
    age.setValue(1990);
    expect(age.errors).toHaveProperty('max');
  });

  it('notices when the password changes under its confirmation', () => {
    const { password, confirm } = model();
    confirm.setValue('Engine#1843');
    password.setValue('Engine#1843');
    expect(confirm.errors).toBeNull();
    password.setValue('Engine#1842');
    expect(confirm.errors).toEqual({ matches: true });
  });
});
