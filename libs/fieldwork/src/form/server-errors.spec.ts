import { HttpErrorResponse } from '@angular/common/http';
import { FormArray, FormControl, FormGroup } from '@angular/forms';
import { addError, serverErrors } from 'ngx-fieldwork';
import { of, throwError } from 'rxjs';
import { describe, expect, it, vi } from 'vitest';
import { button, deferred, errors, input, render, settle, summary } from '../../test/render';

async function submit(action: () => unknown) {
  const item = new FormControl('Pen');
  const form = new FormGroup({
    note: new FormControl(''),
    errors: new FormControl(''),
    items: new FormArray([new FormGroup({ name: item })]),
  });
  const save = vi.fn(action);
  const { user } = await render(
    `<form [formGroup]="form" [fwSubmit]="save"><fw-error-summary />
      <fw-text-field label="Note" formControlName="note" />
      <fw-text-field label="Item" [formControl]="item" /><button>Go</button></form>`,
    { form, item, save },
  );
  await user.click(button('Go'));
  return { user, form, item, save };
}
const refuse = () => serverErrors({ 'items.0.name': 'Sold out' });

describe('serverErrors', () => {
  it.each([
    'items.0.name',
    'items[0].name',
    'Items[0].Name',
    '$.items[0].name',
    '#/items/0/name',
    'items[0][name]',
  ])('finds the field at %s', async (path) => {
    const { item } = await submit(() => serverErrors({ [path]: 'Sold out' }));
    expect(item.errors).toEqual({ server: { messages: ['Sold out'] } });
    expect([errors(), summary()]).toEqual([['Sold out'], ['Row 1, Item: Sold out']]);
  });

  const problem = { title: 'Bad request', status: 422, errors: { 'items[0].name': ['Sold out'] } };
  it.each([
    [
      'thrown',
      () => {
        throw refuse();
      },
    ],
    ['resolved', async () => refuse()],
    ['emitted', () => of(refuse())],
    ['a problem body', () => serverErrors(problem)],
    [
      'a problem body with a list',
      () => serverErrors({ errors: [{ detail: 'Sold out', pointer: '#/items/0/name' }] }),
    ],
    ['a nested map', () => serverErrors({ errors: { items: [{ name: ['Sold out'] }] } })],
    [
      'an HttpErrorResponse',
      () => throwError(() => new HttpErrorResponse({ status: 422, error: problem })),
    ],
  ])('understands a refusal that is %s', async (_name, action) => {
    await submit(action);
    expect(errors()).toEqual(['Sold out']);
  });

  it('shows several messages for one field, as text', async () => {
    await submit(() => serverErrors({ note: ['<i>Too</i> rude', 'Too long.', 'Too late'] }));
    expect(errors()).toEqual(['<i>Too</i> rude. Too long. Too late']);
  });

  it('does not take a field called errors for a problem body', async () => {
    const { form } = await submit(() => serverErrors({ errors: ['Too many'] }));
    expect(form.controls.errors.hasError('server')).toBe(true);
  });

  it.each([
    [
      { 'items.7.name': 'No such row', '': 'Closed', constructor: 'Odd' },
      ['No such row', 'Closed', 'Odd'],
    ],
    [
      { status: 409, title: 'Conflict', detail: 'Someone else saved first' },
      ['Someone else saved first'],
    ],
    [
      { type: 'https://example.com/closed', title: 'Closed', detail: 'Try tomorrow' },
      ['Try tomorrow'],
    ],
    [{}, ['The form could not be sent. Your answers are still here, so try again']],
  ])(
    'puts what has no field in the summary, and lets the next submit through: %j',
    async (answer, lines) => {
      const { user, save } = await submit(() => serverErrors(answer as never));
      expect(summary()).toEqual(lines);
      await user.click(button('Go'));
      expect(save).toHaveBeenCalledTimes(2);
    },
  );

  it('stays beside other errors while siblings change, until its own value does', async () => {
    const { user, form, item } = await submit(refuse);
    addError(item, 'other', 'Too dear');
    await user.type(input('Note'), 'x');
    (form as FormGroup).addControl('extra', new FormControl(''));
    expect(Object.keys(item.errors!)).toEqual(['server', 'other']);
    await user.type(input('Item'), 's');
    expect(item.errors).toBeNull();
  });

  it('does not block the next submit', async () => {
    const { user, save } = await submit(refuse);
    save.mockReturnValue(undefined);
    await user.click(button('Go'));
    expect([save.mock.calls.length, errors()]).toEqual([2, []]);
  });

  it('does not blame a value that was typed after the request left', async () => {
    const answer = deferred<unknown>();
    const { user, item } = await submit(() => answer.promise);
    await user.type(input('Item'), 'cil');
    answer.resolve(refuse());
    await settle();
    expect([item.errors, summary()]).toEqual([null, ['Sold out']]);
  });
});
