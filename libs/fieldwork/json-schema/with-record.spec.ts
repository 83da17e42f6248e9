import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FwDraftParts } from 'ngx-fieldwork/drafts';
import { FwDynamicFields } from 'ngx-fieldwork/dynamic';
import { schemaForm } from 'ngx-fieldwork/json-schema';
import { editRecord, FwConflicts } from 'ngx-fieldwork/records';
import { expect, it } from 'vitest';
import { hidePage } from '../test/order-form';
import { button, errors, input, render, screen, settle } from '../test/render';
import { object, PAYMENT, text } from '../test/schemas';

const integer = { type: 'integer' };
const SCHEMA = object(
  {
    name: text,
    note: text,
    size: { ...integer, default: 2 },
    active: { type: 'boolean' },
    pay: PAYMENT,
    lines: {
      type: 'array',
      items: object({ item: text, count: { ...integer, default: 1 }, gift: { type: 'boolean' } }, [
        'item',
        'gift',
      ]),
    },
    stock: { additionalProperties: integer },
    to: {
      oneOf: [{ ...text, title: 'Email' }, object({ street: text }, ['street'], { title: 'Post' })],
    },
  },
  ['name', 'active'],
);
const RECORD = {
  id: 7,
  name: 'Ada',
  note: 'Hi',
  active: true,
  pay: { kind: 'card', number: '4242' },
  lines: [{ id: 1, item: 'Pen', gift: false }],
  stock: { pens: 1 },
  to: { street: 'Storgata' },
};

async function open(first: object | null = RECORD, attributes = '') {
  TestBed.resetTestingModule();
  const [form, source, patches] = [schemaForm(SCHEMA), signal(first), [] as unknown[]];
  const edit = TestBed.runInInjectionContext(() => editRecord(form, source));
  const { user } = await render(
    `<form [formGroup]="form" [fwSubmit]="save" ${attributes}>
      ${attributes && '<fw-draft-notice />'}
      <fw-error-summary /><fw-conflicts [record]="edit" /><fw-dynamic-fields [group]="form" />
      <button>Save</button><button type="reset">Revert</button>
    </form>`,
    { form, edit, save: () => void patches.push(edit.changes()) },
    { imports: [FwDynamicFields, FwConflicts, FwDraftParts] },
  );
  const arrive = async (changes: object) => (source.set({ ...RECORD, ...changes }), settle());
  return { form, edit, user, patches, arrive };
}

it('loads a record as it is, sends what has changed, and returns to what was saved', async () => {
  const { edit, user, patches } = await open();
  expect(edit.value()).toEqual(RECORD);
  expect(edit.changes()).toEqual({});

  await user.clear(input('Note'));
  await user.selectOptions(input(/Kind/), 'Invoice');
  await user.click(screen.getAllByRole('button', { name: 'Add a row' })[0]!);
  await user.type(screen.getAllByLabelText(/Item/)[1]!, 'Ink');
  await user.click(button('Save'));
  const lines = [...RECORD.lines, { item: 'Ink', count: 1, gift: false }];
  expect(patches).toEqual([
    { note: null, pay: { kind: 'invoice', number: null, days: 30 }, lines },
  ]);
  expect(edit.changes(), 'after the save').toEqual({});

  await user.selectOptions(input(/Type/), 'Email');
  await user.click(button('Revert'));
  expect(edit.changes(), 'after the reset').toEqual({});
  expect(input(/Street/)).toHaveValue('Storgata');
  expect(input(/Days/)).toHaveValue('30');
});

it('keeps what was typed before the record came, and drops the defaults', async () => {
  const { edit, user, arrive } = await open(null);
  await user.type(input('Note'), 'Early');
  await arrive({});
  expect(edit.value()).toEqual({ ...RECORD, note: 'Early' });
});

it('merges a newer version, with its branches, rows and entries', async () => {
  const { edit, user, arrive } = await open();
  await user.type(input(/Item/), 's');
  await user.type(input(/Value/), '0');
  const theirs = {
    pay: { kind: 'invoice', number: 5 },
    lines: [{ id: 2, item: 'Ink', gift: true }, ...RECORD.lines],
    stock: { ink: 4, pens: 1 },
    to: 'a@b.co',
    owner: 'Bob',
  };
  await arrive(theirs);
  expect(edit.conflicts()).toEqual([]);
  const lines = [theirs.lines[0], { id: 1, item: 'Pens', gift: false }];
  expect(edit.value()).toEqual({ ...RECORD, ...theirs, lines, stock: { ink: 4, pens: 10 } });
  expect(input(/Email/)).toHaveValue('a@b.co');
});

it.each([
  ['Keep yours', { kind: 'card', number: '42421' }],
  ['Use theirs', { kind: 'invoice', number: 5 }],
])('asks when the other side leaves the branch that was edited: %s', async (choice, pay) => {
  const { edit, user, arrive } = await open();
  await user.type(input(/Number/), '1');
  await arrive({ pay: { kind: 'invoice', number: 5 } });
  expect(edit.conflicts().map(({ path }) => path)).toEqual(['pay']);
  await user.click(button(choice));
  expect(edit.value()).toEqual({ ...RECORD, pay });
});

it('shows all of the other side’s branch in a conflict', async () => {
  const { user, arrive } = await open();
  await user.type(input(/Number/), '1');
  await arrive({ pay: { kind: 'invoice', days: 45, token: 'abc' } });
  expect(document.querySelectorAll('.fw-conflict bdi')[1]).toHaveTextContent(/45, •+$/);
});

it('names the edit of a draft whose branch someone else has left, and keeps it', async () => {
  localStorage.clear();
  const { user } = await open({ ...RECORD, pay: { kind: 'invoice', days: 45 } }, 'fwDraft="a"');
  await user.type(input(/Days/), '6');
  await hidePage();
  const second = await open(RECORD, 'fwDraft="a"');
  await settle();
  await second.user.click(button('Restore'));
  expect(document.querySelector('fw-draft-notice')).toHaveTextContent('gone: Days: 456');
  await second.user.type(input('Note'), '!');
  await hidePage();
  expect(JSON.stringify({ ...localStorage })).toContain('456');
});

it('restores a draft that has chosen another branch', async () => {
  localStorage.clear();
  const { user, edit } = await open(RECORD, 'fwDraft="a"');
  await user.selectOptions(input(/Kind/), 'Invoice');
  await user.type(input(/Days/), '6');
  const changes = edit.changes();
  await hidePage();
  const second = await open(RECORD, 'fwDraft="a"');
  await settle();
  await second.user.click(button('Restore'));
  expect([second.edit.changes(), second.edit.conflicts()]).toEqual([changes, []]);
  expect(document.querySelector('fw-draft-notice')).not.toHaveTextContent('could not');
});

it('does not take spaces for the answer to a required text', async () => {
  const { user, patches } = await open();
  await user.clear(input(/Name/));
  await user.type(input(/Name/), '  ');
  await user.click(button('Save'));
  expect([patches, errors()]).toEqual([[], ['Name is required']]);
});
