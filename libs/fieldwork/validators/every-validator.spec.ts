import { signal } from '@angular/core';
import { FormControl, type ValidatorFn } from '@angular/forms';
import fc from 'fast-check';
import { phone } from 'ngx-fieldwork/phone';
import * as v from 'ngx-fieldwork/validators';
import { describe, expect, it, vi } from 'vitest';
import { errors, render, settle } from '../test/render';
import { errorsOf } from '../test/validate';

const file = (name: string, type: string, size: number) =>
  new File([new Uint8Array(size)], name, { type });

/** A validator, a value that passes, one that fails, its errors, and their words. */
const CASES: [ValidatorFn, unknown, unknown, object, string][] = [
  [
    v.minLength(3),
    'ab😀',
    '👩‍👩‍👧',
    { minlength: { requiredLength: 3, actualLength: 1 } },
    'X must be at least 3 characters',
  ],
  [
    v.maxLength(1),
    '👩‍👩‍👧',
    'ab😀',
    { maxlength: { requiredLength: 1, actualLength: 3 } },
    'X must be at most 1 character',
  ],
  [
    v.pattern('cat|dog'),
    'dog',
    'catfish',
    { pattern: { requiredPattern: '^(?:cat|dog)$', actualValue: 'catfish' } },
    'X is not in the expected format',
  ],
  [v.noWhitespace(), 'a-b', 'a\u00a0b', { noWhitespace: true }, 'X must not contain spaces'],
  [
    v.allowedCharacters(/[a-z]/),
    'abc',
    'a!e\u0301!',
    { characters: { characters: ['!', 'e\u0301'] } },
    'X must not contain “!” or “e\u0301”',
  ],
  [
    v.forbiddenCharacters('<é'),
    'e>',
    'e\u0301<',
    { characters: { characters: ['e\u0301', '<'] } },
    'X must not contain “e\u0301” or “<”',
  ],
  [v.oneOf(['S', 'M']), 'S', 's', { oneOf: { values: ['S', 'M'] } }, 'X must be “S” or “M”'],
  [
    v.noneOf(['admin']),
    'admins',
    ' Ａd\u200bmin',
    { noneOf: { actual: ' Ａd\u200bmin' } },
    'X is not available. Choose another',
  ],
  [
    v.forbiddenWords(['ass', 'free money', '赌']),
    'classic',
    'FREE\n money, 去赌场',
    { forbiddenWords: { words: ['free money', '赌'] } },
    'X must not contain “free money” or “赌”',
  ],
  [
    v.password({ maxRepeat: 2 }),
    'aab',
    'aaa',
    { password: { maxRepeat: 2 } },
    'X must not have a character more than 2 times in a row',
  ],
  [v.numeric(), ' -.5', '0x10', { numeric: true }, 'X must be a number'],
  [v.integer(), '3.00', '1.00000000000000000001', { integer: true }, 'X must be a whole number'],
  [v.min(0), 0, '-1', { min: { min: 0, actual: '-1' } }, 'X must be 0 or more'],
  [v.max(0), '0', 0.1, { max: { max: 0, actual: 0.1 } }, 'X must be 0 or less'],
  [v.range(1, 10), 10, 0, { range: { min: 1, max: 10, actual: 0 } }, 'X must be from 1 to 10'],
  [
    v.step(0.01),
    0.07,
    0.075,
    { step: { step: 0.01, below: 0.07, above: 0.08 } },
    'X must be in steps of 0.01, such as 0.07 or 0.08',
  ],
  [v.date(), '2024-02-29', '2025-02-29', { date: true }, 'X must be a real date'],
  [
    v.minDate('2024-11-02'),
    '2024-11-02',
    '2024-11-01',
    { minDate: { min: '2024-11-02', actual: '2024-11-01' } },
    'X must be November 2, 2024 or later',
  ],
  [
    v.maxDate('2024-11-02'),
    '2024-11-02',
    '2024-11-03',
    { maxDate: { max: '2024-11-02', actual: '2024-11-03' } },
    'X must be November 2, 2024 or earlier',
  ],
  [
    v.minAge(18, { on: '2026-02-28' }),
    '2008-02-28',
    '2008-02-29',
    { minAge: { min: 18, actual: 17 } },
    'X must be at least 18 years ago',
  ],
  [
    v.minTime('09:00:00'),
    '09:00',
    '08:59',
    { minTime: { min: '09:00:00', actual: '08:59' } },
    'X must be 9:00:00 AM or later',
  ],
  [
    v.maxTime('17:30'),
    '17:30:00',
    '17:31',
    { maxTime: { max: '17:30', actual: '17:31' } },
    'X must be 5:30 PM or earlier',
  ],
  [
    v.email(),
    "a.o'b@example.com",
    'user@example',
    { email: true },
    'X must be in the form name@example.com',
  ],
  [
    v.email({ domains: ['bücher.example', '*.example.org'] }),
    'a@XN--bcher-kva.example',
    'a@notexample.org',
    { emailDomain: { domains: ['bücher.example', '*.example.org'] } },
    'X must be an address at bücher.example or *.example.org',
  ],
  [
    v.url(),
    'https://bücher.example/a?b#c',
    'example.com',
    { url: { protocols: ['https', 'http'] } },
    'X must be in the form https://example.com',
  ],
  [
    v.uuid({ version: 4 }),
    '3F2B8C1E-9A4D-4E6F-8B7A-1C2D3E4F5A6B',
    '3f2b8c1e-9a4d-1e6f-8b7a-1c2d3e4f5a6b',
    { uuid: true },
    'X must be a UUID',
  ],
  [v.ip({ version: 4 }), '192.0.2.1', '::1', { ip: { version: 4 } }, 'X must be an IPv4 address'],
  [
    v.iban(),
    'de89 3704 0044 0532 0130 00',
    'DE89370400440532013001',
    { iban: { reason: 'checksum' } },
    'X has a typing mistake. Check each character',
  ],
  [
    v.creditCard(),
    '2223 0031 2200 3222',
    '2223 0031 2200 3223',
    { creditCard: { reason: 'checksum' } },
    'X has a typing mistake. Check each digit',
  ],
  [
    v.creditCard({ brands: ['visa'] }),
    '4917610000000000003',
    '2223003122003222',
    { cardBrand: { brands: ['Visa'] } },
    'X must be from Visa',
  ],
  [
    v.cardExpiry({ on: '2026-12-31' }),
    '12 / 26',
    '11/2026',
    { cardExpiry: { reason: 'expired' } },
    'X must not be in the past',
  ],
  [
    v.cardSecurityCode(),
    '0123',
    '12',
    { cardSecurityCode: { lengths: [3, 4] } },
    'X must be 3 or 4 digits',
  ],
  [
    phone({ country: 'GB' }),
    '\u202a020 7946 0018\u202c',
    'call 020 7946 0018',
    { phone: true },
    'X must be a real phone number. From abroad, start with + and the country code',
  ],
  [
    v.maxItems(1),
    ['a'],
    ['a', 'b'],
    { maxItems: { max: 1, actual: 2 } },
    'X must have at most 1 item',
  ],
  [
    v.unique(),
    ['a', '', ''],
    ['a', 'b', ' b'],
    { unique: { first: 1 } },
    'X must not repeat row 2',
  ],
  [
    v.maxFileSize(2048),
    file('a.txt', '', 2048),
    [file('a.txt', '', 1), file('b.txt', '', 2049)],
    { maxFileSize: { max: 2048, files: ['b.txt'] } },
    '“b.txt” must be 2 kB or smaller',
  ],
  [
    v.fileType(['.pdf', 'image/*']),
    [file('A.PDF', '', 1), file('b', 'image/png', 1)],
    file('pdf.exe', '', 1),
    { fileType: { accept: ['.pdf', 'image/*'], files: ['pdf.exe'] } },
    '“pdf.exe” must be of type PDF or image',
  ],
];

const MEGABYTE = [
  'a',
  '1',
  ' ',
  '.',
  'a.',
  'a@',
  '-',
  ':',
  '0.',
  'é',
  '\u0301\u0323',
  '\u200d😀',
  '🇩',
].map((unit) => unit.repeat(2 ** 20 / unit.length).concat('!'));

describe.each(CASES.map((row) => [Object.keys(row[3])[0], ...row] as const))(
  '%s',
  (key, validator, good, bad, error, words) => {
    it('passes and fails, with a payload and a message', async () => {
      expect(errorsOf(validator, good)).toBeNull();
      const control = new FormControl(bad, validator);
      expect(control.errors).toEqual(error);
      control.markAsTouched();
      await render('<fw-errors label="X" [control]="control" />', { control });
      expect(errors().map((text) => text.replace('\u202f', ' '))).toEqual([words]);
    });

    it('passes empty values', () => {
      expect(['', null, []].map((value) => errorsOf(validator, value))).toEqual([null, null, null]);
    });

    it('answers any value, and refuses those of the wrong type', () => {
      const anything = fc.anything({
        withBigInt: true,
        withDate: true,
        withMap: true,
        withSet: true,
        withNullPrototype: true,
      });
      fc.assert(fc.property(anything, (value) => typeof errorsOf(validator, value) === 'object'));
      const refused = [{}, true, Symbol()].map((value) => !!errorsOf(validator, value));
      expect(refused).toEqual(Array(3).fill(key !== 'noneOf'));
    });

    // Nothing is timed: at this size, work that grows with the square of the input never ends.
    it('gets through a megabyte of awkward text', () => {
      const expected = [
        ...Object.keys(error),
        'wrongType',
        'numeric',
        'date',
        'time',
        'email',
        'creditCard',
      ];
      const keys = MEGABYTE.flatMap((text) => Object.keys(errorsOf(validator, text) ?? {}));
      expect(keys.filter((found) => !expected.includes(found))).toEqual([]);
    });
  },
);

describe('a limit that is a signal', () => {
  it('is no limit, and no exception, while it is senseless', () => {
    const warn = vi.spyOn(console, 'warn').mockReturnValue();
    expect(errorsOf(v.maxItems(signal(1.5)), [1, 2])).toBeNull();
    expect(warn).toHaveBeenCalledWith(expect.stringContaining('maxItems() needs a whole number'));
  });

  it('is followed by a rendered field, and lifted by null', async () => {
    const limit = signal<number | null>(5);
    const control = new FormControl('4', v.range(0, limit));
    control.markAsTouched();
    await render('<fw-text-field label="X" [formControl]="control" />', { control });
    const seen = [];
    for (const next of [3, 2, null]) {
      limit.set(next);
      await settle();
      seen.push(errors());
    }
    expect(seen).toEqual([['X must be from 0 to 3'], ['X must be from 0 to 2'], []]);
  });
});

it.each<[string, () => unknown]>([
  ['minLength', () => v.minLength(-1)],
  ['maxLength', () => v.maxLength(undefined as never)],
  ['pattern', () => v.pattern('a)|(b')],
  ['pattern', () => v.pattern('')],
  ['allowedCharacters', () => v.allowedCharacters('')],
  ['oneOf', () => v.oneOf([])],
  ['forbiddenWords', () => v.forbiddenWords([' '])],
  ['min', () => v.min(NaN)],
  ['range', () => v.range(2, 1)],
  ['step', () => v.step(0)],
  ['minDate', () => v.minDate('2025-02-30')],
  ['maxDate', () => v.maxDate(new Date() as never)],
  ['minTime', () => v.minTime('9am')],
  ['minAge', () => v.minAge(1.5)],
  ['email', () => v.email({ domains: ['@example.com'] })],
  ['url', () => v.url({ protocols: ['https:'] })],
  ['uuid', () => v.uuid({ version: 9 as never })],
  ['ip', () => v.ip({ version: 5 as never })],
  ['creditCard', () => v.creditCard({ brands: ['Visa' as never] })],
  ['phone', () => phone({ country: 'UK' as never })],
  ['minItems', () => v.minItems(-1)],
  ['fileType', () => v.fileType(['pdf'])],
  ['schema', () => v.schema({} as never)],
  ['matches', () => v.matches('a' as never, 'b' as never)],
  ['requiredWhen', () => v.requiredWhen(new FormControl(), true as never)],
  ['atLeastOne', () => v.atLeastOne([])],
])('%s refuses a senseless configuration at once', (name, configure) => {
  expect(configure).toThrow(`Fieldwork: ${name}() `);
});
