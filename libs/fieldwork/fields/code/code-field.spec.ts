import { describe, expect, it } from 'vitest';
import { ENGINES } from '../../test/engines';
import { localeField } from '../../test/locale-field';
import { button, errors, input } from '../../test/render';

it.each([
  ['', ' 012 345\n', '012345'],
  ['', '012‑345', '012345'],
  ['', '\u202a０１２　３４５\u202c', '012345'],
  ['', '٠١٢٣٤٥', '012345'],
  ['', 'G-012345 is your code.', '012345'],
  ['', 'Your code is 012 345. It is valid for 10 minutes, until 12:30:45.', '012345'],
  ['', 'Code: 012345\n\n@example.com #012345', '012345'],
  ['', '【商店】验证码012345，5分钟内有效', '012345'],
  ['', 'Use 012345 to pay 123456.00, or call +47 1234', '012345'],
  ['', 'Code 012345 for order 987654', 'fwCode'],
  ['', 'Your code is 0123456', 'fwCode'],
  ['', '012345 6', 'fwCode'],
  ['', 'O012345', 'fwCode'],
  ['', '01234', 'fwCode'],
  ['length="4"', 'PIN: 0042', '0042'],
  ['letters', 'ab1-2Cd', 'ab12Cd'],
  ['letters', 'Please enter X7K-9QP within 5 minutes', 'X7K9QP'],
  ['letters', 'AB12CD EF', 'fwCode'],
  ['letters', 'ab12cd ef', 'fwCode'],
])('%s reads %j', async (attributes, text, expected) => {
  const { read, box } = await localeField(`fw-code-field ${attributes}`);
  expect([read(text), box.value]).toEqual([expected, expected === 'fwCode' ? text : expected]);
});

describe.each(ENGINES)('under $name', ({ setUp }) => {
  const draw = (bind: string) => `<fw-code-field label="X" ${bind} />`;

  it('is one input that a phone can fill', async () => {
    await setUp(draw, '');
    expect(document.querySelectorAll('input')).toHaveLength(1);
    expect(input('X')).toHaveAttribute('autocomplete', 'one-time-code');
    expect(input('X')).toHaveAttribute('inputmode', 'numeric');
    expect(input('X')).toHaveAccessibleDescription('6 digits');
  });

  it('shows all of a paste that is too long, and takes a whole code over it', async () => {
    const { user, sent } = await setUp(draw, '');
    await user.click(input('X'));
    await user.paste('1234 5678');
    await user.click(button('Go'));
    expect([input('X').value, errors()]).toEqual(['1234 5678', ['X must be 6 digits']]);
    expect(input('X').parentElement).toHaveClass('fw-box');
    await user.click(input('X'));
    await user.paste('000 111');
    await user.click(button('Go'));
    expect(sent()).toEqual(['000111']);
    expect(input('X').parentElement).toHaveClass('fw-cells');
  });

  it('blocks on a loaded number that has lost its zeros', async () => {
    const { user, sent } = await setUp(draw, 1234);
    await user.click(button('Go'));
    expect([input('X').value, sent()]).toEqual(['1234', []]);
  });
});

it.each([
  ['123456', 1, '9', '193456'],
  ['123456', 1, '987', '198756'],
  ['111111', 5, '2', '111112'],
  ['123456', 0, '１', '123456'],
  ['12456', 2, '3', '123456'],
  ['123456', 6, '7', '1234567'],
])('typing in %s at %i the keys %s gives %s', async (start, caret, keys, expected) => {
  const { user, box } = await localeField('fw-code-field');
  await user.type(box, start);
  box.setSelectionRange(caret, caret);
  await user.keyboard(keys);
  expect(box).toHaveValue(expected);
});
