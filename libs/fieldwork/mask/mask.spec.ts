import { signal } from '@angular/core';
import { FormControl } from '@angular/forms';
import type { MaskitoOptions } from '@maskito/core';
import { maskitoNumber, maskitoWithPlaceholder } from '@maskito/kit';
import { fireEvent } from '@testing-library/dom';
import type { CountryCode } from 'libphonenumber-js';
import { phone } from 'ngx-fieldwork/phone';
import { describe, expect, it, vi } from 'vitest';
import { ENGINES } from '../test/engines';
import { button, errors, input, render, settle } from '../test/render';

const PHONE = '+1 (###) ###-####';
const draw = (bind: string) => `<fw-text-field label="X" fwMask="${PHONE}" ${bind} />`;

async function masked(given: string | MaskitoOptions, value = '') {
  const [mask, control] = [signal<typeof given | null>(given), new FormControl(value)];
  const { user } = await render(
    '<fw-text-field label="X" [formControl]="control" [fwMask]="mask()" />',
    { mask, control },
  );
  return { user, mask, control, state: () => [input('X').value, control.value] };
}

describe.each(ENGINES)('under $name', ({ setUp }) => {
  it.each([
    ['2125550123', '+1 (212) 555-0123'],
    ['1234567890', '+1 (123) 456-7890'],
    [2125550123, '+1 (212) 555-0123'],
    ['212', '+1 (212'],
    ['+1 (212) 555-0123', '+1 (212) 555-0123'],
    ['+44 20 7946 0958', '+44 20 7946 0958'],
    ['2125550123 ext. 9', '2125550123 ext. 9'],
  ])('shows a loaded %j, and sends it as it came', async (loaded, text) => {
    const { user, sent, dirty } = await setUp(draw, loaded);
    await user.click(input('X'));
    await user.tab();
    expect([input('X').value, dirty()]).toEqual([text, false]);
    await user.click(button('Go'));
    expect(sent()).toEqual([loaded]);
  });

  it.each(['212.555.0123', '2125550123', '+1 212 555 0123\n', '２１２ ５５５ ０１２３'])(
    'takes a pasted %j',
    async (text) => {
      const { user, value } = await setUp(draw, '');
      await user.click(input('X'));
      await user.paste(text);
      expect([input('X').value, value()]).toEqual(['+1 (212) 555-0123', '2125550123']);
    },
  );

  it('keeps all of a paste that does not fit, and blocks until it is put right', async () => {
    const { user, sent } = await setUp(draw, '');
    await user.click(input('X'));
    await user.paste('212 555 0123 x9');
    await user.click(button('Go'));
    expect([input('X').value, errors()]).toEqual([
      '212 555 0123 x9',
      ['X has characters that do not fit its format. Remove or correct them'],
    ]);
    await user.type(input('X'), '{Backspace}{Backspace}{Enter}');
    expect([input('X').value, sent()]).toEqual(['+1 (212) 555-0123', ['2125550123']]);
  });
});

it.each([
  ['2125550123', ['+1 (212) 555-0123', '2125550123']],
  ['+442079460958', ['+442079460958', '']],
])('takes %s from autofill, with no cut', async (value, expected) => {
  const { state } = await masked(PHONE);
  fireEvent.input(input('X'), { target: { value } });
  expect(state()).toEqual(expected);
});

it('reads letters, either and escapes in a pattern, and refuses other keys', async () => {
  const { user, state } = await masked('\\#A*-#');
  await user.type(input('X'), '1é2x34');
  expect(state()).toEqual(['#é2-3', 'é23']);
});

it('follows a new mask, or none, and leaves the value alone', async () => {
  const { user, mask, state } = await masked('##-##', '1234');
  const seen = [];
  for (const next of ['# ###', '##', null]) {
    mask.set(next);
    await settle();
    await user.click(input('X'));
    seen.push(state());
  }
  expect(seen).toEqual([
    ['1 234', '1234'],
    ['1234', '1234'],
    ['1234', '1234'],
  ]);
  await user.keyboard('-x');
  expect(state()).toEqual(['1234-x', '1234-x']);
});

it("takes Maskito's options: a function, a placeholder, one expression", async () => {
  const digits = (count: number) => Array<RegExp>(count).fill(/\d/);
  const { user, mask, control, state } = await masked({
    mask: ({ value }) => [...digits(value.startsWith('3') ? 3 : 2), ' ', ...digits(2)],
  });
  await user.type(input('X'), '31234');
  expect(state()).toEqual(['312 34', '31234']);

  control.reset('');
  mask.set({ ...maskitoWithPlaceholder('mm/yy'), mask: [...digits(2), '/', ...digits(2)] });
  await settle();
  await user.click(input('X'));
  await user.paste('123');
  expect(state()).toEqual(['12/3y', '123']);

  control.reset('');
  mask.set(maskitoNumber({ thousandSeparator: ',' }));
  await settle();
  await user.type(input('X'), '1234');
  expect(state()).toEqual(['1,234', '1,234']);
});

it('says how to write a pattern that has no slot, and works without it', async () => {
  const error = vi.spyOn(console, 'error').mockReturnValue();
  const { user, state } = await masked('000-000');
  await user.type(input('X'), '123');
  expect(state()).toEqual(['123', '123']);
  expect(error).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('# for a digit'));
});

it('undoes an edit, but never back to the record before', async () => {
  const { user, control, state } = await masked('##-##');
  const undo = () => fireEvent.keyDown(input('X'), { ctrlKey: true, keyCode: 90 });
  await user.type(input('X'), '123');
  control.reset('98');
  await user.type(input('X'), '7');
  expect(state()).toEqual(['98-7', '987']);
  for (let press = 0; press < 4; press++) undo();
  expect(state()).toEqual(['98', '98']);
});

describe('a whole phone number in a national mask', () => {
  const US = '(###) ###-####';
  const FR = '## ## ## ## ##';

  describe.each(ENGINES)('under $name', ({ setUp }) => {
    it.each<[string, CountryCode | undefined, string, string | undefined]>([
      [US, undefined, '+12125550123', '(212) 555-0123'],
      [US, undefined, '+1 (212) 555-0123', '(212) 555-0123'],
      [US, undefined, '1-212-555-0123', '(212) 555-0123'],
      ['###.###.####', undefined, '001 212 555 0123', '212.555.0123'],
      ['##########', 'US', '+12125550123', '2125550123'],
      ['# ### ### ####', 'US', '+12125550123', '1 212 555 0123'],
      [US, 'US', '+1 416 555 0123', '(416) 555-0123'],
      [FR, 'FR', '+33 6 12 34 56 78', '06 12 34 56 78'],
      ['+33 # ## ## ## ##', 'FR', '+33612345678', '+33 6 12 34 56 78'],
      // Without its country's code, each of these would be someone else's number.
      [US, undefined, '+44 20 7946 0958', undefined],
      [US, undefined, '+47 2233 4455', undefined],
      [US, 'IN', '+12125550123', undefined],
      [FR, undefined, '+12125550123', undefined],
      [FR, 'FR', '+47 2233 4455', undefined],
    ])('%s in %s takes %s as %s', async (mask, country, text, shown) => {
      const { user, value, set } = await setUp(
        (bind) => `<fw-text-field label="X" type="tel" fwMask="${mask}" ${bind} />`,
        '',
        country ? [phone({ country })] : [],
      );
      const expected = shown?.replace(/^\+33|\D/g, '') ?? '';
      fireEvent.input(input('X'), { target: { value: text } });
      expect([input('X').value, value()], 'by autofill').toEqual([shown ?? text, expected]);
      await user.clear(input('X'));
      set('');
      await user.paste(text);
      expect([input('X').value, value()], 'by a paste').toEqual([shown ?? text, expected]);
    });
  });

  it('leaves the first digit of what may be no phone number', async () => {
    const { state } = await masked('###-###-####');
    fireEvent.input(input('X'), { target: { value: '12345678901' } });
    expect(state()).toEqual(['12345678901', '']);
  });
});
