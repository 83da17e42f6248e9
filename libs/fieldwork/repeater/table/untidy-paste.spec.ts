import { signal } from '@angular/core';
import { fireEvent } from '@testing-library/dom';
import { max } from 'ngx-fieldwork/validators';
import { describe, expect, it, vi } from 'vitest';
import { button, errors, screen, settle, summary } from '../../test/render';
import { cell, paste, TABLES } from '../../test/table';

const ORDER = {
  cells: `<fw-text-field label="Item" $item /><fw-number-field label="Quantity" $quantity />
    <fw-number-field label="Price" currency="USD" $price /><b fwColumn="Amount"></b>`,
  blank: { item: '', quantity: null, price: null },
};
const DATES = {
  cells: `<fw-date-field label="Due" $due /><fw-date-time-field label="At" timeZone="UTC" $at />`,
  blank: { due: '', at: '' },
};
const NOTES = {
  cells: `<fw-textarea-field label="Note" $note /><fw-text-field label="Item" $item />`,
  blank: { note: '', item: '' },
};
const row = (item: string, quantity: number | null = null, price: number | null = null) => ({
  item,
  quantity,
  price,
});
const CLEAN = [row('Pen', 2, 1.5), row('Ink', 1, 3)];
const OLD = [row('Old', 7, 70), row('Older', 8, 80), row('Oldest', 9, 90)];

describe.each(TABLES)('an untidy paste under $name', ({ setUp }) => {
  it.each([
    [
      'a report, as LibreOffice 7.4 copies it',
      'Order 17\t\t\n\t\t\nItem\tQty\tPrice\nPen\t2\t1.5\n\t\t\nInk\t1\t3\nTotal\t3\t4.5\n',
      'Passed over 2 blank rows. Passed over as a title, header or total: “Order 17” and “Total 3 4.5”. ' +
        'Put “Qty” under Quantity.',
    ],
    [
      'a blank line above a header in another order',
      '\r\nPrice\tItem\tQuantity\r\n1.5\tPen\t2\r\n3\tInk\t1\r\n',
      'Passed over 1 blank row.',
    ],
    [
      'a total of a computed column',
      'Pen\t2\t1.5\nInk\t1\t3\nTOTAL:\t\t\t$6.00',
      'Passed over as a title, header or total: “TOTAL: $6.00”.',
    ],
    [
      'a total with no label',
      'Pen\t2\t1.5\nInk\t1\t3\n\t3\t4.5',
      'Passed over as a title, header or total: “3 4.5”.',
    ],
    [
      'a header that is repeated',
      'Item\tQuantity\tPrice\nPen\t2\t1.5\nItem\tQuantity\tPrice\nInk\t1\t3',
      'Passed over as a title, header or total: “Item Quantity Price”.',
    ],
    ['commas under a header', 'Price,Item,Quantity\n"1.50","Pen",2\n3,Ink,1', ''],
    ['semicolons under a header', 'item; quantity; price\nPen; 2; 1.5\nInk; 1; 3', ''],
    ['quotes around every cell', '"Pen"\t"2"\t"1.5"\n"Ink"\t"1"\t"3"\n', ''],
    [
      'a table in Markdown',
      '|Item|Quantity|Price|\n|---|---:|---:|\n|Pen|2|1.5|\n|Ink|1|3|',
      'Passed over as a title, header or total: “--- ---: ---:”.',
    ],
    [
      'CSV in a code fence',
      '```csv\nItem,Quantity,Price\nPen,2,1.5\nInk,1,3\n```',
      'Passed over as a title, header or total: “```csv” and “```”.',
    ],
    ['commas alone', 'Pen,2,1.5\nInk,1,3\n', 'Split the lines at each “,”.'],
    ['semicolons alone', 'Pen;2;1.5\nInk;1;3\n', 'Split the lines at each “;”.'],
    [
      'one unknown header',
      'Unit price\tItem\tQuantity\n1.5\tPen\t2\n3\tInk\t1',
      'Put “Unit price” under Price.',
    ],
  ])('reads %s as the clean rows, and is undone', async (_, text, more) => {
    const { values, said } = await setUp({ ...ORDER, rows: OLD.slice(0, 1) });
    await paste(cell(1, 1), text);
    expect(values()).toEqual(CLEAN);
    expect(said()).toBe(`Filled 2 rows. ${more}`.trim());
    button('Undo paste').click();
    await settle();
    expect(values(), 'after the undo').toEqual(OLD.slice(0, 1));
  });

  it('keeps a row that only has the name of a total, and asks about it', async () => {
    const { values, said } = await setUp(ORDER);
    await paste(cell(1, 1), 'Shell\t2\t5\nTotal care\t2\t5\nTotal\t1\t7');
    expect(values().map(({ item }) => item)).toEqual(['Shell', 'Total care', 'Total']);
    expect(said()).toBe('Filled 3 rows. Filled in, but may be a title or total: “Total 1 7”.');
  });

  it('asks about a title and a footnote that no header explains', async () => {
    const { said } = await setUp(ORDER);
    await paste(cell(1, 1), 'Order 17\nPen\t2\t1.5\nInk\t1\t3\nPrices are net');
    expect(said()).toBe(
      'Filled 4 rows. Filled in, but may be a title or total: “Order 17” and “Prices are net”.',
    );
  });

  it('splits CSV that has a tab inside a cell', async () => {
    const { values } = await setUp(ORDER);
    await paste(cell(1, 1), 'Item,Quantity,Price\nPen\tred,2,1.5');
    expect(values()).toEqual([row('Pen\tred', 2, 1.5)]);
  });

  it('knows a total by the catalog’s words', async () => {
    const options = { locale: 'de', messages: { 'ui.tableTotals': 'Summe, Gesamt' } };
    const { values } = await setUp({ ...ORDER, options });
    await paste(cell(1, 1), 'Pen;2;1,5\nInk;1;3\nSumme;3;4,50');
    expect(values()).toEqual(CLEAN);
  });

  it('keeps a blank row in its place where other columns stay beside it', async () => {
    const { values } = await setUp({ ...ORDER, rows: OLD });
    await paste(cell(1, 2), '1\t10\n\t\n3\t30\n');
    expect(values()).toEqual([row('Old', 1, 10), row('Older'), row('Oldest', 3, 30)]);
  });

  it('empties no row for a stray line break at the end', async () => {
    const { values } = await setUp({ ...ORDER, rows: OLD });
    await paste(cell(1, 1), 'Pen\t2\t1.5\nInk\t1\t3\n\n');
    expect(values()).toEqual([...CLEAN, OLD[2]]);
  });

  it.each([
    ['names', 'Smith, John\nDoe, Jane', 'Filled 2 rows.'],
    ['addresses', 'High Street, 12\nLow Road, 7', 'were not split at each “,”'],
    ['amounts', '1,200\n3,400', 'were not split at each “,”'],
    ['another column’s header', 'Price\nQuality', 'Filled 2 rows.'],
  ])('leaves a list of %s in the column that it was pasted into', async (_, text, line) => {
    const { values, said } = await setUp({ ...ORDER, rows: OLD.slice(0, 2) });
    await paste(cell(1, 1), text);
    expect(values()).toEqual(text.split('\n').map((item, at) => ({ ...OLD[at], item })));
    expect(said()).toContain(line);
  });

  it('names the header of a list that it passes over', async () => {
    const { values, said } = await setUp(ORDER);
    await paste(cell(1, 1), 'Item\nPen');
    expect(values()).toEqual([row('Pen')]);
    expect(said()).toContain('“Item”');
  });

  it.each([
    ['Item\tQty\tUnit price\nPen\t2\t1.5', '“Qty” and “Unit price”', 'Quantity and Price', 7],
    ['Item\tQuantity\tRemark\nPen\t2\turgent', '“Remark”', 'Price', 2],
  ])('names the headers and columns of %j that it cannot pair', async (text, ...expected) => {
    const [headers, columns, quantity] = expected;
    const { values, said } = await setUp({ ...ORDER, rows: OLD.slice(0, 1) });
    await paste(cell(1, 1), text);
    expect(values()).toEqual([row('Pen', quantity, 70)]);
    expect(said()).toContain(`Found no column for ${headers}. Pasted nothing into ${columns}.`);
  });

  it('counts a cell that breaks a rule out of sight, and leads to it', async () => {
    const { user, said } = await setUp({ ...ORDER, validators: { quantity: max(10) } });
    const lines = Array.from({ length: 100 }, (_, at) => `Pen\t${at === 79 ? 11 : 1}\t1`);
    await paste(cell(1, 1), lines.join('\n'));
    expect(said()).toBe('Filled 100 rows. 1 cell breaks a rule, and needs correcting.');
    expect(cell(80, 2), 'before the press').toBeNull();
    await user.click(screen.getByText('Go to the first error'));
    await vi.waitFor(() => expect(cell(80, 2)).toHaveFocus());
    expect(errors()).toEqual(['Quantity must be 10 or less']);
  });

  it('reads a column of dates in the one order that fits them all', async () => {
    const { values, said } = await setUp(DATES);
    await paste(cell(1, 1), '04.03.2024\t04.03.2024 10:00\n25.11.2024\t05.03.2024 10:00\n');
    expect(values()).toEqual([
      { due: '2024-03-04', at: '2024-03-04T10:00:00.000Z' },
      { due: '2024-11-25', at: '2024-03-05T10:00:00.000Z' },
    ]);
    expect(said()).toContain('Read the dates in Due so that “04.03.2024” is March 4, 2024.');
  });

  it.each([
    ['both orders', '04/03/2024\n25/11/2024\n11/25/2024', '04/03/2024'],
    ['no sign of their order but foreign dots', '04.03.2024\n05.03.2024', '04.03.2024'],
  ])('asks about dates with %s', async (_, text, example) => {
    const { said } = await setUp(DATES);
    await paste(cell(1, 1), text);
    expect(said()).toContain(`Check Due, where “${example}” could be read in two ways.`);
  });

  it('says nothing of dates in the locale’s own form', async () => {
    const { values, said } = await setUp(DATES);
    await paste(cell(1, 1), '04/03/2024\n05/03/2024');
    expect(values()[0]).toEqual({ due: '2024-04-03', at: '' });
    expect(said()).toBe('Filled 2 rows.');
  });

  it('asks about 1.234 in a column that has a decimal comma', async () => {
    const { said } = await setUp(ORDER);
    await paste(cell(1, 3), '1.234\n2.345,50');
    expect(said()).toContain('Check Price, where “1.234” could be read in two ways.');
  });

  it('asks about 1.200 beside a column that has a decimal comma', async () => {
    const { said } = await setUp(ORDER);
    await paste(cell(1, 2), '1.200\t3,25');
    expect(said()).toContain('Check Quantity, where “1.200” could be read in two ways.');
  });

  it.each([
    ['Pen\t1\n"\t2\n"\t3\n', ['Pen', '"', '"']],
    ['Pen\n"\nInk\n"\n', ['Pen', '"', 'Ink', '"']],
    ['"Big\t1\n27"\t2\n', ['"Big', '27"']],
    ['"a\nb"\t1\n"\t2\n"\t3\n', ['a b', '"', '"']],
    ['"a\tb\nc"\t1\t1\nInk\t2\t2\n', ['a\tb c', 'Ink']],
  ])('keeps the rows of %j apart', async (text, items) => {
    const { values } = await setUp(ORDER);
    await paste(cell(1, 1), text);
    expect(values().map(({ item }) => item)).toEqual(items);
  });

  it('takes one cell of two lines without its quotes, at a textarea’s caret', async () => {
    const { values } = await setUp({ ...NOTES, rows: [{ note: 'Kept: ' }] });
    cell(1, 1).setSelectionRange(6, 6);
    await paste(cell(1, 1), '"one\ntwo"\r\n');
    await paste(cell(1, 2), '"one\ntwo"\r\n');
    expect(values()).toEqual([{ note: 'Kept: one\ntwo', item: 'one two' }]);
  });

  it('leaves one cell of two lines from LibreOffice, which has no quotes, to its input', async () => {
    const { values } = await setUp({ ...ORDER, rows: OLD });
    const html = `<meta name="generator" content="LibreOffice 7.4.7.2 (Linux)"/>
      <table><tr><td height="17" align="left">one<br>two</td></tr></table>`;
    const getData = (type: string) => (type === 'text/html' ? html : 'one\ntwo');
    cell(1, 1).focus();
    const isLeft = fireEvent.paste(cell(1, 1), { clipboardData: { getData } });
    expect(isLeft, 'left to the browser').toBe(true);
    expect(values()).toEqual(OLD);
  });

  it('reads an accounting zero, but not a bare dash', async () => {
    const { values } = await setUp(ORDER);
    await paste(cell(1, 2), ' - \t $-   \n-\t -   € \n');
    expect(values()).toEqual([row('', 0, 0), row('', null, 0)]);
    expect(errors()).toEqual(['Quantity must be a number']);
  });

  it('says that a spreadsheet has cut digits, in a number and in a code', async () => {
    const { values, said } = await setUp(ORDER);
    const cut = 'came as “1.23E+11”, so the spreadsheet may have cut digits';
    await paste(cell(1, 1), '1.23E+11\t1.23E+11');
    expect(values()).toEqual([row('1.23E+11')]);
    expect(errors()).toEqual([expect.stringContaining(`Quantity ${cut}`)]);
    expect(said()).toContain(`Item ${cut}`);
  });

  it('keeps the message of a refused cell true through a switch of locale', async () => {
    const locale = signal('en-US');
    const { user, save } = await setUp({ ...ORDER, options: { locale } });
    const lines = Array.from({ length: 70 }, (_, at) => (at % 58 === 1 ? '12,3\tx' : '1\t1'));
    await paste(cell(1, 2), lines.join('\n'));
    const messages = async (tag: string) => {
      locale.set(tag);
      await settle();
      await user.click(screen.getByText('Go'));
      return summary();
    };
    const inBoth = (quantity: string) =>
      [2, 60].flatMap((n) => [`Line ${n}: ${quantity}`, `Line ${n}: Price must be a number`]);

    expect(await messages('de')).toEqual(
      inBoth('Quantity was entered before the format changed. Check it'),
    );
    expect(cell(2, 2)).toHaveValue('12,3');
    expect(await messages('en-US')).toEqual(
      inBoth('Quantity must be a number written like 12,345.6'),
    );
    expect(save).not.toHaveBeenCalled();
  });

  it('shows progress before a long paste, and ends the paste before any key counts', async () => {
    const { values, said, fixture } = await setUp(ORDER);
    cell(1, 1).focus();
    fireEvent.paste(cell(1, 1), { clipboardData: { getData: () => 'Pen\t1\t2\n'.repeat(700) } });
    fixture.detectChanges();
    expect(screen.getByText('Pasting 700 rows…')).toBeVisible();
    expect(values(), 'while progress shows').toHaveLength(1);

    fireEvent.keyDown(cell(1, 1), { key: 'Enter' });
    expect(values(), 'after a key').toHaveLength(700);
    await settle();
    expect(said()).toBe('Filled 700 rows.');
    await paste(cell(1, 1), 'Ink\t1\t2\n'.repeat(701));
    expect(values(), 'with no key').toHaveLength(701);
  });
});
