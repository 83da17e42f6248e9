import { signal } from '@angular/core';
import { FormControl, FormGroup, Validators, type ValidatorFn } from '@angular/forms';
import {
  eachItem,
  FwValidators,
  maxTime,
  minTime,
  when,
  withRules,
} from 'ngx-fieldwork/validators';
import { describe, expect, it } from 'vitest';
import { ENGINES } from '../../test/engines';
import { button, errors, render, settle } from '../../test/render';

const night = () => [minTime('08:00'), maxTime('01:00')];

describe.each([
  ['08:00', true],
  ['23:59', true],
  ['00:00', true],
  ['01:00:00', true],
  ['01:01', false],
  ['07:59', false],
])('%s in a span from 08:00 to 01:00', (time, isValid) => {
  it.each<[string, ValidatorFn[]]>([
    ['in order', night()],
    ['the other way round', night().reverse()],
    ['composed', [Validators.required, Validators.compose(night())!]],
  ])('is judged with the rules %s', (_, validators) => {
    const control = new FormControl(time, validators);
    expect(control.valid, 'at first').toBe(isValid);
    control.setValue('04:00');
    control.setValue(time);
    expect(control.valid, 'later').toBe(isValid);
  });

  it('is judged under when() and eachItem()', () => {
    const form = withRules(new FormGroup({ x: new FormControl(time) }), (c) => [
      when(c.x, () => true, night()),
    ]);
    expect(form.valid, 'when').toBe(isValid);
    expect(new FormControl(['09:00', time], eachItem(...night())).valid, 'eachItem').toBe(isValid);
  });

  it('is judged under [fwValidators]', async () => {
    await render(
      '<fw-time-field label="X" showErrors="always" [ngModel]="time" [fwValidators]="rules" />',
      { time, rules: night() },
      { imports: [FwValidators] },
    );
    await settle();
    expect(errors()).toHaveLength(isValid ? 0 : 1);
  });

  it.each(ENGINES)('is judged under $name', async ({ setUp }) => {
    const { user, sent } = await setUp(
      (bind) => `<fw-time-field label="X" ${bind} />`,
      time,
      night(),
    );
    await user.click(button('Go'));
    expect(sent()).toEqual(isValid ? [time] : []);
  });
});

it('crosses midnight only for as long as both limits say so', () => {
  const closes = signal<string | null>('01:00');
  const control = new FormControl('00:30', [minTime('08:00'), maxTime(closes)]);
  const keysWith = (change: () => void) => {
    change();
    control.updateValueAndValidity();
    return Object.keys(control.errors ?? {});
  };
  expect(
    keysWith(() => closes.set('17:00')),
    'a span by day',
  ).toEqual(['minTime']);
  expect(
    keysWith(() => closes.set(null)),
    'no end',
  ).toEqual(['minTime']);
  expect(
    keysWith(() => closes.set('02:00')),
    'a span by night',
  ).toEqual([]);
  expect(
    keysWith(() => control.setValidators(minTime('08:00'))),
    'one rule',
  ).toEqual(['minTime']);
});
