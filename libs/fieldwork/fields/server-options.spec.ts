import { Injector, resource, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms';
import { form } from '@angular/forms/signals';
import { fireEvent } from '@testing-library/dom';
import { userEvent } from '@testing-library/user-event';
import { controlState } from 'ngx-fieldwork';
import { describe, expect, it, vi } from 'vitest';
import { SIGNAL_IMPORTS } from '../test/engines';
import { button, component, deferred, errors, input, KIT, render, screen } from '../test/render';
import { tick } from '../test/submit-engines';

const BONN = { value: 42, label: 'Bonn' };
const LYON = { value: 7, label: 'Lyon' };
const START = { country: 'Germany', city: 42 as unknown };
type Place = typeof START;

const ENGINES = {
  'Reactive Forms': (start: Place) => {
    const model = new FormGroup({
      country: new FormControl(start.country, { nonNullable: true }),
      city: new FormControl(start.city, { nonNullable: true }),
    });
    return {
      model,
      root: 'formGroup',
      bind: 'formControl',
      path: 'model.controls',
      country: controlState(model.controls.country).value,
      city: () => model.value.city,
      load: (place: Place) => model.reset(place),
    };
  },
  'Signal Forms': (start: Place) => {
    const value = signal(start);
    const model = form(value);
    return {
      model,
      root: 'formRoot',
      bind: 'formField',
      path: 'model',
      country: model.country().value,
      city: () => value().city,
      load: (place: Place) => model().reset(place),
    };
  },
};

const status = () => document.querySelector('fw-options-status > span')!.textContent;
const shown = () =>
  document.querySelector('#holder')!.textContent +
  (document.querySelector<HTMLInputElement>('[role=combobox]')?.value ?? '');

describe.each(Object.entries(ENGINES))('options from a resource under %s', (_, create) => {
  describe.each(['select', 'radio', 'checkbox-group', 'combobox'])('in a %s', (kind) => {
    const isList = kind === 'checkbox-group';
    const [held, empty] = isList ? [[42], []] : [42, null];

    // Not `render`, which waits for the resource.
    async function open() {
      const engine = TestBed.runInInjectionContext(() => create({ ...START, city: held }));
      let request = deferred<object[]>();
      const cities = resource({
        params: () => engine.country(),
        loader: () => (request = deferred()).promise,
        injector: TestBed.inject(Injector),
      });
      const { root, bind, path, model } = engine;
      const save = vi.fn();
      const template = `<form [${root}]="model" [fwSubmit]="save">
        <fw-select-field label="Country" [options]="['France', 'Germany']" [${bind}]="${path}.country" />
        <div id="holder"><fw-${kind}-field label="City" [options]="cities" [dependsOn]="${path}.country" [${bind}]="${path}.city" /></div>
        <button>Go</button></form>`;
      const imports = [...KIT, ...SIGNAL_IMPORTS, ReactiveFormsModule] as never[];
      TestBed.createComponent(
        component({ template, imports }, { model, cities, save }),
      ).detectChanges();
      await tick();
      return {
        ...engine,
        save,
        answer: (...options: object[]) => (request.resolve(options), tick()),
        fail: () => (request.reject(new Error('Down')), tick()),
        choose: async (country: string) => (
          await userEvent.selectOptions(input('Country'), country),
          tick()
        ),
        press: (name: string) => (button(name).click(), tick()),
      };
    }

    it('never shows a bare id, says that it failed, and tries again', async () => {
      const page = await open();
      expect(status()).toBe('Loading…');
      expect(shown()).not.toContain('42');
      await page.fail();
      expect(status()).toBe('The options could not be loaded');
      expect(shown()).not.toContain('42');
      await page.press('Try again');
      await page.answer(BONN);
      expect([status(), page.city()]).toEqual(['', held]);
      expect(shown()).toContain('Bonn');
    });

    it('takes off what no longer fits, and says so', async () => {
      const page = await open();
      await page.answer(BONN);
      await page.choose('France');
      await page.answer(LYON);
      expect([page.city(), status()]).toEqual([
        empty,
        'City no longer offers “Bonn”. Choose again',
      ]);
    });

    it('keeps what still fits', async () => {
      const page = await open();
      await page.answer(BONN);
      await page.choose('France');
      await page.answer(LYON, BONN);
      await page.press('Go');
      expect(page.save.mock.calls[0]![0]).toEqual({ country: 'France', city: held });
    });

    it('keeps what a record has brought, also if it does not fit', async () => {
      const page = await open();
      await page.answer(BONN);
      page.load({ country: 'France', city: held });
      await tick();
      await page.answer(LYON);
      expect([page.city(), status()]).toEqual([held, '']);
    });

    it.each(['comes', 'fails'])(
      'never sends France with Bonn, if the list %s after the press',
      async (outcome) => {
        const page = await open();
        await page.answer(BONN);
        await page.choose('France');
        await page.press('Go');
        await (outcome === 'comes' ? page.answer(LYON) : page.fail());
        expect(page.save.mock.calls.map(([{ city }]) => city)).not.toContainEqual(held);
        expect(errors().length).toBe(outcome === 'fails' ? 1 : 0);
      },
    );
  });
});

describe('a combobox that talks to a server', () => {
  async function open(attributes: string, members: object, value: unknown = null) {
    const [x, save] = [new FormControl(value), vi.fn()];
    const { user } = await render(
      `<form [formGroup]="form" [fwSubmit]="save">
        <fw-combobox-field label="X" debounce="0" ${attributes} formControlName="x" /><button>Go</button></form>`,
      { form: new FormGroup({ x }), save, ...members },
    );
    return { x, user, save };
  }
  const options = () => screen.getAllByRole('option').map(({ textContent }) => textContent.trim());

  it('looks up the label of a loaded value once, and again after a failure', async () => {
    const lookUp = vi.fn().mockRejectedValueOnce(new Error('Down')).mockResolvedValue([BONN]);
    const { x, user } = await open(
      '[search]="search" [lookUp]="lookUp"',
      { search: vi.fn(), lookUp },
      42,
    );
    await tick();
    expect(input('X').value).toBe('Not loaded');
    await user.click(button('Try again'));
    await tick();
    expect([input('X').value, x.value, x.dirty]).toEqual(['Bonn', 42, false]);
    expect(lookUp.mock.calls.map(([ids]) => ids)).toEqual([[42], [42]]);
  });

  it('loads more as the list is scrolled, until an answer is empty', async () => {
    const more = vi.fn(async (_: string, offset: number) => (offset < 2 ? [LYON] : []));
    const { user } = await open('[search]="search" [searchMore]="more"', {
      search: async () => [BONN],
      more,
    });
    await user.type(input('X'), 'n');
    await tick();
    for (let round = 0; round < 4; round++) {
      const list = screen.getByRole('listbox');
      Object.defineProperty(list, 'clientHeight', { value: 100, configurable: true });
      fireEvent.scroll(list);
      await tick();
    }
    expect(options()).toEqual(['Bonn', 'Lyon']);
    expect(more.mock.calls.map(([query, offset]) => [query, offset])).toEqual([
      ['n', 1],
      ['n', 2],
    ]);
  });

  it('offers to add text that names no option, and a submit waits for it', async () => {
    const made = deferred<object>();
    const { user, save } = await open('[options]="cities" [create]="create"', {
      cities: [BONN],
      create: () => made.promise,
    });
    await user.type(input('X'), 'bonn');
    expect(options()).toEqual(['Bonn']);
    await user.type(input('X'), 'y');
    await user.click(screen.getByRole('option', { name: 'Add “bonny”' }));
    await user.click(button('Go'));
    expect(save).not.toHaveBeenCalled();
    made.resolve({ value: 9, label: 'Bonny' });
    await tick();
    expect([input('X').value, save.mock.calls[0]?.[0]]).toEqual(['Bonny', { x: 9 }]);
  });

  it('keeps the text if it cannot be added', async () => {
    const { user, save } = await open('[options]="[]" [create]="create"', {
      create: () => Promise.reject(new Error('Down')),
    });
    await user.type(input('X'), 'Kiel');
    await user.click(screen.getByRole('option'));
    await tick();
    expect([input('X').value, errors()]).toEqual([
      'Kiel',
      ['“Kiel” could not be added. Try again'],
    ]);
    await user.click(button('Go'));
    expect(save).not.toHaveBeenCalled();
  });
});

it('a slider is cleared by its button, or by Delete', async () => {
  const x = new FormControl<number | null>(5);
  const { user } = await render('<fw-slider-field label="X" clearable [formControl]="x" />', { x });
  await user.click(button('Clear X'));
  expect([x.value, x.dirty, document.activeElement]).toEqual([null, true, input('X')]);
  x.setValue(3);
  await user.keyboard('{Delete}');
  expect(x.value).toBeNull();
});
