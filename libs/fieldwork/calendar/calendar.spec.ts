import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, FormGroup } from '@angular/forms';
import { form } from '@angular/forms/signals';
import { fireEvent } from '@testing-library/dom';
import fc from 'fast-check';
import { provideFieldwork } from 'ngx-fieldwork';
import { dateRange, unavailableDays } from 'ngx-fieldwork/calendar';
import { validateAfter } from 'ngx-fieldwork/signals';
import { after, maxDate, minDate, withRules } from 'ngx-fieldwork/validators';
import { describe, expect, it } from 'vitest';
import { ENGINES, SIGNAL_IMPORTS } from '../test/engines';
import { localeField } from '../test/locale-field';
import { button, errors, input, render, screen, settle } from '../test/render';

// jsdom has no modal dialogs. Focus and keys are tried in the browser tests.
Object.assign(HTMLDialogElement.prototype, {
  showModal(this: HTMLDialogElement) {
    this.open = true;
  },
  close(this: HTMLDialogElement) {
    this.open = false;
  },
});

const day = (number: number) =>
  screen.getByRole('gridcell', { name: new RegExp(`March ${number}, 2031`) });
const free = () =>
  [...document.querySelectorAll('td[aria-label]:not([aria-disabled])')].map(({ textContent }) =>
    Number(textContent),
  );
const opener = () => document.querySelector<HTMLElement>('[aria-haspopup=dialog]')!;
const RANGE = (bind: string) => `<fw-date-range-field label="X" [presets]="presets" ${bind} />`;
const MARCH = { start: '2031-03-10', end: '2031-03-11' };

describe.each(ENGINES)('under $name', ({ setUp }) => {
  it('the calendar greys out what the validators refuse, which is refused when typed too', async () => {
    const rules = [minDate('2031-03-10'), maxDate('2031-03-14'), unavailableDays(['2031-03-12'])];
    const { user, value, dirty } = await setUp(
      (bind) => `<fw-date-field label="X" fwCalendar ${bind} />`,
      '',
      rules,
    );
    await user.click(opener());
    expect(free()).toEqual([10, 11, 13, 14]);
    await user.click(day(12));
    expect(dirty()).toBe(false);
    await user.click(day(13));
    expect([value(), input('X').value, screen.queryByRole('dialog')]).toEqual([
      '2031-03-13',
      '03/13/2031',
      null,
    ]);
    await user.clear(input('X'));
    await user.keyboard('12 March 2031{Tab}{Tab}');
    expect(errors()).toEqual([expect.stringMatching(/12, 2031 is not available/)]);
  });

  it('a range keeps to its length, and does not cross an unavailable day', async () => {
    const rules = [dateRange({ minDays: 2, maxDays: 4 }), unavailableDays(['2031-03-23'])];
    const presets = [
      { label: 'Long', start: '2031-03-01', end: '2031-03-20' },
      { label: 'Short', start: '2031-03-01', end: '2031-03-02' },
    ];
    const { user, value } = await setUp(RANGE, MARCH, rules, { presets });
    await user.click(opener());
    await user.click(day(20));
    expect(free().filter((one) => one >= 20)).toEqual([21, 22]);
    await user.click(day(3));
    expect([free().filter((one) => one >= 3), value()]).toEqual([[4, 5, 6], MARCH]);
    await user.click(day(6));
    expect(value()).toEqual({ start: '2031-03-03', end: '2031-03-06' });
    await user.click(opener());
    expect(button('Long')).toBeDisabled();
    await user.click(button('Short'));
    expect(value()).toEqual({ start: '2031-03-01', end: '2031-03-02' });
  });

  it.each([
    ['3/5/2031', '', 'X must have a first and a last day'],
    ['3/5/2031', '3/1/2031', 'X must not end before it starts'],
    ['3/5/2031', '3/30/2031', 'X must be at most 7 days'],
    ['soon', '3/30/2031', 'X must be a date written like 12/31/2025'],
  ])('a range from %s to %s is kept, and blocks', async (from, to, error) => {
    const { user, sent } = await setUp(RANGE, null, [dateRange({ maxDays: 7 })], { presets: [] });
    await user.type(input('From'), `${from}{Tab}${to}`);
    await user.click(button('Go'));
    expect([errors(), sent()]).toEqual([[error], []]);
    expect(input('From').value).toMatch(/5\/2031|soon/);
  });
});

describe('a rule across fields limits the calendar', () => {
  async function expectFree(markup: string, members: object) {
    const { user } = await render(`<fw-date-field label="X" fwCalendar ${markup} />`, members, {
      imports: SIGNAL_IMPORTS,
    });
    await user.click(opener());
    expect(free()).toEqual([29, 30, 31]);
  }

  it('under Reactive Forms', async () => {
    const group = new FormGroup({ from: new FormControl(''), to: new FormControl('') });
    withRules(group, ({ from, to }) => [after(to, from)]);
    group.patchValue({ from: '2031-03-28' });
    await expectFree('[formControl]="group.controls.to"', { group });
  });

  it('under Signal Forms', async () => {
    const trip = TestBed.runInInjectionContext(() =>
      form(signal({ from: '2031-03-28', to: '' }), (path) => validateAfter(path.to, path.from)),
    );
    await expectFree('[formField]="trip.to"', { trip });
  });
});

async function openIn(locale: string, tag: string, value: unknown = null) {
  const x = new FormControl(value);
  const { user } = await render(
    `<${tag} label="X" [formControl]="x" />`,
    { x },
    { providers: [provideFieldwork({ locale })] },
  );
  return { x, user };
}

it.each([
  ['en-US', 'Sunday'],
  ['en-GB', 'Monday'],
  ['en-EG', 'Saturday'],
])('in %s the week starts on %s', async (locale, weekday) => {
  const { user } = await openIn(locale, 'fw-date-field fwCalendar');
  await user.click(opener());
  expect(document.querySelector('th')).toHaveAttribute('abbr', weekday);
});

it.each([
  ['en-GB', '1–5 March 2031'],
  ['en-GB', '1st to 5th March 2031'],
  ['en-GB', '01/03/2031 - 05/03/2031'],
  ['en-GB', '1 March to 5 March 2031'],
  ['fa', '۱۰ اسفند ۱۴۰۹ تا ۱۴ اسفند ۱۴۰۹'],
  ['th', '1 มีนาคม 2574 – 5 มีนาคม 2574'],
  ['en-GB', '1 Mar – 5 Mar 2031'],
  ['en-US', 'March 1-5, 2031'],
  ['en-US', ' 2031-03-01/2031-03-05\n'],
  ['de', '1.3.–5.3.2031'],
  ['de', '1. bis 5. März 2031'],
  ['ja', '2031年3月1日～5日'],
])('in %s a pasted “%s” fills both boxes', async (locale, text) => {
  const { x, user } = await openIn(locale, 'fw-date-range-field');
  await user.click(input('To'));
  await user.paste(text);
  expect(x.value).toEqual({ start: '2031-03-01', end: '2031-03-05' });
});

it('a lone day before a Persian date is not put in the Gregorian month', async () => {
  const { x, user } = await openIn('fa', 'fw-date-range-field');
  await user.click(input('To'));
  await user.paste('۱ تا ۲۱ فروردین ۱۴۰۳');
  expect(x.errors).toHaveProperty('parse');
});

it.each([
  ['th', '03/2567', 'fwMonth'],
  ['th', 'มีนาคม 2567', 'fwMonth'],
  ['th', 'มีนาคม 2024', '2024-03'],
  ['fa', '۱۴۰۳/۰۱', 'fwMonth'],
  ['en-GB', '03/2567', '2567-03'],
])('in %s the month “%s” gives %s', async (locale, text, expected) => {
  const { read } = await localeField('fw-month-field', locale);
  expect(read(text)).toBe(expected);
});

it.each(['en-US', 'en-GB', 'de', 'fr', 'es'])(
  'in %s a range that Intl has written is read back',
  async (locale) => {
    const { x } = await openIn(locale, 'fw-date-range-field');
    const iso = (days: number) => new Date(Date.UTC(2031, 0, days)).toISOString().slice(0, 10);
    const styles = fc.constantFrom('medium' as const, 'long' as const);
    fc.assert(
      fc.property(
        fc.nat(365),
        fc.integer({ min: 1, max: 60 }),
        styles,
        (first, length, dateStyle) => {
          const [start, end] = [iso(first), iso(first + length)];
          const value = new Intl.DateTimeFormat(locale, { dateStyle, timeZone: 'UTC' }).formatRange(
            new Date(start),
            new Date(end),
          );
          x.reset();
          fireEvent.input(input('From'), { target: { value }, inputType: 'insertFromPaste' });
          expect(x.value, value).toEqual({ start, end });
        },
      ),
      { seed: 27, numRuns: 60 },
    );
  },
);

it.each([
  ['en-US', '', '3/2031', '2031-03'],
  ['en-US', '', '2031-03', '2031-03'],
  ['en-US', '', 'March 2031', '2031-03'],
  ['en-US', '', '032031', '2031-03'],
  ['de', '', 'März 2031', '2031-03'],
  ['es', '', 'marzo de 2031', '2031-03'],
  ['ja', '', '２０３１年３月', '2031-03'],
  ['en-US', 'autocomplete="cc-exp"', '03 / 31', '2031-03'],
  ['en-US', 'autocomplete="cc-exp"', '0331', '2031-03'],
  ['en-US', '', '03/31', ''],
  ['en-US', '', '13/2031', ''],
  ['en-US', '', '1 March 2031', ''],
])('in %s a month field %s reads “%s” as “%s”', async (locale, attribute, text, month) => {
  const { x, user } = await openIn(locale, `fw-month-field ${attribute}`, '');
  await user.type(input('X'), `${text}{Tab}`);
  await settle();
  expect([x.value, x.valid]).toEqual([month, !!month]);
  if (!month) expect(input('X').value).toBe(text);
});
