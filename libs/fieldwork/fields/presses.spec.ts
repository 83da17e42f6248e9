import { fireEvent } from '@testing-library/dom';
import { describe, expect, it } from 'vitest';
import { ENGINES } from '../test/engines';
import { ORDER_FORMS } from '../test/order-form';
import { button, input, screen, settle } from '../test/render';

/** A double click, whose first half puts another element under the pointer. */
async function doubleClick(first: HTMLElement, second: () => HTMLElement) {
  for (const detail of [1, 2]) {
    const target = detail === 1 ? first : second();
    if (fireEvent.mouseDown(target, { detail })) target.focus();
    fireEvent.mouseUp(target, { detail });
    fireEvent.click(target, { detail });
    await settle();
  }
}

const [A, B] = ['a', 'b'].map((name) => new File([], name));

describe.each(ENGINES)('under $name', ({ setUp }) => {
  describe.each([
    ['fw-tags-field', ['a', 'b']],
    [`fw-combobox-field multiple [options]="['a', 'b']"`, ['a', 'b']],
    ['fw-file-field multiple', [A, B]],
  ])('Remove in %s', (tag, items) => {
    const draw = (bind: string) => `<${tag} label="X" ${bind} />`;

    it('counts a double click once, and the next click again', async () => {
      const { value, user } = await setUp(draw, items);
      await doubleClick(button('Remove a'), () => button('Remove b'));
      expect(value()).toEqual(items.slice(1));
      await user.click(button('Remove b'));
      expect(value()).toEqual([]);
    });

    it('keeps the second half of a double click from any other button', async () => {
      const { sent } = await setUp(draw, items);
      await doubleClick(button('Remove b'), () => button('Go'));
      expect(sent()).toEqual([]);
      expect(input('X')).toHaveFocus();
    });

    it('takes one item when it is pressed twice before the page is drawn again', async () => {
      const { value } = await setUp(draw, items);
      const remove = button('Remove a');
      remove.click();
      remove.click();
      expect(value()).toEqual(items.slice(1));
    });
  });

  it('a held Enter removes one tag', async () => {
    const { value, user } = await setUp(
      (bind) => `<fw-tags-field label="X" ${bind} />`,
      [...'abc'],
    );
    button('Remove a').focus();
    await user.keyboard('{Enter>3/}');
    expect(value()).toEqual(['b', 'c']);
  });

  it('a double click on an option does not reach what the list covered', async () => {
    const { value, user } = await setUp(
      (bind) =>
        `<fw-combobox-field label="X" [options]="['a']" ${bind} /><input type="checkbox" aria-label="Below" />`,
      '',
    );
    await user.click(input('X'));
    await doubleClick(screen.getByRole('option'), () => input('Below'));
    expect(value()).toBe('a');
    expect(input('Below')).not.toBeChecked();
  });

  it("a double click on a radio's Remove does not choose the radio again", async () => {
    const { value } = await setUp(
      (bind) => `<fw-radio-field label="X" [options]="['a']" ${bind} />`,
      'old',
    );
    await doubleClick(button('Remove old'), () => input('old'));
    expect(value()).toBeNull();
  });
});

describe.each(ORDER_FORMS)('under $name', ({ open }) => {
  const record = { notes: ['a', 'b', 'c'] };

  it.each([
    ['Move Note 1 down', 'Move Note 1 down', ['b', 'a', 'c']],
    ['Remove Note 1', 'Remove Note 1', ['b', 'c']],
    ['Remove Note 3', 'Add note', ['a', 'b']],
    ['Add note', 'Remove Note 4', ['a', 'b', 'c', '']],
  ])('a double click on %s, where %s then stands, counts once', async (first, second, notes) => {
    const { value } = await open({ record });
    await doubleClick(button(first), () => button(second));
    expect(value().notes).toEqual(notes);
  });

  it('presses that come before the page is drawn again act on the rows that they were on', async () => {
    const { value } = await open({ record: { notes: [...'abcde'] } });
    const names = ['Remove Note 1', 'Remove Note 1', 'Move Note 4 up', 'Remove Note 3'];
    for (const pressed of names.map(button)) pressed.click();
    expect(value().notes).toEqual([...'bde']);
  });

  describe('a wizard', () => {
    const content = `<fw-wizard #wizard>
      <fw-step #one label="One" />
      <fw-step label="Two" />
      <fw-step label="Three"><button type="button" (click)="wizard.open(one)">Change</button></fw-step>
      <input fwActions type="checkbox" aria-label="Other" /></fw-wizard>`;
    const heading = () => screen.getByRole('heading');

    it.each([
      [0, 'Next', () => button('Back'), 'Two'],
      [2, 'Back', () => button('Back'), 'Two'],
      [2, 'Two', () => button('One'), 'Two'],
      [2, 'Change', () => input('Other'), 'One'],
    ])('goes one way on a double click, from step %i by %s', async (start, name, second, step) => {
      const { user } = await open({ content });
      for (let at = 0; at < start; at++) await user.click(button('Next'));
      await doubleClick(button(name), second);
      expect(heading()).toHaveTextContent(step);
      expect(input('Other')).not.toBeChecked();
    });

    it('does not leave a step that has not been drawn yet', async () => {
      const { submit } = await open({ content });
      const next = button('Next');
      for (let press = 0; press < 3; press++) next.click();
      await settle();
      expect(heading()).toHaveTextContent('Two');
      expect(submit).not.toHaveBeenCalled();
    });
  });
});
