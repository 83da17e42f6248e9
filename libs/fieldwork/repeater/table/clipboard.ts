/** The cells of one pasted row. */
export type Line = readonly string[];

/** Decides whether the quotes around a text were added by a spreadsheet, and are to be taken off. */
type QuoteRule = (inner: string) => boolean;

/** A spreadsheet quotes a cell only for a line break, a tab or a quote. `"Emma"` keeps its quotes. */
const wasQuoted: QuoteRule = (inner) => /["\t\r\n]/.test(inner);

/** As `wasQuoted`, except for what looks like a ditto mark, or like quotes in two separate rows. */
const wasSurelyQuoted: QuoteRule = (inner) =>
  wasQuoted(inner) && !/^[\t\r\n]/.test(inner) && !(inner.includes('\t') && /[\r\n]/.test(inner));

/** The ways to read quotes between tabs, the likeliest first. LibreOffice adds none. */
const TAB_RULES: readonly QuoteRule[] = [wasSurelyQuoted, wasQuoted, () => false];

/** A first row in which every cell is quoted, as some programs export them. */
const ALL_QUOTED = /^\ufeff?("[^"\t\r\n]+"\t)+"[^"\t\r\n]+"[\r\n]/;

/**
 * Splits pasted text into rows and cells. Where quotes can be read in several ways, the reading
 * whose rows are most equally long wins. Returns undefined if there are more than `limit` rows.
 */
export function readLines(text: string, separator: string, limit: number): Line[] | undefined {
  // A CSV file may quote any cell.
  if (separator !== '\t' || ALL_QUOTED.test(text))
    return parseCells(text, limit, separator, () => true);
  if (!text.includes('"')) return parseCells(text, limit);
  const readings = TAB_RULES.map((rule) => parseCells(text, limit, separator, rule));
  return readings
    .filter((lines) => !!lines)
    .map((lines) => ({ lines, uneven: countUneven(lines) }))
    .sort((a, b) => a.uneven - b.uneven)[0]?.lines;
}

/** One reading of the text, by one rule for quotes. Returns undefined above `limit` rows. */
export function parseCells(
  text: string,
  limit: number,
  separator = '\t',
  isQuoted: QuoteRule = wasQuoted,
): Line[] | undefined {
  const cellEnd = new RegExp(`[${separator}\r\n]|$`, 'g');
  const endFrom = (start: number): number => {
    cellEnd.lastIndex = start;
    return cellEnd.exec(text)?.index ?? text.length;
  };
  const cellAt = (start: number): [cell: string, end: number] => {
    // People write `a, "b, c"`.
    const open = separator !== '\t' && text[start] === ' ' ? start + 1 : start;
    const close = closingQuote(text, open);
    const inner = close < 0 ? undefined : text.slice(open + 1, close);
    if (inner !== undefined && endFrom(close + 1) === close + 1 && isQuoted(inner))
      return [inner.replaceAll('""', '"').replace(/\r\n?/g, '\n'), close + 1];
    const end = endFrom(start);
    return [text.slice(start, end), end];
  };

  const rows: Line[] = [];
  let row: string[] = [];
  for (let at = text.startsWith('\ufeff') ? 1 : 0; at < text.length || row.length;) {
    const [cell, end] = cellAt(at);
    row.push(cell);
    at = end + (text.startsWith('\r\n', end) ? 2 : 1);
    if (text[end] === separator) continue;
    if (rows.push(row) > limit) return undefined;
    row = [];
  }
  return rows;
}

/** LibreOffice copies one cell of two lines as plain lines. Only its HTML shows that they are one cell. */
export function isOneCell(html: string): boolean {
  return html.includes('content="LibreOffice') && html.split(/<td\b/, 3).length === 2;
}

export function isFilled(cell: string): boolean {
  return !!cell.trim();
}

export function hasText(line: Line): boolean {
  return line.some(isFilled);
}

/** How many rows with text are shorter or longer than most. */
export function countUneven(lines: readonly Line[]): number {
  const filled = lines.filter(hasText);
  const counts = new Map<number, number>();
  for (const { length } of filled) counts.set(length, (counts.get(length) ?? 0) + 1);
  return filled.length - Math.max(0, ...counts.values());
}

/** The index of the quote that closes the one at `open`, past any doubled quotes, or -1. */
function closingQuote(text: string, open: number): number {
  if (text[open] !== '"') return -1;
  let close = text.indexOf('"', open + 1);
  while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
  return close;
}
