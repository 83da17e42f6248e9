import { HttpErrorResponse } from '@angular/common/http';
import { fireEvent } from '@testing-library/dom';
import { serverErrors } from 'ngx-fieldwork';
import { FwAutosave } from 'ngx-fieldwork/drafts';
import * as v from 'ngx-fieldwork/validators';
import { Subject } from 'rxjs';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { BLANK, FIELDS, ORDER_FORMS, quiet, type Order, type Visit } from '../test/order-form';
import { button, deferred, errors, input, screen, summary } from '../test/render';

const pass = async (ms: number) => {
  await vi.advanceTimersByTimeAsync(ms);
  await vi.advanceTimersByTimeAsync(20);
};
const type = (label: string, value: string) => fireEvent.input(input(label), { target: { value } });
const line = () => document.querySelector('fw-autosave-status')!.textContent!.trim();
const offline = () => new HttpErrorResponse({ status: 0, statusText: 'Unknown Error' });

beforeEach(() => localStorage.clear());

describe.each(ORDER_FORMS)('autosave under $name', (engine) => {
  async function open({ attributes = '', ...visit }: Visit = {}) {
    const [save, handleError] = [vi.fn<(order: Order) => unknown>(), vi.fn()];
    vi.useRealTimers();
    const page = await engine.open({
      attributes: `[fwAutosave]="save" ${attributes}`,
      content: `<fw-autosave-status />${FIELDS}`,
      members: { save },
      providers: [quiet(handleError)],
      ...visit,
    });
    vi.useFakeTimers();
    const names = () => save.mock.calls.map(([{ name }]) => name);
    return { ...page, save, names, handleError, state: page.directive(FwAutosave).state };
  }

  it('saves after a pause, and announces only the outcome', async () => {
    const { save, state, names } = await open();
    const answer = deferred();
    save.mockReturnValue(answer.promise);
    expect([state(), line()]).toEqual(['saved', '']);
    for (const name of ['A', 'Ad', 'Ada']) {
      type('Name', name);
      await pass(600);
    }
    expect([state(), line(), names()]).toEqual(['unsaved', 'Unsaved changes', []]);
    await pass(500);
    expect([state(), line(), names()]).toEqual(['saving', 'Saving…', ['Ada']]);
    expect(screen.getByRole('status')).toHaveTextContent(/^$/);
    answer.resolve();
    await pass(5000);
    expect([state(), names()]).toEqual(['saved', ['Ada']]);
    expect(screen.getByRole('status')).toHaveTextContent('Changes saved');
  });

  it('sends no record that loads, no undone edit and no invalid one', async () => {
    const { load, names, state } = await open();
    load({ ...BLANK, name: 'Ada' });
    await pass(2000);
    expect(line()).toBe('');
    type('Name', 'Adam');
    type('Name', 'Ada');
    await pass(2000);
    expect(state()).toBe('saved');
    for (const [label, text] of [
      ['Email', 'ada@'],
      ['Age', '12e'],
    ] as const) {
      type(label, text);
      await pass(2000);
      expect([state(), errors()]).toEqual(['unsaved', []]);
      type(label, '');
    }
    expect(names()).toEqual([]);
  });

  it('is not held up by a required field that nobody has reached', async () => {
    const { names } = await open({ rules: { age: [v.required()] } });
    type('Name', 'Ada');
    await pass(2000);
    expect([names(), errors()]).toEqual([['Ada'], []]);
  });

  it('sends one request at a time, and the last edit last, even if that undoes the first', async () => {
    const { save, names, state } = await open({ record: { name: 'Old' } });
    const answer = deferred();
    save.mockReturnValueOnce(answer.promise);
    for (const name of ['A', 'B', 'Old']) {
      type('Name', name);
      await pass(2000);
    }
    expect([names(), state()]).toEqual([['A'], 'saving']);
    answer.resolve();
    await pass(0);
    expect([names(), state()]).toEqual([['A', 'Old'], 'saved']);
  });

  it('has a submit wait for it, and does not follow one that saved all', async () => {
    const { save, submit, names, state } = await open();
    const answer = deferred();
    save.mockReturnValueOnce(answer.promise);
    type('Name', 'A');
    await pass(2000);
    type('Name', 'Ada');
    button('Go').click();
    await pass(3000);
    expect(submit).not.toHaveBeenCalled();
    answer.resolve();
    await pass(5000);
    expect(submit.mock.calls.map(([{ name }]) => name)).toEqual(['Ada']);
    expect([names(), state()]).toEqual([['A'], 'saved']);
  });

  it('waits for a submit, and then sends what was typed during it', async () => {
    const { submit, names } = await open();
    const answer = deferred();
    submit.mockReturnValue(answer.promise);
    type('Name', 'A');
    button('Go').click();
    await pass(0);
    type('Name', 'Ada');
    await pass(5000);
    expect(names()).toEqual([]);
    answer.resolve();
    await pass(2000);
    expect(names()).toEqual(['Ada']);
  });

  it.each([
    ['no connection', offline],
    ['a failed fetch', () => new TypeError('Failed to fetch')],
    ['a 503', () => new HttpErrorResponse({ status: 503, error: { message: 'Down' } })],
  ])('backs off after %s, and tries at once on coming online', async (_, failure) => {
    const { save, state, handleError } = await open();
    save.mockImplementation(() => Promise.reject(failure()));
    type('Name', 'Ada');
    const counts = [];
    for (const ms of [1000, 2000, 2000, 2000, 7000]) {
      await pass(ms);
      counts.push(save.mock.calls.length);
    }
    expect(counts).toEqual([1, 2, 2, 3, 3]);
    expect([state(), line()]).toEqual(['failed', 'Changes not saved. Trying again soon']);
    expect(handleError).toHaveBeenCalledOnce();
    save.mockReset();
    fireEvent(window, new Event('online'));
    await pass(0);
    expect([state(), save.mock.calls.length]).toEqual(['saved', 1]);
  });

  it('sends an undone edit if the request that failed may have arrived', async () => {
    const { save, names } = await open();
    save.mockRejectedValueOnce(offline());
    type('Name', 'Ada');
    await pass(1000);
    type('Name', '');
    await pass(1000);
    expect(names()).toEqual(['Ada', '']);
  });

  it('shows a refusal where the person has been, keeps focus, and waits for an edit', async () => {
    const { save, state, names } = await open();
    const error = { errors: { name: ['Taken'], age: ['Missing'], '': ['Order is locked'] } };
    save.mockRejectedValueOnce(new HttpErrorResponse({ status: 422, error }));
    input('Name').focus();
    type('Name', 'Ada');
    await pass(1000);
    fireEvent(window, new Event('online'));
    await pass(200_000);
    expect([state(), names(), errors(), summary()]).toEqual(['failed', ['Ada'], ['Taken'], []]);
    expect(line()).toMatch(/^Changes not saved\s*Order is locked$/);
    expect(input('Name')).toHaveFocus();
    type('Age', '3');
    await pass(1000);
    expect([state(), names(), errors()]).toEqual(['saved', ['Ada', 'Ada'], []]);
  });

  it.each([
    ['serverErrors', () => serverErrors({ name: 'Taken' })],
    ['a bare 403', () => new Response(null, { status: 403 })],
  ])('does not try again after %s', async (_, answer) => {
    const { save, state } = await open();
    save.mockImplementation(answer);
    type('Name', 'Ada');
    await pass(200_000);
    expect([state(), save.mock.calls.length]).toEqual(['failed', 1]);
  });

  it('takes back "saved" when an observable fails after its first value', async () => {
    const { save, state, names } = await open();
    const answer = new Subject();
    save.mockReturnValueOnce(answer);
    type('Name', 'Ada');
    await pass(1000);
    answer.next(1);
    await pass(0);
    answer.error(offline());
    await pass(0);
    expect(state()).toBe('failed');
    await pass(2000);
    expect([state(), names()]).toEqual(['saved', ['Ada', 'Ada']]);
  });

  it('sends the last edit of a form that is destroyed, after the running request', async () => {
    const { save, names, fixture } = await open();
    const answer = deferred();
    save.mockReturnValueOnce(answer.promise);
    type('Name', 'A');
    await pass(1000);
    type('Name', 'Ada');
    fixture.destroy();
    expect(names()).toEqual(['A']);
    answer.resolve();
    await pass(0);
    expect(names()).toEqual(['A', 'Ada']);
  });

  it('leaves a draft of only what the server lacks, and does not send that unasked', async () => {
    const first = await open({ attributes: 'fwDraft="order"' });
    type('Name', 'Ada');
    await pass(2000);
    expect(localStorage).toHaveLength(0);
    first.save.mockRejectedValue(offline());
    type('Age', '36');
    await pass(1000);

    const { names, save, load, state } = await open({ attributes: 'fwDraft="order"' });
    await pass(5000);
    load({ ...BLANK, name: 'Ada' });
    await pass(5000);
    expect([names(), state()]).toEqual([[], 'unsaved']);
    input('Urgent').click();
    await pass(1000);
    expect(save.mock.lastCall![0]).toMatchObject({ name: 'Ada', age: 36, urgent: true });
  });
});
