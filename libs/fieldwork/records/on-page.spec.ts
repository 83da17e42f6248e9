import { HttpErrorResponse } from '@angular/common/http';
import { resource, signal, type ResourceRef } from '@angular/core';
import { fireEvent } from '@testing-library/dom';
import fc from 'fast-check';
import { FwAutosave, FwGuard } from 'ngx-fieldwork/drafts';
import { Subject } from 'rxjs';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { hidePage } from '../test/order-form';
import { CUSTOMER, RECORD_FORMS, type Loose } from '../test/record-form';
import { button, deferred, errors, input, screen, summary } from '../test/render';
import { tick } from '../test/submit-engines';

const CHANGED = 'Someone else has changed this, so it was not saved. Your answers are still here';
const type = (label: string, value: string, at = 0) => {
  const box = screen.getAllByLabelText<HTMLInputElement>(label, { selector: 'input' })[at]!;
  fireEvent.input(box, { target: { value } });
  return tick();
};
const press = (name: string | RegExp = 'Go') => (button(name).click(), tick());
const http = (status: number, error?: unknown) => new HttpErrorResponse({ status, error });
const conflicts = () =>
  [...document.querySelectorAll('.fw-conflict')].map((one) =>
    [...one.querySelectorAll('.fw-label,bdi')].map(({ textContent }) => textContent),
  );

/** A resource whose every fetch waits to be answered. It begins once `id` is set. */
function server() {
  const id = signal<number | undefined>(undefined);
  const fetches: ReturnType<typeof deferred<Loose>>[] = [];
  let ref: ResourceRef<Loose | undefined>;
  const loader = () => (fetches.push(deferred()), fetches.at(-1)!.promise);
  return {
    fetches,
    source: () => (ref = resource({ params: id, loader })),
    ref: () => ref,
    ask: (next = 7) => (id.set(next), tick()),
    answer: (record: Loose) => (fetches.at(-1)!.resolve(record), tick()),
  };
}

describe.each(RECORD_FORMS)('a record on a page under $name', (engine) => {
  async function fetched(more = {}) {
    const api = server();
    const page = await engine.open({ source: api.source, ...more });
    await api.ask();
    await api.answer(CUSTOMER);
    return { ...page, api };
  }
  beforeEach(() => localStorage.clear());

  it('is not sent while it loads, and keeps the keys typed meanwhile', async () => {
    const api = server();
    const { save, edit } = await engine.open({
      source: api.source,
      before: '<button formnovalidate>Keep</button>',
    });
    await api.ask();
    await type('Price', '1e');
    await type('Name', 'Early');
    for (const name of ['Go', 'Keep']) {
      await press(name);
      expect(summary()).toEqual([expect.stringMatching(/still loading/)]);
    }
    await api.answer(CUSTOMER);
    expect(save).not.toHaveBeenCalled();
    expect(summary()).toEqual([]);
    expect([input('Name').value, input('Price').value, input('City').value]).toEqual([
      'Early',
      '1e',
      'Oslo',
    ]);
    expect(edit.state()).toBe('ready');
  });

  it('is not sent after another record has failed to load, and a press fetches that again', async () => {
    const { api, save, edit } = await fetched();
    await api.ask(8);
    expect(edit.state()).toBe('loading');
    api.fetches[1]!.reject(new Error('down'));
    await tick();
    expect(edit.state()).toBe('failed');
    await press();
    await press();
    expect(save).not.toHaveBeenCalled();
    await api.answer({ id: 8, name: 'Other' });
    expect(input('Name').value).toBe('Other');
  });

  it('makes what was sent the base, and keeps the edits made meanwhile', async () => {
    const { save, edit, reset } = await engine.open();
    const answer = deferred();
    save.mockReturnValue(answer.promise);
    await type('Name', 'Sent');
    await press();
    await type('City', 'Bonn');
    await press('Remove Line 1');
    answer.resolve();
    await tick();
    expect(edit.changes()).toStrictEqual({
      address: { city: 'Bonn' },
      lines: CUSTOMER['lines'].slice(1),
    });
    reset();
    await tick();
    expect(edit.value()).toStrictEqual({ ...CUSTOMER, name: 'Sent' });
    expect(input('Name').value).toBe('Sent');
  });

  it('takes the server’s answer to a save for no conflict, and gives a new row its id', async () => {
    const { save, edit, arrive } = await engine.open();
    const answer = deferred();
    save.mockReturnValue(answer.promise);
    await press('Add line');
    await type('Item', 'Tape', 3);
    await type('Name', 'Sent');
    await press();
    const sent = edit.value()!;
    await type('Name', 'Sent, and more');
    await type('Count', '4', 3);
    arrive({ ...sent, version: 2, lines: sent['lines'].map((row: Loose) => ({ id: 4, ...row })) });
    answer.resolve();
    await tick();
    expect(edit.conflicts()).toEqual([]);
    expect(edit.value()).toMatchObject({ version: 2, name: 'Sent, and more' });
    expect(edit.value()!['lines'].slice(3)).toEqual([{ id: 4, item: 'Tape', count: 4 }]);
  });

  it('adds a tag that was entered while it loaded to the record’s tags', async () => {
    const { edit, arrive } = await engine.open({ record: null });
    await type('Tags', 'new,old,');
    arrive({ ...CUSTOMER, tags: ['old', 'older'] });
    expect(edit.changes()).toEqual({ tags: ['old', 'older', 'new'] });
  });

  it.each([
    ['left alone', () => tick(), [{ id: 4, item: 'TAPE', count: 1 }]],
    ['edited', () => type('Count', '7', 3), [{ id: 4, item: 'TAPE', count: 7 }]],
    ['removed', () => press('Remove Line 4'), []],
  ])(
    'knows a new row that the server has tidied, and that was %s meanwhile',
    async (_, act, rows) => {
      const { save, edit, arrive } = await engine.open();
      const answer = deferred();
      save.mockReturnValue(answer.promise);
      await press('Add line');
      await type('Item', 'tape ', 3);
      await type('Count', '1', 3);
      await press();
      await act();
      arrive({ ...CUSTOMER, lines: [...CUSTOMER['lines'], { id: 4, item: 'TAPE', count: 1 }] });
      answer.resolve();
      await tick();
      expect(edit.conflicts()).toEqual([]);
      expect(edit.value()!['lines'].slice(3)).toEqual(rows);
    },
  );

  describe('that is left for another during its save', () => {
    const OTHER = { id: 8, version: 1, name: 'Other' };
    async function leaveDuringSave() {
      const page = await fetched();
      const answer = deferred<Loose>();
      page.save.mockReturnValueOnce(answer.promise.then((saved) => page.api.ref().set(saved)));
      await type('Name', 'Sent');
      await press();
      await page.api.ask(8);
      return { ...page, answer };
    }

    it.each(['before', 'after'])(
      'does not come back with an answer that arrives %s the other record',
      async (when) => {
        const { api, answer, edit, save } = await leaveDuringSave();
        if (when === 'after') await api.answer(OTHER);
        answer.resolve({ ...CUSTOMER, version: 2, name: 'Sent' });
        await tick();
        await press();
        expect([edit.state(), save.mock.calls.length]).toEqual(['loading', 1]);
        await api.answer({ ...OTHER });
        expect([edit.state(), edit.value(), input('Name').value]).toEqual([
          'ready',
          OTHER,
          'Other',
        ]);
      },
    );

    it('lets the other be saved, and hands its own refusal to the ErrorHandler', async () => {
      const { api, answer, save, handleError } = await leaveDuringSave();
      await api.answer(OTHER);
      await press();
      expect(save).toHaveBeenCalledTimes(2);
      const refusal = http(422, { errors: { name: ['Blocked'] } });
      answer.reject(refusal);
      await vi.waitFor(() => expect(handleError).toHaveBeenCalledExactlyOnceWith(refusal));
      await tick();
      expect([summary(), errors()]).toEqual([[], []]);
    });
  });

  it('names the group of a conflict whose label another field has too', async () => {
    const content =
      '<fw-text-field label="City" @model.name /><fw-text-field label="City" @model.address.city />';
    const { arrive } = await engine.open({ content });
    await type('City', 'Bonn', 1);
    arrive({ ...CUSTOMER, address: { city: 'Rome' } });
    await tick();
    expect(conflicts()).toEqual([['Address: City', 'Bonn', 'Rome']]);
  });

  it('does not let a fetch from before a save take that save back', async () => {
    const { api } = await fetched();
    api.ref().reload();
    await type('Name', 'Sent');
    await press();
    await api.answer({ ...CUSTOMER });
    expect(input('Name').value).toBe('Sent');
  });

  it('has its changes again when a save fails after it seemed to succeed', async () => {
    const { save, edit } = await engine.open();
    const request = new Subject<void>();
    save.mockReturnValue(request);
    await type('Name', 'Sent');
    await press();
    request.next();
    await tick();
    expect(edit.changes()).toEqual({});
    request.error(http(500));
    await tick();
    expect(edit.changes()).toEqual({ name: 'Sent' });
  });

  it('sends an undone edit again if the request that had it went unanswered', async () => {
    const { save, edit } = await engine.open();
    save.mockRejectedValueOnce(http(0));
    await type('Name', 'Sent');
    await press();
    await type('Name', 'Acme');
    expect(edit.changes()).toEqual({ name: 'Acme' });
    await press();
    expect(edit.changes()).toEqual({});
  });

  it('fetches again after a 412, asks about each clash in the fields’ words, and then sends', async () => {
    const { api, save, edit, user } = await fetched();
    save.mockRejectedValueOnce(http(412));
    await type('Price', '1234.5');
    await type('Born', '2 March 2031');
    await type('Count', '9', 1);
    await press();
    expect(summary()).toEqual([CHANGED]);
    await api.answer({
      ...CUSTOMER,
      version: 2,
      name: 'Renamed',
      price: null,
      born: '2031-04-01',
      lines: [CUSTOMER['lines'][0]],
    });
    expect(conflicts()).toEqual([
      ['Price', '€1,234.50', 'Not given'],
      ['Born', 'March 2, 2031', 'April 1, 2031'],
      ['Line 2', 'Ink, 9', 'Removed'],
    ]);
    await press();
    expect(summary()).toEqual([expect.stringMatching(/Choose which to keep/)]);

    for (const name of ['Keep yours', 'Use theirs', 'Keep yours']) {
      await user.click(screen.getAllByRole('button', { name })[0]!);
      await tick();
      expect(document.activeElement!.closest('fw-conflicts')).not.toBeNull();
    }
    expect(summary()).toEqual([]);
    expect(input('Born').value).toBe('04/01/2031');
    save.mockImplementation(() => void save.mock.calls.at(-1)!.push(edit.value()));
    await press();
    expect(save.mock.lastCall!.at(-1)).toMatchObject({
      version: 2,
      name: 'Renamed',
      price: 1234.5,
      lines: [{ id: 1 }, { id: 2, count: 9 }],
    });
  });

  it('takes the record from a 409 where the app says that it is there', async () => {
    const { api, save } = await fetched({
      options: { recordIn: (body: Loose) => body['current'] },
    });
    save.mockRejectedValue(http(409, { current: { ...CUSTOMER, name: 'Theirs' } }));
    await type('Name', 'Mine');
    await press();
    expect(summary()[0]).toBe(CHANGED);
    expect(conflicts()).toEqual([['Name', 'Mine', 'Theirs']]);
    expect(api.fetches).toHaveLength(1);
  });

  it.each([
    [http(409, { errors: { name: ['Name is taken'] } }), ['Name is taken'], 1],
    [http(409, { detail: 'Version 1 is out of date' }), [CHANGED, 'Version 1 is out of date'], 2],
    [http(401), [expect.stringMatching(/Sign in again/)], 1],
    [http(403), [expect.stringMatching(/not allowed/)], 1],
  ])('words the answer %#, and fetches only for a conflict', async (answer, lines, count) => {
    const { api, save } = await fetched();
    save.mockRejectedValue(answer);
    await press();
    expect(summary()).toEqual(lines);
    expect(api.fetches).toHaveLength(count);
  });

  it('drops unreadable text only if the person takes the other side', async () => {
    const { arrive } = await engine.open();
    await type('Price', '1e');
    arrive({ ...CUSTOMER, price: null });
    await tick();
    expect(conflicts()).toEqual([['Price', '1e', 'Not given']]);
    await press('Use theirs');
    expect(input('Price').value).toBe('');
    expect(errors()).toEqual([]);
  });

  describe('with a guard and a draft', () => {
    const drafted = { attributes: 'fwGuard fwDraft="customer"', before: '<fw-draft-notice />' };
    const asks = async (guard: FwGuard) => {
      const confirm = vi.spyOn(window, 'confirm').mockClear().mockReturnValue(true);
      await guard.confirmLeave();
      return confirm.mock.calls.length > 0;
    };

    it('asks exactly while there are changes, whoever made them', async () => {
      const { directive, arrive, set } = await engine.open(drafted);
      const guard = directive(FwGuard);
      arrive({ ...CUSTOMER, name: 'Theirs', lines: [] });
      expect(await asks(guard), 'a newer version').toBe(false);
      await type('Born', '2 March 2031');
      await type('Born', '1 March 2031');
      expect(await asks(guard), 'an edit that was undone').toBe(false);
      set('address.city', 'By code');
      expect(await asks(guard), 'a change by the app').toBe(true);
      arrive({ ...CUSTOMER, address: { city: 'By code' } });
      expect(await asks(guard), 'the server has the same').toBe(false);
    });

    it.each(['before', 'after'])(
      'restores edits, and none of theirs, %s the record comes',
      async (when) => {
        const first = await engine.open(drafted);
        await type('City', '');
        await type('Count', '9', 1);
        await press('Remove Line 3');
        const newer = {
          ...CUSTOMER,
          name: 'Theirs',
          lines: [{ id: 4, item: 'Glue' }, ...CUSTOMER['lines']],
        };
        first.arrive(newer);
        await tick();
        const changes = first.edit.changes();
        await hidePage();

        const { edit, arrive } = await engine.open({
          ...drafted,
          record: when === 'after' ? newer : null,
        });
        await press('Restore');
        arrive(newer);
        await tick();
        expect(Object.keys(changes)).toEqual(['address', 'lines']);
        expect(edit.changes()).toStrictEqual(changes);
      },
    );

    it.each(['before', 'after'])(
      'asks about what someone else has changed since, when restored %s the record comes',
      async (when) => {
        await engine.open(drafted);
        await type('Name', 'Mine');
        await type('Price', '5');
        await type('City', 'Bonn');
        await type('Count', '9', 1);
        await press('Remove Line 3');
        await press('Remove Line 1');
        await hidePage();

        const [pen, ink, pad] = CUSTOMER['lines'];
        const lines = [pen, { ...ink, count: 20 }, { ...pad, count: 30 }];
        const newer = { ...CUSTOMER, name: 'Theirs', address: { city: 'Bonn' }, lines };
        const reload = async () => {
          const page = await engine.open({ ...drafted, record: when === 'after' ? newer : null });
          await press('Restore');
          page.arrive(newer);
          await tick();
          return page;
        };
        const { save } = await reload();
        const listed = conflicts().sort();
        expect(listed).toEqual([
          ['Line 1: Count', '9', '20'],
          ['Lines', 'Removed', 'Pad, 30'],
          ['Name', 'Mine', 'Theirs'],
        ]);
        await press();
        expect(save).not.toHaveBeenCalled();

        await type('Street', 'More');
        await hidePage();
        const { edit } = await reload();
        expect(conflicts().sort(), 'after another reload').toEqual(listed);
        while (edit.conflicts().length) edit.resolve(edit.conflicts()[0]!, 'theirs');
        expect(edit.changes()).toEqual({
          price: 5,
          address: { street: 'More' },
          lines: lines.slice(1),
        });
      },
    );

    it('does not ask again after a reload about a conflict that the person has ended', async () => {
      const newer = { ...CUSTOMER, name: 'Theirs' };
      const first = await engine.open(drafted);
      await type('Name', 'Mine');
      first.arrive(newer);
      await tick();
      await press('Keep yours');
      await hidePage();
      const { edit } = await engine.open({ ...drafted, record: newer });
      await press('Restore');
      expect([edit.conflicts(), edit.changes()]).toEqual([[], { name: 'Mine' }]);
    });

    it('does not store the record’s secret with the edit that emptied it', async () => {
      const content = '<fw-password-field label="Key" @model.name />';
      await engine.open({ ...drafted, content });
      await type('Key', '');
      await hidePage();
      expect(JSON.stringify({ ...localStorage })).not.toContain('Acme');
    });

    it('keeps the draft of edits that another record replaces', async () => {
      const { arrive } = await engine.open(drafted);
      await type('Name', 'Unsent');
      arrive({ id: 8, name: 'Other' });
      await hidePage();
      expect(JSON.stringify({ ...localStorage })).toContain('Unsent');
    });
  });

  it('autosaves changes(), and says "saved" only when the server has what the screen shows', async () => {
    const key = fc.record({
      label: fc.constantFrom('Name', 'City'),
      text: fc.constantFrom('Acme', 'Oslo', ''),
    });
    const outcome = fc.constantFrom('answer', 'answer', 'fail', 'lose the answer', 'wait');
    // An edit is sent, and during its request there is another edit, a refetch or nothing.
    const round = fc.tuple(
      key,
      fc.constant('pause'),
      fc.oneof(key, fc.constantFrom('refetch', 'wait')),
      outcome,
    );
    const rounds = fc
      .array(round, { minLength: 2, maxLength: 4 })
      .map((all) => [...all.flat(), 'pause', 'answer']);
    await fc.assert(
      fc.asyncProperty(rounds, async (steps) => {
        const { save, edit, directive, arrive } = await engine.open({
          attributes: '[fwAutosave]="save" fwAutosaveDelay="60000"',
          content:
            '<fw-text-field label="Name" @model.name /><fw-text-field label="City" @model.address.city />',
          record: { id: 7, name: 'Acme', address: { city: 'Oslo' } },
        });
        let stored = edit.value()!;
        const requests: { patch: Loose; answer: ReturnType<typeof deferred<void>> }[] = [];
        save.mockImplementation(() => {
          requests.push({ patch: edit.changes(), answer: deferred() });
          return requests.at(-1)!.answer.promise;
        });

        for (const one of steps) {
          const request =
            typeof one === 'string' && /answer|fail/.test(one) ? requests.shift() : undefined;
          if (typeof one === 'object') await type(one.label, one.text);
          else if (one === 'pause') fireEvent.focusOut(input('Name'));
          else if (one === 'refetch') arrive({ ...stored });
          if (request && one !== 'fail')
            stored = {
              ...stored,
              ...request.patch,
              address: { ...stored['address'], ...request.patch['address'] },
            };
          if (one === 'answer') request?.answer.resolve();
          else request?.answer.reject(http(503));
          await tick();

          if (directive(FwAutosave).state() === 'saved')
            expect([stored['name'], stored['address'].city]).toEqual([
              input('Name').value,
              input('City').value,
            ]);
        }
      }),
      { numRuns: 40 },
    );
  });
});
