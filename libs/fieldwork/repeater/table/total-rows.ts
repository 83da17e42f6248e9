import { fold, plainText } from 'ngx-fieldwork/internal';
import { isFilled, type Line } from './clipboard';

/** A sheet's numbers may not be in the locale's form, so each sum is tried with both decimal signs. */
const DECIMAL_SIGNS = ['.', ','];
/** Digits, with a short currency or unit on either side. */
const AMOUNT = /^\D{0,5}?(\d[\d.,' ]*)\D{0,5}$/;

/** The rows of a paste that are totals, and those that are only called so. */
export interface Totals {
  readonly sure: ReadonlySet<Line>;
  readonly doubtful: readonly Line[];
}

/**
 * Finds totals among rows that all have text. A label is never enough, since an item may be called
 * "Total": the row must also add up those above it, or leave out a cell that they all fill.
 */
export function findTotals(lines: readonly Line[], words: readonly string[]): Totals {
  const labels = words.map(wordsOf);
  const sure = new Set<Line>();
  const doubtful: Line[] = [];
  const above = new Tally();

  lines.forEach((line, at) => {
    const worded = line.findIndex((text) => /\p{L}/u.test(text));
    const first = worded < 0 ? line.findIndex(isFilled) : worded;
    const label = wordsOf(line[first] ?? '');
    const isExact = labels.includes(label);
    const isLast = at === lines.length - 1;
    if (!above.count || !(isExact || isLast)) return above.add(line);

    const isBare = worded < 0;
    const figures = line.flatMap((text, cell) =>
      (isBare || cell !== first) && AMOUNT.test(plainText(text)) ? above.addsUpTo(text, cell) : [],
    );
    const addsUp = figures.length > 0 && figures.every(Boolean);
    const hasGap = above.hasGapIn(line);
    const hasWord = labels.some((word) => label.includes(word));
    const isEnd = isLast && above.count > 1;
    const isTotal = isExact
      ? addsUp || (figures.length > 0 && hasGap) || (isEnd && figures.includes(true))
      : isEnd && addsUp && (hasWord || (isBare && first > 0 && hasGap));

    if (isTotal) {
      sure.add(line);
      return above.endSection();
    }
    if (figures.length && (isExact || (hasWord && hasGap))) doubtful.push(line);
    above.add(line);
  });
  return { sure, doubtful };
}

/** The sums of the rows so far. Rows are added up only when asked, as most pastes have no total. */
class Tally {
  count = 0;
  #waiting: Line[] = [];
  /** How many rows fill each position. */
  readonly #filled: number[] = [];
  /** For each position, a sum for each decimal sign. */
  readonly #sums: number[][] = [];
  #atLastTotal: number[][] = [];

  add(line: Line): void {
    this.count++;
    this.#waiting.push(line);
    line.forEach((text, at) => (this.#filled[at] = (this.#filled[at] ?? 0) + +isFilled(text)));
  }

  /** A subtotal adds up the rows since the last one. */
  endSection(): void {
    this.#catchUp();
    this.#atLastTotal = [...this.#sums];
  }

  hasGapIn(line: Line): boolean {
    return this.#filled.some((count, at) => count === this.count && !isFilled(line[at] ?? ''));
  }

  addsUpTo(text: string, position: number): boolean {
    this.#catchUp();
    return amountsIn(text).some((amount, sign) => {
      const sum = this.#sums[position]?.[sign] ?? NaN;
      const section = sum - (this.#atLastTotal[position]?.[sign] ?? 0);
      // A sheet adds up before it rounds to cents.
      return [sum, section].some((one) => Math.abs(one - amount) < 0.011);
    });
  }

  #catchUp(): void {
    for (const line of this.#waiting)
      line.forEach((text, at) => {
        const sums = this.#sums[at];
        this.#sums[at] = amountsIn(text).map((amount, sign) => (sums?.[sign] ?? 0) + (amount || 0));
      });
    this.#waiting = [];
  }
}

/** The number in a cell under each decimal sign, or NaN. */
function amountsIn(cell: string): number[] {
  const digits = AMOUNT.exec(cell.replace(/\s+/g, ' ').trim())?.[1];
  const sign = /[-−(]/.test(cell) ? -1 : 1;
  return DECIMAL_SIGNS.map((decimal) => {
    const parts = digits?.split(decimal).map((part) => part.replace(/\D/g, ''));
    return sign * Number(parts?.join('.'));
  });
}

/** `Sub-total:` and `SUBTOTAL` are one label. */
function wordsOf(text: string): string {
  return fold(text).replace(/[^\p{L}\p{M}\p{N}]/gu, '');
}
