import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { planPaste, type PastePlan } from './paste-plan';
import type { PasteTarget } from './paste-target';

const SETTINGS = { seed: 23, numRuns: 400 };
const HEADERS = ['Item', 'Quantity', 'Price'] as const;

const readText = (value: string) => ({ value });
const readNumber = (text: string) =>
  Number.isNaN(Number(text)) ? { value: null, errors: { numeric: true } } : { value: Number(text) };

const TARGET: PasteTarget = {
  columns: HEADERS.map((name, at) => ({ names: [name], read: at ? readNumber : readText })),
  column: 0,
  rowsBelow: 1,
  takesLines: false,
  locale: 'en-US',
  totalWords: ['total'],
};

function planOf(text: string, target = TARGET): PastePlan | undefined {
  const plan = planPaste({ text }, target);
  if (plan === 'tooLong') throw new Error('No paste here is long.');
  return plan;
}

/** The plan's texts, in the order of the table's columns. */
const cellsOf = (plan: PastePlan | undefined) =>
  plan?.rows.map((row) => HEADERS.map((_, at) => row.find(({ column }) => column === at)?.text));

const item = fc.constantFrom('Pen', 'Ink, blue', 'a;b', '27" screen', 'Price', 'one\ntwo', 'é😀');
const amount = fc.integer({ min: 1, max: 9999 });
const records = fc.array(fc.tuple(item, amount, amount), { minLength: 2, maxLength: 8 });

describe('planPaste', () => {
  it('finds the same rows however a sheet is laid out and saved', () => {
    const layout = fc.record({
      separator: fc.constantFrom('\t', ',', ';'),
      lineEnd: fc.constantFrom('\n', '\r\n'),
      order: fc.shuffledSubarray([0, 1, 2], { minLength: 3 }),
      priceHeader: fc.constantFrom('Price', 'PRICE *', 'Unit price'),
      hasTitle: fc.boolean(),
      hasTotal: fc.boolean(),
      blankAt: fc.option(fc.nat(3)),
    });
    fc.assert(
      fc.property(records, layout, (rows, { separator, order, blankAt, ...sheet }) => {
        const sum = (at: 1 | 2) => rows.reduce((total, row) => total + row[at], 0);
        const data = rows.map((row) => row.map(String));
        const lines = [
          ...(sheet.hasTitle ? [['Order 17', '', '']] : []),
          ['Item', 'Quantity', sheet.priceHeader],
          ...data,
          ...(sheet.hasTotal ? [['Total', `${sum(1)}`, `${sum(2)}`]] : []),
        ];
        if (blankAt !== null) lines.splice(blankAt, 0, ['', '', '']);
        const quote = (cell = '') =>
          /["\n]/.test(cell) || cell.includes(separator) ? `"${cell.replaceAll('"', '""')}"` : cell;
        const written = lines.map((line) => order.map((at) => quote(line[at])).join(separator));

        const plan = planOf(written.join(sheet.lineEnd));
        expect(cellsOf(plan), 'the rows').toEqual(data);
        expect(plan?.passedOver, 'named').toHaveLength(+sheet.hasTitle + +sheet.hasTotal);
      }),
      SETTINGS,
    );
  });

  it('keeps every row of a sheet that adds no quotes, with its ditto marks', () => {
    const word = fc.constantFrom('Pen', '"', '"Big', '27"', '"Emma"');
    const grid = fc.array(fc.tuple(word, amount.map(String), amount.map(String)), { minLength: 2 });
    fc.assert(
      fc.property(grid, (rows) => {
        expect(cellsOf(planOf(rows.map((row) => row.join('\t')).join('\n')))).toEqual(rows);
      }),
      SETTINGS,
    );
  });

  it('fills in or names every value of any text', () => {
    const pieces = ['\t', '\t', '\n', '\n', ',', ';', '"', ' ', 'Item', 'Price', 'Total', '1', '2'];
    const text = fc.array(fc.constantFrom(...pieces), { maxLength: 40, size: 'max' });
    // A header of several cells is the one row that may go without a word, and it has no digits.
    const digitsIn = (some: string) => [...some.replace(/\D/g, '')].sort();
    fc.assert(
      fc.property(text, fc.nat(2), fc.integer({ min: 1, max: 4 }), (parts, column, rowsBelow) => {
        const plan = planOf(parts.join(''), { ...TARGET, column, rowsBelow });
        fc.pre(!!plan);
        const { rows = [], passedOver = [], pairing } = plan ?? {};
        const filled = rows.flat().map((cell) => cell.text);
        const named = [...passedOver.flat(), ...(pairing?.unknown ?? []), pairing?.guess?.text];
        expect(digitsIn([...filled, ...named].join())).toEqual(digitsIn(parts.join('')));
      }),
      { ...SETTINGS, numRuns: 3000 },
    );
  });
});
