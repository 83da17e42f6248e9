import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, Validators } from '@angular/forms';
import { form, max, min } from '@angular/forms/signals';
import { FwSliderFieldHarness } from 'ngx-fieldwork/testing';
import * as v from 'ngx-fieldwork/validators';
import { describe, expect, it } from 'vitest';
import { ENGINES, SIGNAL_IMPORTS } from '../../test/engines';
import { localeField } from '../../test/locale-field';
import { button, errors, input, render, screen } from '../../test/render';

const slider =
  (attributes = '') =>
  (bind: string) =>
    `<fw-slider-field label="X" ${attributes} ${bind} />`;
const track = () => (['min', 'max', 'step'] as const).map((name) => +input('X')[name]);
const spoken = () => input('X').getAttribute('aria-valuetext');
const isAdrift = () => !!document.querySelector('[data-adrift]');

describe.each(ENGINES)('under $name', ({ setUp }) => {
  it.each([
    ['', [], [0, 100, 1]],
    ['percent', [], [0, 1, 0.01]],
    ['', [v.range(0, 1)], [0, 1, 0.01]],
    ['', [v.range(0, 1), v.integer()], [0, 1, 1]],
    ['', [v.range(1, 24), v.step(5)], [5, 20, 5]],
    ['', [v.range(0.1, 0.7), v.step(0.2, { from: 0.1 })], [0.1, 0.7, 0.2]],
    ['', [v.min(200)], [200, 300, 1]],
    ['min="-5" max="5" step="2.5"', [], [-5, 5, 2.5]],
    ['min="-5" max="50" step="x"', [v.range(0, 1000)], [0, 50, 1]],
  ])('finds its track: %s %#', async (attributes, validators, expected) => {
    await setUp(slider(attributes), null, validators);
    expect(track()).toEqual(expected);
  });

  it('has no value until one is chosen, and a visit or a click on the label chooses none', async () => {
    const { user, sent } = await setUp(slider(), null, [v.range(1, 5)]);
    await user.tab();
    await user.click(screen.getByText('X'));
    await user.click(button('Go'));
    expect([spoken(), isAdrift(), input('X').value]).toEqual(['Not set', true, '1']);
    await user.click(input('X'));
    await user.click(button('Go'));
    expect([sent(), spoken(), isAdrift()]).toEqual([[null, 1], '1', false]);
  });

  it.each([
    [150, '€150.00', '100', 'X must be from €0.00 to €100.00'],
    [7, '€7.00', '5', 'X must be in steps of €5.00, such as €5.00 or €10.00'],
    ['lots', 'lots', '0', 'X holds the wrong kind of value. Enter it again'],
  ])('shows a loaded %s as it is', async (loaded, text, thumb, message) => {
    const page = await setUp(slider('currency="EUR"'), loaded, [v.range(0, 100), v.step(5)]);
    await page.user.click(button('Go'));
    expect([spoken(), isAdrift(), page.value(), errors()]).toEqual([text, true, loaded, [message]]);
    input('X').focus();
    await page.user.keyboard(' ');
    expect([page.value(), errors()]).toEqual([+thumb, []]);
  });
});

it("follows Angular's own limits", async () => {
  const [highest, model] = [signal(10), signal({ x: 150 })];
  const f = TestBed.runInInjectionContext(() =>
    form(model, (path) => (min(path.x, 2), max(path.x, highest))),
  );
  const { fixture } = await render(
    slider()('[formField]="f.x"'),
    { f },
    { imports: SIGNAL_IMPORTS },
  );
  expect(track()).toEqual([2, 10, 1]);
  highest.set(200);
  await fixture.whenStable();
  expect([track(), input('X').value]).toEqual([[2, 200, 1], '150']);
});

it("speaks in the locale's way", async () => {
  const { read, switchTo } = await localeField('fw-slider-field percent');
  expect(read('0.35')).toBe(0.35);
  switchTo('de');
  expect(spoken()).toBe('35\u00a0%');
});

it('its harness refuses what the thumb cannot reach', async () => {
  const control = new FormControl(null, [Validators.min(1), Validators.max(5)]);
  const { fixture } = await render(slider()('[formControl]="control"'), { control });
  const field = await TestbedHarnessEnvironment.loader(fixture).getHarness(FwSliderFieldHarness);
  await expect(field.setValue(2.5)).rejects.toThrow('goes from 1 to 5 in steps of 1');
  await field.setValue(1);
  expect(control.value).toBe(1);
});
