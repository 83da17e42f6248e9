import type { CellReading } from 'ngx-fieldwork/internal';
import { isFilled, type Line } from './clipboard';

/** What reading a paste needs to know of a table. It holds no element and no control. */
export interface PasteTarget {
  readonly columns: readonly TargetColumn[];
  /** The column that has focus. */
  readonly column: number;
  /** How many rows the table has from the focused one on. */
  readonly rowsBelow: number;
  /** Whether the focused field has a use for several lines, as a textarea has. */
  readonly takesLines: boolean;
  readonly locale: string;
  /** The words that start a row of totals. */
  readonly totalWords: readonly string[];
}

export interface TargetColumn {
  /** Its header, and then any other name that it goes by. */
  readonly names: readonly [string, ...string[]];
  /** Reads a cell as the column's field does. A column that a paste cannot change has none. */
  readonly read?: (text: string) => CellReading | undefined;
  readonly holdsDates?: boolean;
}

/** How many rows are looked at to judge a column. */
export const SAMPLE = 20;

/** Whether a column takes only some texts, as one of numbers, dates or choices does. */
export function isStrict(column: TargetColumn | undefined): boolean {
  return !!column?.read?.('any words?')?.errors;
}

export function canRead(column: TargetColumn | undefined, text: string): boolean {
  const reading = column?.read?.(text);
  return !!reading && !reading.errors;
}

/** Whether a column reads a cell, or the cell has no letters and so is at worst a badly written value. */
export function suits(column: TargetColumn | undefined, text: string): boolean {
  return canRead(column, text) || !/\p{L}/u.test(text);
}

/** The filled cells at one position of the first rows. */
export function sampleAt(lines: readonly Line[], position: number): string[] {
  return lines
    .slice(0, SAMPLE)
    .map((line) => line[position] ?? '')
    .filter(isFilled);
}

/** Whether at least half of the items pass a test. False if there are none. */
export function mostly<T>(items: readonly T[], test: (item: T) => boolean): boolean {
  return items.length > 0 && items.filter(test).length * 2 >= items.length;
}
