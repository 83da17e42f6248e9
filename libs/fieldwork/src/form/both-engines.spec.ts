import { HttpErrorResponse } from '@angular/common/http';
import { fireEvent } from '@testing-library/dom';
import { provideFieldwork, serverErrors } from 'ngx-fieldwork';
import { of, Subject, throwError } from 'rxjs';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { button, deferred, errors, input, screen, summary } from '../../test/render';
import { SUBMIT_ENGINES, tick } from '../../test/submit-engines';
import { NOT_SENT } from '../../test/submitted-form';

const CONFLICT = 'Someone else has changed this, so it was not saved. Your answers are still here';
const NOT_ACCEPTED = 'Name was not accepted. Check it and try again';
const type = (label: string, value: string) => (
  fireEvent.input(input(label), { target: { value } }),
  tick()
);
const http = (status: number, error?: unknown) => new HttpErrorResponse({ status, error });

describe.each(SUBMIT_ENGINES)('[fwSubmit] under $name', (engine) => {
  async function filled(options?: Parameters<typeof engine.open>[0]) {
    const page = await engine.open(options);
    await type('Name', 'Ada');
    return page;
  }

  it('sends nothing while the form is invalid, and says why', async () => {
    const { press, save, state } = await engine.open();
    await type('Age', '1e');
    await press();
    expect(summary()).toEqual(['Name is required', 'Age must be a number written like 12,345.6']);
    expect(document.querySelector('fw-error-summary')).toHaveFocus();
    expect(save).not.toHaveBeenCalled();
    expect(state()).toBe('failed');
  });

  it('runs the action once with the value, and leaves the form pristine', async () => {
    const { press, save, sent, state, dirty } = await filled();
    const answer = deferred();
    save.mockReturnValue(answer.promise);
    await press();
    await press();
    expect(state()).toBe('submitting');
    expect(document.querySelector('form')).toHaveAttribute('data-submitting');
    answer.resolve();
    await tick();
    expect(sent()).toEqual([{ name: 'Ada', age: null, pets: [{ kind: 'Cat' }, { kind: 'Dog' }] }]);
    expect(state()).toBe('succeeded saved');
    expect(dirty()).toBe(false);
  });

  it('skips validation for a formnovalidate button', async () => {
    const { press, save, state } = await engine.open();
    await press('Keep');
    expect(save.mock.lastCall![1].submitter).toBe(button('Keep'));
    expect(errors()).toEqual([]);
    expect(state()).toBe('succeeded saved');
  });

  describe('while a check runs', () => {
    async function waiting() {
      const answer = deferred<Record<string, unknown> | null>();
      const page = await filled({ check: () => answer.promise });
      await page.press();
      expect(page.state()).toBe('submitting');
      expect(page.save).not.toHaveBeenCalled();
      return { ...page, answer: (given: object | null) => (answer.resolve(given as null), tick()) };
    }

    it('waits, and then sends', async () => {
      const { answer, save } = await waiting();
      await answer(null);
      expect(save).toHaveBeenCalledOnce();
    });

    it('waits, and then shows its error', async () => {
      const { answer, save } = await waiting();
      await answer({ taken: 'Name is taken' });
      expect(summary()).toEqual(['Name is taken']);
      expect(save).not.toHaveBeenCalled();
    });

    it.each(['an edit', 'a reset'])('is called off by %s', async (how) => {
      const { answer, save, reset, state } = await waiting();
      if (how === 'an edit') await type('Age', '3');
      else reset();
      await answer(null);
      expect(save).not.toHaveBeenCalled();
      expect(state()).toBe('');
    });
  });

  it.each([
    ['an observable', () => of({ id: 1 })],
    ['a response', async () => new Response('{}')],
    ['requests that all settle well', () => Promise.allSettled([1, new Response('{}')])],
    ['a record that is "rejected"', () => [{ id: 1, status: 'rejected', reason: 'Too late' }]],
  ])('succeeds with %s', async (_, action) => {
    const { press, save, state } = await filled();
    save.mockImplementation(action);
    await press();
    expect(state()).toBe('succeeded saved');
  });

  it.each([
    ['an observable that fails', () => throwError(() => http(500))],
    ['a 500 response', async () => new Response('', { status: 500 })],
    ['a settled HTTP error', () => Promise.allSettled([1, Promise.reject(http(503))])],
    ['a settled 500 response', () => Promise.allSettled([new Response('', { status: 500 })])],
    ['a settled rejection with text', () => Promise.allSettled([Promise.reject('down')])],
    ['a bare status', () => Promise.reject(http(428, 'Precondition Required'))],
    ['a status with its number', () => Promise.reject(http(429, '429 Too Many Requests'))],
    ['a code about no field', () => Promise.reject(http(422, { errors: { base: ['too_many'] } }))],
  ])('fails with %s, keeps the edit, and can be tried again', async (_, action) => {
    const { press, save, state, dirty, handleError } = await filled();
    save.mockImplementationOnce(action);
    await press();
    expect(summary()).toEqual([NOT_SENT]);
    expect(state()).toBe('failed');
    expect(dirty()).toBe(true);
    expect(handleError).toHaveBeenCalledOnce();
    await press();
    expect(state()).toBe('succeeded saved');
  });

  class Problem {
    status = 400;
    title = 'One or more validation errors occurred.';
    errors = { Name: ['Taken'] };
  }
  const problem = JSON.stringify(new Problem());
  const zod = z.object({ name: z.string().min(9, 'Taken') }).safeParse({ name: '' }).error;
  const asJson = (body: unknown) => JSON.parse(JSON.stringify(body));

  it.each([
    ['serverErrors', serverErrors({ name: 'Taken' })],
    ['a map of a 409', http(409, { name: 'Taken' })],
    ['a response', Response.json({ errors: { name: ['Taken'] } }, { status: 422 })],
    ['an instance of a class', new Problem()],
    ['an error with the members of a problem', Object.assign(new Error('Bad'), new Problem())],
    [
      'an error with the body as text',
      Object.assign(new Error('A server side error'), {
        status: 400,
        response: problem,
        headers: {},
      }),
    ],
    ['the JSON of an error of Zod', http(400, asJson(zod))],
    ['the same in an envelope', http(400, asJson({ success: false, error: zod }))],
  ])('puts a refusal on its field, and lets the next press try again: %s', async (_, refusal) => {
    const { press, save, state } = await filled();
    save.mockRejectedValueOnce(refusal instanceof Response ? refusal.clone() : refusal);
    await press();
    await vi.waitFor(() => expect(errors()).toEqual(['Taken']));
    expect(summary()).toEqual(['Name: Taken']);
    await press();
    expect(state()).toBe('succeeded saved');
    expect(errors()).toEqual([]);
  });

  it.each([
    ['Rails', { errors: { name: ['too_short'] } }],
    ['Rails’ details', { errors: { name: [{ error: 'too_short', count: 9 }] } }],
    [
      'ASP.NET',
      {
        status: 400,
        errors: {
          '$.name': [
            'The JSON value could not be converted. Path: $.name | LineNumber: 0 | BytePositionInLine: 12.',
          ],
        },
      },
    ],
  ])('words a code of %s from the catalog', async (_, body) => {
    const { press, save } = await filled();
    save.mockRejectedValue(http(400, body));
    await press();
    expect(errors()).toEqual([NOT_ACCEPTED]);
    expect(summary()).toEqual([NOT_ACCEPTED]);
  });

  it('gives a code to an app that words it itself', async () => {
    const providers = provideFieldwork({ messages: { server: (c) => `t(${c.payload.messages})` } });
    const { press, save } = await filled({ providers });
    save.mockRejectedValue(http(400, { errors: { name: ['too_short'] } }));
    await press();
    expect(errors()).toEqual(['t(too_short)']);
  });

  it.each([
    [409, { id: 7, name: 'Acme Ltd' }],
    [409, { current: { _id: 'a1', name: 'Acme Ltd' } }],
    [409, { name: 'Acme Ltd', age: 3 }],
    [409, { id: 7, title: 'A fine book', description: 'About whales' }],
    [412, { name: 'Acme Ltd' }],
    [412, 'Precondition Failed'],
    [409, null],
  ])('calls a %i with %j a conflict', async (status, body) => {
    const { press, save } = await filled();
    save.mockRejectedValue(http(status, body));
    await press();
    expect(summary()).toEqual([CONFLICT]);
    expect(errors()).toEqual([]);
  });

  it('says so when the app’s reader throws', async () => {
    const fault = new Error('No such member');
    const readRefusal = () => {
      throw fault;
    };
    const { press, save, handleError } = await filled({
      providers: provideFieldwork({ readRefusal }),
    });
    save.mockRejectedValue(http(400, {}));
    await press();
    expect(summary()).toEqual([NOT_SENT]);
    expect(handleError.mock.calls).toEqual([[fault]]);
  });

  it('takes a success back when the observable then fails', async () => {
    const { press, save, state, dirty } = await filled();
    const answers = new Subject();
    save.mockReturnValue(answers);
    await press();
    answers.next(1);
    await tick();
    answers.error(http(500));
    await tick();
    expect(state()).toBe('failed');
    expect(dirty()).toBe(true);
  });

  const EDITS: [string, () => unknown][] = [
    ['typing', () => type('Age', '3')],
    ['unreadable text', () => type('Age', '3e')],
    ['a row that is removed', () => button('Remove Pet 1').click()],
    ['a row that is moved', () => button('Move Pet 2 up').click()],
    ['a row that is added', () => button('Add a row').click()],
    ['a row that the app’s own button removes', () => button('Drop').click()],
  ];

  it.each(EDITS)('is no longer saved after %s', async (_, edit) => {
    const { press, state } = await filled();
    await press();
    await edit();
    await tick();
    expect(state()).toBe('succeeded');
  });

  it.each(EDITS)('does not call %s during the request saved', async (_, edit) => {
    const { press, save, state, dirty } = await filled();
    fireEvent.input(screen.getAllByLabelText('Kind')[1]!, { target: { value: 'Eel' } });
    const answer = deferred();
    save.mockReturnValue(answer.promise);
    await press();
    await edit();
    answer.resolve();
    await tick();
    expect(state()).toBe('succeeded');
    expect(dirty()).toBe(true);
  });

  it.each(['writes the record back', 'resets the form'])(
    'is saved by an action that %s',
    async (how) => {
      const { press, save, state, load, reset } = await filled();
      fireEvent.input(screen.getAllByLabelText('Kind')[1]!, { target: { value: 'Eel' } });
      save.mockImplementation(async (member) =>
        how === 'resets the form' ? reset() : load(member),
      );
      await press();
      expect(state()).toBe('succeeded saved');
    },
  );

  it('counts a second Enter as part of the first, but not one after an edit', async () => {
    const { user, save } = await engine.open();
    await user.type(input('Name'), 'Ada');
    const enter = (timeStamp: number) => {
      const key = new KeyboardEvent('keydown', { key: 'Enter', bubbles: true, cancelable: true });
      Object.defineProperty(key, 'timeStamp', { value: timeStamp });
      if (input('Name').dispatchEvent(key)) button('Go').click();
      return tick();
    };
    await enter(1000);
    await enter(1100);
    expect(save, 'within half a second').toHaveBeenCalledTimes(1);
    await enter(1600);
    expect(save, 'later').toHaveBeenCalledTimes(2);
    await type('Name', 'Adam');
    await enter(1700);
    expect(save, 'after an edit').toHaveBeenCalledTimes(3);
  });

  it('takes a wizard step by step', async () => {
    const { press, save } = await engine.open({
      fields: `<fw-wizard><fw-step label="You"><fw-text-field label="Name" @model.name /></fw-step>
        <fw-step label="More"><fw-number-field label="Age" @model.age /></fw-step></fw-wizard>`,
    });
    await press('Next');
    expect(summary()).toEqual(['Name is required']);
    await type('Name', 'Ada');
    await press('Next');
    expect(save).not.toHaveBeenCalled();
    await press('Submit');
    expect(save).toHaveBeenCalledOnce();
  });
});
