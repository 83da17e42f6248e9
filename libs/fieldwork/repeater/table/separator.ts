import { countUneven, hasText, readLines, type Line } from './clipboard';
import { findHeader } from './header-row';
import {
  canRead,
  isStrict,
  mostly,
  SAMPLE,
  sampleAt,
  suits,
  type PasteTarget,
} from './paste-target';

/** Text that has semicolons between its cells has commas in its numbers, so those come last. */
const SEPARATORS = [';', '|', ','];
/** The start of a paste is enough to judge it. */
const HEAD = 20_000;
/** `1,5` and `$1,200.50`. */
const ONE_NUMBER = /^[-+(\p{Sc} ]*\d[\d.]*(,\d+|(,\d{3})+(\.\d+)?)[)%\p{Sc} ]*$/u;

/** What may stand between the cells of text that did not come from a sheet. */
export interface Separator {
  readonly text: string;
  /**
   * `named`: a header proves it. `likely`: the pieces suit the columns. `doubtful`: they do, but
   * the lines may as well be a list, such as `High Street, 12`, and so are not split.
   */
  readonly verdict: 'named' | 'likely' | 'doubtful';
}

/** Tells CSV from a list that merely has commas. Returns undefined for a list. */
export function findSeparator(text: string, target: PasteTarget): Separator | undefined {
  const head = text.slice(0, HEAD);
  // A sheet has tabs from its first row on. A CSV file may have one further down, inside a cell.
  if (/^[^\r\n]*\t/.test(head)) return undefined;
  const readings = SEPARATORS.filter((separator) => head.includes(separator)).map((separator) => {
    const lines = (readLines(head, separator, Infinity) ?? []).filter(hasText);
    // The last line of a longer text may be cut short.
    if (text.length > HEAD) lines.pop();
    const header = lines.some((line) => line.length > 1) ? findHeader(lines, target) : undefined;
    const body = lines.slice((header?.at ?? -1) + 1).slice(0, SAMPLE);
    return { separator, header, body };
  });

  const named = readings.find(({ header }) => header && header.known > 1);
  if (named) return { text: named.separator, verdict: 'named' };
  const reading = readings.find(({ body }) => mostly(body, (line) => line.length > 1));
  if (!reading || target.takesLines || text.includes('\t')) return undefined;
  const verdict = judge(reading.body, reading.separator, target);
  if (verdict) return { text: reading.separator, verdict };
  // A header that is partly known may have its columns in another order.
  const isHeaded = reading.header && !countUneven(reading.body) && !isSpaced(reading.body);
  return isHeaded ? { text: reading.separator, verdict: 'likely' } : undefined;
}

/** Judges rows that have no header by how their pieces suit the columns from the focused one on. */
function judge(
  lines: readonly Line[],
  separator: string,
  target: PasteTarget,
): Separator['verdict'] | undefined {
  const columns = target.columns.slice(target.column);
  const [focused, next] = columns;
  const wholes = lines.map((line) => line.join(separator));
  if (!next || (isStrict(focused) && mostly(wholes, (whole) => canRead(focused, whole))))
    return undefined;

  // Only a column that could refuse its pieces is evidence.
  const votes = columns.flatMap((column, at) => {
    const sample = sampleAt(lines, at);
    return sample.length && isStrict(column) ? mostly(sample, (one) => suits(column, one)) : [];
  });
  const ayes = votes.filter(Boolean).length;
  const isOneNumber = wholes.every((whole) => ONE_NUMBER.test(whole));
  if (lines.length === 1)
    return ayes > 1 && ayes === votes.length && /[\p{L};]/u.test(wholes.join())
      ? 'likely'
      : undefined;

  const isEven = !countUneven(lines);
  if (ayes * 2 < votes.length) return isEven && !isSpaced(lines) ? 'doubtful' : undefined;
  if (!ayes && !isEven) return undefined;

  // `Screw 3,5` is one name where the comma is a decimal sign.
  const hasDecimals =
    isStrict(next) && canRead(next, '1,5') && wholes.every((one) => /^[^,;]*\d,\d[^,]*$/.test(one));
  const isTooWide = !ayes && lines.some((line) => line.length > columns.length);
  const isProse = isSpaced(lines) && ayes < 2;
  return isOneNumber || hasDecimals || isTooWide || isProse ? 'doubtful' : 'likely';
}

/** People put a space after a comma, and programs do not. */
function isSpaced(lines: readonly Line[]): boolean {
  const split = lines.filter((line) => line.length > 1);
  return mostly(split, (line) => line.slice(1).every((cell) => cell.startsWith(' ')));
}
