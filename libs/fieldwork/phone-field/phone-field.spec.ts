import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { FormControl } from '@angular/forms';
import { fireEvent } from '@testing-library/dom';
import { getCountries, getExampleNumber } from 'libphonenumber-js';
import examples from 'libphonenumber-js/mobile/examples';
import { provideFieldwork } from 'ngx-fieldwork';
import { FwPhoneFieldHarness } from 'ngx-fieldwork/testing';
import { expect, it } from 'vitest';
import { errors, input, render, screen } from '../test/render';

async function open(value = '', locale = 'en-US') {
  const x = new FormControl(value);
  const { user, fixture } = await render(
    '<fw-phone-field label="X" country="DE" [formControl]="x" />',
    { x },
    { providers: [provideFieldwork({ locale })] },
  );
  return {
    x,
    user,
    harness: await TestbedHarnessEnvironment.loader(fixture).getHarness(FwPhoneFieldHarness),
  };
}

it.each([
  ['030 123456', '+4930123456', 'DE'],
  ['(030) 12 34-56', '+4930123456', 'DE'],
  ['+49 (0)30 123456', '+4930123456', 'DE'],
  ['0044 20 7946 0958', '+442079460958', 'GB'],
  ['tel:+1-212-555-0123', '+12125550123', 'US'],
  ['\u202a+1 (416) 555‑0123\u202c', '+14165550123', 'CA'],
  ['＋４９ ３０ １２３４５６', '+4930123456', 'DE'],
])('reads a pasted “%s”', async (text, value, country) => {
  const { x, user, harness } = await open();
  await user.click(input('X'));
  await user.paste(text);
  expect([x.value, await harness.getCountry()]).toEqual([value, country]);
});

it.each(['030 123456 ext. 7', 'ask Kim', '+999 1', '030 123456 or 030 654321'])(
  'keeps “%s”, which blocks',
  async (text) => {
    const { x, user } = await open();
    await user.click(input('X'));
    await user.paste(text);
    await user.tab();
    expect([input('X').value, x.value, errors().length]).toEqual([text, '', 1]);
  },
);

it('reads a number of every country back', async () => {
  const { x } = await open();
  const numbers = getCountries().flatMap((country) => getExampleNumber(country, examples) ?? []);
  const misread = numbers.filter((number) => {
    fireEvent.input(input('X'), { target: { value: number.formatInternational() } });
    return x.value !== number.number;
  });
  expect([numbers.length > 200, misread]).toEqual([true, []]);
});

it('reads the same digits anew for another country', async () => {
  const { x, harness } = await open();
  await harness.setValue('020 7946 0958');
  await harness.setCountry('GB');
  expect(x.value).toBe('+442079460958');
});

it.each(['030/123456', 'unknown'])('sends a loaded “%s” as it came', async (value) => {
  const { x, user } = await open(value);
  await user.click(input('X'));
  await user.tab();
  expect([x.value, x.dirty, input('X').value]).toEqual([value, false, value.replace('/', ' ')]);
});

it('names the countries in the page’s language', async () => {
  await open('', 'fr');
  expect(screen.getByRole('option', { selected: true })).toHaveTextContent('Allemagne (+49)');
});
