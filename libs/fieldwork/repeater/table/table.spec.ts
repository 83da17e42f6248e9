import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { signal } from '@angular/core';
import { FormBuilder, type FormArray, type ValidationErrors } from '@angular/forms';
import { FwRepeater, FwRow, rowArray } from 'ngx-fieldwork/repeater';
import { FwRepeaterHarness } from 'ngx-fieldwork/testing';
import { min, required } from 'ngx-fieldwork/validators';
import { describe, expect, it, vi } from 'vitest';
import {
  brokenReferences,
  button,
  deferred,
  errors,
  render,
  screen,
  settle,
  summary,
} from '../../test/render';
import { cell, TABLES } from '../../test/table';

const LINES = {
  cells: `<fw-text-field label="Item" $item /><fw-number-field label="Price" currency="USD" $price />`,
  blank: { item: '', price: null },
  validators: { item: required(), price: min(1) },
};
const many = (length: number) => Array.from({ length }, (_, at) => ({ item: `i${at + 1}` }));
const headers = () => screen.getAllByRole('columnheader').map((one) => one.textContent!.trim());
const drawn = () => [...document.querySelectorAll('.fw-row')].map((row) => +row.ariaRowIndex! - 1);
const link = (text: string) => screen.getByText(text, { selector: 'a' });

describe.each(TABLES)('a table under $name', ({ setUp }) => {
  it('has a cell for each field and column, also in a wrapper, and names inputs by both', async () => {
    const label = signal('Item');
    const { user } = await setUp({
      ...LINES,
      cells: `<div><fw-text-field [label]="label()" $item /><fw-number-field label="Price" $price /></div>
        <b fwColumn="Double">{{ value(row).price * 2 }}</b><i>note</i>`,
      rows: [{}, { price: 4 }],
      members: { label },
    });
    expect(headers()).toEqual(['Line', 'Item*', 'Price', 'Double', '', 'Actions']);
    const table = screen.getByRole('table', { name: 'Lines' });
    expect([table.ariaRowCount, table.ariaColCount]).toEqual(['3', '6']);
    expect(screen.getAllByRole('cell')).toHaveLength(10);
    expect(screen.getByRole('cell', { name: '8' }).ariaColIndex).toBe('4');
    expect(screen.getByText('The end')).toBeVisible();

    await user.click(button('Move Line 2 up'));
    label.set('Ware');
    await settle();
    expect(screen.getByRole('textbox', { name: 'Price Line 1' })).toHaveValue('4');
    expect(cell(2, 1)).toHaveAccessibleName('Ware Line 2');
    expect([headers()[1], brokenReferences()]).toEqual(['Ware*', []]);
  });

  it('keeps cells under their headers where a row leaves one out', async () => {
    const { user } = await setUp({
      ...LINES,
      cells: `@if (value(row).price) {<fw-text-field label="Item" $item />}<fw-number-field label="Price" $price />`,
      rows: [{}, { price: 2 }],
    });
    expect([cell(1, 1), cell(1, 2).value]).toEqual([null, '']);
    await user.type(cell(1, 2), '3');
    expect(cell(1, 1)).toHaveAccessibleName('Item Line 1');
  });

  it('goes up and down a column, past disabled cells, and steps no number', async () => {
    const { user, values } = await setUp({
      ...LINES,
      rows: [{ price: 1 }, { item: 'off' }, { price: 3 }],
      disabled: (row) => (row['item'] === 'off' ? ['price'] : []),
    });
    await user.click(cell(1, 2));
    await user.keyboard('{Control>}{ArrowDown}{ArrowDown}{/Control}');
    expect(cell(3, 2)).toHaveFocus();
    await user.keyboard('{Meta>}{ArrowUp}{/Meta}');
    expect(cell(1, 2)).toHaveFocus();
    expect(values().map((row) => row['price'])).toEqual([1, null, 3]);
  });

  it('draws 50 rows, and of 51 only some, unless it is told to draw all', async () => {
    const all = signal(false);
    const table = { ...LINES, rows: many(50), attributes: '[drawAll]="all()"', members: { all } };
    const { user, said } = await setUp(table);
    expect(drawn()).toHaveLength(50);
    await user.click(screen.getByText('Add a row'));
    expect([drawn().length < 15, said()]).toEqual([true, 'Added Line 51']);
    expect(cell(51, 1)).toHaveFocus();
    all.set(true);
    await settle();
    expect(drawn()).toHaveLength(51);
  });

  it('names errors of rows that are not drawn, in order, leads there, and sends all', async () => {
    const rows: object[] = many(200);
    [rows[2], rows[119], rows[199]] = [{}, { price: 0 }, {}];
    const { user, save } = await setUp({
      ...LINES,
      blank: { price: null, item: '' },
      rows: rows as never,
    });
    await user.click(screen.getByText('Go'));
    expect(summary()).toEqual([
      'Line 3: Item is required',
      'Line 120: Item is required',
      'Line 120: Price must be $1.00 or more',
      'Line 200: Item is required',
    ]);
    expect(cell(120, 2)).toBeNull();
    await user.click(link('Line 120: Price must be $1.00 or more'));
    await vi.waitFor(() => expect(cell(120, 2)).toHaveFocus());
    expect(errors()).toContain('Price must be $1.00 or more');

    await user.keyboard('{Control>}a{/Control}5');
    for (const row of [120, 3, 200]) await user.type(cell(row, 1), 'x');
    await user.keyboard('{Enter}');
    expect(save.mock.lastCall![0].rows).toHaveLength(200);
  });

  it('keeps unreadable text in a row that is no longer drawn', async () => {
    const rows: object[] = many(100);
    rows[59] = {};
    const { user, save } = await setUp({ ...LINES, rows: rows as never });
    await user.click(screen.getByText('Go'));
    await user.click(link('Line 60: Item is required'));
    await vi.waitFor(() => expect(cell(60, 1)).toHaveFocus());
    await user.keyboard('a{Tab}12e');
    await user.click(cell(1, 1));
    expect(cell(60, 2)).toBeNull();

    await user.keyboard('{Enter}');
    expect([summary().length, save.mock.calls]).toEqual([1, []]);
    await user.click(link(summary()[0]!));
    await vi.waitFor(() => expect(cell(60, 2)).toHaveFocus());
    expect(cell(60, 2)).toHaveValue('12e');
  });

  it('takes a required checkbox as missing in a row that is not drawn', async () => {
    const { user, save } = await setUp({
      cells: '<fw-checkbox-field label="Checked" $ok />',
      blank: { ok: true },
      rows: Array.from({ length: 60 }, (_, at) => ({ ok: at !== 10 })),
      validators: { ok: required() },
    });
    // It is drawn for a while, beside the row that has focus.
    for (const row of [10, 1]) await user.dblClick(cell(row, 1));
    await user.click(screen.getByText('Go'));
    expect([cell(11, 1), save.mock.calls]).toEqual([null, []]);
    expect(summary()).toEqual(['Line 11: Checked is required']);
  });

  it('lists 50 problems, and the rest on request', async () => {
    const { user } = await setUp({ ...LINES, rows: Array.from({ length: 70 }, () => ({})) });
    await user.click(screen.getByText('Go'));
    expect(summary()).toHaveLength(50);
    expect(screen.getByText('There are 70 problems')).toBeVisible();
    await user.click(screen.getByText('Show 20 more problems'));
    expect(summary()).toHaveLength(70);
    expect(link('Line 51: Item is required')).toHaveFocus();
    await user.click(screen.getByText('Go'));
    expect(summary()).toHaveLength(50);
  });

  it('moves focus on after a removal by key: in a moment, or with the next key', async () => {
    const { user, values, said } = await setUp({ ...LINES, rows: many(3) });
    button('Remove Line 1').focus();
    await user.keyboard('{Enter}');
    await vi.waitFor(() => expect(cell(1, 1)).toHaveFocus());
    button('Remove Line 2').focus();
    await user.keyboard('{Enter}{End}');
    expect(cell(1, 1)).toHaveFocus();
    expect([values(), said()]).toEqual([[{ item: 'i2', price: null }], 'Removed Line 2']);
  });
});

const fb = new FormBuilder().nonNullable;

async function renderRows(rows: FormArray, layout = 'table', cells?: string) {
  const form = fb.group({ rows });
  const rendered = await render(
    `<form [formGroup]="form" [fwSubmit]="save"><fw-error-summary />
      <fw-repeater [layout]="layout" label="Lines">
        <ng-container *fwRow="let row of rows; create: create">
          ${cells ?? '<fw-text-field label="Item" [formControl]="row" />'}
        </ng-container>
      </fw-repeater><button>Go</button></form>`,
    { form, rows, layout, save: vi.fn(), create: () => fb.control('') },
    { imports: [FwRepeater, FwRow] },
  );
  return { ...rendered, form };
}

describe('a table of controls', () => {
  const BY_NAME =
    '<div [formGroup]="row"><fw-text-field label="Item" formControlName="item" /></div>';

  it.each([BY_NAME, '<fw-text-field label="Item" [formControl]="row.controls.item" />'])(
    'restarts no check and validates no array for a row that comes into sight: %#',
    async (cells) => {
      const answer = deferred<ValidationErrors>();
      const [check, validator] = [vi.fn(() => answer.promise), vi.fn(() => null)];
      const rows = rowArray(() => fb.group({ item: '' }), many(100), validator);
      const { user } = await renderRows(rows, 'table', cells);
      const { item } = rows.at(10).controls;
      item.setAsyncValidators(check);
      item.setValue('taken');
      await settle();
      validator.mockClear();

      expect(cell(11, 1)).toBeNull();
      await user.click(cell(10, 1));
      expect(cell(11, 1)).toHaveValue('taken');
      expect([check.mock.calls.length, validator.mock.calls.length]).toEqual([1, 0]);
      answer.resolve({ server: { messages: ['Taken'] } });
      await settle();
      expect(rows.status).toBe('INVALID');
    },
  );

  it('still applies a validator that the template adds', async () => {
    const rows = fb.array(['']);
    await renderRows(rows, 'table', '<fw-text-field label="Item" required [formControl]="row" />');
    expect(rows.status).toBe('INVALID');
  });

  it('keeps a row drawn while it holds an edit back for the submit', async () => {
    const create = () => fb.group({ item: '' }, { updateOn: 'submit' });
    const { user } = await renderRows(rowArray(create, many(100)), 'table', BY_NAME);
    await user.click(cell(100, 1));
    await user.type(cell(99, 1), '!');
    await user.click(cell(1, 1));
    expect(cell(99, 1)).toHaveValue('i99!');
  });

  it('is filled by its harness', async () => {
    const rows = fb.array(['a', 'b', 'c']);
    const { fixture } = await renderRows(rows);
    const table = await TestbedHarnessEnvironment.loader(fixture).getHarness(FwRepeaterHarness);
    await table.setRows([{ Item: 'x' }]);
    await (await table.addRow()).fill({ Item: 'y' });
    expect(rows.value).toEqual(['x', 'y']);
  });
});

describe.each(['cards', 'table'])('%s whose rows are all disabled', (layout) => {
  it('can add one, until the form is disabled', async () => {
    const rows = rowArray(() => fb.control(''), ['a']);
    rows.at(0).disable();
    const { user, form } = await renderRows(rows, layout);
    form.disable();
    await settle();
    expect(button('Add a row')).toBeDisabled();
    form.enable();
    rows.at(0).disable();
    await settle();
    await user.click(button('Add a row'));
    expect(rows.controls.map(({ enabled }) => enabled)).toEqual([false, true]);
  });

  it('can add one from the start', async () => {
    const rows = rowArray(() => fb.control(''), ['a']);
    rows.at(0).disable();
    await renderRows(rows, layout);
    expect(button('Add a row')).toBeEnabled();
  });

  it('stays locked if its plain array was disabled before it was drawn', async () => {
    const rows = fb.array(['a']);
    rows.disable();
    await renderRows(rows, layout);
    expect(button('Add a row')).toBeDisabled();
  });
});
