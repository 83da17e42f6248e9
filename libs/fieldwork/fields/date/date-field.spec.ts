import { fireEvent } from '@testing-library/dom';
import fc from 'fast-check';
import { maxDate, minAge, minDate, required } from 'ngx-fieldwork/validators';
import { describe, expect, it, vi } from 'vitest';
import { localeField } from '../../test/locale-field';
import { LOCALES } from '../../test/locales';
import { button } from '../../test/render';

const FIELD = 'fw-date-field';
const DAY = '2024-11-02';
const days = fc.date({
  min: new Date('1900-01-01'),
  max: new Date('2100-01-01'),
  noInvalidDate: true,
});

describe('fw-date-field', () => {
  it.each<[string, Record<string, string>]>([
    [
      'en-GB',
      {
        '02/11/2024': DAY,
        '2-11-2024': DAY,
        ' 2 11 2024 ': DAY,
        '2024/11/2': DAY,
        '2 Nov 2024': DAY,
        '2nd of NOVEMBER, 2024': DAY,
        '2 sept 2024': '2024-09-02',
      },
    ],
    [
      'en-US',
      {
        '02/11/2024': '2024-02-11',
        [DAY]: DAY,
        '2 Nov 2024': DAY,
        'Nov. 2, 2024': DAY,
        '13/01/2024': 'date',
      },
    ],
    [
      'de',
      {
        '2.11.2024': DAY,
        [DAY]: DAY,
        '2 Nov 2024': DAY,
        '1. marz 2024': '2024-03-01',
        '1 Oct 2024': '2024-10-01',
      },
    ],
    ['fr', { '1er aout 2024': '2024-08-01', '1 jui 2024': 'dateFormat' }],
    ['ja', { '２０２４年１１月２日': DAY, '02/11/2024': 'dateFormat' }],
    ['zh-HK', { '11月2日2024年': DAY }],
    ['en-US', { '2nd of 11, 2024': 'dateFormat', '0024-11-02': 'dateFormat' }],
    ['th', { '02/11/2567': 'dateFormat', '2567-11-02': 'dateFormat' }],
    ['fa', { '۱۴۰۳/۰۸/۱۲': 'dateFormat', '۲۰۲۴/۱۱/۰۲': DAY }],
    [
      'en-GB',
      {
        '05/06/19': 'dateYear',
        '5 Jun 19': 'dateYear',
        '05/06/': 'dateIncomplete',
        'June 2024': 'dateIncomplete',
        '31/02/2025': 'date',
        '0/1/2025': 'date',
      },
    ],
    [
      'en-GB',
      {
        abc: 'dateFormat',
        '2 Novx 2024': 'dateFormat',
        '2 Nov Dec 2024': 'dateFormat',
        '1/2/2024 10:00': 'dateFormat',
        '02112024': DAY,
        '1/2024/2': 'dateFormat',
        '1/2/0024': 'dateFormat',
        ' ': '',
      },
    ],
  ])('reads in %s: %#', async (locale, cases) => {
    const { read } = await localeField(FIELD, locale);
    expect(Object.fromEntries(Object.keys(cases).map((text) => [text, read(text)]))).toEqual(cases);
  });

  it('reads back what it writes, and the date in words, in every locale', async () => {
    const { control, box, read, switchTo } = await localeField(FIELD);
    for (const locale of LOCALES) {
      switchTo(locale);
      const inWords = new Intl.DateTimeFormat(locale, {
        day: 'numeric',
        month: 'long',
        year: 'numeric',
        calendar: 'gregory',
        timeZone: 'UTC',
      });
      fc.assert(
        fc.property(days, (day) => {
          const iso = day.toISOString().slice(0, 10);
          control.setValue(iso);
          for (const text of [box.value, inWords.format(day), iso])
            expect(read(text), `${text} in ${locale}`).toBe(iso);
        }),
        { numRuns: 30 },
      );
    }
  });

  it.each([[[]], [[required()]]])(
    'keeps unreadable text, and shows the expected form: %#',
    async (validators) => {
      const { user, control, box } = await localeField(FIELD, 'en-GB', validators);
      await user.type(box, 'abc{Tab}{Tab}');
      expect([box.value, control.value, control.valid]).toEqual(['abc', '', false]);
      expect(box).toHaveAccessibleDescription(
        'X must be a date written like 31/12/2025 DD/MM/YYYY',
      );
    },
  );

  it("opens the browser's picker on its day, within the limits, and takes the pick", async () => {
    const { user, control, box, read } = await localeField(FIELD, 'de', [
      minDate('1900-01-01'),
      minAge(18, { on: '2024-02-29' }),
      maxDate(DAY),
    ]);
    const picker = document.querySelector<HTMLInputElement>('[type=date]')!;
    picker.showPicker = vi.fn();
    read('1.2.2000');
    await user.click(button('Open the calendar for X'));
    expect(picker.showPicker).toHaveBeenCalledOnce();
    expect([picker.min, picker.value, picker.max]).toEqual([
      '1900-01-01',
      '2000-02-01',
      '2006-02-28',
    ]);
    fireEvent.change(picker, { target: { value: '2001-03-04' } });
    expect([box.value, control.value]).toEqual(['04.03.2001', '2001-03-04']);
  });
});
