import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { signal } from '@angular/core';
import { FormControl, FormGroup } from '@angular/forms';
import { fromAbsolute, parseDateTime, toCalendarDateTime } from '@internationalized/date';
import { fireEvent } from '@testing-library/dom';
import fc from 'fast-check';
import { Zone } from 'ngx-fieldwork/internal';
import { FwDateTimeFieldHarness } from 'ngx-fieldwork/testing';
import * as v from 'ngx-fieldwork/validators';
import { describe, expect, it, vi } from 'vitest';
import { ENGINES } from '../../test/engines';
import { button, errors, input, render, screen, settle } from '../../test/render';

const inZone =
  (zone: string, more = '') =>
  (bind: string) =>
    `<fw-date-time-field label="X" timeZone="${zone}" ${more} ${bind} />`;
const oslo = inZone('Europe/Oslo');
const shown = () => [input('Date').value, input('Time').value];
const faulty = () => ['Date', 'Time'].filter((name) => input(name).hasAttribute('aria-invalid'));

async function enter(date: string, time: string) {
  fireEvent.input(input('Date'), { target: { value: date } });
  fireEvent.input(input('Time'), { target: { value: time } });
  await settle();
}

describe.each(ENGINES)('under $name', ({ setUp }) => {
  it.each([
    ['2030-07-09T09:30:15.123456+02:00', '09:30:15'],
    ['2030-07-09 07:30:00+00', '09:30'],
    ['2030-07-09T03:30-0400', '09:30'],
    ['2030-07-09T09:30:00+02:00[Europe/Oslo]', '09:30'],
    ['2030-07-09T09:30:00', '09:30'],
    [new Date('2030-07-09T07:30:00.5Z'), '09:30'],
  ])('sends %s as it came, also after an edit is taken back', async (loaded, time) => {
    const { user, sent, dirty } = await setUp(oslo, loaded);
    await user.click(input('Date'));
    await user.click(document.body);
    expect([shown(), dirty()]).toEqual([['07/09/2030', time], false]);
    await user.click(button('Go'));
    await enter('7/10/2030', time);
    await enter('9 Jul 2030', time);
    await user.click(button('Go'));
    expect(sent()).toEqual([loaded, loaded]);
  });

  it.each(['2030-07-09', '07/09/2030 09:30', 1909812600, '0001-01-01T00:00:00Z'])(
    'shows a loaded %s as it is, and blocks',
    async (loaded) => {
      const { user, sent } = await setUp(oslo, loaded);
      await user.click(input('Date'));
      await user.click(button('Go'));
      expect([shown(), sent(), errors()]).toEqual([
        [`${loaded}`, ''],
        [],
        ['X holds the wrong kind of value. Enter it again'],
      ]);
    },
  );

  it.each([
    ['7/9/2030', '', 'Time', /^X must include a time$/],
    ['', '09:30', 'Date', /^X must include a date$/],
    ['2/31/2030', '09:30', 'Date', /^X must be a real date$/],
    ['3/31/2030', '02:30', 'Time', /^X cannot be 2:30\sAM on that day, because the clocks go forw/],
  ])('refuses "%s" "%s", also while it is not drawn', async (date, time, half, message) => {
    const page = await setUp(oslo, '');
    await enter(date, time);
    await page.user.click(button('Go'));
    const expected = [[date, time], [half], [expect.stringMatching(message)], []];
    expect([shown(), faulty(), errors(), page.sent()]).toEqual(expected);
    for (const isDrawn of [false, true]) {
      page.shown.set(isDrawn);
      await settle();
      await page.user.click(button('Go'));
    }
    expect([shown(), faulty(), errors(), page.sent()]).toEqual(expected);
  });

  it('lets the person choose which of a repeated time is meant', async () => {
    const { user, value, set } = await setUp(oslo, '');
    await enter('10/27/2030', '02:30');
    expect(screen.getByRole('radiogroup')).toHaveAccessibleName(/happens twice/);
    expect(input('Before the clocks change (GMT+2)')).toBeChecked();
    expect(value()).toBe('2030-10-27T00:30:00.000Z');
    await user.click(input('After the clocks change (GMT+1)'));
    await user.click(document.body);
    expect(value()).toBe('2030-10-27T01:30:00.000Z');
    set('2030-10-27T00:45:00Z');
    await settle();
    expect(input(/^Before/)).toBeChecked();
    await enter('10/27/2030', '03:00');
    expect(screen.queryByRole('radiogroup')).toBeNull();
  });

  it.each([
    ['2030-07-09T22:30:00Z', '07/10/2030', '00:30', '2030-07-09T22:30:00.000Z'],
    [' "2030-10-27T02:30:00+01:00",\n', '10/27/2030', '02:30', '2030-10-27T01:30:00.000Z'],
    ['2030-07-09 07:30:05 UTC', '07/09/2030', '09:30:05', '2030-07-09T07:30:05.000Z'],
    ['2030-07-09T14:30', '07/09/2030', '14:30', '2030-07-09T12:30:00.000Z'],
    ['7/9/2030\t2:30:00 PM', '07/09/2030', '14:30', '2030-07-09T12:30:00.000Z'],
    ['Tuesday, July 9, 2030 at 2:30\u202fPM', '07/09/2030', '14:30', '2030-07-09T12:30:00.000Z'],
  ])('shares out a pasted %j', async (text, date, time, instant) => {
    const { user, value } = await setUp(oslo, '');
    await user.click(input('Date'));
    await user.paste(text);
    expect([...shown(), value()]).toEqual([date, time, instant]);
  });

  it('waits for the end of an instant that is typed, and does not guess at a zone', async () => {
    const { user, sent } = await setUp(oslo, '');
    await user.type(input('Date'), '7/9/2030 14:30 CST{Enter}');
    await user.clear(input('Date'));
    await user.keyboard('2030-07-09T09:00-04:00{Enter}');
    expect(sent()).toEqual(['2030-07-09T13:00:00.000Z']);
  });

  it('holds a Date, or null', async () => {
    const { value } = await setUp(inZone('Europe/Oslo', 'valueAs="date"'), null);
    await enter('7/9/2030', '09:30');
    expect(value()).toEqual(new Date('2030-07-09T07:30Z'));
    await enter('', '');
    expect(value()).toBeNull();
  });

  it.each(['', 'valueAs="date"'])('is judged on its own clocks %s', async (more) => {
    const rules = [v.minDate('2030-07-10'), v.minTime('09:00')];
    const page = await setUp(inZone('Pacific/Kiritimati', more), '2030-07-09T19:00:00Z', rules);
    await page.user.click(button('Go'));
    expect(page.sent()).toHaveLength(1);
    await enter('7/10/2030', '08:59');
    await page.user.click(button('Go'));
    expect(errors()).toEqual([expect.stringMatching(/9:00\sAM or later/)]);
    await enter('7/9/2030', '23:59');
    expect(errors()).toEqual(['X must be July 10, 2030 or later']);
  });
});

it("names a zone that is not the device's, and keeps the instant when that changes", async () => {
  const error = vi.spyOn(console, 'error').mockReturnValue();
  const [zone, control] = [signal<string | null>(null), new FormControl('2030-07-09T07:30:00Z')];
  const { fixture } = await render(
    '<fw-date-time-field label="X" [timeZone]="zone()" [formControl]="control" />',
    { zone, control },
  );
  const field = await TestbedHarnessEnvironment.loader(fixture).getHarness(FwDateTimeFieldHarness);
  const local = await field.getValue();
  expect(await field.getZone()).toBeNull();
  zone.set('Asia/Kathmandu');
  expect([await field.getValue(), await field.getZone()]).toEqual([
    '07/09/2030 13:15',
    'Time zone: Nepal Time',
  ]);

  zone.set('W. Europe Standard Time');
  expect([await field.getValue(), await field.getZone()]).toEqual([local, expect.any(String)]);
  expect(error).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('an IANA name'));
  expect([control.value, control.dirty]).toEqual(['2030-07-09T07:30:00Z', false]);

  zone.set('America/New_York');
  await field.setValue('2030-11-03 01:30');
  await field.choose('second');
  expect(control.value).toBe('2030-11-03T06:30:00.000Z');
});

it('before() and after() order instants, however they are spelt', () => {
  const [start, end] = [new FormControl('2030-07-09T09:30+02:00'), new FormControl('')];
  v.withRules(new FormGroup({ start, end }), (c) => [v.after(c.end, c.start)]);
  const isValid = (value: string) => (end.setValue(value), end.valid);
  expect(['2030-07-09T07:31:00.000Z', '2030-07-09T07:30:00.000Z'].map(isValid)).toEqual([
    true,
    false,
  ]);
});

it('agrees with @internationalized/date, around changes of the clocks too', () => {
  const [HOUR, seen] = [3_600_000, new Set<number>()];
  const offset = (instant: number, id: string) => fromAbsolute(instant, id).offset;
  fc.assert(
    fc.property(
      fc.oneof(
        fc.constantFrom(...Intl.supportedValuesOf('timeZone')),
        fc.constantFrom(
          'Australia/Lord_Howe',
          'America/Sao_Paulo',
          'Pacific/Apia',
          'Europe/Dublin',
        ),
      ),
      fc.integer({ min: 0, max: 65 * 365 * 24 }),
      fc.integer({ min: -8, max: 8 }),
      (id, hour, quarters) => {
        // Closes in on a change within half a year, if there is one.
        let [from, to] = [hour * HOUR, (hour + 4096) * HOUR];
        while (to - from > HOUR) {
          const middle = (from + to) / 2;
          if (offset(middle, id) === offset(from, id)) from = middle;
          else to = middle;
        }
        const zone = new Zone(id);
        const start = toCalendarDateTime(fromAbsolute(from, id));
        expect(zone.wallAt(from)).toBe(start.toString());

        const wall = start.add({ minutes: quarters * 15 }).toString();
        const expected = (['earlier', 'later'] as const)
          .map((which) => +parseDateTime(wall).toDate(id, which))
          .filter((instant) => toCalendarDateTime(fromAbsolute(instant, id)).toString() === wall);
        expect(zone.instantsAt(wall)).toEqual([...new Set(expected)]);
        seen.add(new Set(expected).size);
      },
    ),
    { numRuns: 600 },
  );
  expect([...seen].sort()).toEqual([0, 1, 2]);
});

describe.each(ENGINES)('the summary under $name', ({ setUp }) => {
  it.each([
    ['7/9/2030', '', 'Time'],
    ['7/9/2030', '0700', 'Time'],
    ['', '0900', 'Date'],
    ['7/9/2020', '0900', 'Date'],
    ['', '', 'Date'],
  ])('leads from the error of %j at %j to the box %s', async (date, time, part) => {
    const { user } = await setUp((bind) => `<fw-date-time-field label="X" ${bind} />`, '', [
      v.required(),
      v.minDate('2030-01-01'),
      v.minTime('08:00'),
    ]);
    if (date) await user.type(input('Date'), date);
    if (time) await user.type(input('Time'), time);
    await user.click(button('Go'));
    await user.click(screen.getByRole('link'));
    expect(input(part)).toHaveFocus();
  });
});
