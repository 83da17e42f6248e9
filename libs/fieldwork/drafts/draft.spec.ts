import { inject, InjectionToken, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { fireEvent, waitFor } from '@testing-library/dom';
import fc from 'fast-check';
import { Drafts, FwDraft, provideDrafts, type DraftStore } from 'ngx-fieldwork/drafts';
import * as v from 'ngx-fieldwork/validators';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { BLANK, FIELDS, hidePage, ORDER_FORMS, quiet, shown, type Visit } from '../test/order-form';
import { button, deferred, errors, input, screen, settle } from '../test/render';
import VERSION_1 from './draft-version-1.json';

const KEY = 'fw-draft::order';
const DAY = 86_400_000;
const stored = () => localStorage.getItem(KEY);
const notice = () => document.querySelector('fw-draft-notice')!.textContent!.trim();
const all = (label: string) => screen.queryAllByLabelText<HTMLInputElement>(label);
const items = () => all('Item').map(({ value }) => value);
const line = (id: number | null, item: string, count = 1) => ({ id, item, count });
const WITH_NOTICE = { content: `<fw-draft-notice />${FIELDS}` };
const draftOf = (edit: unknown, more = {}) =>
  JSON.stringify({ version: 1, saved: Date.now(), expires: Date.now() + DAY, edit, ...more });

beforeEach(() => localStorage.clear());
afterEach(() => vi.restoreAllMocks());

describe.each(ORDER_FORMS)('a draft under $name', (engine) => {
  const open = (visit?: Visit) => engine.open({ attributes: 'fwDraft="order"', ...visit });

  describe('is written', () => {
    it('after a pause, with the edits alone', async () => {
      const { user, directive } = await open({ record: { email: 'ada@example.com' } });
      await user.type(input('Name'), 'Ada');
      await waitFor(() => expect(stored()).toContain('Ada'), { timeout: 5000 });
      expect(JSON.parse(stored()!).edit).toEqual({ fields: { name: { value: 'Ada' } } });
      expect(directive(FwDraft).state()).toBe('kept');
    });

    it.each(['hidden', 'destroyed'])('at once when the page is %s', async (how) => {
      const { fixture } = await open();
      fireEvent.input(input('Name'), { target: { value: 'Ada' } });
      expect(stored()).toBeNull();
      if (how === 'destroyed') fixture.destroy();
      else fireEvent(window, new Event('pagehide'));
      expect(stored()).toContain('Ada');
    });

    it('not for a record that loads, nor for an edit that is undone', async () => {
      const { user, load } = await open();
      load({ ...BLANK, name: 'Ada', age: '36' as never, email: null as never });
      await hidePage();
      expect(stored()).toBeNull();
      await user.type(input('Name'), 'm');
      await hidePage();
      expect(stored()).toContain('Adam');
      await user.type(input('Name'), '{Backspace}');
      await user.type(input('Age'), '{Backspace}6');
      await user.type(input('Email'), 'x{Backspace}');
      await hidePage();
      expect(stored()).toBeNull();
    });

    it('also of a form that is disabled while a submit fails', async () => {
      const { user, submit, lock } = await open({ providers: [quiet()] });
      const answer = deferred();
      submit.mockImplementation(() => (lock(true), answer.promise));
      await user.type(input('Name'), 'Ada{Enter}');
      await hidePage();
      answer.reject(new Error('Offline'));
      await settle();
      await hidePage();
      expect(stored()).toContain('Ada');
    });
  });

  describe('comes back', () => {
    it('over a newer record, which keeps its other values', async () => {
      const first = await open({ record: { name: 'Ada', email: 'old@example.com', age: 36 } });
      await first.user.type(input('Name'), ' L');
      await first.user.clear(input('Age'));
      const { value } = await open({ record: { name: 'Ada', email: 'new@example.com', age: 37 } });
      expect(value()).toEqual({ ...BLANK, name: 'Ada L', email: 'new@example.com', age: null });
    });

    it('with dates, unreadable text and its error, which still blocks', async () => {
      const first = await open();
      await first.user.type(input('Due'), '2027-03-05');
      await first.user.type(input('Age'), '12e');
      await first.user.tab();
      const [due, before] = [first.value().due, errors()];
      const { value, user, submit } = await open();
      expect(due).toBeInstanceOf(Date);
      expect(value().due).toEqual(due);
      expect(input('Age')).toHaveValue('12e');
      expect(errors()).toEqual(before);
      expect(before).toHaveLength(1);
      await user.click(button('Go'));
      expect(submit).not.toHaveBeenCalled();
      await user.type(input('Age'), '{Backspace}{Enter}');
      expect(submit.mock.lastCall![0].age).toBe(12);
    });

    it.each([
      ['ids', (id: number) => id],
      ['no ids', () => null],
    ])('to the right rows of a record that has gained and moved rows, with %s', async (_, id) => {
      const [pen, ink, pad, cup] = ['Pen', 'Ink', 'Pad', 'Cup'].map((n, i) => line(id(i + 1), n));
      const { user } = await open({ record: { lines: [pen!, ink!, pad!] } });
      await user.type(all('Item')[2]!, 's');
      await user.click(button('Remove Line 1'));
      await user.click(button('Add line'));
      await user.type(all('Item')[2]!, 'Nib');
      await open({ record: { lines: [cup!, pad!, pen!, ink!] } });
      expect(items()).toEqual(['Ink', 'Pads', 'Nib', 'Cup']);
    });

    it('to one cell, and not to the row that has taken a removed one’s place', async () => {
      const { user } = await open({ record: { lines: [line(1, 'Pen'), line(2, 'Ink')] } });
      await user.type(all('Item')[0]!, 's');
      await user.type(all('Item')[1]!, 's');
      const { value } = await open({ record: { lines: [line(2, 'Ink', 9), line(3, 'Cup')] } });
      expect(value().lines).toEqual([line(2, 'Inks', 9), line(3, 'Cup')]);
    });

    it.each(['load', 'reset'] as const)(
      'over a record that comes late by %s, twice',
      async (how) => {
        const record = { ...BLANK, name: 'Ada', age: 36, lines: [line(1, 'Pen'), line(2, 'Ink')] };
        const { user } = await open({ record });
        await user.type(input('Name'), 'm');
        await user.clear(input('Age'));
        await user.click(button('Remove Line 1'));
        await user.click(button('Add line'));
        await user.type(all('Item')[1]!, 'Nib');

        const page = await open();
        await hidePage();
        for (const email of ['cached@example.com', 'new@example.com']) {
          page[how]({ ...record, email });
          await settle();
          await settle();
          expect(page.value()).toMatchObject({ name: 'Adam', age: null, email });
          expect(items()).toEqual(['Ink', 'Nib']);
        }
        // And the next draft still knows all of it.
        await page.user.click(input('Urgent'));
        const { value } = await open({ record });
        expect(value()).toMatchObject({ name: 'Adam', age: null, email: '', urgent: true });
        expect(items()).toEqual(['Ink', 'Nib']);
      },
    );

    it('to a form that is disabled until its record is there', async () => {
      await (await open()).user.type(input('Name'), 'Ada');
      const key = signal<string | null>(null);
      const page = await open({ attributes: '[fwDraft]="key()"', members: { key } });
      page.lock(true);
      key.set('order');
      await settle();
      expect(input('Name')).toHaveValue('');
      page.lock(false);
      await settle();
      await settle();
      expect(input('Name')).toHaveValue('Ada');
    });

    it('and does not undo what the person then changes', async () => {
      await (await open()).user.click(input('Urgent'));
      const { user, value } = await open();
      await user.click(input('Urgent'));
      await settle();
      expect(value().urgent).toBe(false);
    });

    it('without a row that was removed while it had unreadable text', async () => {
      const record = { lines: [line(1, 'Pen'), line(2, 'Ink')] };
      const { user } = await open({ record });
      await user.type(all('Count')[0]!, 'e');
      await user.click(button('Remove Line 1'));
      await open({ record });
      expect([items(), errors()]).toEqual([['Ink'], []]);
    });

    it('without doubling a new row that the server got after all', async () => {
      const { user } = await open({ record: { lines: [line(1, 'Pen')] } });
      for (const item of ['Tea', 'Jam']) {
        await user.click(button('Add line'));
        await user.type(all('Item').at(-1)!, item);
      }
      const { value } = await open({ record: { lines: [line(1, 'Pen'), line(7, 'Tea')] } });
      expect(value().lines.map(({ id, item }) => `${id} ${item}`)).toEqual([
        '1 Pen',
        '7 Tea',
        'null Jam',
      ]);
    });

    it('over a record that comes just after a key or a click elsewhere', async () => {
      await (await open()).user.type(input('Name'), 'Ada');
      const { user, load, reset, value } = await open();
      await user.keyboard('{PageDown}');
      load({ ...BLANK, age: 35 });
      await settle();
      document.body.appendChild(document.createElement('nav')).click();
      reset({ ...BLANK, age: 36 });
      await settle();
      expect(value()).toMatchObject({ name: 'Ada', age: 36 });
    });

    it('only once, when its name comes and goes', async () => {
      const key = signal<string | null>('order');
      const { user, reset } = await open({ attributes: '[fwDraft]="key()"', members: { key } });
      await user.click(button('Add line'));
      await user.type(input('Item'), 'Tea');
      for (const load of [() => undefined, () => reset({ ...BLANK, age: 3 })]) {
        key.set(null);
        await settle();
        load();
        key.set('order');
        await settle();
        await settle();
        expect(items()).toEqual(['Tea']);
      }
    });

    it('at the wizard’s step', async () => {
      const content = `<fw-wizard>
        <fw-step label="One"><fw-text-field label="Name" @name /></fw-step>
        <fw-step label="Two"><fw-text-field label="Email" @email /></fw-step>
        <fw-step label="Three" /></fw-wizard>`;
      const { user } = await open({ content });
      await user.type(input('Name'), 'Ada');
      await hidePage();
      await user.click(button('Next'));
      await open({ content });
      expect(screen.getByRole('heading')).toHaveTextContent('Two');
    });

    it('from version 1 of the format', async () => {
      vi.setSystemTime(VERSION_1.saved + DAY);
      localStorage.setItem(KEY, JSON.stringify(VERSION_1));
      const lines = [line(7, 'Pen'), line(null, 'Ink'), line(9, 'Pad')];
      const { value, user } = await open({ ...WITH_NOTICE, record: { lines, notes: ['a', 'b'] } });
      await user.click(button('Restore'));
      expect(value()).toEqual({
        ...BLANK,
        name: 'Ada',
        due: new Date('2027-03-05T00:00:00Z'),
        urgent: true,
        lines: [line(9, 'Pad', 3), line(7, 'Pen'), line(null, 'Nib', 2)],
        notes: ['a', 'c'],
      });
      expect(input('Age')).toHaveValue('12e');
      expect(notice()).toContain('Enter again what a draft does not keep: Password');
    });

    it('as the same screen, whatever was done', async () => {
      const record = {
        name: 'Ada',
        lines: [line(1, 'Pen'), line(null, 'Ink')],
        notes: ['a', 'a', 'b'],
      };
      const text = fc.constantFrom(
        '',
        'x',
        ' 7 ',
        '12e',
        '1,200.5',
        '3/5/2027',
        '$date',
        'Pen',
        '<b>"',
      );
      const step = fc.record({ isButton: fc.boolean(), pick: fc.nat(99), text });
      const screenNow = () => ({ shown: shown(), errors: errors() });
      await fc.assert(
        fc.asyncProperty(fc.array(step, { minLength: 3, maxLength: 10 }), async (steps) => {
          TestBed.resetTestingModule();
          localStorage.clear();
          const first = await open({ ...WITH_NOTICE, record });
          for (const { isButton, pick, text: value } of steps) {
            const targets = document.querySelectorAll<HTMLElement>(
              isButton
                ? 'fw-repeater button,[type=checkbox]'
                : '.fw-input:not([type=password],[type=checkbox]):is(input)',
            );
            const target = targets[pick % targets.length]!;
            if (isButton) target.click();
            else {
              fireEvent.input(target, { target: { value } });
              fireEvent.blur(target);
            }
            await settle();
          }
          const [before, sent] = [screenNow(), first.value()];
          const second = await open({ ...WITH_NOTICE, record });
          screen.queryByText('Restore')?.click();
          await settle();
          await settle();
          expect(screenNow()).toEqual(before);
          expect(second.value()).toEqual(sent);
        }),
        { numRuns: 15, endOnFailure: true },
      );
    }, 120_000);
  });

  describe('with a notice', () => {
    beforeEach(() => localStorage.setItem(KEY, draftOf({ fields: { name: { value: 'Ada' } } })));

    it('waits untouched for a choice, through a late record and new typing', async () => {
      const before = stored();
      vi.setSystemTime(Date.now() + 3.5 * 3_600_000);
      const { user, reset, value } = await open(WITH_NOTICE);
      expect(screen.getByRole('status')).toHaveTextContent('You have a draft, saved 3 hours ago');
      expect(screen.getByText('No new draft is kept until you choose')).toBeVisible();
      reset({ ...BLANK, name: 'Old', age: 3 });
      await user.type(input('Email'), 'a@example.com');
      await hidePage();
      expect(stored()).toBe(before);

      await user.click(button('Restore'));
      expect(value()).toMatchObject({ name: 'Ada', age: 3, email: 'a@example.com' });
      expect(document.activeElement).toHaveTextContent('Your draft is restored');
      await hidePage();
      expect(stored()).toMatch(/Ada.*a@example.com/);
    });

    it('is restored before the record has come', async () => {
      const { user, reset, value } = await open(WITH_NOTICE);
      await user.click(button('Restore'));
      reset({ ...BLANK, name: 'Old', age: 3 });
      await settle();
      expect(value()).toMatchObject({ name: 'Ada', age: 3 });
    });

    it('is discarded', async () => {
      const { user } = await open(WITH_NOTICE);
      await user.click(button('Discard'));
      expect([stored(), input('Name').value]).toEqual([null, '']);
      expect(document.activeElement).toHaveTextContent('The draft is discarded');
    });

    it('is removed by a reset just after Restore', async () => {
      const { user, reset } = await open(WITH_NOTICE);
      await user.click(button('Restore'));
      reset();
      await settle();
      expect([stored(), input('Name').value]).toEqual([null, '']);
    });
  });

  describe('never holds', () => {
    it.each([
      ['a password', '<fw-password-field label="X" @word />'],
      ['a plain password', '<input aria-label="X" type="password" @word />'],
      [
        'a card by its autocomplete',
        '<input aria-label="X" autocomplete="billing CC-number" @word />',
      ],
      ['a one-time code', '<fw-code-field label="X" autocomplete="off" @word />'],
      ['what is marked', '<div fwNoDraft><p><fw-text-field label="X" @word /></p></div>'],
      ['a card by its validator', '<fw-text-field label="X" @word />', v.creditCard()],
      ['a card’s code', '<fw-text-field label="X" @word />', v.cardSecurityCode()],
    ])('%s', async (_, markup, validator = undefined) => {
      const visit = {
        content: `<fw-draft-notice /><fw-text-field label="Name" @name />${markup}`,
        rules: { word: validator ? [validator] : [] },
      };
      const { user } = await open(visit);
      await user.type(input('X'), '424242');
      await hidePage();
      expect(stored()).toBeNull();
      await user.type(input('Name'), 'Ada');
      const again = await open(visit);
      expect(stored()).toContain('Ada');
      expect(stored()).not.toContain('424242');
      await again.user.click(button('Restore'));
      expect(notice()).toMatch(/Enter again what a draft does not keep: (X|Word)$/);
      await again.user.type(input('X'), '1');
      expect(notice()).not.toContain('Enter again');
    });

    it('a plain password that was shown before it was typed, and has gone', async () => {
      const [type, there] = [signal('password'), signal(true)];
      const { user } = await open({
        content: `<fw-text-field label="Name" @name />
          @if (there()) { <input aria-label="X" [attr.type]="type()" @word /> }
          <button type="button" (click)="type.set('text')">Show</button>`,
        members: { type, there },
      });
      await user.click(button('Show'));
      await user.type(input('X'), 'hunter2');
      there.set(false);
      await user.type(input('Name'), 'Ada');
      await hidePage();
      expect(stored()).toContain('Ada');
      expect(stored()).not.toContain('hunter2');
    });

    it('a column that the app names, though its rows come back', async () => {
      const attributes = `fwDraft="order" [fwDraftOmit]="['lines.*.item']"`;
      const { user } = await open({ attributes });
      await user.click(button('Add line'));
      await user.type(input('Item'), 'Poison');
      await user.type(input('Count'), '2');
      const { value } = await open({ attributes });
      expect(stored()).not.toContain('Poison');
      expect(value().lines).toEqual([line(null, '', 2)]);
    });
  });

  describe('is removed', () => {
    it('by a submit that succeeds, and not by one that fails', async () => {
      const { user, submit } = await open({ providers: [quiet()] });
      submit.mockRejectedValueOnce(new Error('Offline'));
      await user.type(input('Name'), 'Ada{Enter}');
      await hidePage();
      expect(stored()).toContain('Ada');
      await user.click(button('Go'));
      expect(stored()).toBeNull();
      await hidePage();
      expect(stored()).toBeNull();
    });

    it('by an action that navigates away before it ends', async () => {
      const { user, submit, fixture } = await open();
      submit.mockImplementation(async () => {
        await Promise.resolve();
        fixture.destroy();
        await Promise.resolve();
      });
      await user.type(input('Name'), 'Ada{Enter}');
      expect(submit).toHaveBeenCalled();
      expect(stored()).toBeNull();
    });

    it.each([null, 'order-7'])('by an action that changes its name to %s', async (next) => {
      const key = signal<string | null>('order');
      const { user, submit } = await open({ attributes: '[fwDraft]="key()"', members: { key } });
      const answer = deferred();
      submit.mockImplementation(() => (key.set(next), answer.promise));
      await user.type(input('Name'), 'Ada{Enter}');
      expect(stored()).toContain('Ada');
      answer.resolve();
      await settle();
      await hidePage();
      expect(localStorage).toHaveLength(0);
    });

    it('but for what was typed during the request', async () => {
      const { user, submit } = await open();
      const answer = deferred();
      submit.mockReturnValue(answer.promise);
      await user.type(input('Name'), 'Ada{Enter}');
      await user.type(input('Age'), '36');
      answer.resolve();
      await settle();
      expect(Object.keys(JSON.parse(stored()!).edit.fields)).toEqual(['age']);
    });

    it('by a reset', async () => {
      const { user, reset } = await open();
      await user.type(input('Name'), 'Ada');
      await hidePage();
      reset();
      await settle();
      expect(stored()).toBeNull();
    });

    it.each([
      [6.9, undefined, 'Ada'],
      [7.1, undefined, ''],
      [29, 30, 'Ada'],
    ])('or not after %s days, with days: %s', async (age, days, name) => {
      const providers = [provideDrafts({ days })];
      await (await open({ providers })).user.type(input('Name'), 'Ada');
      await hidePage();
      localStorage.setItem('fw-draft::never-opened', stored()!);
      vi.setSystemTime(Date.now() + age * DAY);
      await open({ providers });
      expect(input('Name')).toHaveValue(name);
      expect(localStorage).toHaveLength(name ? 2 : 0);
    });

    it('at sign-out, for good, and belongs to its user until then', async () => {
      const id = signal<string | null>('ada');
      const SESSION = new InjectionToken('session', { factory: () => id });
      const providers = [provideDrafts(() => ({ user: inject(SESSION) }))];
      localStorage.setItem('theme', 'dark');
      await (await open({ providers })).user.type(input('Name'), 'Ada');
      await hidePage();
      TestBed.resetTestingModule();
      id.set('bob');
      const { user, fixture } = await open({ providers });
      expect(input('Name')).toHaveValue('');
      await user.type(input('Name'), 'Bob');
      expect(await TestBed.inject(Drafts).clear()).toBe(true);
      fixture.destroy();
      await settle();
      expect(Object.keys(localStorage)).toEqual(['theme']);
    });
  });

  it.each(['load', 'reset'] as const)(
    'stays with its record as the next comes by %s',
    async (how) => {
      const key = signal('order');
      const page = await open({
        attributes: '[fwDraft]="key()"',
        members: { key },
        record: { name: 'One' },
      });
      await page.user.type(input('Name'), '!');
      await page.user.click(document.body);
      key.set('other');
      await settle();
      page[how]({ ...BLANK, name: 'Two' });
      await settle();
      await hidePage();
      expect(Object.keys(localStorage)).toEqual([KEY]);
      await page.user.type(input('Age'), '2');
      await page.user.click(document.body);

      key.set('order');
      page[how]({ ...BLANK, name: 'One' });
      await settle();
      await settle();
      expect(page.value()).toMatchObject({ name: 'One!', age: null });
      expect(JSON.parse(localStorage.getItem('fw-draft::other')!).edit.fields).toEqual({
        age: { value: 2 },
      });
    },
  );

  describe('of another tab', () => {
    const theirs = () => draftOf({ fields: { name: { value: 'Theirs' } } });

    it.each([
      ['Restore', 'Theirs'],
      ['Discard', 'Mine'],
    ])('is not replaced until %s is chosen', async (choice, name) => {
      const { user } = await open(WITH_NOTICE);
      localStorage.setItem(KEY, theirs());
      await user.type(input('Name'), 'Mine');
      await hidePage();
      expect(stored()).toContain('Theirs');
      expect(notice()).toContain('Another tab has a different draft');
      await user.click(button(choice));
      await hidePage();
      expect(input('Name')).toHaveValue(name);
      expect(stored()).toContain(name);
    });

    it('outlasts a submit here', async () => {
      const { user, submit } = await open();
      localStorage.setItem(KEY, theirs());
      await user.type(input('Name'), 'Mine{Enter}');
      expect(submit).toHaveBeenCalled();
      expect(stored()).toContain('Theirs');
    });

    it('is taken up by a tab that has no edits and no notice', async () => {
      await open();
      localStorage.setItem(KEY, theirs());
      fireEvent(window, new Event('focus'));
      await settle();
      expect(input('Name')).toHaveValue('Theirs');
    });
  });

  describe('in a bad state', () => {
    const fail = () => {
      throw new DOMException('No room', 'QuotaExceededError');
    };
    it.each<[string, () => DraftStore]>([
      ['full', () => ({ getItem: () => null, setItem: fail, removeItem: fail })],
      [
        'rejecting',
        () => ({ getItem: async () => fail(), setItem: async () => fail(), removeItem: fail }),
      ],
      ['blocked', fail],
      ['missing', () => null as never],
    ])('says that a %s store keeps nothing, and the form works', async (_, store) => {
      if (_ === 'missing') vi.spyOn(window, 'localStorage', 'get').mockReturnValue(null as never);
      const page = await open({ ...WITH_NOTICE, providers: [provideDrafts({ store })] });
      await page.user.type(input('Name'), 'Ada');
      await hidePage();
      expect(page.directive(FwDraft).state()).toBe('unavailable');
      expect(notice()).toContain('No draft can be kept here');
      await page.user.click(button('Go'));
      expect(page.submit).toHaveBeenCalledOnce();
    });

    it.each([
      '{"version":1,',
      'null',
      '[]',
      draftOf(null),
      draftOf({ fields: { name: 'Ada' } }),
      draftOf({ fields: { lines: { rows: [null] } } }),
      draftOf({ fields: { age: { value: null, text: 'x', causes: 3 } } }),
      draftOf({ fields: {} }, { step: -1 }),
      '['.repeat(50_000),
    ])('ignores corrupt text %#, and writes over it', async (text) => {
      localStorage.setItem(KEY, text);
      const { user } = await open(WITH_NOTICE);
      expect(notice()).toBe('');
      await user.type(input('Name'), 'Bob');
      await hidePage();
      expect(stored()).toContain('Bob');
    });

    it('leaves a later version alone', async () => {
      const later = '{"version":2,"anything":true}';
      localStorage.setItem(KEY, later);
      const { user, directive } = await open();
      await user.type(input('Name'), 'Ada');
      await hidePage();
      expect(directive(FwDraft).state()).toBe('unavailable');
      await user.click(button('Go'));
      expect(stored()).toBe(later);
    });

    it('restores what still fits a changed form, and obeys no special key', async () => {
      const hostile =
        '"__proto__":{"value":{"polluted":1}},"constructor":{"fields":{"prototype":{"value":1}}}';
      const fields = {
        name: { value: 'Ada' },
        gone: { value: 'x' },
        email: { value: ['a@example.com'] },
        urgent: { fields: { very: { value: true } } },
        lines: { value: 'none' },
        notes: { fields: { length: { value: 9 } } },
        HOSTILE: 0,
      };
      localStorage.setItem(KEY, draftOf({ fields }).replace('"HOSTILE":0', hostile));
      const { value } = await open();
      expect(value()).toEqual({ ...BLANK, name: 'Ada' });
      expect(Object({}).polluted).toBeUndefined();
    });
  });

  it('goes to an async store in order, however slow a write is', async () => {
    const data = new Map<string, string>();
    const slow = deferred();
    const store: DraftStore = {
      getItem: async (key) => data.get(key),
      setItem: async (key, text) => (
        text.includes('"A"') && (await slow.promise),
        data.set(key, text)
      ),
      removeItem: async (key) => data.delete(key),
      keys: async () => [...data.keys()],
    };
    const providers = [provideDrafts({ store: () => store })];
    const { user } = await open({ providers });
    for (const letter of 'Ad') {
      await user.type(input('Name'), letter);
      await hidePage();
    }
    slow.resolve();
    await settle();
    await open({ providers });
    expect(input('Name')).toHaveValue('Ad');
    expect(localStorage).toHaveLength(0);
  });
});
