import { signal } from '@angular/core';
import { FormControl } from '@angular/forms';
import { dateRange } from 'ngx-fieldwork/calendar';
import { dynamicFormFromJson, dateFieldType } from 'ngx-fieldwork/dynamic';
import { cardExpiry, maxDate, minAge, minDate } from 'ngx-fieldwork/validators';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { ENGINES } from '../../test/engines';
import { button, errors, input, screen } from '../../test/render';
import { errorsOf, passes } from '../../test/validate';

// jsdom has no modal dialogs.
HTMLDialogElement.prototype.showModal = function () {
  this.open = true;
};

/** Sets the device's clock to a day of March 2031. */
const setClock = (day: number, hour = 12) => vi.setSystemTime(new Date(2031, 2, day, hour, 30));

beforeEach(() => {
  vi.useFakeTimers({ toFake: ['Date'] });
  setClock(10);
});

it('names the day in its error', () => {
  expect(errorsOf(minDate('today'), '2031-03-09')).toEqual({
    minDate: { min: '2031-03-10', actual: '2031-03-09' },
  });
  expect(errorsOf(maxDate('today'), '2031-03-11')).toEqual({
    maxDate: { max: '2031-03-10', actual: '2031-03-11' },
  });
});

const stay = { start: '2031-03-10', end: '2031-03-11' };

it.each([
  ['minDate', minDate('today'), '2031-03-10', true],
  ['maxDate', maxDate('today'), '2031-03-11', false],
  ['a signal', minDate(signal('today')), '2031-03-10', true],
  ["dateRange's earliest", dateRange({ earliest: 'today' }), stay, true],
  ["dateRange's latest", dateRange({ latest: 'today' }), stay, false],
  ['minAge', minAge(18, { on: 'today' }), '2013-03-11', false],
  ['cardExpiry', cardExpiry({ on: 'today' }), '03/31', true],
])('%s goes by the day of the check, not the day it was made', (_, rule, value, passesAtFirst) => {
  expect(passes(rule, value), 'on 10 March').toBe(passesAtFirst);
  setClock(32);
  expect(passes(rule, value), 'on 1 April').toBe(!passesAtFirst);
});

it('refuses any other word, and names the one that it takes', () => {
  expect(() => minDate('tomorrow')).toThrow(/or 'today', but got tomorrow/);
  expect(() => dateRange({ latest: 'Today' })).toThrow(/or 'today', but got Today/);
});

it('can be named in a description', () => {
  const validators = [{ name: 'minDate', args: ['today'] }];
  const form = dynamicFormFromJson(
    { version: 1, fields: [{ key: 'day', type: 'date', label: 'Day', validators }] },
    { types: { date: dateFieldType }, validators: { minDate } },
  );
  form.setValue({ day: '2031-03-09' });
  expect(form.getError('minDate', 'day')).toEqual({ min: '2031-03-10', actual: '2031-03-09' });
});

it('needs no page', () => {
  const day = new FormControl('2031-03-10', minDate('today'));
  setClock(11);
  day.updateValueAndValidity();
  expect(day.hasError('minDate')).toBe(true);
});

describe.each(ENGINES)('a page that is left open overnight, under $name,', ({ setUp }) => {
  const field = (bind: string) => `<fw-date-field label="X" fwCalendar ${bind} />`;
  beforeEach(() => setClock(10, 23));

  it('does not send a day that has passed meanwhile', async () => {
    const { user, sent } = await setUp(field, '2031-03-10', [minDate('today')]);
    await user.click(input('X'));
    setClock(11, 0);
    await user.keyboard('{Enter}');
    expect(errors()).toEqual(['X must be March 11, 2031 or later']);
    expect(sent()).toEqual([]);
  });

  it.each([
    ['maxDate', maxDate('today'), '2031-03-11'],
    ['minAge', minAge(18), '2013-03-11'],
  ])('sends a day that %s has come to allow', async (_, rule, day) => {
    const { user, sent } = await setUp(field, day, [rule]);
    await user.click(button('Go'));
    expect(sent(), 'before midnight').toEqual([]);
    setClock(11, 0);
    await user.click(button('Go'));
    expect(sent(), 'after midnight').toEqual([day]);
  });

  it('moves the limit of the picker and of the calendar', async () => {
    const { user } = await setUp(field, '', [minDate('today')]);
    const picker = document.querySelector('input[type=date]');
    const cell = (day: number) =>
      screen.getByRole('gridcell', { name: new RegExp(`March ${day}, 2031`) });
    expect(picker).toHaveAttribute('min', '2031-03-10');

    setClock(11, 0);
    await user.click(button(/calendar/));
    expect(picker).toHaveAttribute('min', '2031-03-11');
    expect(cell(10)).toHaveAttribute('aria-disabled');
    expect(cell(11)).not.toHaveAttribute('aria-disabled');
  });
});
