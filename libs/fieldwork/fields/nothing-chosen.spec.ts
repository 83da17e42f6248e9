import { signal } from '@angular/core';
import { FormControl } from '@angular/forms';
import { required } from 'ngx-fieldwork/validators';
import { describe, expect, it } from 'vitest';
import { ENGINES } from '../test/engines';
import { button, errors, input, render, settle } from '../test/render';

const chosen = () =>
  [...document.querySelectorAll<HTMLInputElement>(':checked, [role=combobox]')]
    .map((one) => (one.role ? one.value : (one.labels?.[0] ?? one).textContent!.trim()))
    .filter(Boolean);

describe.each(['fw-radio-field', 'fw-select-field', 'fw-combobox-field'])('%s', (tag) => {
  const draw = (bind: string) => `<${tag} label="X" [options]="options" ${bind} />`;

  describe.each(ENGINES)('under $name', ({ setUp }) => {
    it.each([0, -1, '-1', NaN])(
      'chooses nothing for a control that starts as %o',
      async (start) => {
        const { user, sent } = await setUp(draw, start);
        expect(chosen()).toEqual([]);
        expect(document.body).not.toHaveTextContent(`${start}`);
        await user.click(button('Go'));
        expect(sent()).toEqual([start]);
      },
    );

    it('counts that as missing where a value is required', async () => {
      const { user, sent, set } = await setUp(draw, 0, [required()]);
      await user.click(button('Go'));
      expect(errors()).toEqual(['X is required']);
      set(2);
      await user.click(button('Go'));
      expect(sent()).toEqual([2]);
    });

    it('shows a loaded value that is no option, and nothing again after a reset', async () => {
      const { set, reset, shown } = await setUp(draw, 0);
      set(-1);
      for (const isShown of [false, true]) {
        shown.set(isShown);
        await settle();
      }
      expect(chosen()).toEqual(['-1']);
      reset();
      await settle();
      expect(chosen()).toEqual([]);
    });

    it('shows a loaded 0 in a control that started empty', async () => {
      const { set } = await setUp(draw, null);
      set(0);
      await settle();
      expect(chosen()).toEqual(['0']);
    });
  });

  it('chooses nothing under ngModel', async () => {
    await render(draw('[ngModel]="0"'), { options: [1, 2] });
    await settle();
    expect(chosen()).toEqual([]);
  });

  it('takes 0 as an answer once it is among the options, and while they are loading', async () => {
    const [x, options] = [new FormControl(0, required()), signal<number[] | null>(null)];
    await render(`<${tag} label="X" [options]="options()" [formControl]="x" />`, { x, options });
    expect(x.valid, 'while loading').toBe(true);
    options.set([1]);
    await settle();
    expect(x.valid, 'with no option 0').toBe(false);
    options.set([0, 1]);
    await settle();
    expect(x.valid, 'with an option 0').toBe(true);
    expect(chosen()).toEqual(['0']);
  });
});

it.each(ENGINES)(
  'a select is emptied to the -1 that it started as, under $name',
  async (engine) => {
    const { user, value } = await engine.setUp(
      (bind) => `<fw-select-field label="X" placeholder="None" [options]="options" ${bind} />`,
      -1,
    );
    await user.selectOptions(input('X'), 'Two');
    await user.selectOptions(input('X'), 'None');
    expect(value()).toBe(-1);
  },
);
