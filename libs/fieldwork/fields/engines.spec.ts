import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { FwFormHarness } from 'ngx-fieldwork/testing';
import * as v from 'ngx-fieldwork/validators';
import { describe, expect, it, vi } from 'vitest';
import { ENGINES } from '../test/engines';
import { FIELDS, markup } from '../test/every-field';
import { brokenReferences, button, errors, input, screen, settle, summary } from '../test/render';

// The contract of a field, which is the same under both engines.

const json = (value: unknown) => JSON.stringify(value);
const tag = (name: string) => (bind: string) => `<${name} label="X" ${bind} />`;

describe.each(ENGINES)('under $name', ({ setUp }) => {
  describe.each(FIELDS)('$tag', (field) => {
    const { empty, first, second, firstShown, enter, shown } = field;
    const draw = (bind: string) => markup(field, bind);

    it('shows what is loaded, sends what is entered, and resets', async () => {
      const page = await setUp(draw, first);
      expect([shown(), page.dirty()]).toEqual([firstShown, false]);
      await enter(page.user);
      await page.user.click(button('Go'));
      expect(json(page.sent())).toBe(json([second]));
      page.reset();
      await settle();
      expect([shown(), page.dirty(), errors()]).toEqual([firstShown, false, []]);
    });

    it('is marked as required, blocks, and is reached from the summary', async () => {
      const { user, sent } = await setUp(draw, empty, [v.required()]);
      expect([document.querySelector('.fw-marker')?.textContent, errors()]).toEqual(['*', []]);
      await user.click(button('Go'));
      expect([errors(), sent(), brokenReferences()]).toEqual([['X is required'], [], []]);
      expect(document.querySelector('fw-error-summary')).toHaveFocus();
      await user.click(screen.getByRole('link', { name: 'X is required' }));
      expect(document.querySelector('.fw-input:not(fieldset)')).toHaveFocus();
    });

    it("shows a server's refusal until it is edited", async () => {
      const { user, save } = await setUp(draw, first);
      save.mockReturnValue({ errors: [{ path: 'x[0]', msg: 'Sold out', value: 'secret' }] });
      await user.click(button('Go'));
      await settle();
      expect([errors(), summary()]).toEqual([['Sold out'], ['X: Sold out']]);
      await enter(user);
      await settle();
      expect([errors(), summary()]).toEqual([[], []]);
    });

    it('disables every part', async () => {
      const { disable } = await setUp(draw, first);
      const parts = (state: string) =>
        document.querySelectorAll(`.fw-field :is(input, select, textarea, button):${state}`).length;
      disable(true);
      await settle();
      expect(parts('enabled')).toBe(0);
      disable(false);
      await settle();
      expect(parts('disabled')).toBe(0);
    });
  });

  describe.each([
    ['fw-number-field', null, 'X must be a number written like 12,345.6'],
    ['fw-date-field', '', 'X must be a date written like 12/31/2025'],
    ['fw-combobox-field', null, 'X must be chosen from the list'],
  ])('unreadable text in %s', (name, empty, message) => {
    async function typed() {
      const page = await setUp(tag(name), empty);
      await page.user.type(input('X'), '12q');
      await page.user.click(document.body);
      return page;
    }

    it('outlasts its field, blocks meanwhile, and shows in the next', async () => {
      const error = vi.spyOn(console, 'error');
      const { user, shown, sent } = await typed();
      shown.set(false);
      await settle();
      await user.click(button('Go'));
      expect([summary(), sent()]).toEqual([[message], []]);
      shown.set(true);
      await settle();
      expect([input('X').value, errors()]).toEqual(['12q', [message]]);
      await user.clear(input('X'));
      await user.click(button('Go'));
      expect([sent(), error.mock.calls]).toEqual([[empty], []]);
    });

    it('stays with its node when the field is bound to another', async () => {
      const { key } = await typed();
      const seen = [];
      for (const next of ['y', 'x'] as const) {
        key.set(next);
        await settle();
        seen.push([input('X').value, errors()]);
      }
      expect(seen).toEqual([
        ['', []],
        ['12q', [message]],
      ]);
    });

    it.each([true, false])('ends with a reset (drawn: %s)', async (isDrawn) => {
      const { user, shown, reset, sent } = await typed();
      shown.set(isDrawn);
      await settle();
      reset();
      shown.set(true);
      await settle();
      await user.click(button('Go'));
      expect([input('X').value, sent()]).toEqual(['', [empty]]);
    });
  });

  it('a new value ends unreadable text that has no field', async () => {
    const { user, shown, set, sent } = await setUp(tag('fw-number-field'), null);
    await user.type(input('X'), '12q');
    shown.set(false);
    await settle();
    set(5);
    await user.click(button('Go'));
    expect(sent()).toEqual([5]);
  });

  it('a loaded value that cannot be shown blocks', async () => {
    const { user, sent } = await setUp(tag('fw-number-field'), '1,5');
    await user.click(button('Go'));
    expect([errors(), sent()]).toEqual([['X holds the wrong kind of value. Enter it again'], []]);
  });

  it('a password gets its checklist', async () => {
    const policy = v.password({ minLength: 3, digits: 1 });
    const { user } = await setUp(tag('fw-password-field'), '', [policy]);
    await user.type(input('X'), 'abc');
    const rules = [...document.querySelectorAll('.fw-checklist > li')];
    expect(rules.map((rule) => rule.hasAttribute('data-met'))).toEqual([true, false]);
  });

  it('a textarea gets its counter', async () => {
    await setUp(tag('fw-textarea-field'), '👩‍👧', [v.maxLength(5)]);
    expect(input('X')).toHaveAccessibleDescription('4 characters left');
  });

  it('a number steps within its limits, and advice shows', async () => {
    const rules = [v.range(0, 12), v.step(5), v.warn(v.max(5))];
    const { user, value } = await setUp(tag('fw-number-field'), 5, rules);
    await user.type(input('X'), '{ArrowUp}{ArrowUp}{Tab}');
    expect(value()).toBe(10);
    expect(input('X')).toHaveAccessibleDescription('X must be 5 or less');
  });

  it('a picker gets its limits', async () => {
    await setUp(tag('fw-date-field'), '', [v.minDate('2030-01-01'), v.maxDate('2030-12-31')]);
    const { min, max } = document.querySelector<HTMLInputElement>('[type=date]')!;
    expect([min, max]).toEqual(['2030-01-01', '2030-12-31']);
  });

  it('false is an answer for a required radio', async () => {
    const radio = `fw-radio-field [options]="[{ value: false, label: 'No' }]"`;
    const { user, sent } = await setUp(tag(radio), false, [v.required()]);
    await user.click(button('Go'));
    expect(sent()).toEqual([false]);
  });

  it('a paste is cleaned as its validator says', async () => {
    const { user, value } = await setUp(tag('fw-text-field'), '', [v.creditCard()]);
    await user.type(input('X'), '４１');
    expect(value()).toBe('41');
  });

  it('the harnesses fill, submit and read it', async () => {
    const { fixture, sent } = await setUp(tag('fw-number-field'), null, [v.min(3)]);
    const form = await TestbedHarnessEnvironment.loader(fixture).getHarness(FwFormHarness);
    await form.fill({ X: 2 });
    await form.submit();
    expect(await form.getErrors()).toEqual({ X: 'X must be 3 or more' });
    await form.fill({ X: 3 });
    await form.submit();
    expect(sent()).toEqual([3]);
  });
});
