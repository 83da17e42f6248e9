import { signal } from '@angular/core';
import fc from 'fast-check';
import { required } from 'ngx-fieldwork/validators';
import { describe, expect, it, vi } from 'vitest';
import { button, errors, screen, settle, summary } from '../../test/render';
import { cell, paste, TABLES } from '../../test/table';
import { parseCells } from './clipboard';

const LINES = {
  cells: `<fw-text-field label="Item" $item /><fw-number-field label="Price" $price />`,
  blank: { item: '', price: null },
};
const lines = (length: number, line: (number: number) => string) =>
  Array.from({ length }, (_, at) => `${line(at + 1)}\r\n`).join('');
const units = [
  { value: 'kg', label: 'Kilogram' },
  { value: 'pc', label: 'Pièce' },
];

describe.each(TABLES)('a paste under $name', ({ setUp }) => {
  it('fills across and down, adds rows up to the limit, and says what did not fit', async () => {
    const { values, said, validated } = await setUp({
      ...LINES,
      rows: [{ item: 'kept' }, { item: 'old', price: 9 }],
      max: 3,
    });
    validated.mockClear();
    expect(await paste(cell(2, 1), 'a\t\textra\r\nb\t1,200.5\r\nc\t3\r\n\t\r\n')).toBe(true);
    expect(values()).toEqual([
      { item: 'kept', price: null },
      { item: 'a', price: null },
      { item: 'b', price: 1200.5 },
    ]);
    expect([cell(2, 2).value, cell(3, 2).value]).toEqual(['', '1,200.5']);
    expect(said()).toBe(
      'Filled 2 rows. 1 row did not fit, as no more can be added. ' +
        '1 cell did not fit, as there is no column for it.',
    );
    expect(validated).toHaveBeenCalledOnce();
    expect(cell(2, 1)).toHaveFocus();
  });

  it('reads each cell as its field does, in the locale', async () => {
    const { values } = await setUp({
      cells: `<fw-number-field label="A" currency="EUR" $a /><fw-date-field label="B" $b />
        <fw-select-field label="C" [options]="units" $c /><fw-checkbox-field label="D" $d />
        <fw-combobox-field label="E" [options]="units" $e /><fw-time-field label="F" $f />
        <fw-tags-field label="G" $g /><fw-checkbox-group-field label="H" [options]="units" $h />
        <fw-date-time-field label="I" timeZone="UTC" $i /><fw-text-field label="J" type="email" $j />
        <fw-slider-field label="K" percent $k /><fw-textarea-field label="L" $l />`,
      // prettier-ignore
      blank: { a: null, b: '', c: '', d: false, e: '', f: '', g: [], h: [], i: '', j: '', k: null, l: '' },
      options: { locale: 'de', messages: { 'ui.tableYes': 'ja, wahr' } },
      members: { units },
    });
    const row = [
      ...['1.234,50\u00a0€', '09.07.2030', ' piece ', 'WAHR', 'KILOGRAM', '9:30', 'x, y'],
      ...['Pièce; kg', '09.07.2030 10:00', 'Kim <kim@example.com>', '15 %', '"one\r\n""two"""'],
    ].join('\t');
    await paste(cell(1, 1), `${row}\n${row}`);
    // prettier-ignore
    const expected = {
      a: 1234.5, b: '2030-07-09', c: 'pc', d: true, e: 'kg', f: '09:30', g: ['x', 'y'],
      h: ['kg', 'pc'], i: '2030-07-09T10:00:00.000Z', j: 'kim@example.com', k: 0.15, l: 'one\n"two"',
    };
    expect(JSON.parse(JSON.stringify(values()))).toEqual([expected, expected]);
    expect(errors()).toEqual([]);
  });

  it('leaves what it cannot read in its cell, drawn or not, and blocks the form', async () => {
    const { user, save, said } = await setUp({
      cells: `<fw-number-field label="Price" $price /><fw-select-field label="Unit" [options]="units" $unit />
        <fw-checkbox-field label="Paid" $paid />`,
      blank: { price: 5, unit: 'kg', paid: false },
      members: { units },
    });
    const bad = (number: number) => number === 1 || number === 70;
    await paste(
      cell(1, 1),
      lines(100, (number) => (bad(number) ? '#N/A\t<b>box</b>\tmaybe' : '1\tkg\tyes')),
    );
    expect(said()).toBe('Filled 100 rows. 6 cells could not be read, and need correcting.');
    expect([cell(1, 1).value, cell(70, 1)]).toEqual(['#N/A', null]);
    const messages = errors();
    expect(messages.slice(1)).toEqual([
      'Unit cannot be “<b>box</b>”. Choose its value',
      'Paid cannot be “maybe”. Choose its value',
    ]);

    await user.click(screen.getByText('Go'));
    expect(summary()).toEqual([1, 70].flatMap((n) => messages.map((one) => `Line ${n}: ${one}`)));
    await user.click(screen.getByText(summary()[3]!));
    await vi.waitFor(() => expect(cell(70, 1)).toHaveFocus());
    expect(cell(70, 1)).toHaveValue('#N/A');
    for (const row of [70, 1]) {
      await user.clear(cell(row, 1));
      await user.selectOptions(cell(row, 2), 'Pièce');
      await user.click(cell(row, 3));
    }
    expect(save).not.toHaveBeenCalled();
    await user.click(screen.getByText('Go'));
    expect(save.mock.lastCall![0].rows[69]).toEqual({ price: null, unit: 'pc', paid: true });
  });

  it('does not send refused cells as another locale reads them, until they are visited', async () => {
    const locale = signal('en-US');
    const { user, save, values } = await setUp({
      cells: `<fw-number-field label="Price" $price /><fw-date-field label="Due" $due />
        <fw-date-time-field label="At" timeZone="UTC" $at />`,
      blank: { price: null, due: '', at: '' },
      options: { locale },
    });
    const formats = () =>
      screen
        .getAllByRole('columnheader')
        .slice(2, 4)
        .map((th) => th.lastElementChild!.textContent);
    await paste(cell(1, 1), '1\t\t\n12,3\t13/04/2027\t13/04/2027 10:00\n');
    expect(formats()).toEqual(['MM/DD/YYYY', 'MM/DD/YYYY']);
    locale.set('de');
    await user.click(screen.getByText('Go'));
    expect(formats()).toEqual(['DD.MM.YYYY', 'DD.MM.YYYY']);
    expect(summary()).toHaveLength(3);
    expect(save).not.toHaveBeenCalled();

    for (const column of [1, 2, 3]) await user.click(cell(2, column));
    await user.click(screen.getByText('Go'));
    expect(values()[1]).toEqual({ price: 12.3, due: '2027-04-13', at: '2027-04-13T10:00:00.000Z' });
    expect(save).toHaveBeenCalledOnce();
  });

  it('takes the value of an option in any case, unless that tells two apart', async () => {
    const { values } = await setUp({
      cells: `<fw-select-field label="Unit" [options]="units" $unit />`,
      blank: { unit: '' },
      members: {
        units: [...units, { value: 'mW', label: 'Small' }, { value: 'MW', label: 'Large' }],
      },
    });
    await paste(cell(1, 1), 'KG\nMW\nmW\nmw\n');
    expect(values().map(({ unit }) => unit)).toEqual(['kg', 'MW', 'mW', '']);
    expect(errors()).toEqual(['Unit cannot be “mw”. Choose its value']);
  });

  it('skips disabled and readonly cells and computed columns, also where not drawn', async () => {
    const rows = Array.from({ length: 60 }, () => ({ item: 'open', price: 1 }));
    for (const at of [1, 40]) [rows[at]!.item, rows[at + 1]!.item] = ['locked', 'off'];
    const { values, said } = await setUp({
      ...LINES,
      cells: `<fw-text-field label="Item" [readonly]="value(row).item === 'locked'" $item />
        <span fwColumn="Sum"></span><fw-number-field label="Price" $price />`,
      rows,
      readonly: (row) => (row['item'] === 'locked' ? ['item'] : []),
      disabled: (row) => (row['item'] === 'off' ? ['price'] : []),
    });
    await paste(
      cell(1, 1),
      lines(60, () => 'new\t\t2'),
    );
    const expected = rows.map(({ item }) => ({
      item: item === 'locked' ? item : 'new',
      price: item === 'off' ? 1 : 2,
    }));
    expect(values()).toEqual(expected);
    expect(said()).toBe('Filled 60 rows. Skipped 4 cells that a paste cannot change.');
  });

  it('adds no row that it could put nothing into, and redraws a computed column', async () => {
    const { values, said } = await setUp({
      ...LINES,
      cells: `${LINES.cells}<b fwColumn="Double">{{ value(row).price * 2 }}</b><fw-file-field label="Scan" $scan />`,
      blank: { ...LINES.blank, scan: null },
    });
    await paste(cell(1, 4), 'a.png\nb.png');
    expect(values()).toHaveLength(1);
    expect(said()).toBe('Filled 0 rows. Skipped 2 cells that a paste cannot change.');
    await paste(cell(1, 1), 'a\t21');
    expect(screen.getByText('42')).toBeVisible();
  });

  it('goes by a header row, in any order and from any column', async () => {
    const { values, said } = await setUp(LINES);
    await paste(cell(1, 2), '\ufeffPRICE *\tSKU\t Item\r\n3\t77\tPen\r\n');
    expect(values()).toEqual([{ item: 'Pen', price: 3 }]);
    expect(said()).toMatch(/^Filled 1 row. 1 cell did not fit/);
  });

  it('leaves one cell to its input, and plain lines to a textarea', async () => {
    const { values } = await setUp({
      ...LINES,
      cells: `<fw-textarea-field label="Item" $item /><fw-number-field label="Price" $price />`,
    });
    for (const text of ['a\nb\n', '\tif\n\tthen', 'one\ttwo\nthree'])
      expect(await paste(cell(1, 1), text)).toBe(false);
    expect(await paste(cell(1, 2), '5\r\n')).toBe(false);
    await paste(cell(1, 1), '"a\nb"\t1');
    await paste(cell(1, 2), '2\n3');
    expect(values()).toEqual([
      { item: 'a\nb', price: 2 },
      { item: '', price: 3 },
    ]);
  });

  it('is undone, with the text that it replaced, by its button or by key', async () => {
    const { user, values, said } = await setUp({
      ...LINES,
      rows: [{ item: 'Pen' }, {}],
      validators: { item: required() },
    });
    await user.type(cell(1, 2), '12e');
    const before = values();
    for (const undo of [
      () => button('Undo paste').click(),
      () => user.keyboard('{Control>}z{/Control}'),
    ]) {
      await paste(cell(1, 1), 'a\tx\nb\t2\nc\t3');
      expect(cell(1, 2)).toHaveValue('x');
      await undo();
      await settle();
      expect([values(), cell(1, 2).value, errors().length]).toEqual([before, '12e', 1]);
      expect(said()).toBe('The paste is undone.');
      expect(cell(1, 1)).toHaveFocus();
    }
  });

  it('offers no undo that would cost a later edit, and ends with a reset', async () => {
    const { user, reset } = await setUp(LINES);
    await paste(cell(1, 1), 'a\t1\nb\t2');
    await user.click(button('Remove Line 1'));
    expect(screen.queryByText('Undo paste')).toBeNull();
    await paste(cell(1, 1), '\tx');
    reset();
    await settle();
    expect([screen.queryByText('Undo paste'), cell(1, 2).value, errors()]).toEqual([null, '', []]);
  });

  it('refuses more than 20,000 rows, and changes nothing', async () => {
    const { values, said } = await setUp(LINES);
    expect(await paste(cell(1, 1), 'a\t1\n'.repeat(20_001))).toBe(true);
    expect(values()).toEqual([LINES.blank]);
    expect(said()).toBe('Nothing was pasted. Paste at most 20,000 rows at a time.');
    expect(screen.getByText(said() as string)).toBeVisible();
  });
});

describe('parseCells', () => {
  const text = fc.string({ unit: fc.constantFrom('a', ' ', '"', '\t', '\n', ',', 'é', '😀') });
  const settings = { seed: 17, numRuns: 500 };

  it('gives back any cells that a spreadsheet writes', () => {
    const quoted = (one: string) => (/["\t\n]/.test(one) ? `"${one.replaceAll('"', '""')}"` : one);
    const grid = fc.array(fc.array(text, { minLength: 1 }), { minLength: 1 });
    fc.assert(
      fc.property(grid, fc.constantFrom('\n', '\r\n', '\r'), fc.boolean(), (rows, eol, isEnded) => {
        const written = rows.map((row) => row.map(quoted).join('\t'));
        const end = isEnded || !written.at(-1) ? eol : '';
        expect(parseCells(written.join(eol) + end, Infinity)).toEqual(rows);
      }),
      settings,
    );
  });

  it('loses nothing but quotes and separators from any text', () => {
    const bare = (some: string) => some.replace(/["\t\n]/g, '');
    fc.assert(
      fc.property(text, (some) => bare(parseCells(some, Infinity)!.flat().join('')) === bare(some)),
      settings,
    );
  });

  it.each([
    ['27" screen\t"Big" box\t"Emma"', [['27" screen', '"Big" box', '"Emma"']]],
    [
      '"open\t1\nnext\t2',
      [
        ['"open', '1'],
        ['next', '2'],
      ],
    ],
    ['a\t\n\n\tb', [['a', ''], [''], ['', 'b']]],
  ])('reads %j', (copied, rows) => expect(parseCells(copied, 9)).toEqual(rows));
});
