import { isIsoDate, plainText, toIsoDate, type CellReading } from 'ngx-fieldwork/internal';
import { canRead, type PasteTarget, type TargetColumn } from './paste-target';

// How a sheet writes its numbers and dates, where that differs from how a person types them.

/** `1.23E+11`, which a sheet shows when a number is too long for its column. */
const SCIENTIFIC = /^-?\d([.,]\d+)?E[+-]\d+$/i;
/** `$-`, `- €` and `CHF -`. A bare dash counts only with its padding, as it may mean "unknown". */
const ACCOUNTING_ZERO = /^(\s*[A-Z]{0,2}\p{Sc}\s*[-–]|\s*[-–]\s*\p{Sc}|\s+[-–]\s)\s*$/u;
/** A day and a month in either order, the year, and perhaps a time. */
const NUMERIC_DATE = /^(\d\d?)([./-]) ?(\d\d?)\2 ?(\d{4})(?!\d)(.*)$/;

/** A pasted cell that has a column. */
export interface PlannedCell {
  readonly column: number;
  text: string;
}

/** What the person is to be told about how a column was read. */
export type NotationNote =
  | {
      readonly key: 'ui.tableDateOrder';
      readonly name: string;
      readonly text: string;
      readonly day: string;
    }
  | {
      readonly key: 'ui.tableAmbiguous' | 'fwCutDigits';
      readonly name: string;
      readonly text: string;
    };

type Read = NonNullable<TargetColumn['read']>;

/** Reads a cell as its field does, except for two forms of number that only sheets write. */
export function readPasted(read: Read, text: string): CellReading | undefined {
  const reading = read(text);
  if (!reading?.errors || !isSheetNumber(text) || !holdsNumbers({ read })) return reading;
  if (SCIENTIFIC.test(text.trim()))
    return { ...reading, errors: { fwCutDigits: { text: text.trim() } } };
  // The field knows its own currency in letters, as in `- zł`.
  const zero = read(ACCOUNTING_ZERO.test(text) ? '0' : text.replace(/[-–]/, '0'));
  return zero?.errors ? reading : zero;
}

/** Whether the text is in a form that `readPasted` may read differently from a field. */
export function isSheetNumber(text: string): boolean {
  const hasOnlyDash = /^[^\d–-]*[-–][^\d–-]*$/.test(text) && text.length > 1;
  return hasOnlyDash || SCIENTIFIC.test(text.trim());
}

export function holdsNumbers({ read }: Pick<TargetColumn, 'read'>): boolean {
  const reading = read?.('1234567');
  return !reading?.errors && typeof reading?.value === 'number';
}

/**
 * Looks at each column as a whole. Dates in a foreign order are rewritten in place, so that their
 * field reads them rightly. Returns what the person should know.
 */
export function settleNotation(cells: readonly PlannedCell[], target: PasteTarget): NotationNote[] {
  const byColumn = target.columns.map((_, at) => cells.filter(({ column }) => column === at));
  const dates = target.columns.map(({ holdsDates }, at) =>
    holdsDates ? (byColumn[at] ?? []).flatMap(numericDateIn) : [],
  );
  const numbers = target.columns.flatMap((column, at) =>
    holdsNumbers(column) ? (byColumn[at] ?? []).map(({ text }) => text) : [],
  );
  return target.columns.flatMap((column, at) => {
    const texts = (byColumn[at] ?? []).map(({ text }) => text.trim());
    if (!column.read || !texts.length) return [];
    if (column.holdsDates) return settleDates(dates[at] ?? [], dates.flat(), column, target.locale);
    return holdsNumbers(column)
      ? findAmbiguousNumber(texts, numbers, column)
      : findCutCode(texts, column);
  });
}

type Order = 'day' | 'month';

interface NumericDate {
  readonly cell: PlannedCell;
  readonly separator: string;
  /** What follows the year. */
  readonly time: string;
  /** The ISO day that it means with the day first, and with the month first, where that is real. */
  readonly day?: string;
  readonly month?: string;
}

function numericDateIn(cell: PlannedCell): NumericDate[] {
  const [, a = '', separator, b = '', year = '', time = ''] =
    NUMERIC_DATE.exec(plainText(cell.text)) ?? [];
  if (!separator) return [];
  const real = (iso: string): string | undefined => (isIsoDate(iso) ? iso : undefined);
  const [day, month] = [real(toIsoDate(+year, +b, +a)), real(toIsoDate(+year, +a, +b))];
  return [{ cell, separator, time, day, month }];
}

/** `25.11.2024` proves that the day comes first. A column with no such proof follows the others. */
function settleDates(
  own: readonly NumericDate[],
  all: readonly NumericDate[],
  { names: [name] }: TargetColumn,
  locale: string,
): NotationNote[] {
  if (!own.length) return [];
  const usual = usualDate(locale);
  const [proven, rival] = provenOrders(provenOrders(own).length ? own : all);
  const ambiguous = own.find(isAmbiguous);

  // One odd date alone may be a slip, and is left for its field to refuse.
  const isPattern = own.length > 1 || all.some(isAmbiguous);
  if (proven && !rival && proven !== usual.first && isPattern) {
    const example = ambiguous ?? own.find((date) => date[proven]);
    const [text = '', day] = [example?.cell.text.trim(), example?.[proven]];
    for (const date of own) if (date[proven]) date.cell.text = date[proven] + date.time;
    return day ? [{ key: 'ui.tableDateOrder', name, text, day }] : [];
  }
  const isDoubtful = rival || (!proven && ambiguous?.separator !== usual.separator);
  return ambiguous && isDoubtful
    ? [{ key: 'ui.tableAmbiguous', name, text: ambiguous.cell.text.trim() }]
    : [];
}

function isAmbiguous({ day, month }: NumericDate): boolean {
  return !!day && !!month && day !== month;
}

function provenOrders(dates: readonly NumericDate[]): Order[] {
  const orders: Order[] = [];
  if (dates.some(({ day, month }) => day && !month)) orders.push('day');
  if (dates.some(({ day, month }) => month && !day)) orders.push('month');
  return orders;
}

/** The part that the locale writes first, and the sign after it. */
function usualDate(locale: string): { first?: string; separator?: string } {
  const [first, literal] = new Intl.DateTimeFormat(locale, { dateStyle: 'short' }).formatToParts(0);
  return { first: first?.type, separator: literal && plainText(literal.value) };
}

/** `1.234` may be over a thousand in a paste that also has `2,50`. */
function findAmbiguousNumber(
  texts: readonly string[],
  all: readonly string[],
  column: TargetColumn,
): NotationNote[] {
  const foreign = ['.', ','].find((sign) => !canRead(column, `1${sign}5`));
  if (!foreign) return [];
  const foreignDecimals = new RegExp(`\\d[${foreign}]\\d\\d?\\D*$`);
  const text = texts.find((one) => /^\D*[1-9]\d{0,2}[.,]\d{3}\D*$/.test(one));
  return text && all.some((one) => foreignDecimals.test(one))
    ? [{ key: 'ui.tableAmbiguous', name: column.names[0], text }]
    : [];
}

/** A column of text takes `1.23E+11` as it is, though it was most likely a barcode or a phone number. */
function findCutCode(texts: readonly string[], column: TargetColumn): NotationNote[] {
  const text = texts.find((one) => SCIENTIFIC.test(one) && one.includes('+'));
  return text && canRead(column, text) ? [{ key: 'fwCutDigits', name: column.names[0], text }] : [];
}
