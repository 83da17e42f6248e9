import { FormControl, FormGroup, Validators, type ValidatorFn } from '@angular/forms';
import { fireEvent } from '@testing-library/dom';
import fc from 'fast-check';
import { eachItem, email, maxLength } from 'ngx-fieldwork/validators';
import { expect, it, vi } from 'vitest';
import { ENGINES } from '../../test/engines';
import { button, errors, input, render, settle, summary } from '../../test/render';

async function setUp(value: unknown = [], validators: ValidatorFn[] = [], attributes = '') {
  const [control, save] = [new FormControl(value, validators), vi.fn()];
  const { user } = await render(
    `<form [formGroup]="form" [fwSubmit]="save"><fw-error-summary />
      <fw-tags-field label="X" formControlName="x" ${attributes} /><button>Go</button></form>`,
    { form: new FormGroup({ x: control }), save },
  );
  await user.click(input('X'));
  return { user, control, save };
}
const announced = () => document.querySelector('fw-tags-field .fw-hidden')!.textContent;

it.each([
  ['a{Enter}b c,d，', ['a', 'b c', 'd'], ''],
  [' a ,, a,A, un', ['a', 'A'], ' un'],
  ['"Lee, Kim",27" screen,x;y', ['Lee, Kim', '27" screen'], 'x;y'],
])('typing %s adds %j', async (keys, tags, rest) => {
  const { user, control, save } = await setUp();
  await user.keyboard(keys);
  expect([control.value, input('X').value, save.mock.calls]).toEqual([tags, rest, []]);
});

it.each([
  ['one', ['one']],
  ['\ufeffa\r\nb\tc; d,\r\n\r\n', ['a', 'b', 'c', 'd']],
  ['"a, b", "c', ['a, b', '"c']],
  ['\u200b \u00a0', []],
])('pasting %j adds %j', async (text, tags) => {
  const { user, control } = await setUp();
  await user.paste(text);
  expect([control.value, input('X').value]).toEqual([tags, '']);
});

it('a paste into other text is part of that tag', async () => {
  const { user, control } = await setUp();
  await user.keyboard('re');
  await user.paste('d');
  expect([control.value, input('X').value]).toEqual([[], 'red']);
});

it('any tags come back from a pasted list of them', async () => {
  const { control } = await setUp();
  const tag = fc.stringMatching(/^[a-zé字#+.]([a-z ,;]?[a-z]){0,4}$/);
  fc.assert(
    fc.property(
      fc.uniqueArray(tag),
      fc.constantFrom(',', ', ', '\r\n', '\t', '; '),
      (tags, between) => {
        control.reset([]);
        const text = tags.map((one) => (/[,;]/.test(one) ? `"${one}"` : one)).join(between);
        fireEvent.paste(input('X'), { clipboardData: { getData: () => text } });
        expect(control.value).toEqual(tags);
      },
    ),
  );
});

it('waits for an input method', async () => {
  const { control } = await setUp();
  fireEvent.input(input('X'), { target: { value: 'にほん、' }, isComposing: true });
  fireEvent.keyDown(input('X'), { key: 'Enter', isComposing: true });
  expect(control.value).toEqual([]);
  fireEvent.compositionEnd(input('X'));
  expect(control.value).toEqual(['にほん']);
});

it('takes unfinished text on leaving and on submit, and Enter in the empty box submits', async () => {
  const { user, save } = await setUp(null);
  await user.keyboard('a{Tab}');
  await user.type(input('X'), 'b');
  document.querySelector('form')!.requestSubmit();
  await settle();
  await user.keyboard('{Enter}');
  expect(save.mock.calls.map(([{ x }]) => x)).toEqual([
    ['a', 'b'],
    ['a', 'b'],
  ]);
});

it.each(ENGINES)(
  'unfinished text outlasts an echo, but no reset or new control, under $name',
  async (engine) => {
    const { user, set, reset, key } = await engine.setUp(
      (bind) => `<fw-tags-field label="X" ${bind} />`,
      ['a'],
    );
    for (const [change, text] of [
      [() => set(['a']), 'hal'],
      [reset, ''],
      [() => key.set('y'), ''],
    ] as const) {
      await user.clear(input('X'));
      await user.keyboard('hal');
      change();
      await settle();
      expect(input('X').value).toBe(text);
    }
  },
);

it('removes by keyboard, says so, and keeps focus in the field', async () => {
  const { user, control } = await setUp(['a', 'b', 'c', 'd']);
  await user.keyboard('x{Backspace>3/}');
  expect(control.value).toHaveLength(4);
  await user.keyboard('{Backspace}');
  expect(announced()).toBe('Removed d');
  await user.keyboard('{Tab}{Delete>3/}');
  expect([announced(), document.activeElement]).toEqual(['Removed a', button('Remove b')]);
  await user.keyboard('{Tab}{Enter}');
  expect([control.value, document.activeElement]).toEqual([['b'], input('X')]);
  await user.keyboard('e,');
  expect(announced()).toBe('Added e');
});

it('offers the suggestions that are not taken, and adds one that is picked', async () => {
  const { user, control } = await setUp(
    ['red'],
    [],
    `[suggestions]="['red', 'tan', 'Washington, DC']"`,
  );
  expect([...input('X').list!.options].map(({ value }) => value)).toEqual([
    'tan',
    'Washington, DC',
  ]);
  fireEvent.input(input('X'), {
    target: { value: 'Washington, DC' },
    inputType: 'insertReplacementText',
  });
  await user.paste('Washington, DC');
  await user.keyboard('tangerine,');
  expect(control.value).toEqual(['red', 'Washington, DC', 'tangerine']);
});

it.each(ENGINES)('eachItem cleans, marks and names a tag under $name', async (engine) => {
  const { user, sent } = await engine.setUp(
    (bind) => `<fw-tags-field label="X" ${bind} />`,
    [],
    [eachItem(email())],
  );
  await user.click(input('X'));
  await user.paste('"Lee, Kim" <kim@example.com>; bob; mailto:ada@example.com');
  await user.click(button('Go'));
  const message = '“bob” must be in the form name@example.com';
  expect([errors(), summary()]).toEqual([[message], [`X: ${message}`]]);
  expect([...document.querySelectorAll('li[data-invalid] bdi')].map((e) => e.textContent)).toEqual([
    'bob',
  ]);
  await user.click(button('Remove bob'));
  await user.click(button('Go'));
  expect(sent()).toEqual([['kim@example.com', 'ada@example.com']]);
});

it("eachItem gives each item's errors, also those of Angular's validators", () => {
  const validator = eachItem(maxLength(2), Validators.pattern(/^\D+$/));
  expect([null, [], ['ab']].map((value) => validator(new FormControl(value)))).toEqual([
    null,
    null,
    null,
  ]);
  expect(validator(new FormControl(['a', 'abc', '1']))).toEqual({
    fwItems: [
      { index: 1, value: 'abc', errors: { maxlength: { requiredLength: 2, actualLength: 3 } } },
      {
        index: 2,
        value: '1',
        errors: { pattern: { requiredPattern: '/^\\D+$/', actualValue: '1' } },
      },
    ],
  });
});

it('takes a megabyte with no separator as one tag', async () => {
  const control = new FormControl<string[]>([]);
  await render('<fw-tags-field label="X" [formControl]="control" />', { control });
  const text = 'word "'.repeat(170_000);
  fireEvent.paste(input('X'), { clipboardData: { getData: () => text } });
  expect(control.value?.map(({ length }) => length)).toEqual([text.length]);
});

it.each(ENGINES)('two eachItem rules both apply under $name', async (engine) => {
  const { user } = await engine.setUp(
    (bind) => `<fw-tags-field label="X" ${bind} />`,
    ['bob', 'a@b.no', 'kim@example.com'],
    [eachItem(email()), eachItem(maxLength(9))],
  );
  await user.click(button('Go'));
  expect(errors()).toEqual(['“bob” must be in the form name@example.com']);
  const marked = [...document.querySelectorAll('li[data-invalid] bdi')];
  expect(marked.map((tag) => tag.textContent)).toEqual(['bob', 'kim@example.com']);
});

it('two eachItem rules give one entry for an item, and forget it once it is gone', () => {
  const control = new FormControl(
    ['ok', 'far too long'],
    [eachItem(maxLength(9)), eachItem(email())],
  );
  const listed = () =>
    (control.getError('fwItems') as { index: number; errors: object }[]).map(
      ({ index, errors }) => `${index} ${Object.keys(errors)}`,
    );
  expect(listed()).toEqual(['0 email', '1 maxlength,email']);
  control.setValue(['ok']);
  expect(listed()).toEqual(['0 email']);
});
