import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { ErrorHandler } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import type { ValidatorFn } from '@angular/forms';
import { fireEvent } from '@testing-library/dom';
import { dynamicForm, FwDynamicFields } from 'ngx-fieldwork/dynamic';
import { FwUploadFieldHarness } from 'ngx-fieldwork/testing';
import { uploadFieldType, type UploadContext } from 'ngx-fieldwork/upload';
import { fileType, maxFileSize, maxItems, required } from 'ngx-fieldwork/validators';
import { of } from 'rxjs';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { ENGINES } from '../test/engines';
import { hidePage, ORDER_FORMS } from '../test/order-form';
import { button, deferred, errors, input, render, screen } from '../test/render';
import { tick } from '../test/submit-engines';

const file = (name: string, text = 'a') =>
  new File([text], name, { type: name.endsWith('png') ? 'image/png' : '' });
const drop = (...files: File[]) => (
  fireEvent.drop(input('X'), { dataTransfer: { files } }),
  tick()
);
const press = (name: string, at = 0) => (
  screen.getAllByRole('button', { name })[at]!.click(),
  tick()
);
const states = () =>
  [...document.querySelectorAll<HTMLElement>('.fw-uploads > li')].map(
    ({ dataset }) => dataset['state'],
  );
const faults = () =>
  [...document.querySelectorAll('.fw-uploads strong')].map(({ textContent }) => textContent);

/** A server whose requests end when the test says so. */
function server() {
  const requests: (ReturnType<typeof deferred<unknown>> & UploadContext & { name: string })[] = [];
  const upload = ({ name }: File, context: UploadContext) => {
    requests.push({ ...deferred<unknown>(), ...context, name });
    return requests.at(-1)!.promise;
  };
  return {
    requests,
    upload,
    store: (at: number) => (requests[at]!.resolve(`/files/${requests[at]!.name}`), tick()),
    refuse: (at: number, reason: unknown) => (requests[at]!.reject(reason), tick()),
  };
}

beforeEach(() => {
  localStorage.clear();
  TestBed.configureTestingModule({
    providers: [{ provide: ErrorHandler, useValue: { handleError: vi.fn() } }],
  });
});
afterEach(() => vi.useRealTimers());

describe.each(ENGINES)('an upload under $name', ({ setUp }) => {
  async function open(initial: unknown = [], validators: ValidatorFn[] = []) {
    const api = server();
    const multiple = Array.isArray(initial) ? 'multiple' : '';
    const page = await setUp(
      (bind) => `<fw-upload-field label="X" ${multiple} [upload]="upload" ${bind} />`,
      initial,
      validators,
      api,
    );
    return { ...page, ...api };
  }

  it('shows what was loaded as links, and sends it as it came', async () => {
    const loaded = ['/files/a%20b.png', { id: 3, name: 'c.pdf', url: 'https://example.com/3' }];
    const page = await open(loaded, [fileType(['.png', '.pdf']), maxFileSize(1)]);
    expect(screen.getAllByRole('link').map(({ textContent }) => textContent)).toEqual([
      'a b.png',
      'c.pdf',
    ]);
    await press('Go');
    expect(JSON.stringify(page.sent())).toBe(JSON.stringify([loaded]));
  });

  it('runs three at once, keeps their order, and holds a submit until all are stored', async () => {
    const page = await open([], [required()]);
    await drop(...['a', 'b', 'c', 'd'].map((name) => file(name)));
    expect([states(), errors()]).toEqual([['sending', 'sending', 'sending', 'waiting'], []]);
    page.requests[0]!.progress(0.5);
    await press('Go');
    expect(document.querySelector('progress')!.value).toBe(0.5);
    for (const at of [2, 3, 0]) await page.store(at);
    expect(page.sent()).toEqual([]);
    await page.store(1);
    expect(page.sent()).toEqual([['/files/a', '/files/b', '/files/c', '/files/d']]);
  });

  it.each([
    [{ status: 413 }, 'Too large'],
    [{ status: 422, error: { errors: { file: ['It has a virus'] } } }, 'It has a virus'],
    [new TypeError('Failed to fetch'), 'The upload failed'],
  ])('shows a failure on its file, and blocks until another try: %#', async (reason, fault) => {
    const page = await open();
    await drop(file('a'));
    await press('Go');
    await page.refuse(0, reason);
    expect([faults(), page.sent()]).toEqual([[fault], []]);
    expect(errors()).toEqual(['“a” could not be uploaded. Try again, or remove what has failed']);
    await press('Try again');
    await page.store(1);
    await press('Go');
    expect(page.sent()).toEqual([['/files/a']]);
  });

  it('never sends a file that the validators refuse', async () => {
    const page = await open([], [fileType(['.png']), maxFileSize(3), maxItems(1)]);
    await drop(file('a.exe'), file('big.png', 'long'), file('b.png'), file('c.png'));
    expect(page.requests.map(({ name }) => name)).toEqual(['b.png']);
    expect(states()).toEqual(['failed', 'failed', 'sending', 'failed']);
  });

  it('Cancel aborts, and a late answer changes nothing', async () => {
    const page = await open();
    await drop(file('a'));
    await press('Cancel');
    await page.store(0);
    await press('Go');
    expect([page.requests[0]!.abortSignal.aborted, states(), page.sent()]).toEqual([
      true,
      [],
      [[]],
    ]);
  });

  it('keeps a single stored file until the new one has arrived', async () => {
    const page = await open('/files/old');
    await drop(file('new'));
    await page.refuse(0, { status: 413 });
    expect(page.value()).toBe('/files/old');
    await press('Try again');
    await page.store(1);
    expect([page.value(), states()]).toEqual(['/files/new', ['stored']]);
  });

  it('a reset aborts, and frees the thumbnail', async () => {
    const revoke = vi.fn();
    Object.assign(URL, { createObjectURL: () => 'blob:one', revokeObjectURL: revoke });
    const page = await open();
    await drop(file('a.png'));
    expect(document.querySelector('img')).toHaveAttribute('src', 'blob:one');
    page.reset();
    await tick();
    expect([page.requests[0]!.abortSignal.aborted, states(), revoke.mock.calls]).toEqual([
      true,
      [],
      [['blob:one']],
    ]);
  });

  it('blocks the form if its field goes in the middle', async () => {
    const page = await open();
    await drop(file('a'));
    page.shown.set(false);
    await tick();
    await press('Go');
    page.shown.set(true);
    await tick();
    expect([page.sent(), faults()]).toEqual([
      [],
      ['The upload was cut off. Choose the file again'],
    ]);
  });

  it('takes a pasted file', async () => {
    const page = await open();
    fireEvent.paste(input('X'), { clipboardData: { files: [file('a.png')] } });
    await tick();
    expect(page.requests.map(({ name }) => name)).toEqual(['a.png']);
  });

  it('a submit waits longer than it would for a check', async () => {
    const page = await open();
    await drop(file('a'));
    vi.useFakeTimers();
    button('Go').click();
    await vi.advanceTimersByTimeAsync(120_000);
    vi.useRealTimers();
    await page.store(0);
    expect(page.sent()).toEqual([['/files/a']]);
  });
});

describe.each(ORDER_FORMS)('an upload that is running under $name', ({ open }) => {
  it('arms the guard, and a draft says that it was cut off', async () => {
    const visit = {
      attributes: 'fwDraft="order" fwGuard',
      content: '<fw-upload-field label="X" [upload]="upload" @name />',
      members: server(),
    };
    await open(visit);
    await drop(file('a'));
    expect(dispatchEvent(new Event('beforeunload', { cancelable: true }))).toBe(false);
    hidePage();
    await open(visit);
    expect(faults()).toEqual(['The upload was cut off. Choose the file again']);
  });
});

it('works in a described form, and through its harness', async () => {
  const form = dynamicForm(
    { version: 1, fields: [{ key: 'x', type: 'upload', label: 'X', props: { multiple: true } }] },
    { types: { upload: uploadFieldType(({ name }) => of({ id: 1, name })) } },
  );
  const { fixture } = await render(
    '<fw-dynamic-fields [group]="form" />',
    { form },
    { imports: [FwDynamicFields] },
  );
  const harness = await TestbedHarnessEnvironment.loader(fixture).getHarness(FwUploadFieldHarness);
  await harness.setValue(file('a'));
  await harness.waitForUploads();
  expect([form.value, await harness.getValue()]).toEqual([{ x: [{ id: 1, name: 'a' }] }, ['a']]);
  await harness.press('a', 'Remove');
  expect(form.value).toEqual({ x: [] });
});
