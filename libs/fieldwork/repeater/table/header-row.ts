import { fold, plainText } from 'ngx-fieldwork/internal';
import { hasText, isFilled, type Line } from './clipboard';
import { canRead, isStrict, mostly, sampleAt, suits, type PasteTarget } from './paste-target';

/** A header is looked for among so many rows with text. */
const DEPTH = 10;

/** A pasted row that names the table's columns. */
export interface Header {
  /** Its index among the pasted rows. */
  readonly at: number;
  /** The column that each of its cells names, or -1. */
  readonly columns: readonly number[];
  /** How many of its cells name one. */
  readonly known: number;
}

/** Where the cells under a header go. */
export interface Pairing {
  /** The column of each cell, or -1. */
  readonly columns: readonly number[];
  /** An unknown header that was given the only free column. */
  readonly guess?: { readonly text: string; readonly name: string };
  /** The headers that have no column. */
  readonly unknown: readonly string[];
  /** The columns that get nothing, although some cells have no column. */
  readonly free: readonly string[];
}

/** Finds the row near the top that names the most columns, in any order, and has rows under it. */
export function findHeader(lines: readonly Line[], target: PasteTarget): Header | undefined {
  const filled = lines.flatMap((line, at) => (hasText(line) ? at : []));
  const isList = lines.every((line) => line.length === 1);
  return filled
    .slice(0, Math.min(DEPTH, filled.length - 1))
    .map((at) => headerAt(lines, at, target))
    .filter((header) =>
      isList ? headsList(header, filled[0], target) : headsBlock(header, lines, target),
    )
    .sort((a, b) => b.known - a.known)[0];
}

/** Gives a lone unknown header the lone free column, if that column can take the cells under it. */
export function pairColumns(header: Header, lines: readonly Line[], target: PasteTarget): Pairing {
  const cells = lines[header.at] ?? [];
  const body = lines.slice(header.at + 1);
  const columns = [...header.columns];
  const withData = cells.flatMap((text, at) => {
    const rows = columns[at] === -1 ? body.filter((line) => isFilled(line[at] ?? '')) : [];
    return rows.length ? { text: text.trim(), at, sample: sampleAt(rows, at) } : [];
  });
  const free = target.columns.filter((column, at) => column.read && !columns.includes(at));

  const [lone, rival] = withData.filter(({ text }) => text);
  const [column] = free;
  let guess: Pairing['guess'];
  if (
    lone &&
    !rival &&
    column &&
    free.length === 1 &&
    lone.sample.some((one) => suits(column, one))
  ) {
    columns[lone.at] = target.columns.indexOf(column);
    guess = { text: lone.text, name: column.names[0] };
  }
  return {
    columns,
    guess,
    unknown: cells.flatMap((text, at) => (columns[at] === -1 && text.trim()) || []),
    free: withData.length && !guess ? free.map(({ names }) => names[0]) : [],
  };
}

function headerAt(lines: readonly Line[], at: number, target: PasteTarget): Header {
  const open = target.columns.map(({ names }) => names.map(bare));
  const columns = (lines[at] ?? []).map(bare).map((cell) => {
    const column = cell ? open.findIndex((names) => names.includes(cell)) : -1;
    // Two columns may have one header.
    if (column >= 0) open[column] = [];
    return column;
  });
  return { at, columns, known: columns.filter((column) => column >= 0).length };
}

/**
 * One word proves little, so a list is headed only by the name of the column that it is pasted into.
 * Further down, that name counts only where it could not be a value.
 */
function headsList(header: Header, first: number | undefined, target: PasteTarget): boolean {
  const isOwn = header.columns[0] === target.column;
  return isOwn && (header.at === first || isStrict(target.columns[target.column]));
}

/** A row is a header if most of its cells name columns, or if some do and the rest are no data. */
function headsBlock(header: Header, lines: readonly Line[], target: PasteTarget): boolean {
  const body = lines.slice(header.at + 1);
  const cells = (lines[header.at] ?? [])
    .map((text, at) => ({ text, at, named: header.columns[at] ?? -1, under: target.column + at }))
    .filter(({ text }) => isFilled(text));
  if (!header.known || cells.length < 2) return false;
  if (header.known * 2 > cells.length) return true;

  const isValue = ({ text, under }: (typeof cells)[number]): boolean =>
    !/\p{L}/u.test(text) ||
    (isStrict(target.columns[under]) && canRead(target.columns[under], text));
  const isBorneOut = ({ at, named, under }: (typeof cells)[number]): boolean =>
    named === under || mostly(sampleAt(body, at), (text) => suits(target.columns[named], text));
  const standsOut = ({ named, under }: (typeof cells)[number]): boolean =>
    named === under || [named, under].some((column) => isStrict(target.columns[column]));
  return (
    cells.every((cell) => (cell.named < 0 ? !isValue(cell) : isBorneOut(cell))) &&
    (header.known > 1 || cells.some(standsOut))
  );
}

/** `E-mail *`, `email:` and `"Email"` are one header. */
function bare(header: string): string {
  return fold(plainText(header)).replace(/[ _*:"-]/g, '');
}
