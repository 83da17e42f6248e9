import { HttpErrorResponse } from '@angular/common/http';
import { TestBed } from '@angular/core/testing';
import { fireEvent } from '@testing-library/dom';
import fc from 'fast-check';
import { FwAutosave, FwDraft } from 'ngx-fieldwork/drafts';
import { describe, expect, it, vi } from 'vitest';
import { BLANK, FIELDS, ORDER_FORMS, quiet, shown, type Order } from '../test/order-form';
import { deferred } from '../test/render';

const KEY = 'fw-draft::order';
const KINDS = [
  'type',
  'type',
  'type',
  'secret',
  'add',
  'move',
  'remove',
  'wait',
  'wait',
  'answer',
  'fail',
  'reload',
  'restore',
  'record',
  'tab',
] as const;
const steps = fc.array(fc.record({ kind: fc.constantFrom(...KINDS), pick: fc.nat(99) }), {
  minLength: 6,
  maxLength: 16,
});

const pass = async (ms: number) => {
  await vi.advanceTimersByTimeAsync(ms);
  TestBed.tick();
};
const all = <T extends HTMLElement = HTMLInputElement>(selector: string) => [
  ...document.querySelectorAll<T>(selector),
];
const boxes = (label: string) =>
  all('input').filter((box) => box.labels?.[0]?.textContent === label);
const rowButtons = (name: string) => all<HTMLElement>(`button[aria-label^="${name} Line"]`);
const isGuarded = () => !window.dispatchEvent(new Event('beforeunload', { cancelable: true }));
const outline = ({ name, lines }: Order) => [name, ...lines.map(({ item }) => item)];

describe.each(ORDER_FORMS)('drafts, autosave and the guard under $name', (engine) => {
  it('lose no edit, store no secret, and say "saved" only of what the server has', async () => {
    const run = fc.asyncProperty(
      steps,
      fc.boolean(),
      fc.boolean(),
      async (script, hasIds, asks) => {
        TestBed.resetTestingModule();
        localStorage.clear();
        let serial = 10;
        // A row is told by its count, which nobody edits.
        const stored = (item: string) => ({ id: hasIds ? ++serial : null, item, count: ++serial });
        let server: Order = { ...BLANK, name: 'Ada', lines: ['Pen', 'Ink', 'Pad'].map(stored) };
        /** Each text that was typed and has not reached the server, with the value that it was typed for. */
        const owed = new Map<string, unknown>();
        let requests: { order: Order; answer: ReturnType<typeof deferred<void>> }[] = [];
        /** A record that is older than a request cannot be told from a newer one. */
        let isStale = false;

        const save = (order: Order) => {
          requests.push({ order: JSON.parse(JSON.stringify(order)), answer: deferred() });
          return requests.at(-1)!.answer.promise;
        };
        const open = async (record: Partial<Order>) => {
          vi.useRealTimers();
          const opened = await engine.open({
            attributes: 'fwDraft="order" fwGuard [fwAutosave]="save"',
            content: (asks ? '<fw-draft-notice />' : '') + FIELDS,
            providers: [quiet()],
            members: { save },
            record,
          });
          vi.useFakeTimers();
          return opened;
        };
        const forget = (isGone: (text: string, target: unknown) => boolean) => {
          for (const [text, target] of owed) if (isGone(text, target)) owed.delete(text);
        };
        const targetOf = (at: number) => boxes('Count')[at]?.value || boxes('Item')[at];
        let page = await open(server);

        for (const { kind, pick } of script) {
          const any = <T>(items: T[]) => items[pick % items.length];
          const before = shown();
          if (kind === 'type') {
            const box = any([...boxes('Name'), ...boxes('Item')])!;
            const target = targetOf(boxes('Item').indexOf(box)) ?? 'name';
            forget((text, other) => other === target || text === box.value);
            owed.set(`text${++serial}.`, target);
            fireEvent.input(box, { target: { value: `text${serial}.` } });
          } else if (kind === 'secret') {
            fireEvent.input(boxes('Password')[0]!, { target: { value: `hunter${++serial}` } });
          } else if (kind === 'add') {
            all<HTMLElement>('button')
              .find((one) => one.textContent.includes('Add line'))!
              .click();
          } else if (kind === 'move') {
            any(rowButtons('Move'))?.click();
          } else if (kind === 'remove') {
            const at = pick % rowButtons('Remove').length;
            forget((text, target) => target === targetOf(at) || text === boxes('Item')[at]?.value);
            rowButtons('Remove')[at]?.click();
          } else if (kind === 'wait') {
            await pass(any([100, 600, 1100, 5000])!);
          } else if (kind === 'answer' || kind === 'fail') {
            const { order, answer } = requests.shift() ?? {};
            // A request may arrive though its answer does not.
            if (order && (kind === 'answer' || pick % 2)) server = order;
            if (kind === 'answer') answer?.resolve();
            else answer?.reject(new HttpErrorResponse({ status: any([0, 503, 403]) }));
            if (kind === 'fail' && order === server) isStale = true;
          } else if (kind === 'reload') {
            // While a notice waits, it says that nothing is kept, and the guard asks.
            if (
              document.querySelector('.fw-draft-waits') ||
              (!asks &&
                page.directive(FwDraft).state() === 'offered' &&
                localStorage.getItem(KEY)?.includes('theirs'))
            )
              forget((text) => !localStorage.getItem(KEY)?.includes(text));
            fireEvent(window, new Event('pagehide'));
            await pass(0);
            isStale = pick % 2 === 1;
            TestBed.resetTestingModule();
            requests = [];
            page = await open(isStale ? {} : server);
          } else if (kind === 'restore') {
            page.directive(FwDraft).restore();
            await pass(0);
            // The person has chosen the draft's version.
            forget((text) => before.includes(text) && !shown().includes(text));
          } else if (kind === 'record') {
            server = { ...server, age: ++serial };
            isStale = requests.length > 0;
            page[any(['load', 'reset'] as const)!](server);
          } else if (
            page.directive(FwDraft).state() !== 'offered' &&
            [...owed.keys()].every((text) => before.includes(text))
          ) {
            // Another tab has discarded this one's draft, and may have written its own.
            const edit = { fields: { email: { value: 'theirs@example.com' } } };
            const draft = { version: 1, saved: Date.now(), expires: Date.now() + 1e9, edit };
            if (pick % 2) localStorage.removeItem(KEY);
            else localStorage.setItem(KEY, JSON.stringify(draft));
            if (pick % 3) fireEvent(window, new Event('focus'));
          }
          await pass(0);
          await pass(0);

          const draft = localStorage.getItem(KEY) ?? '';
          forget((text) => JSON.stringify(server).includes(text));
          for (const text of owed.keys()) {
            const isSafe = draft.includes(text) || (shown().includes(text) && isGuarded());
            expect(isSafe, `${text} after ${kind}`).toBe(true);
          }
          expect(draft).not.toContain('hunter');
          if (!isStale && page.directive(FwAutosave).state() === 'saved')
            expect(outline(page.value()), `"saved" after ${kind}`).toEqual(outline(server));
        }
      },
    );
    await fc.assert(run, { numRuns: 40 });
  }, 300_000);
});
