import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { applyEach, form, hidden, required, type SchemaFn } from '@angular/forms/signals';
import { fireEvent } from '@testing-library/dom';
import {
  validateAfter,
  validateAtLeastOne,
  validateBefore,
  validateDiffers,
  validateMatches,
  validateRemote,
} from 'ngx-fieldwork/signals';
import { email } from 'ngx-fieldwork/validators';
import { describe, expect, it, vi } from 'vitest';
import { SIGNAL_IMPORTS } from '../test/engines';
import { button, deferred, errors, input, render, summary } from '../test/render';
import { tick } from '../test/submit-engines';

const formOf = <T>(value: T, schema: SchemaFn<T>, options = {}) =>
  TestBed.runInInjectionContext(() => form(signal(value), schema, options));
const type = (label: string, value: string) => (
  fireEvent.input(input(label), { target: { value } }),
  tick()
);
const press = () => (button('Go').click(), tick());
const kinds = (field: () => { errors(): { kind: string }[] }) =>
  field()
    .errors()
    .map(({ kind }) => kind);

async function show(f: unknown, fields: string, action = '[fwSubmit]="save"') {
  const save = vi.fn();
  await render(
    `<form [formRoot]="f" ${action}><fw-error-summary />${fields}<button>Go</button></form>`,
    { f, save },
    { imports: SIGNAL_IMPORTS },
  );
  return save;
}
const TWO = `<fw-text-field label="First" [formField]="f.a" />
  <fw-text-field label="Second" [formField]="f.b" />`;

describe('a rule across fields in a schema', () => {
  it('names the other field, and follows an edit of either', async () => {
    const save = await show(
      formOf({ a: 'x', b: 'y' }, (path) => validateMatches(path.b, path.a)),
      TWO,
    );
    await press();
    expect(summary()).toEqual(['Second must match First']);
    await type('First', 'y');
    expect(errors()).toEqual([]);
    await press();
    expect(save).toHaveBeenCalledOnce();
  });

  it.each([
    ['differs', validateDiffers, 'x', 'x', ['differs']],
    ['differs', validateDiffers, '', '', []],
    ['after', validateAfter, '2031-03-02', '2031-03-01', ['after']],
    ['after', validateAfter, '2031-03-02', '2031-03-02', ['after']],
    ['after', validateAfter, '', '2031-03-01', []],
    ['after', validateAfter, '9', '10', []],
    ['before', validateBefore, '09:00', '17:30', ['before']],
  ])('%s judges %#', (_, rule, a, b, expected) => {
    const f = formOf({ a, b }, (path) => rule(path.b, path.a));
    expect(kinds(f.b)).toEqual(expected);
  });

  it('compares each row with its own neighbour, also after a removal', () => {
    const rows = [
      { from: 1, to: 1 },
      { from: 5, to: 2 },
    ];
    const f = formOf(rows, (path) =>
      applyEach(path, (row) => validateAfter(row.to, row.from, { orSame: true })),
    );
    expect([...f].map((row) => kinds(row.to))).toEqual([[], ['after']]);
    f().value.update((all) => all.slice(1));
    expect(kinds(f[0]!.to)).toEqual(['after']);
  });

  it('asks for one of the listed fields by their labels, and leaves out a hidden one', async () => {
    const f = formOf({ a: '', b: '', c: 'off' }, (path) => {
      hidden(path.c, () => true);
      validateAtLeastOne(path, { of: [path.a, path.b, path.c], validator: email() });
    });
    await show(f, TWO);
    await type('Second', 'ada');
    await press();
    expect(summary()).toEqual([expect.stringMatching(/First or Second$/)]);
    await type('Second', 'ada@example.com');
    expect(summary()).toEqual([]);
  });

  it('takes any filled row of a list, but no unticked box', () => {
    const f = formOf([{ on: false, note: '' }], (path) => validateAtLeastOne(path));
    expect(kinds(f)).toEqual(['atLeastOne']);
    f[0]!.on().value.set(true);
    expect(kinds(f)).toEqual([]);
  });

  it('names the cure for a list of paths', () => {
    expect(() => formOf({ a: '' }, (path) => validateAtLeastOne([path.a] as never))).toThrow(
      /of: \[/,
    );
  });
});

describe.each(['[fwSubmit]', 'submission'])('remote() in a schema, under %s', (how) => {
  async function open(options = {}) {
    const answers: ReturnType<typeof deferred<object | null>>[] = [];
    const check = vi.fn(() => (answers.push(deferred()), answers.at(-1)!.promise));
    const action = vi.fn();
    const isOwn = how === '[fwSubmit]';
    const f = formOf(
      { a: '', b: '' },
      (path) => (required(path.a), validateRemote(path.a, check, { debounce: 60_000, ...options })),
      isOwn ? {} : { submission: { action } },
    );
    const save = await show(f, TWO, isOwn ? undefined : '');
    const answer = (given: object | null) => (answers.at(-1)!.resolve(given), tick());
    const calls = check.mock.calls as unknown as [string, AbortSignal][];
    return { calls, answers, answer, sent: isOwn ? save : action };
  }

  it('is asked at once by a submit, which waits for the answer', async () => {
    const { calls, answer, sent } = await open();
    await type('First', 'ad');
    // The press comes before Angular has started the check.
    fireEvent.input(input('First'), { target: { value: 'ada' } });
    await press();
    expect(calls.map(([value]) => value)).toEqual(['ada']);
    expect(sent).not.toHaveBeenCalled();
    await answer(null);
    expect(sent).toHaveBeenCalledOnce();
  });

  it('shows the answer, and does not ask again about the same value', async () => {
    const { calls, answer, sent } = await open();
    await type('First', 'ada');
    await press();
    await answer({ taken: 'First is taken' });
    await press();
    expect(summary()).toEqual(['First is taken']);
    expect(calls).toHaveLength(1);
    expect(sent).not.toHaveBeenCalled();
  });

  it('blocks after a failure, and tries again at the next submit', async () => {
    const { answers, answer, sent } = await open();
    await type('First', 'ada');
    await press();
    answers[0]!.reject(new Error('down'));
    await tick();
    expect(summary()).toEqual([expect.stringMatching(/^First could not be checked/)]);
    await press();
    expect(sent).not.toHaveBeenCalled();
    await answer(null);
    expect(sent).toHaveBeenCalledOnce();
  });

  it('aborts a request about a value that has gone', async () => {
    const { calls } = await open({ debounce: 0 });
    await type('First', 'ada');
    await tick();
    await type('First', '');
    expect(calls.map(([, abortSignal]) => abortSignal.aborted)).toEqual([true]);
  });
});

it.each([
  ['fw-number-field', '', 1],
  ['fw-text-field', 5, 1],
  ['fw-checkbox-field', 'yes', 1],
  ['fw-number-field', null, 0],
  ['fw-date-field', new Date(), 0],
])('in development, <%s> on %j logs %i errors about its type', async (tag, a, count) => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  await show(
    formOf({ a }, () => undefined),
    `<${tag} label="X" [formField]="f.a" />`,
  );
  expect(error.mock.calls.filter(([text]) => /change the model's type/.test(text))).toHaveLength(
    count,
  );
});
