import { hasText, isFilled, readLines, type Line } from './clipboard';
import { findHeader, pairColumns, type Header, type Pairing } from './header-row';
import {
  holdsNumbers,
  isSheetNumber,
  settleNotation,
  type NotationNote,
  type PlannedCell,
} from './notation';
import { canRead, type PasteTarget } from './paste-target';
import { findSeparator, type Separator } from './separator';
import { findTotals } from './total-rows';

/** The most rows that one paste may fill. */
export const MOST_ROWS = 20_000;
/** Reading stops here. It leaves room for the rows that are passed over. */
const MOST_LINES = MOST_ROWS * 2 + 100;
/** A code fence, or the line under a header in Markdown. Text from a chat has both. */
const RULING = /^\s*(```\w*|:?-{3,}:?)\s*$/;

/** What the clipboard holds. */
export interface Pasted {
  readonly text: string;
  /** True if the text is known to be one cell, whatever lines it has. */
  readonly isOneCell?: boolean;
}

/** Which text goes into which cell, and every choice that was made on the way. */
export interface PastePlan {
  /** The rows to fill, from the focused one on. A cell's column is -1 if the table has none for it. */
  readonly rows: readonly (readonly PlannedCell[])[];
  readonly blankRows: number;
  /** The titles, totals and extra headers that are not filled in. */
  readonly passedOver: readonly Line[];
  /** The rows that are filled in, although they may be titles or totals. */
  readonly doubtful: readonly Line[];
  readonly separator?: Separator;
  readonly pairing?: Pairing;
  readonly notes: readonly NotationNote[];
}

/**
 * Reads pasted text as cells of a table, and changes nothing. Returns undefined for an ordinary
 * paste, which the focused field is to take.
 */
export function planPaste(pasted: Pasted, target: PasteTarget): PastePlan | 'tooLong' | undefined {
  const { text, isOneCell } = pasted;
  const hasTabs = text.includes('\t');
  const separator = isOneCell ? undefined : findSeparator(text, target);
  const isCsv = !!separator && separator.verdict !== 'doubtful';
  const lines = isOneCell ? [[text]] : readLines(text, isCsv ? separator.text : '\t', MOST_LINES);
  if (!lines) return target.takesLines && !hasTabs && !isCsv ? undefined : 'tooLong';
  if (!isCsv && !isForTable(lines, pasted, target)) return undefined;

  const header = findHeader(lines, target);
  const pairing = header && pairColumns(header, lines, target);
  const columnOf = (position: number): number => {
    const column = pairing ? (pairing.columns[position] ?? -1) : target.column + position;
    return column < target.columns.length ? column : -1;
  };
  const { body, ...sorted } = sortRows(lines, header, target);
  const { kept, blankRows } = dropBlankRows(body, columnOf, target);
  if (kept.length > MOST_ROWS) return 'tooLong';

  const rows = kept.map((line) => line.map((cell, at) => ({ column: columnOf(at), text: cell })));
  const notes = settleNotation(rows.flat(), target);
  const blankAbove = lines.slice(0, header?.at ?? 0).filter((line) => !hasText(line)).length;
  return { ...sorted, rows, blankRows: blankRows + blankAbove, separator, pairing, notes };
}

/** Whether the text is several cells, or one that its field would misread. */
function isForTable(lines: readonly Line[], pasted: Pasted, target: PasteTarget): boolean {
  const { text } = pasted;
  const [first = [], ...rest] = lines;
  const [cell = ''] = first;
  if (first.length < 2 && !rest.some(hasText)) {
    const column = target.columns[target.column];
    const hadQuotes = !text.replace(/^\ufeff/, '').startsWith(cell);
    return hadQuotes || (isSheetNumber(cell) && !!column && holdsNumbers(column));
  }
  if (!target.takesLines) return true;
  // Prose may have a tab in it, or be indented by them. A spreadsheet's rows are all as wide.
  const isEven = first.length > 1 && rest.every(({ length }) => length === first.length);
  const isHeaded = (findHeader(lines, target)?.known ?? 0) > 1;
  return isHeaded || (isEven && lines.some(([start]) => start));
}

/** Takes the header, titles and totals out. Blank rows stay, except above the header. */
function sortRows(
  lines: readonly Line[],
  header: Header | undefined,
  target: PasteTarget,
): Pick<PastePlan, 'passedOver' | 'doubtful'> & { body: Line[] } {
  const names = header && lines[header.at];
  const above = lines.slice(0, header?.at ?? 0).filter(hasText);
  const below = lines.slice((header?.at ?? -1) + 1);
  const titles = above.filter((line) => names && isTitle(line, names, target));
  const isBlock = !!names && names.length > 1;
  const repeats = below.filter((line) => isBlock && line.every((cell, at) => cell === names[at]));
  const rulings = [below[0], below.findLast(hasText)].filter(isRuling);

  const out = new Set([...titles, ...repeats.filter(hasText), ...(isBlock ? rulings : [])]);
  const data = [...above, ...below].filter((line) => !out.has(line));
  const totals = findTotals(data.filter(hasText), target.totalWords);
  for (const line of totals.sure) out.add(line);
  // A header of one word might have been a value.
  if (names && !isBlock) out.add(names);
  const body = data.filter((line) => !out.has(line));
  const odd = [...above.filter((line) => !out.has(line)), ...totals.doubtful, ...loneEnds(body)];
  return {
    body,
    passedOver: lines.filter((line) => out.has(line)),
    doubtful: [...new Set(odd)],
  };
}

function isRuling(line: Line | undefined): line is Line {
  return !!line && hasText(line) && line.filter(isFilled).every((cell) => RULING.test(cell));
}

/** A first or last row with one cell may be a title or a footnote, if every other row has several. */
function loneEnds(lines: readonly Line[]): Line[] {
  const filled = lines.filter(hasText);
  const lone = filled.filter((line) => line.filter(isFilled).length === 1);
  const areEnds = lone.every((line) => line === filled[0] || line === filled.at(-1));
  return areEnds && filled.length - lone.length > 1 ? lone : [];
}

/** A row above the header is a title if it fills fewer cells, or starts with a label like `Date:`. */
function isTitle(line: Line, header: Line, target: PasteTarget): boolean {
  const [first = '', ...rest] = line.filter(isFilled);
  if (header.length === 1) return !canRead(target.columns[target.column], first);
  return rest.length + 1 < header.filter(isFilled).length || first.trim().endsWith(':');
}

/**
 * A blank row keeps its place where it lands beside columns that the paste leaves alone. Otherwise
 * the prices under it would move up to the wrong items. A paste of only blank rows empties cells.
 */
function dropBlankRows(
  lines: readonly Line[],
  columnOf: (position: number) => number,
  target: PasteTarget,
): { kept: readonly Line[]; blankRows: number } {
  const last = lines.findLastIndex(hasText);
  if (last < 0) return { kept: lines, blankRows: 0 };
  const width = lines.reduce((most, { length }) => Math.max(most, length), 0);
  const covered = Array.from({ length: width }, (_, position) => columnOf(position));
  const isPartial = target.columns.some(({ read }, at) => read && !covered.includes(at));

  const kept: Line[] = [];
  let blankRows = 0;
  lines.forEach((line, at) => {
    const landsOnRow = kept.length < target.rowsBelow;
    // A sheet gives a blank row all its tabs, so a bare line break is none of its rows.
    const isSheetRow = line.length === width;
    if (hasText(line) || (isPartial && isSheetRow && landsOnRow && target.rowsBelow > 1))
      kept.push(line);
    // Blank rows at the end come with a generous selection, and are seldom worth a word.
    else if (at < last || (isSheetRow && landsOnRow)) blankRows++;
  });
  return { kept, blankRows };
}
