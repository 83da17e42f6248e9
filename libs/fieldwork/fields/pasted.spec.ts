import { FormControl, FormGroup, Validators, type ValidatorFn } from '@angular/forms';
import fc from 'fast-check';
import metadata from 'libphonenumber-js/max/metadata';
import { phone } from 'ngx-fieldwork/phone';
import * as v from 'ngx-fieldwork/validators';
import { describe, expect, it } from 'vitest';
import { localeField } from '../test/locale-field';
import { LOCALES } from '../test/locales';
import { errors, input } from '../test/render';
import { formWith } from '../test/submitted-form';
import { passes } from '../test/validate';

const IBAN = 'DE89 3704 0044 0532 0130 00';

async function paste(fields: string, validators: ValidatorFn[], text: string) {
  const form = new FormGroup({ x: new FormControl('', validators) });
  const { user, submit, save } = await formWith(form, undefined, { fields });
  await user.click(input('X'));
  await user.paste(text);
  await submit();
  return (save.mock.calls[0]?.[0] as { x?: string } | undefined)?.x;
}
const field = (type: string) => `<fw-text-field label="X" type="${type}" formControlName="x" />`;

describe('pasted text', () => {
  it.each<[string, ValidatorFn[], string, string]>([
    ['tel', [phone()], '\u202a+44 20\u00a07946\u20110018\u202c', '+44 20 7946-0018'],
    ['tel', [], 'tel:+442079460018', '+442079460018'],
    ['email', [Validators.email], '\ufeff\u200ekim@example.com\u200f ', 'kim@example.com'],
    ['email', [v.email()], 'Kim <kim@example.com>', 'kim@example.com'],
    ['email', [v.email()], '"Lee, Kim" <kim@example.com>;', 'kim@example.com'],
    ['email', [v.email()], 'MAILTO:kim%40example.com?subject=Hi', 'kim@example.com'],
    ['email', [v.email()], 'mailto:kim%2Bnews@example.com', 'kim+news@example.com'],
    ['email', [v.email()], 'kim@example.com <mailto:kim@example.com>', 'kim@example.com'],
    ['email', [v.email()], 'ｋｉｍ＠example.com', 'kim@example.com'],
    ['email', [v.email()], 'kim@größe.example', 'kim@größe.example'],
    ['text', [v.email()], 'Kim <kim@example.com>', 'kim@example.com'],
    ['text', [v.iban()], `\u2066IBAN: ${IBAN}\u2069`, IBAN],
    ['text', [v.creditCard()], '\u200f４１１１　１１１１ 1111 1111', '4111 1111 1111 1111'],
    ['text', [v.cardExpiry()], '０１／９９', '01/99'],
    ['text', [Validators.pattern(/^\d+$/)], '\ufeff\u202d0150\u202c', '0150'],
    ['url', [v.url()], ' \u200ehttps://example.com/a–b ', 'https://example.com/a–b'],
    ['text', [], 'علی\u200cرضا\u200f', 'علی\u200cرضا\u200f'],
    ['text', [], '👩\u200d👧 ❤\ufe0f ５', '👩\u200d👧 ❤\ufe0f ５'],
  ])('in a field of type %s is shown as it is sent: %#', async (type, validators, text, sent) => {
    expect([await paste(field(type), validators, text), input('X').value]).toEqual([sent, sent]);
  });

  it('is cleaned in an input that is not a field, too', async () => {
    const plain = '<input aria-label="X" formControlName="x" />';
    expect(await paste(plain, [v.iban()], `\u202a${IBAN}\u202c`)).toBe(IBAN);
  });

  it.each(['Kim <kim@example.com>, Bo <bo@example.com>', 'bo@example.com <kim@example.com>'])(
    'with two addresses is refused, and stays: %s',
    async (text) => {
      expect([await paste(field('email'), [v.email()], text), input('X').value]).toEqual([
        undefined,
        text,
      ]);
    },
  );

  it.each([
    [field('text'), Validators.required],
    ['<fw-textarea-field label="X" formControlName="x" />', Validators.required],
    ['<fw-field label="X"><input formControlName="x" /></fw-field>', v.required({ trim: false })],
  ])('that cannot be seen is missing in %s', async (fields, validator) => {
    await paste(fields, [validator], '\u202a\u2066\u200d\u3164\u00ad\ufeff');
    expect(errors()).toEqual(['X is required']);
  });

  it('stays as it is in a password', async () => {
    const password = '<fw-password-field label="X" formControlName="x" />';
    expect(await paste(password, [], '\u200e a\ufeff')).toBe('\u200e a\ufeff');
  });
});

describe('a number', () => {
  it.each<[string, string, Record<string, unknown>]>([
    ['JPY', 'ja', { '¥500': 500, '￥500': 500, '500円': 500 }],
    ['JPY', 'en', { '¥500': 500, '￥500': 500, 'JP¥500': 500 }],
    ['CAD', 'en-US', { $5: 5, CA$5: 5, '$5 CAD': 5, US$5: 'numberFormat' }],
    [
      'USD',
      'en-US',
      {
        '($70.25)': -70.25,
        '$ (1,070.25)': -1070.25,
        US$5: 5,
        '5 US dollars': 5,
        '€5': 'numberFormat',
        CA$5: 'numberFormat',
        '(-5)': 'numberFormat',
        '-(5)': 'numberFormat',
        '(5': 'numberFormat',
        '(5) 1': 'numberFormat',
        '5-': 'numberFormat',
      },
    ],
    ['EUR', 'de', { '5,- €': 5, '(5,50 €)': -5.5, '5 Euro': 5, $5: 'numberFormat' }],
  ])('of %s is read in %s', async (currency, locale, cases) => {
    const { read } = await localeField(`fw-number-field currency="${currency}"`, locale);
    expect(Object.fromEntries(Object.keys(cases).map((text) => [text, read(text)]))).toEqual(cases);
  });

  it.each<[string, string, unknown]>([
    ['en', '5', 98765],
    ['en', '54.3', 987654.3],
    ['en', '{Backspace}', 987],
    ['en', '{Home}{Delete}', 876],
    ['de', '5', 98765],
    ['fr', '{Backspace}', 987],
    ['en', ',5', null],
    ['en', '{Backspace>3/}5', null],
    ['en', '{Control>}a{/Control}12,3', null],
  ])('that the field wrote in %s can be edited: %s', async (locale, keys, expected) => {
    const { user, control, box } = await localeField('fw-number-field', locale);
    control.setValue(9876);
    await user.type(box, keys);
    expect(control.value).toBe(expected);
  });

  it('that is pasted over one that the field wrote is read afresh', async () => {
    const { user, control, box } = await localeField('fw-number-field');
    await user.type(box, '12345{Tab}');
    await user.tripleClick(box);
    await user.paste('12,3');
    expect(control.getError('parse')).toEqual({ numberFormat: true });
  });

  it('that was typed keeps all its digits on screen', async () => {
    const { user, box } = await localeField('fw-number-field');
    await user.type(box, '0.7999999999999999{Tab}');
    expect(box.value).toBe('0.7999999999999999');
  });
});

describe('a date', () => {
  const DAY = '2030-07-09';

  it.each<[string, Record<string, string>]>([
    [
      'de',
      {
        '09072030': DAY,
        '20300709': DAY,
        '31022030': 'date',
        '090730': 'dateFormat',
        'Di., 09.07.2030 00:00:00': DAY,
        'Tuesday, July 9, 2030': DAY,
        'Montag, 9. Juli 2030': 'fwWeekday',
      },
    ],
    [
      'en-US',
      {
        '07092030': DAY,
        'Tues 7/9/2030': DAY,
        '7/9/2030 0:00': DAY,
        '7/9/2030, 12:00:00 AM': DAY,
        '2030-07-09T00:00:00.000Z': DAY,
        '7/9/2030 12:00 PM': 'dateFormat',
        'Monday, July 9, 2030': 'fwWeekday',
        Tuesday: 'dateFormat',
      },
    ],
    ['zh-TW', { '2030/7/9 上午 12:00:00': DAY, '2030/7/9 下午 12:00:00': 'dateFormat' }],
    ['ko', { '2030. 7. 9. 오전 12:00:00': DAY, '2030-07-09 오전 9:00:00': 'dateFormat' }],
    ['es', { 'mar, 5 mar 2030': '2030-03-05', '9 mar 2030': '2030-03-09' }],
    ['ja', { '2030/07/08(月)': '2030-07-08', '2030年7月9日（月）': 'fwWeekday' }],
  ])('is read in %s', async (locale, cases) => {
    const { read } = await localeField('fw-date-field', locale);
    expect(Object.fromEntries(Object.keys(cases).map((text) => [text, read(text)]))).toEqual(cases);
  });

  it('is read with its weekday in every locale', async () => {
    const { read, switchTo } = await localeField('fw-date-field');
    for (const locale of LOCALES) {
      switchTo(locale);
      const full = new Intl.DateTimeFormat(locale, {
        dateStyle: 'full',
        calendar: 'gregory',
        timeZone: 'UTC',
      });
      fc.assert(
        fc.property(fc.nat(40_000), (days) => {
          const day = new Date(days * 86_400_000);
          const text = full.format(day);
          expect(read(text), `${text} in ${locale}`).toBe(day.toISOString().slice(0, 10));
        }),
        { numRuns: 10 },
      );
    }
  });

  it('says when its weekday does not fit', async () => {
    const { user, box } = await localeField('fw-date-field');
    await user.type(box, 'Mon 9 July 2030{Tab}{Tab}');
    expect(errors()).toEqual(['X has a day of the week that does not fit its date. Check both']);
  });
});

it('a UUID of no known version passes, unless a version is asked for', () => {
  const made = 'A1B2C3D4-0000-E611-1234-00155D000000';
  expect([passes(v.uuid(), made), passes(v.uuid({ version: 1 }), made)]).toEqual([true, false]);
});

it('a phone number in no assigned range is refused with the full metadata', () => {
  const verdicts = (text: string) => [phone(), phone({ metadata })].map((one) => passes(one, text));
  expect([verdicts('+44 20 7946 0018'), verdicts('+49 1500 0000')]).toEqual([
    [true, true],
    [true, false],
  ]);
});
