import { HttpErrorResponse, HttpHeaders } from '@angular/common/http';
import { Component, inject, input as inputOf, signal, ViewEncapsulation } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms';
import { debounce, form as signalForm } from '@angular/forms/signals';
import { MatDialog } from '@angular/material/dialog';
import { fireEvent } from '@testing-library/dom';
import type { SubmitContext } from 'ngx-fieldwork';
import { Drafts, FwAutosave, FwDraft, FwGuard, provideDrafts } from 'ngx-fieldwork/drafts';
import { FwPasswordField, FwTextField } from 'ngx-fieldwork/fields';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { OPTIONS as options } from '../test/every-field';
import {
  BLANK,
  DRAFT_IMPORTS,
  FIELDS,
  hidePage,
  ORDER_FORMS,
  quiet,
  type Order,
  type Visit,
} from '../test/order-form';
import { button, deferred, input, render, screen, settle } from '../test/render';

const KEY = 'fw-draft::order';
const stored = (key = KEY) => localStorage.getItem(key);
const notice = () => document.querySelector('fw-draft-notice')!.textContent!.trim();
const all = (label: string) => screen.queryAllByLabelText<HTMLInputElement>(label);
const items = () => all('Item').map(({ value }) => value);
const line = (item: string, count = 1, id: number | null = null) => ({ id, item, count });
const type = (box: string | HTMLElement, value: string) =>
  fireEvent.input(typeof box === 'string' ? input(box) : box, { target: { value } });
const pass = async (ms: number) => {
  await vi.advanceTimersByTimeAsync(ms);
  await vi.advanceTimersByTimeAsync(20);
};
const isGuarded = () => !window.dispatchEvent(new Event('beforeunload', { cancelable: true }));
const WITH_NOTICE = { content: `<fw-draft-notice />${FIELDS}` };

beforeEach(() => localStorage.clear());
afterEach(() => vi.restoreAllMocks());

describe.each(ORDER_FORMS)('under $name', (engine) => {
  const open = (visit?: Visit) => engine.open({ attributes: 'fwDraft="order"', ...visit });

  async function autosaved({ attributes = '', members, ...visit }: Visit = {}) {
    const save = vi.fn<(order: Order, context: SubmitContext) => unknown>();
    const page = await engine.open({
      attributes: `[fwAutosave]="save" fwGuard ${attributes}`,
      members: { save, options, ...members },
      providers: [quiet()],
      ...visit,
    });
    vi.useFakeTimers();
    return { ...page, save, state: page.directive(FwAutosave).state };
  }

  describe('an autosave', () => {
    const record = { lines: [line('Pen', 1, 1), line('Ink', 1, 2), line('Pad', 1, 3)] };

    it.each([
      ['Remove Line 1', ['Inks', 'Pad']],
      ['Move Line 2 up', ['Inks', 'Pen', 'Pad']],
      ['Add line', ['Pen', 'Inks', 'Pad', '']],
    ])('sends "%s", pressed while it saves a cell', async (name, rows) => {
      const { save, state } = await autosaved({ record });
      const answer = deferred();
      save.mockReturnValueOnce(answer.promise);
      type(all('Item')[1]!, 'Inks');
      await pass(1000);
      button(name).click();
      await pass(0);
      answer.resolve();
      await pass(0);
      expect(state()).toBe('unsaved');
      expect(isGuarded()).toBe(true);
      await pass(1000);
      expect(save.mock.lastCall![0].lines.map(({ item }) => item)).toEqual(rows);
      expect(state()).toBe('saved');
    });

    it.each(['at once', 'later'])(
      'sends what a button that removes all rows does %s',
      async (when) => {
        const clear = () => page.load({ ...BLANK, lines: [] });
        const page = await autosaved({
          record,
          content: `${FIELDS}<button type="button" (click)="clear()">Remove all</button>`,
          members: { clear: () => (when === 'later' ? setTimeout(clear, 3000) : clear()) },
        });
        button('Remove all').click();
        await pass(5000);
        expect(page.save.mock.calls.map(([{ lines }]) => lines)).toEqual([[]]);
      },
    );

    it.each([
      ['reset', 'the same name', 'order'],
      ['reset', 'another name', 'other'],
      ['load', 'the same name', 'order'],
      ['load', 'another name', 'other'],
    ] as const)(
      'says that an edit was not sent when a record comes by %s, under %s',
      async (how, _, name) => {
        const key = signal('order');
        const page = await autosaved({
          attributes: '[fwDraft]="key()"',
          members: { key },
          record: { name: 'One' },
        });
        type('Name', 'One more');
        key.set(name);
        page[how]({ ...BLANK, name: 'Two', age: 2 });
        await pass(5000);
        expect(page.value().name).toBe('Two');
        expect(page.state()).toBe('failed');
        expect(page.save).not.toHaveBeenCalled();
        expect(Object.keys(localStorage)).toEqual([KEY]);
        expect(JSON.parse(stored()!).edit).toEqual({ fields: { name: { value: 'One more' } } });
      },
    );

    it('is saved after an edit that was made and undone during its request', async () => {
      const { save, state, reset } = await autosaved();
      const answer = deferred();
      save.mockReturnValueOnce(answer.promise);
      for (const name of ['A', 'AB', 'A']) {
        type('Name', name);
        await pass(2000);
      }
      answer.resolve();
      await pass(0);
      reset({ ...BLANK, name: 'Bob' });
      await pass(2000);
      expect(state()).toBe('saved');
      expect(save).toHaveBeenCalledOnce();
    });

    it.each([
      [
        'HttpClient',
        () =>
          new HttpErrorResponse({ status: 429, headers: new HttpHeaders({ 'Retry-After': '30' }) }),
      ],
      [
        'fetch',
        () =>
          new Response(null, {
            status: 503,
            headers: { 'Retry-After': new Date(Date.now() + 30_500).toUTCString() },
          }),
      ],
      ['axios', () => ({ response: { status: 429, headers: { 'retry-after': '30' } } })],
    ])('obeys Retry-After from %s, also through an edit', async (_, answer) => {
      const { save, state } = await autosaved();
      save.mockImplementationOnce(() => Promise.reject(answer()));
      type('Name', 'A');
      await pass(5000);
      type('Name', 'Ada');
      await pass(24_000);
      expect(save).toHaveBeenCalledTimes(1);
      await pass(3000);
      expect(save).toHaveBeenCalledTimes(2);
      expect(state()).toBe('saved');
    });

    it.each([false, true])(
      'is told that the page is closing (a request runs: %s)',
      async (isRunning) => {
        const { save } = await autosaved();
        save.mockReturnValue(deferred().promise);
        type('Name', 'Ada');
        if (isRunning) await pass(1000);
        fireEvent(window, new Event('pagehide'));
        expect(save.mock.calls.map(([{ name }, { closing }]) => `${name} ${closing}`)).toEqual(
          isRunning ? ['Ada false', 'Ada true'] : ['Ada true'],
        );
      },
    );

    it.each([
      ['succeeds', () => Promise.resolve(), false],
      ['fails', () => Promise.reject(new Error('Offline')), true],
      ['is never answered', () => deferred().promise, true],
    ])('that %s decides whether the guard asks', async (_, answer, asks) => {
      const { save, directive } = await autosaved();
      const ask = vi.spyOn(window, 'confirm').mockReturnValue(false);
      save.mockImplementation(answer);
      type('Name', 'Ada');
      const mayLeave = directive(FwGuard).confirmLeave();
      await pass(3000);
      expect(await mayLeave).toBe(!asks);
      expect(ask).toHaveBeenCalledTimes(+asks);
    });

    it.each([
      ['<fw-tags-field label="X" @name />', []],
      ['<fw-combobox-field label="X" [options]="options" @name />', null],
    ])(
      'does not call unfinished text in %s saved, and the draft keeps it',
      async (content, name) => {
        const visit = { attributes: 'fwDraft="order"', content, record: { name: name as never } };
        const { save, state } = await autosaved(visit);
        type('X', 'tw');
        await pass(5000);
        expect(state()).toBe('unsaved');
        expect(save).not.toHaveBeenCalled();
        expect(isGuarded()).toBe(true);
        vi.useRealTimers();
        const { user, submit } = await open({ ...visit, members: { options } });
        expect(input('X')).toHaveValue('tw');
        await user.type(input('X'), 'o');
        await user.click(button('Go'));
        expect(submit.mock.lastCall![0].name).toEqual(name ? ['two'] : 2);
      },
    );
  });

  describe('a restored draft', () => {
    async function restored(edit: () => unknown, visit: Visit = {}, later: Visit = visit) {
      await open(visit);
      await edit();
      await hidePage();
      const page = await open({ ...WITH_NOTICE, ...later });
      await page.user.click(button('Restore'));
      return page;
    }

    it.each([
      ['load', 'End'],
      ['reset', 'End'],
      ['load', 'a click outside'],
      ['reset', 'a click outside'],
    ] as const)('outlasts a record that comes by %s just after %s', async (how, press) => {
      const page = await restored(() => type('Name', 'Ada'));
      if (press === 'End') await page.user.type(input('Name'), '{End}');
      else document.body.appendChild(document.createElement('nav')).click();
      page[how]({ ...BLANK, name: 'Old', age: 3 });
      await settle();
      await hidePage();
      expect(page.value()).toMatchObject({ name: 'Ada', age: 3 });
      expect(stored()).toContain('Ada');
    });

    it.each(['load', 'reset'] as const)(
      'is on offer again if a record comes by %s after more typing',
      async (how) => {
        const page = await restored(() => type('Name', 'Ada'));
        await page.user.type(input('Email'), 'a@example.com');
        page[how]({ ...BLANK, name: 'Old', age: 3 });
        await settle();
        expect(stored()).toMatch(/Ada.*a@example.com/);
        await page.user.click(input('Urgent'));
        await page.user.click(button('Restore'));
        expect(page.value()).toMatchObject({
          name: 'Ada',
          email: 'a@example.com',
          age: 3,
          urgent: true,
        });
      },
    );

    it('does not take back a row that is dragged, or text that is pasted', async () => {
      const record = { lines: [line('Pen', 1, 1), line('Ink', 1, 2)] };
      const page = await restored(() => (button('Move Line 2 up').click(), type('Name', 'Ada')), {
        record,
      });
      await settle();
      const list = page.fixture.debugElement.query(({ classes }) => !!classes['fw-rows']);
      list.triggerEventHandler('cdkDropListDropped', { previousIndex: 0, currentIndex: 1 });
      await settle();
      await settle();
      expect(items()).toEqual(['Pen', 'Ink']);
      type('Name', 'Pasted');
      await settle();
      expect(page.value().name).toBe('Pasted');
    });

    it.each(['load', 'reset'] as const)(
      'keeps its new row beside a like one that comes by %s',
      async (how) => {
        const add = async () => {
          button('Add line').click();
          await settle();
          type('Item', 'Pen');
          type('Count', '1');
        };
        const page = await restored(add);
        page[how]({ ...BLANK, lines: [line('Ink')] });
        await settle();
        await settle();
        expect(items().sort()).toEqual(['Ink', 'Pen']);
      },
    );

    it('overwrites no other row when its own has gone, and says what could not come back', async () => {
      const [pen, ink, pad] = [line('Pen'), line('Ink'), line('Pad')];
      await restored(
        () => type(all('Item')[1]!, 'Inks'),
        { record: { lines: [pen, ink, pad] } },
        { record: { lines: [pen, pad] } },
      );
      expect(items()).toEqual(['Pen', 'Pad']);
      expect(notice()).toMatch(/could not come back.*: Item: Inks$/);
    });
  });

  describe('a draft', () => {
    it('that a tab ignores outlasts its submit', async () => {
      await open();
      type('Name', 'Ada');
      const { user, submit } = await open(WITH_NOTICE);
      await user.type(input('Age'), '3{Enter}');
      expect(submit).toHaveBeenCalled();
      expect(stored()).toContain('Ada');
    });

    it.each(['focus', 'pagehide'])(
      'that another tab has removed is written again on %s',
      async (event) => {
        await open();
        type('Name', 'Ada');
        await hidePage();
        localStorage.removeItem(KEY);
        fireEvent(window, new Event(event));
        await settle();
        expect(stored()).toContain('Ada');
      },
    );

    it('of a visitor is handed over at sign-in, and joins the user’s own', async () => {
      const user = signal('ada');
      const providers = [provideDrafts({ user })];
      await open({ providers });
      type('Age', '36');
      TestBed.resetTestingModule();
      user.set('');
      const { value } = await open({ providers });
      type('Name', 'Ada');
      expect(await TestBed.inject(Drafts).handOver('', 'ada')).toBe(true);
      user.set('ada');
      await settle();
      await hidePage();
      expect(Object.keys(localStorage)).toEqual(['fw-draft:ada:order']);
      expect(value()).toMatchObject({ name: 'Ada', age: 36 });
    });

    it('that is seconds old says so', async () => {
      await open();
      type('Name', 'Ada');
      await open(WITH_NOTICE);
      expect(screen.getByRole('status')).toHaveTextContent('You have a draft, saved just now');
    });

    it('is written once a full store has room again', async () => {
      const { directive } = await open();
      vi.useFakeTimers();
      const setItem = vi.spyOn(Storage.prototype, 'setItem').mockImplementation(() => {
        throw new DOMException('No room', 'QuotaExceededError');
      });
      type('Name', 'Ada');
      await pass(1000);
      expect(directive(FwDraft).state()).toBe('unavailable');
      setItem.mockRestore();
      await pass(5000);
      expect(stored()).toContain('Ada');
      expect(directive(FwDraft).state()).toBe('kept');
    });

    it('bears a reset and the end of its form in one tick', async () => {
      await open();
      type('Name', 'Ada');
      const handleError = vi.fn();
      const { reset, fixture } = await open({ providers: [quiet(handleError)] });
      reset({ ...BLANK, age: 3 });
      fixture.destroy();
      await settle();
      expect(handleError).not.toHaveBeenCalled();
      expect(stored()).toContain('Ada');
    });
  });
});

describe.each(['blur', 'submit'] as const)('an edit that updateOn: %s holds back', (updateOn) => {
  it.each([
    '<fw-text-field label="Name" formControlName="name" />',
    '<input aria-label="Name" formControlName="name" />',
  ])('is unsaved, kept and guarded in %s', async (field) => {
    const [form, save] = [new FormGroup({ name: new FormControl('') }, { updateOn }), vi.fn()];
    const { fixture } = await render(
      `<form [formGroup]="form" [fwAutosave]="save" fwDraft="order" fwGuard>${field}</form>`,
      { form, save },
      { imports: DRAFT_IMPORTS },
    );
    vi.useFakeTimers();
    type('Name', 'Ada');
    await pass(5000);
    expect(fixture.debugElement.children[0]!.injector.get(FwAutosave).state()).toBe('unsaved');
    expect(save).not.toHaveBeenCalled();
    expect(stored()).toContain('Ada');
    expect(isGuarded()).toBe(true);
  });
});

it('an autosave sends what a debounce of Signal Forms holds back', async () => {
  const f = TestBed.runInInjectionContext(() =>
    signalForm(signal({ name: 'Old' }), (path) => debounce(path.name, 'blur')),
  );
  const save = vi.fn();
  await render(
    '<form [formRoot]="f" [fwAutosave]="save"><fw-text-field label="Name" [formField]="f.name" /></form>',
    { f, save },
    { imports: DRAFT_IMPORTS },
  );
  vi.useFakeTimers();
  type('Name', 'Ada');
  await pass(5000);
  expect(save.mock.calls.map(([{ name }]) => name)).toEqual(['Ada']);
});

describe('a secret', () => {
  const SECRETS = `<fw-password-field label="A" [formControl]="form().controls['a']" />
    <p fwNoDraft><fw-text-field label="B" [formControl]="form().controls['b']" /></p>
    <input aria-label="C" type="password" [formControl]="form().controls['c']" />
    <fw-text-field label="D" [formControl]="form().controls['d']" />`;
  const imports = [ReactiveFormsModule, FwPasswordField, FwTextField];
  const group = (...names: string[]) =>
    new FormGroup(Object.fromEntries(names.map((name) => [name, new FormControl('')])));

  it.each(['a dialog', 'a shadow root'])('that is drawn in %s is never stored', async (where) => {
    @Component({
      selector: 'app-secrets',
      imports,
      template: SECRETS,
      encapsulation: ViewEncapsulation.ShadowDom,
    })
    class Shadowed {
      form = inputOf.required<FormGroup>();
    }
    const [form, isOpen] = [group('a', 'b', 'c', 'd'), signal(true)];
    const { fixture } = await render(
      `<form [formGroup]="form()" fwDraft="order"><ng-template #dialog>${SECRETS}</ng-template>
        <button type="button" (click)="open(dialog)">Open</button>
        @if (isShadowed && isOpen()) { <app-secrets [form]="form()" /> }</form>`,
      {
        form: () => form,
        isOpen,
        isShadowed: where === 'a shadow root',
        open: (template: never) =>
          TestBed.runInInjectionContext(() => inject(MatDialog)).open(template),
      },
      { imports: [...DRAFT_IMPORTS, Shadowed] },
    );
    if (where === 'a dialog') button('Open').click();
    await settle();
    const scope = document.querySelector('app-secrets')?.shadowRoot ?? document;
    scope.querySelectorAll('input').forEach((box, at) => {
      box.value = at < 3 ? 'hunter2' : 'Ada';
      box.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    });
    isOpen.set(false);
    TestBed.inject(MatDialog).closeAll();
    await settle();
    fixture.destroy();
    expect(stored()).toContain('Ada');
    expect(stored()).not.toContain('hunter2');
  });

  it('is known by the name of a plain input, and named by the notice', async () => {
    const names = [
      'passPhrase',
      'pass_code',
      'pw',
      'token',
      'accessToken',
      'apiKey',
      'API_KEY',
      'ssn',
    ];
    const open = () =>
      render(
        `<form [formGroup]="form" fwDraft="order"><fw-draft-notice />
          @for (name of names; track name) { <input [attr.aria-label]="name" [formControlName]="name" /> }</form>`,
        { form: group(...names, 'passport', 'power'), names: [...names, 'passport', 'power'] },
        { imports: DRAFT_IMPORTS },
      );
    await open();
    for (const name of names) type(name, 'hunter2');
    for (const name of ['passport', 'power']) type(name, 'Kept');
    TestBed.resetTestingModule();
    expect(stored()).not.toContain('hunter2');
    await (await open()).user.click(button('Restore'));
    expect(notice()).toContain('Pass phrase, Pass code, Pw, Token, Access token, Api key, and Ssn');
    expect(input('passport')).toHaveValue('Kept');
    expect(input('power')).toHaveValue('Kept');
  });
});
