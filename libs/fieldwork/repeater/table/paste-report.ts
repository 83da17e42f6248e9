import type { RowList } from '../row-list';
import { isFilled, type Line } from './clipboard';
import type { PastePlan } from './paste-plan';

/** So many rows or headers are quoted, each up to so many characters. */
const MOST_QUOTED = 5;
const LONGEST_QUOTE = 60;

/** What came of filling in a plan. */
export interface FillCounts {
  readonly Pasted: number;
  readonly RowsLeft: number;
  readonly CellsLeft: number;
  readonly Skipped: number;
  readonly Unread: number;
  readonly Invalid: number;
}

/** The sentences that tell of a paste. The first says how many rows were filled. Reads signals. */
export function describePaste(
  counts: FillCounts,
  plan: Omit<PastePlan, 'rows'>,
  text: RowList['text'],
  locale: string,
): string[] {
  const { blankRows, passedOver, doubtful, separator, pairing, notes } = plan;
  const counted = Object.entries(counts)
    .filter(([key, count]) => count || key === 'Pasted')
    .map(([key, count]) => text(`ui.table${key as keyof FillCounts}`, { count }));

  const choices = [
    separator?.verdict === 'likely' && text('ui.tableSplit', separator),
    separator?.verdict === 'doubtful' && text('ui.tableNotSplit', separator),
    blankRows > 0 && text('ui.tableBlankRows', { count: blankRows }),
    passedOver.length > 0 && text('ui.tablePassedOver', { names: quoteRows(passedOver) }),
    doubtful.length > 0 && text('ui.tableDoubtful', { names: quoteRows(doubtful) }),
    pairing?.guess && text('ui.tablePaired', pairing.guess),
    !!pairing?.unknown.length && text('ui.tableNoColumn', { names: shorten(pairing.unknown) }),
    !!pairing?.free.length && text('ui.tableNotFilled', { names: [...pairing.free] }),
  ].filter((sentence) => typeof sentence === 'string');

  // An error's message has no full stop, so only one is told, and last.
  const cut = notes.filter(({ key }) => key === 'fwCutDigits').slice(0, 1);
  const notation = [...notes.filter(({ key }) => key !== 'fwCutDigits'), ...cut].map((note) =>
    note.key === 'ui.tableDateOrder'
      ? text(note.key, { ...note, when: inWords(note.day, locale) })
      : text(note.key, note, note.name),
  );
  return [...counted, ...choices, ...notation];
}

function quoteRows(lines: readonly Line[]): string[] {
  return shorten(lines.map((line) => line.filter(isFilled).join(' ').replace(/\s+/g, ' ').trim()));
}

/** The last quote says how many more there are, as `… +3`. */
function shorten(texts: readonly string[]): string[] {
  const shown = texts
    .slice(0, MOST_QUOTED)
    .map((text) => (text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text));
  return texts.length > MOST_QUOTED ? [...shown, `… +${texts.length - MOST_QUOTED}`] : shown;
}

function inWords(day: string, locale: string): string {
  const style = { dateStyle: 'long', calendar: 'gregory', timeZone: 'UTC' } as const;
  return new Intl.DateTimeFormat(locale, style).format(new Date(day));
}
