/**
 * The rows and cells in what a spreadsheet copies: tabs between cells, and a line break after each
 * row. It gives up, with undefined, as soon as there are more than `limit` rows.
 */
export function parseCells(text: string, limit: number): string[][] | undefined {
  const rows: string[][] = [];
  let row: string[] = [];
  for (let at = text.startsWith('\ufeff') ? 1 : 0; at < text.length || row.length;) {
    const [cell, end] = quotedAt(text, at) ?? plainAt(text, at);
    row.push(cell);
    at = end + (text.startsWith('\r\n', end) ? 2 : 1);
    if (text[end] === '\t') continue;
    if (rows.push(row) > limit) return undefined;
    row = [];
  }
  return rows;
}

type Found = [cell: string, end: number];

const SEPARATOR = /[\t\r\n]/g;

function plainAt(text: string, start: number): Found {
  SEPARATOR.lastIndex = start;
  const end = SEPARATOR.exec(text)?.index ?? text.length;
  return [text.slice(start, end), end];
}

/**
 * A spreadsheet quotes a cell only for a line break, a tab or a quote in it, and then doubles its
 * quotes. Any other quote is the person's own, as in `"Emma"` or `"Big" box`, and stays.
 */
function quotedAt(text: string, start: number): Found | undefined {
  if (text[start] !== '"') return undefined;
  let close = text.indexOf('"', start + 1);
  while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
  if (close < 0 || !/^[\t\r\n]?$/.test(text.charAt(close + 1))) return undefined;

  const inner = text.slice(start + 1, close);
  if (!/["\t\r\n]/.test(inner)) return undefined;
  return [inner.replaceAll('""', '"').replace(/\r\n?/g, '\n'), close + 1];
}
