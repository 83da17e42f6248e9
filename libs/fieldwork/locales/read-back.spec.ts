import { describe, expect, it } from 'vitest';
import { localeField } from '../test/locale-field';
import { CATALOG_TAGS } from '../test/locales';

/** Each catalog's own locale, and the regions of those languages that write things differently. */
const TAGS = [
  ...CATALOG_TAGS,
  ...'bn-IN fa-AF nn pt-AO pt-CV sv-FI zh-HK zh-MO hi-u-nu-deva th-u-nu-thai'.split(' '),
];

const NUMBERS = [0, 1, 2, 5, 21, -7, 0.5, -0.25, 1234, -1234.5, 12345.67, 1234567, -123456789.01];
/** Two days in each month, which between them fall on every day of the week. */
const DAYS = Array.from({ length: 12 }, (_, month) =>
  [5, 23].map((day) => new Date(Date.UTC(2024, month, day))),
).flat();
const DATE_STYLES: Intl.DateTimeFormatOptions[] = [
  {},
  { day: '2-digit', month: '2-digit', year: 'numeric' },
  { day: 'numeric', month: 'short', year: 'numeric' },
  { weekday: 'short', day: 'numeric', month: 'short', year: 'numeric' },
  { weekday: 'short', day: 'numeric', month: 'numeric', year: 'numeric' },
  { dateStyle: 'medium' },
  { dateStyle: 'long' },
  { dateStyle: 'full' },
];

describe.each(TAGS)('what Intl writes in %s is read back', (tag) => {
  const currency =
    {
      bg: 'BGN',
      bn: 'BDT',
      cs: 'CZK',
      da: 'DKK',
      fa: 'IRR',
      he: 'ILS',
      hi: 'INR',
      hu: 'HUF',
      id: 'IDR',
      ko: 'KRW',
      nb: 'NOK',
      'pt-CV': 'CVE',
      ro: 'RON',
      ru: 'RUB',
      sv: 'SEK',
      th: 'THB',
      uk: 'UAH',
      vi: 'VND',
      'zh-Hant': 'TWD',
    }[tag] ?? 'EUR';

  it.each<[string, string, Intl.NumberFormatOptions[]]>([
    ['numbers', '', [{}, { useGrouping: false }, { signDisplay: 'always' }]],
    [
      'amounts',
      `currency="${currency}"`,
      [
        { style: 'currency', currency },
        { style: 'currency', currency, currencySign: 'accounting' },
        { style: 'currency', currency, currencyDisplay: 'code' },
        { style: 'currency', currency, currencyDisplay: 'name' },
      ],
    ],
    ['percentages', 'percent', [{ style: 'percent' }]],
    ['measures', 'unit="kilogram"', [{ style: 'unit', unit: 'kilogram' }]],
  ])('%s', async (_, attributes, styles) => {
    const { read } = await localeField(`fw-number-field ${attributes}`, tag);
    const cases = styles.flatMap((style) => {
      const format = new Intl.NumberFormat(tag, { ...style, maximumFractionDigits: 2 });
      return NUMBERS.map((value) => [format.format(value), value] as const);
    });
    expect(
      cases
        .filter(([text, value]) => read(text) !== value)
        .map(([text]) => `${text} gave ${read(text)}`),
    ).toEqual([]);
  });

  it('dates', async () => {
    const { read } = await localeField('fw-date-field', tag);
    const cases = DATE_STYLES.flatMap((style) => {
      const format = new Intl.DateTimeFormat(tag, {
        ...style,
        calendar: 'gregory',
        timeZone: 'UTC',
      });
      return DAYS.map((day) => [format.format(day), day.toISOString().slice(0, 10)] as const);
    });
    expect(
      cases
        .filter(([text, value]) => read(text) !== value)
        .map(([text]) => `${text} gave ${read(text)}`),
    ).toEqual([]);
  });
});

describe.each(['fa', 'fa-AF', 'th', 'th-u-nu-thai'])('the usual calendar of %s', (tag) => {
  const write = (day: Date, style: Intl.DateTimeFormatOptions) =>
    day.toLocaleDateString(tag, { ...style, timeZone: 'UTC' });

  it('is read where the month is in words', async () => {
    const { read } = await localeField('fw-date-field', tag);
    // These span the end of a Persian leap year, whose last month has a thirtieth day.
    const newYear = [19, 20, 21, 22].map((day) => new Date(Date.UTC(2025, 2, day)));
    for (const day of [...DAYS, ...newYear, new Date('1950-01-01'), new Date('2099-12-31')])
      for (const dateStyle of ['medium', 'long', 'full'] as const) {
        const text = write(day, { dateStyle });
        expect(read(text), text).toBe(day.toISOString().slice(0, 10));
      }
  });

  it('is refused in digits alone, and never read as a Gregorian year', async () => {
    const { read } = await localeField('fw-date-field', tag);
    for (const text of DAYS.map((day) => write(day, {})))
      expect(read(text), text).toBe('dateFormat');
  });
});

it.each(
  Object.entries({
    bg: { '05.03.2024г.': '2024-03-05' },
    bn: { '২১শে ফেব্রুয়ারি ২০২৪': '2024-02-21', '৫ই মার্চ, ২০২৪': '2024-03-05' },
    ca: { "5 d'abril de 2024": '2024-04-05' },
    da: { 'd. 5. marts 2024': '2024-03-05' },
    el: { '5 ΜΑΪΟΥ 2024': '2024-05-05' },
    et: { '5. märts 2024. a': '2024-03-05' },
    fa: {
      '۱ فروردین ماه ۱۴۰۳': '2024-03-20',
      '۳۰ اسفند ۱۴۰۳': '2025-03-20',
      '۳۰ اسفند ۱۴۰۲': 'date',
      '۳۱ مهر ۱۴۰۳': 'date',
      'شنبه ۱ فروردین ۱۴۰۳': 'fwWeekday',
      '۱ فروردین ۲۰۲۴': 'dateFormat',
      '۵ آوریل ۱۴۰۳': 'dateFormat',
    },
    he: { '5 למרץ 2024': '2024-03-05', '\u200f5.3.2024\u200e': '2024-03-05' },
    hi: { '5 फरवरी 2024': '2024-02-05' },
    hr: { '5. ožujka 2024. godine': '2024-03-05', '5.3.2024.': '2024-03-05' },
    hu: { '2024.03.05.': '2024-03-05', '2024. ápr. 6., P': 'fwWeekday' },
    ko: { '2024.3.5': '2024-03-05', '2024년 3월 5일 (수)': 'fwWeekday' },
    lv: { '2024. gada 5. marts': '2024-03-05' },
    nb: { 'den 5. mars 2024': '2024-03-05' },
    ru: { '5 марта 2024 года': '2024-03-05', '05.03.2024г.': '2024-03-05' },
    sv: { 'den 5 mars 2024': '2024-03-05' },
    th: {
      'วันที่ 5 เดือน มีนาคม พ.ศ. 2567': '2024-03-05',
      '29 ก.พ. 2567': '2024-02-29',
      '29 ก.พ. 2568': 'date',
      '5 มีนาคม ค.ศ. 2567': 'dateFormat',
    },
    uk: { '5 березня 2024 року': '2024-03-05' },
    vi: {
      'Ngày 05 tháng 03 năm 2024': '2024-03-05',
      'tháng 3 ngày 5 năm 2024': '2024-03-05',
      'Thứ Năm, ngày 7 tháng 3 năm 2024': '2024-03-07',
      'Thứ Năm, ngày 5 tháng 3 năm 2024': 'fwWeekday',
      'tháng 3 năm 2024': 'dateIncomplete',
      'ngày 5 tháng 13 năm 2024': 'date',
    },
    'zh-TW': { '2024年3月5號': '2024-03-05', '113/3/5': 'dateYear' },
  }),
)('a date is read as people write it in %s', async (tag, cases) => {
  const { read } = await localeField('fw-date-field', tag);
  expect(Object.fromEntries(Object.keys(cases).map((text) => [text, read(text)]))).toEqual(cases);
});
