import { plainText } from 'ngx-fieldwork/internal';
import type { Reading } from '../text-entry';

/** Stands where a currency, unit or percent sign was. No text has it after `plainText`. */
const SIGN = '\n';
/** Enough values to bring out each plural form of a unit. In Croatian, the cents decide the form. */
const SAMPLES = [0, 1, 2, 3, 5, 11, 100, 1.01, 1.02, 1.5, 1e6];

/** Writes numbers as a locale does, and reads them strictly: it never rounds, and never guesses. */
export class NumberCodec {
  readonly #formatter: Intl.NumberFormat;
  readonly #decimal: string;
  readonly group: string;
  readonly #grouped: RegExp;
  /** A currency or unit that `Intl` does not know. It is written as it is, after the number. */
  readonly #plainSign?: string;
  #signs?: string[];

  constructor(
    private readonly locale: string,
    private readonly options: Intl.NumberFormatOptions,
  ) {
    if (!isKnownToIntl(options)) {
      this.#plainSign = options.currency ?? options.unit;
      options = { ...options, style: 'decimal', currency: undefined, unit: undefined };
    }
    const { minimumFractionDigits } = new Intl.NumberFormat(locale, options).resolvedOptions();
    this.options = { ...options, minimumFractionDigits, maximumFractionDigits: 20 };
    this.#formatter = new Intl.NumberFormat(locale, this.options);

    const parts = new Intl.NumberFormat(locale, {
      ...this.options,
      useGrouping: true,
    }).formatToParts(1234567890.125);
    const first = (type: string): string => parts.find((part) => part.type === type)?.value ?? '';
    this.#decimal = plainText(first('decimal'));
    this.group = plainText(first('group')) || ' ';
    // India groups by twos above the thousands.
    const size = [...(parts.filter(({ type }) => type === 'integer').at(-2)?.value ?? '')].length;
    this.#grouped = new RegExp(`^[1-9]\\d{0,2}((_\\d{3})*|(_\\d{${size}})*)_\\d{3}$`);
  }

  format(exact: number | `${number}`): string {
    const value = Number(exact);
    // Twenty decimals would show a very small number as another.
    const formatter =
      value && Math.abs(value) < 1e-3
        ? new Intl.NumberFormat(this.locale, { ...this.options, maximumSignificantDigits: 21 })
        : this.#formatter;
    // Arabic writes one or two of some units as a bare word.
    const text = formatter.formatToParts(value).some(({ type }) => type === 'integer')
      ? formatter.format(exact)
      : value.toLocaleString(this.locale);
    return this.#plainSign ? `${text}\u00a0${this.#plainSign}` : text;
  }

  parse(typed: string): Reading<number> {
    let text = comparable(typed);
    if (!text) return { value: null };
    if (!/\d/.test(text)) return { value: null, errors: { numeric: true } };
    // Accounts put a negative amount in brackets, and price tags a dash for no cents.
    text = text.replace(/^([^\d(-]*)\(([^-]*)\)/, '-$1$2');
    if (this.options.currency) text = text.replace(/(\d)[.,]--?(?!\d)/, '$1');
    // Cape Verde writes 12$50. The Arabic decimal sign, which every locale accepts, takes its place.
    if (this.#decimal === '$') text = text.replace(/(?<=\d)\$(?=\d)/, '٫');
    this.#signs ??= this.#plainSign
      ? [comparable(this.#plainSign)]
      : signsOf(this.locale, this.options);
    for (const sign of this.#signs) {
      const isDotted = /\p{L}/u.test(sign) && text.includes(`${sign}.`);
      // In "5 zł.", the dot ends an abbreviation. Whether it does in "Rs.500" is anyone's guess.
      if (isDotted && !text.endsWith(`${sign}.`))
        return { value: null, errors: { numberFormat: true } };
      text = text.replace(isDotted ? `${sign}.` : sign, SIGN);
    }

    const [, minus, body = ''] =
      /^\s*(?:(-)\s*|\+\s*)?([\d.,٫][\d.,٫٬' ]*)$/.exec(text.trimEnd()) ?? [];
    const digits = this.#split(body);
    if (!digits) return { value: null, errors: { numberFormat: true } };

    const shift = this.options.style === 'percent' ? 'e-2' : '';
    const value = Number(`${minus ?? ''}0${digits.whole}.${digits.fraction}0${shift}`);
    const kept = significant(value.toExponential().replace(/e.*/, ''));
    return Number.isFinite(value) && kept === significant(digits.whole + digits.fraction)
      ? { value: value || 0 }
      : { value: null, errors: { numberPrecision: true } };
  }

  /** The digits on each side of the decimal sign, if every separator is in its place. */
  #split(body: string): { whole: string; fraction: string } | undefined {
    // A point or comma that the locale has no use for is a decimal sign, unless it could be a
    // foreigner's thousands separator.
    const spare = /^\d*([.,])(?!\d{3}$)\d*$/.exec(body)?.[1];
    const decimal = spare && spare !== this.group ? spare : this.#decimal;
    const [integer = '', fraction = '', extra] = body.replace('٫', decimal).split(decimal);
    const whole = integer.replaceAll(this.group, '_').replace(/[ ٬]/g, '_');

    const valid =
      extra === undefined &&
      /^\d*$/.test(fraction) &&
      (/^\d*$/.test(whole) ? whole || fraction : this.#grouped.test(whole));
    return valid ? { whole: whole.replaceAll('_', ''), fraction } : undefined;
  }
}

function isKnownToIntl({ currency, unit }: Intl.NumberFormatOptions): boolean {
  try {
    return !!new Intl.NumberFormat('en', { currency, unit });
  } catch {
    return false;
  }
}

/** What may stand beside a number, longest first: its currency or unit, in each way of writing it. */
function signsOf(locale: string, options: Intl.NumberFormatOptions): string[] {
  const { currency, style } = options;
  const formatters = [new Intl.NumberFormat(locale, options)];
  // Other documents say $ for CA$, and US$ for $. The field has only one currency, so both are clear.
  for (const currencyDisplay of currency
    ? (['symbol', 'narrowSymbol', 'name', 'code'] as const)
    : [])
    for (const tag of [locale, 'en-001'])
      formatters.push(new Intl.NumberFormat(tag, { ...options, currencyDisplay }));

  const signs = formatters
    .flatMap((formatter) => SAMPLES.flatMap((sample) => formatter.formatToParts(sample)))
    .filter(({ type }) => ['currency', 'unit', 'percentSign', 'literal'].includes(type))
    .map(({ value }) => comparable(value))
    .concat(style === 'percent' ? '%' : '');
  return [...new Set(signs)].filter(Boolean).sort((a, b) => b.length - a.length);
}

/** The yen, pound and won signs have full-width twins. */
function comparable(text: string): string {
  return plainText(text)
    .replace(/[\uffe0-\uffe6]/g, (wide) => wide.normalize('NFKC'))
    .toLowerCase();
}

function significant(digits: string): string {
  return /[1-9](\d*[1-9])?/.exec(digits.replace('.', ''))?.[0] ?? '';
}
