import * as v from 'ngx-fieldwork/validators';
import { describe, expect, it } from 'vitest';
import { ENGINES } from '../../test/engines';
import { button, errors, input } from '../../test/render';

const draw = (bind: string) => `<fw-date-field label="X" valueAs="date" ${bind} />`;

describe.each(ENGINES)('a date field that holds a Date, under $name', ({ setUp }) => {
  it('writes local midnight or null, and the rules judge its day', async () => {
    const rules = [v.required(), v.date(), v.minDate('2030-07-09'), v.maxDate('2030-07-09')];
    const { user, sent, value } = await setUp(draw, null, rules);
    await user.type(input('X'), '7/8/2030{Enter}');
    expect(errors()).toEqual(['X must be July 9, 2030 or later']);
    await user.clear(input('X'));
    expect([value(), errors()]).toEqual([null, ['X is required']]);
    await user.keyboard('9 jul 2030{Enter}');
    expect([sent(), input('X').value]).toEqual([[new Date(2030, 6, 9)], '07/09/2030']);
  });

  it('sends a loaded one as it came, and keeps to midnight in UTC if that had it', async () => {
    const loaded = new Date('2030-07-09');
    const { user, sent } = await setUp(draw, loaded);
    await user.click(input('X'));
    await user.click(button('Go'));
    await user.clear(input('X'));
    await user.keyboard('7/10/2030{Enter}');
    expect(sent()[0]).toBe(loaded);
    expect(sent()[1]).toEqual(new Date('2030-07-10'));
  });
});
