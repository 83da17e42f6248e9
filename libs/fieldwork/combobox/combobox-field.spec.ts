import { signal } from '@angular/core';
import { FormControl, FormGroup } from '@angular/forms';
import { fireEvent } from '@testing-library/dom';
import { describe, expect, it, vi } from 'vitest';
import {
  brokenReferences,
  button,
  deferred,
  errors,
  input,
  render,
  screen,
  settle,
} from '../test/render';

const CITIES = ['Zürich', 'Łódź', 'São Paulo', 'Paris', 'Oslo'].map((label, id) => ({
  label,
  value: { id },
  disabled: label === 'Paris',
}));

async function setUp(attributes: string, value: unknown = null, members: object = {}) {
  const control = new FormControl(value);
  const save = vi.fn();
  const { user, fixture } = await render(
    `<form [formGroup]="form" [fwSubmit]="save"><fw-combobox-field label="City" ${attributes} formControlName="control" /><button>Go</button></form>`,
    { form: new FormGroup({ control }), save, options: CITIES, ...members },
  );
  return { user, control, save, fixture, box: input('City') };
}
const listed = () =>
  [...document.querySelectorAll('[role=option]')].map((option) => option.textContent!.trim());
const active = () =>
  document
    .getElementById(input('City').getAttribute('aria-activedescendant')!)
    ?.textContent!.trim();
const status = () => document.querySelector('.fw-hidden[aria-live]')!.textContent!.trim();

describe('fw-combobox-field', () => {
  it.each([
    ['lodz', ['Łódź']],
    ['ZUR', ['Zürich']],
    ['paulo sao', ['São Paulo']],
    ['pa', ['Paris', 'São Paulo']],
  ])('filters %s without regard to accents, beginnings first', async (text, expected) => {
    const { user, box } = await setUp('[options]="options"');
    await user.type(box, text);
    expect(listed()).toEqual(expected);
    expect(brokenReferences()).toEqual([]);
  });

  it('skips disabled options, and picks with Enter without submitting', async () => {
    const { user, box, control, save } = await setUp('[options]="options"');
    await user.type(box, 'pa');
    await user.keyboard('{ArrowDown}');
    expect([active(), status()]).toEqual(['São Paulo', '2 results']);
    await user.keyboard('{Enter}');
    expect([control.value, box.value, listed(), save.mock.calls]).toEqual([
      { id: 2 },
      'São Paulo',
      [],
      [],
    ]);
  });

  it('takes a full name, keeps other text with a message, and empties', async () => {
    const { user, box, control, save } = await setUp('[options]="options"');
    await user.type(box, 'zurich{Enter}');
    expect([box.value, save.mock.calls[0]![0]]).toEqual(['Zürich', { control: { id: 0 } }]);
    await user.type(box, 'x{Enter}');
    expect([box.value, control.value, errors(), save.mock.calls.length]).toEqual([
      'Zürichx',
      null,
      ['City must be chosen from the list'],
      1,
    ]);
    await user.clear(box);
    await user.tab();
    expect([control.value, control.valid]).toEqual([null, true]);
  });

  it('adds and removes several', async () => {
    const { user, box, control, save } = await setUp('multiple [options]="options"', [{ id: 4 }]);
    await user.click(box);
    await user.click(screen.getByRole('option', { name: 'Łódź' }));
    expect(screen.getAllByRole('option', { selected: true })).toHaveLength(2);
    await user.keyboard('zurich{Enter}');
    await user.click(button('Remove Oslo'));
    expect([control.value, control.touched, status(), save.mock.calls]).toEqual([
      [{ id: 1 }, { id: 0 }],
      false,
      'Removed Oslo',
      [],
    ]);
    expect(box).toHaveFocus();
  });

  it('draws few of 10,000 options, and reaches the rest', async () => {
    const options = Array.from({ length: 10_000 }, (_, value) => ({
      value,
      label: `No. ${value}`,
    }));
    const { user, box } = await setUp('[options]="options"', null, { options });
    await user.click(box);
    expect([listed().length, status()]).toEqual([100, '10,000 results']);
    await user.keyboard('{PageDown>12/}');
    expect(active()).toBe('No. 119');
    await user.keyboard('9999');
    expect(listed()).toEqual(['No. 9999']);
  });

  it('debounces a search, and aborts it when it is overtaken or destroyed', async () => {
    const search = vi.fn<(query: string, signal: AbortSignal) => Promise<never>>(
      () => new Promise(() => undefined),
    );
    const { box, fixture } = await setUp('[search]="search"', null, { search });
    vi.useFakeTimers();
    for (const [value, pause] of [
      ['o', 249],
      ['os', 250],
      ['osl', 250],
    ] as const) {
      fireEvent.input(box, { target: { value } });
      vi.advanceTimersByTime(pause);
    }
    const calls = () => search.mock.calls.map(([query, { aborted }]) => [query, aborted]);
    expect(calls()).toEqual([
      ['os', true],
      ['osl', false],
    ]);
    fixture.destroy();
    expect(calls()[1]).toEqual(['osl', true]);
  });

  it('says when a search is idle, loading, failed or empty, and keeps the label of its pick', async () => {
    let answer = deferred<unknown[]>();
    const search = () => (answer = deferred()).promise;
    const { user, box } = await setUp('[search]="search" debounce="0"', null, { search });
    const after = async (act: () => unknown) => (
      await act(),
      await settle(),
      await settle(),
      status()
    );
    expect(await after(() => user.click(box))).toBe('Type to search');
    expect(await after(() => user.keyboard('o'))).toBe('Searching…');
    expect(await after(() => answer.reject(new Error()))).toMatch(/^The search failed/);
    expect(await after(() => user.keyboard('{Enter}'))).toBe('Searching…');
    expect(await after(() => answer.resolve([]))).toBe('Nothing matches');
    await after(() => user.keyboard('s'));
    await after(() => answer.resolve(CITIES.slice(4)));
    await user.click(screen.getByRole('option'));
    expect(box.value).toBe('Oslo');
  });

  it('takes a name that was left before the search answered, and one that was retyped', async () => {
    const answer = deferred<unknown[]>();
    const search = vi.fn().mockReturnValueOnce(answer.promise).mockReturnValue(deferred().promise);
    const { user, box, control } = await setUp('[search]="search" debounce="0"', null, { search });
    await user.click(box);
    await user.paste('Oslo');
    await user.tab();
    answer.resolve(CITIES);
    await settle();
    expect([control.value, errors()]).toEqual([{ id: 4 }, []]);
    await user.type(box, 'x{Backspace}{Tab}');
    expect([control.value, errors()]).toEqual([{ id: 4 }, []]);
  });

  it('reopens on its choice, takes the active option on Tab, and tells near twins apart', async () => {
    const options = [
      { value: null, label: 'Nowhere' },
      { value: 1, label: 'Munster' },
      { value: 2, label: 'Münster' },
    ];
    const { user, box, control } = await setUp('[options]="options"', null, { options });
    expect(box.value).toBe('Nowhere');
    await user.clear(box);
    await user.keyboard('Münster{Tab}');
    expect(control.value).toBe(2);
    await user.keyboard('{Shift>}{Tab}{/Shift}{ArrowDown}{ArrowUp}{Tab}');
    expect([control.value, box.value]).toEqual([1, 'Munster']);
  });

  it('names a loaded value through optionLabel', async () => {
    const { box } = await setUp(
      '[search]="search" [optionLabel]="name"',
      { id: 7, name: 'Lima' },
      { search: vi.fn(), name: (city: { name: string }) => city.name },
    );
    expect(box.value).toBe('Lima');
  });
});

it('arrow keys work on options that are new at each check', async () => {
  const { user, box, control } = await setUp('[options]="fresh()"', null, {
    fresh: () => structuredClone(CITIES),
  });
  await user.click(box);
  await user.keyboard('{ArrowDown}{ArrowDown}{Enter}');
  expect(control.value).toEqual({ id: 1 });
});

it('Enter before the search has answered takes nothing and sends nothing', async () => {
  const answer = deferred<unknown[]>();
  const search = vi.fn().mockResolvedValueOnce(CITIES).mockReturnValue(answer.promise);
  const { user, box, control, save } = await setUp('[search]="search" debounce="0"', null, {
    search,
  });
  await user.type(box, 'o');
  await vi.waitFor(() => expect(listed()).toHaveLength(5));
  await user.keyboard('{ArrowDown}s{Enter}');
  expect([control.value, errors(), status()]).toEqual([null, [], 'Searching…']);
  answer.resolve(CITIES.slice(4));
  await vi.waitFor(() => expect(listed()).toEqual(['Oslo']));
  expect([control.value, save.mock.calls]).toEqual([null, []]);
});

it('opens its list in the direction that the page has now', async () => {
  const direction = signal('ltr');
  const { user } = await render(
    `<div [attr.dir]="direction()"><fw-combobox-field label="X" [options]="['a']" ngModel /></div>`,
    { direction },
  );
  direction.set('rtl');
  await user.click(input('X'));
  expect(screen.getByRole('listbox').closest('[dir]')).toHaveAttribute('dir', 'rtl');
});

describe('a submit while the search for the typed text runs', () => {
  async function submitEarly(text: string) {
    const answer = deferred<typeof CITIES>();
    const page = await setUp('[search]="search" debounce="0"', null, {
      search: () => answer.promise,
    });
    await page.user.type(page.box, text);
    await page.user.click(button('Go'));
    expect(errors(), 'while it waits').toEqual([]);
    expect(page.save).not.toHaveBeenCalled();
    return { ...page, answer };
  }

  it('waits, and sends the option that the text names', async () => {
    const { answer, save } = await submitEarly('Oslo');
    answer.resolve(CITIES);
    await vi.waitFor(() => expect(save).toHaveBeenCalledOnce());
    expect(save.mock.lastCall![0]).toEqual({ control: { id: 4 } });
  });

  it.each(['finds others', 'finds nothing', 'fails'])(
    'is refused if the search %s',
    async (outcome) => {
      const { answer, save } = await submitEarly('Osl');
      if (outcome === 'fails') answer.reject(new Error('Offline'));
      else answer.resolve(outcome === 'finds others' ? CITIES : []);
      await vi.waitFor(() => expect(errors()).toEqual(['City must be chosen from the list']));
      expect(save).not.toHaveBeenCalled();
    },
  );
});
