import { FormControl } from '@angular/forms';
import { describe, expect, it, vi } from 'vitest';
import { ENGINES } from '../../test/engines';
import { input, render, settle } from '../../test/render';

const draw = (bind: string) =>
  `<fw-checkbox-group-field label="X" [options]="['Mon', 'Tue', 'Wed']" ${bind} />`;

describe.each(ENGINES)('under $name', ({ setUp }) => {
  it.each([
    [['Tue', 'Tue']],
    [['Wed', 'Wed']],
    [['Tue', 'Mon', 'old', 'Wed', 'Mon', 'old', 'Tue', 'Wed']],
  ])('is as it was loaded after the clicks %j', async (clicks) => {
    const { user, value } = await setUp(draw, ['Tue', 'old', 'Mon']);
    for (const label of clicks) await user.click(input(label));
    expect(value()).toEqual(['Tue', 'old', 'Mon']);
  });

  it('is as it was loaded when a store writes each edit back', async () => {
    const { user, value, set } = await setUp(draw, ['Tue', 'Mon']);
    await user.click(input('Tue'));
    set(structuredClone(value()));
    await user.click(input('Tue'));
    expect(value()).toEqual(['Tue', 'Mon']);
  });
});

it('gives back the loaded record, and not its option, when a box is ticked again', async () => {
  const loaded = { id: 1, since: 2020 };
  const x = new FormControl([loaded]);
  const { user } = await render(
    `<fw-checkbox-group-field label="X" [options]="[{ id: 1, name: 'Ada' }]" [formControl]="x" />`,
    { x },
  );
  await user.click(input('Ada'));
  await user.click(input('Ada'));
  expect(x.value).toEqual([loaded]);
});

it.each(['options', 'no options'])(
  'looks at each value a fixed number of times for a click, with all ticked among %s',
  async (kind) => {
    const looksFor = async (count: number) => {
      const all = Array.from({ length: count }, (_, id) => ({ id, name: `No. ${id}` }));
      const key = vi.fn(({ id }: { id: number }) => id);
      const { fixture } = await render(
        '<fw-checkbox-group-field label="X" [optionKey]="key" [options]="options" [formControl]="x" />',
        { key, options: kind === 'options' ? all : [], x: new FormControl(all) },
      );
      key.mockClear();
      document.querySelector('input')!.click();
      await settle();
      fixture.destroy();
      return key.mock.calls.length;
    };
    expect(await looksFor(200)).toBeLessThanOrEqual(12 * (await looksFor(20)));
  },
);
