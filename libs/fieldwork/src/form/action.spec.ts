import { HttpClient, HttpEventType, provideHttpClient } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { signal, type Provider } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormBuilder } from '@angular/forms';
import { fireEvent } from '@testing-library/dom';
import { remote, required } from 'ngx-fieldwork/validators';
import { concat, from, NEVER, of, Subject, takeUntil, throwError } from 'rxjs';
import { describe, expect, it, vi } from 'vitest';
import { button, input, render, screen, settle, summary } from '../../test/render';
import { formWith, NOT_SENT, status } from '../../test/submitted-form';

const fb = new FormBuilder().nonNullable;
const fields = '<fw-text-field label="Name" formControlName="name" />';

async function edited(action: (http: HttpClient) => unknown) {
  const form = fb.group({ name: '' });
  const providers = [provideHttpClient(), provideHttpClientTesting()] as Provider[];
  const page = await formWith(form, () => action(TestBed.inject(HttpClient)), {
    fields,
    providers,
  });
  await page.user.type(input('Name'), 'Kim');
  await page.submit();
  const request = () => TestBed.inject(HttpTestingController).expectOne('/save');
  const state = async () => (await settle(), [status(), form.dirty]);
  return { ...page, request, state };
}

describe('a form says saved only when the work has succeeded', () => {
  describe.each<[string, (http: HttpClient) => unknown]>([
    ['from an async action', async (http) => (await null, http.post('/save', {}))],
    ['mapped, not switched to', (http) => of(http.post('/save', {}))],
    ['with events', (http) => http.post('/save', {}, { observe: 'events', reportProgress: true })],
  ])('a request %s', (_name, action) => {
    it.each([
      [200, ['succeeded', false]],
      [500, ['failed', true]],
    ])('is made once, and ends with its answer: %i', async (code, expected) => {
      const { request, state, submit, save } = await edited(action);
      const sent = request();
      sent.event({ type: HttpEventType.UploadProgress, loaded: 1 });
      await submit();
      expect([await state(), save.mock.calls.length]).toEqual([['submitting', true], 1]);
      sent.flush({}, { status: code, statusText: 'Done' });
      expect(await state()).toEqual(expected);
    });
  });

  it('not for an upload that was called off', async () => {
    const stop = new Subject<void>();
    const { state } = await edited((http) =>
      http.post('/save', {}, { observe: 'events' }).pipe(takeUntil(stop)),
    );
    stop.next();
    expect(await state()).toEqual(['failed', true]);
  });

  it.each<[string, () => unknown]>([
    ['a fetch that answers 500', async () => new Response('Oops', { status: 500 })],
    ['such a fetch in an observable', () => from([new Response('', { status: 503 })])],
    ['a network error', () => Response.error()],
    ['a result with an error in place of data', async () => ({ data: null, error: { code: '' } })],
    ['a settled rejection', () => Promise.allSettled([1, Promise.reject(new Error('down'))])],
    ['an error that is returned', async () => new Error('down')],
    [
      'a second step that fails at once',
      () =>
        concat(
          of(1),
          throwError(() => new Error('down')),
        ),
    ],
  ])('not for %s', async (_name, action) => {
    const { state, handleError } = await edited(action);
    expect([await state(), summary()]).toEqual([['failed', true], [NOT_SENT]]);
    expect(handleError).toHaveBeenCalledOnce();
  });

  it('and takes it back when a later step fails', async () => {
    const later = new Subject();
    const { state } = await edited(() => concat(of(1), later));
    later.error(new Error('down'));
    expect(await state()).toEqual(['failed', true]);
  });

  it.each([
    [{ type: 1, name: 'Kim' }],
    [{ type: 0, loaded: false }],
    [{ status: 404, statusText: 'Gone', headers: {} }],
    [new Response('')],
  ])('but for a record that only looks like an event or a response: %j', async (record) => {
    const { state } = await edited(() => concat(of(record), NEVER));
    expect(await state()).toEqual(['succeeded', false]);
  });

  it('waits for a Subscription to close, and warns that it hides errors', async () => {
    const warn = vi.spyOn(console, 'warn').mockReturnValue();
    const { request, state } = await edited((http) => http.post('/save', {}).subscribe());
    expect(await state()).toEqual(['submitting', true]);
    request().flush({});
    expect(await state()).toEqual(['succeeded', false]);
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('Return the observable'));
  });
});

it('a double click runs a quick action once, also from a button outside the form', async () => {
  const save = vi.fn();
  const { user } = await render(
    '<form id="f" [formGroup]="form" [fwSubmit]="save"><button>In</button></form><button form="f"><b>Out</b></button>',
    { form: fb.group({}), save },
  );
  await user.dblClick(button('In'));
  await user.dblClick(screen.getByText('Out'));
  expect(save).toHaveBeenCalledTimes(2);
});

describe('a check that never ends', () => {
  const wait = async (milliseconds: number) => {
    await vi.advanceTimersByTimeAsync(milliseconds);
    TestBed.tick();
  };

  it('fails the submit after 15 s, names its field, and is tried again by the next', async () => {
    const check = vi.fn().mockReturnValue(NEVER);
    const form = fb.group({ name: ['Kim', [], check] });
    const { save } = await formWith(form, undefined, { fields });
    vi.useFakeTimers();
    fireEvent.click(button('Go'));
    await wait(14_999);
    expect(status()).toBe('submitting');
    await wait(1);
    expect([status(), summary()]).toEqual([
      'failed',
      ['Name could not be checked. Submit the form to try again'],
    ]);
    check.mockReturnValue(Promise.resolve(null));
    fireEvent.click(button('Go'));
    await wait(0);
    expect([status(), save.mock.calls.length]).toEqual(['succeeded', 1]);
  });

  it('is not cut short where remote() was given longer', async () => {
    const slow = () => new Promise<null>((resolve) => setTimeout(resolve, 20_000, null));
    const check = remote(slow, { timeout: 30_000, debounce: 60_000 });
    await formWith(fb.group({ name: ['Kim', [], check] }));
    vi.useFakeTimers();
    fireEvent.click(button('Go'));
    await wait(20_000);
    expect(status()).toBe('succeeded');
  });
});

it.each(['submit', 'reset'])('the %s of an inner form is its own', async (type) => {
  const form = fb.group({ name: '' });
  const { user, save } = await formWith(form, undefined, { fields });
  const inner = document.querySelector('form')!.appendChild(document.createElement('form'));
  await user.type(input('Name'), 'Kim');
  expect(inner.dispatchEvent(new Event(type, { bubbles: true, cancelable: true }))).toBe(true);
  await settle();
  expect([save.mock.calls, form.value, status()]).toEqual([[], { name: 'Kim' }, '']);
});

describe('a form whose root is an array', () => {
  it.each(['swapped', 'reset'])('forgets its failure when it is %s', async (how) => {
    const create = () => fb.array([fb.control('', required())]);
    const rows = signal(create());
    const { user } = await render(
      `<form #f="ngForm" [formArray]="rows()" [fwSubmit]="save"><fw-error-summary />
        <fw-text-field label="Name" [formControlName]="0" /><button>Go</button>
        <output>{{ f.submitted }}</output></form>`,
      { rows, save: vi.fn() },
    );
    await user.click(button('Go'));
    expect(summary()).toEqual(['Row 1: Name is required']);
    if (how === 'swapped') {
      rows.set(create());
      await settle();
      expect(summary()).toEqual([]);
      await user.click(button('Go'));
    }
    rows().reset();
    await settle();
    expect([summary(), status()]).toEqual([[], 'false']);
  });
});
