import { ErrorHandler, signal } from '@angular/core';
import { FormBuilder, type AbstractControl } from '@angular/forms';
import { serverErrors, type SubmitAction } from 'ngx-fieldwork';
import { rowArray } from 'ngx-fieldwork/repeater';
import { max, minItems, remote } from 'ngx-fieldwork/validators';
import { BehaviorSubject } from 'rxjs';
import { expect, it, vi } from 'vitest';
import { button, deferred, input, render, settle, summary } from '../../test/render';

// What happens around a submit: before it, during it, and between two.

const fb = new FormBuilder().nonNullable;

async function setUp(
  form: AbstractControl,
  action: SubmitAction<never> = () => undefined,
  fields = '',
) {
  const save = vi.fn(action);
  const { user } = await render(
    `<form [formGroup]="form" [fwSubmit]="save"><fw-error-summary />${fields}<button>Go</button></form>`,
    { form, save },
    { providers: [{ provide: ErrorHandler, useValue: { handleError: vi.fn() } }] },
  );
  return { user, save, submit: async () => (await user.click(button('Go')), settle()) };
}

it.each(['server', 'remoteFailed'])(
  "a group's check, which a child's %s error held up, runs before the action",
  async (key) => {
    const childCheck = vi.fn().mockResolvedValue(null);
    if (key === 'remoteFailed') childCheck.mockRejectedValueOnce(new Error());
    const groupCheck = remote(
      async ({ b }: { b: string }) => (b === 'bad' ? { bad: 'Bad' } : null),
      { debounce: 60_000 },
    );
    const form = fb.group(
      { a: ['x', [], remote(childCheck)], b: '' },
      { asyncValidators: groupCheck },
    );
    const { save, submit } = await setUp(form, () => serverErrors({ a: 'Later' }));
    await submit();
    expect(form.controls.a.hasError(key)).toBe(true);
    save.mockClear();
    form.controls.b.setValue('bad');
    await submit();
    expect([summary(), save.mock.calls]).toEqual([['Bad'], []]);
  },
);

it('a signal limit is applied to a control with no field, either way', async () => {
  const limit = signal(5);
  const { save, submit } = await setUp(fb.group({ n: [8, max(limit)] }));
  for (const next of [10, 7]) {
    limit.set(next);
    await submit();
  }
  expect([save.mock.calls.length, summary()]).toEqual([1, ['N must be 7 or less']]);
});

it('a server error follows its row when an earlier one is removed during the request', async () => {
  const [answer, rows] = [deferred<unknown>(), fb.array(['A', 'B', 'C'])];
  const { submit } = await setUp(fb.group({ rows }), () => answer.promise);
  await submit();
  rows.removeAt(0);
  answer.resolve(serverErrors({ 'rows[0]': 'A is gone', 'rows[1]': 'B is sold out' }));
  await settle();
  expect([rows.controls.map((row) => row.invalid), summary()]).toEqual([
    [true, false],
    ['A is gone', 'Row 1, Rows: B is sold out'],
  ]);
});

it.each(['a row is removed', 'text is held back'])(
  'the form stays dirty if, during a save, %s',
  async (what) => {
    const done = deferred();
    const form = fb.group({ rows: fb.array(['A']), note: fb.control('', { updateOn: 'blur' }) });
    const { user, submit } = await setUp(
      form,
      () => done.promise,
      '<fw-text-field label="Note" formControlName="note" />',
    );
    await submit();
    if (what === 'text is held back') await user.type(input('Note'), 'x');
    else {
      form.controls.rows.clear();
      form.controls.rows.markAsDirty();
    }
    done.resolve();
    await settle();
    await user.tab();
    expect(form.dirty).toBe(true);
  },
);

it('rows keep their identity when the action resets the form to what it saved', async () => {
  const form = fb.group({ rows: rowArray(() => fb.control('')) });
  form.setValue({ rows: ['a'] });
  const row = form.controls.rows.at(0);
  const { submit } = await setUp(form, (value) => form.reset(value));
  await submit();
  expect(form.controls.rows.at(0)).toBe(row);
});

it("an array's error stays when a new row is reset, and goes when the array is marked untouched", async () => {
  const rows = fb.array<string>([], minItems(2));
  const { submit } = await setUp(fb.group({ rows }));
  await submit();
  rows.push(fb.control(''));
  rows.at(0).reset('a');
  await settle();
  expect(summary()).toHaveLength(1);
  await submit();
  rows.markAsUntouched();
  await settle();
  expect(summary()).toEqual([]);
});

it("an earlier action's late error does not end a later submit", async () => {
  const first = new BehaviorSubject(1);
  const { save, submit } = await setUp(fb.group({ a: '' }), () => first);
  await submit();
  save.mockReturnValue(deferred().promise);
  await submit();
  first.error(new Error());
  await submit();
  expect(save).toHaveBeenCalledTimes(2);
});

it('a validator that throws during a submit fails it, and does not leave it stuck', async () => {
  const broken = signal(false);
  const check = () => {
    if (broken()) throw new Error('bug');
    return null;
  };
  const { submit } = await setUp(fb.group({ a: ['', check] }));
  broken.set(true);
  await submit();
  expect([summary().length, document.querySelector('[data-submitting]')]).toEqual([1, null]);
});
