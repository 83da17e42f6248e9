import { FormControl, Validators } from '@angular/forms';
import { NumberParser } from '@internationalized/number';
import fc from 'fast-check';
import { integer, max, min, required, step } from 'ngx-fieldwork/validators';
import { describe, expect, it } from 'vitest';
import { localeField } from '../../test/locale-field';
import { LOCALES } from '../../test/locales';
import { errors, input, render, settle } from '../../test/render';

const FIELD = 'fw-number-field';

describe('fw-number-field', () => {
  it.each<[string, Record<string, unknown>]>([
    [
      'de',
      {
        '12,3': 12.3,
        '1.234,5': 1234.5,
        '1.234': 1234,
        '1.5': 'numberFormat',
        '1,234.5': 'numberFormat',
      },
    ],
    [
      'fr',
      {
        '1 234,5': 1234.5,
        '1\u00a0234,5': 1234.5,
        '1\u202f234,5': 1234.5,
        '1\u2009234,5': 1234.5,
        '1.5': 1.5,
        '1.500': 'numberFormat',
      },
    ],
    ['de-CH', { "1'234.5": 1234.5, '1’234.5': 1234.5, '1,5': 1.5 }],
    ['en-IN', { '12,34,567': 1234567, '1,234,567': 1234567, '1,23': 'numberFormat' }],
    ['ar-EG', { '١٬٢٣٤٫٥': 1234.5, '1.5': 1.5 }],
    [
      'en',
      {
        '١٢٣': 123,
        '１２３．５': 123.5,
        '−5': -5,
        '+ 5': 5,
        '.5': 0.5,
        '5.': 5,
        '007': 7,
        '-0': 0,
        '  ': null,
        '1 000': 1000,
      },
    ],
    [
      'en',
      {
        '12e': 'numberFormat',
        '1e3': 'numberFormat',
        '4-5': 'numberFormat',
        '--5': 'numberFormat',
        '5²': 'numberFormat',
        $5: 'numberFormat',
        abc: 'numeric',
        '.': 'numeric',
      },
    ],
    [
      'en',
      {
        '12,3': 'numberFormat',
        '0,123': 'numberFormat',
        '1,2345': 'numberFormat',
        '1 2': 'numberFormat',
        '1.2.3': 'numberFormat',
        '1.234,5': 'numberFormat',
      },
    ],
    [
      'en',
      {
        '9007199254740991': 2 ** 53 - 1,
        '9007199254740993': 'numberPrecision',
        '0.12345678901234567891': 'numberPrecision',
        ['9'.repeat(400)]: 'numberPrecision',
        '1.500000000000000000000': 1.5,
      },
    ],
  ])('reads in %s: %#', async (locale, cases) => {
    const { read } = await localeField(FIELD, locale);
    expect(Object.fromEntries(Object.keys(cases).map((text) => [text, read(text)]))).toEqual(cases);
  });

  it.each([
    ['currency="EUR"', 'de', '1234,5', 1234.5, '1.234,50\u00a0€'],
    ['currency="USD"', 'en', 'usd -5', -5, '-$5.00'],
    ['currency="USD"', 'en', '1.005', 1.005, '$1.005'],
    ['percent', 'en', '7', 0.07, '7%'],
    ['unit="kilogram" decimals="1"', 'en', '3KG', 3, '3.0 kg'],
    ['[grouping]="false"', 'en', '2,024', 2024, '2024'],
  ])('with %s in %s, tidies %s on leaving', async (attributes, locale, text, value, tidy) => {
    const { user, control, box } = await localeField(`${FIELD} ${attributes}`, locale);
    await user.type(box, text);
    expect([control.value, box.value]).toEqual([value, text]);
    await user.tab();
    expect([control.value, box.value]).toEqual([value, tidy]);
  });

  it('does not take the dot of an abbreviation for a decimal sign', async () => {
    const { read } = await localeField(`${FIELD} currency="PKR"`, 'en-PK');
    expect(['Rs.500', 'Rs 500'].map(read)).toEqual(['numberFormat', 500]);
  });

  it('reads an abbreviation with a dot after the amount', async () => {
    const { read } = await localeField(`${FIELD} currency="PLN"`, 'pl');
    expect(['4,50 zł.', '4,50 zł.5'].map(read)).toEqual([4.5, 'numberFormat']);
  });

  it.each(['at once', 'later'])(
    'is not upset by a store that writes each edit back %s',
    async (when) => {
      const { user, control, box } = await localeField(`${FIELD} currency="USD"`);
      const echo = () => control.setValue(control.value, { emitEvent: false });
      control.valueChanges.subscribe(when === 'later' ? () => queueMicrotask(echo) : echo);
      await user.type(box, '-21.5');
      expect([box.value, control.value]).toEqual(['-21.5', -21.5]);
      await user.keyboard('e');
      control.reset();
      expect([box.value, control.errors]).toEqual(['', null]);
    },
  );

  it('does not join digits across a currency sign', async () => {
    expect((await localeField(`${FIELD} currency="USD"`)).read('1$2')).toBe('numberFormat');
  });

  it.each([[[]], [[required()]]])(
    'keeps unreadable text, and shows the expected form: %#',
    async (validators) => {
      const { user, control, box } = await localeField(FIELD, 'de', validators);
      await user.type(box, '1.5{Tab}');
      expect([box.value, control.value, control.valid]).toEqual(['1.5', null, false]);
      expect(errors()).toEqual(['X must be a number written like 12.345,6']);
    },
  );

  it.each([
    '',
    'currency="EUR"',
    'currency="JPY"',
    'percent',
    'unit="hour"',
    'unit="kilometer-per-hour"',
  ])('reads back what it writes, in every locale: %s', async (attributes) => {
    const { control, box, read, switchTo } = await localeField(`${FIELD} ${attributes}`);
    const numbers = fc.oneof(
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.integer().map((n) => n / 100),
      fc.nat(12),
    );
    for (const locale of LOCALES) {
      switchTo(locale);
      fc.assert(
        fc.property(numbers, (value) => {
          control.setValue(value);
          expect(read(box.value), `${box.value} in ${locale}`).toBe(value || 0);
        }),
        { numRuns: 25 },
      );
    }
  });

  it('never reads another number than @internationalized/number does', async () => {
    const { read, switchTo } = await localeField(FIELD);
    for (const locale of ['en', 'de', 'hi', 'pt']) {
      switchTo(locale);
      const oracle = new NumberParser(locale);
      fc.assert(
        fc.property(fc.string({ unit: fc.constantFrom(...'0112359.,-'), maxLength: 9 }), (text) => {
          const value = read(text);
          fc.pre(typeof value === 'number');
          expect(value).toBe(oracle.parse(text) || 0);
        }),
      );
    }
  });

  it('rewrites its number, but not unreadable text, when the locale switches', async () => {
    const { box, control, read, switchTo } = await localeField(FIELD);
    read('1234.5');
    switchTo('de');
    expect([box.value, control.value]).toEqual(['1.234,5', 1234.5]);
    read('12e');
    switchTo('en');
    expect(box.value).toBe('12e');
  });

  it.each([
    [[step(0.1)], '0.2', '{ArrowUp}', 0.3],
    [[step(5, { from: 1 })], '8', '{ArrowDown}', 6],
    [[Validators.min(14)], '', '{ArrowDown}', 14],
    [[Validators.max(2)], '1', '{ArrowUp}{ArrowUp}', 2],
    [[max(2)], '9', '{ArrowUp}', 9],
    [[max(2)], '9', '{ArrowDown}', 2],
    [[], '', '{ArrowDown}', -1],
    [[], '4-5', '{ArrowUp}', null],
  ])('steps by arrow keys within its validators: %#', async (validators, text, keys, expected) => {
    const { user, control, box } = await localeField(FIELD, 'en', validators);
    await user.type(box, text + keys);
    expect(control.value).toBe(expected);
  });

  it.each([
    [[min(0), integer()], 'numeric'],
    [[min(0)], 'decimal'],
  ])('chooses its keypad: %#', async (validators, keypad) => {
    expect((await localeField(FIELD, 'en', validators)).box).toHaveAttribute('inputmode', keypad);
  });

  it('words a limit as it writes the value', async () => {
    const { user, box } = await localeField(`${FIELD} percent`, 'en', [max(0.5)]);
    await user.type(box, '60{Tab}');
    await settle();
    expect(errors()).toEqual(['X must be 50% or less']);
  });
});

it.each([
  ['currency="USDT"', 'USDT', 'usdt 1,250.5'],
  ['currency="€"', '€', '€1250.50'],
  ['unit="px"', 'px', '1250.5px'],
  ['unit="m2"', 'm2', '1,250.5 m2'],
])(
  '%s, which Intl does not know, shows as plain text and reads back',
  async (attribute, sign, typed) => {
    const control = new FormControl(3, Validators.max(1000));
    const { user } = await render(
      `<fw-number-field label="X" ${attribute} [formControl]="control" />`,
      { control },
    );
    expect(input('X').value).toBe(`3\u00a0${sign}`);
    await user.clear(input('X'));
    await user.keyboard(`${typed}{Tab}`);
    expect([control.value, input('X').value]).toEqual([1250.5, `1,250.5\u00a0${sign}`]);
    expect(errors()).toEqual([`X must be 1,000\u00a0${sign} or less`]);
  },
);

it.each([
  ['es', 1234, '1234'],
  ['es', 12345, '12.345'],
  ['pl', 1234, '1234'],
  ['de', 1234, '1.234'],
])('groups digits only where %s does: %i', async (locale, value, text) => {
  const { control, box, read } = await localeField('fw-number-field', locale);
  control.setValue(value);
  expect(box).toHaveValue(text);
  expect(read(value.toLocaleString(locale, { useGrouping: true }))).toBe(value);
});
