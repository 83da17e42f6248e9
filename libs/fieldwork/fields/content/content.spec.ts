import { signal } from '@angular/core';
import { FormControl } from '@angular/forms';
import { FwHint, FwOption, FwPrefix, FwSuffix } from 'ngx-fieldwork/fields';
import { describe, expect, it, vi } from 'vitest';
import { FIELDS, OPTIONS as options } from '../../test/every-field';
import { brokenReferences, button, input, render, screen, settle } from '../../test/render';

const main = () => document.querySelector<HTMLElement>('[fwInput]')!;

describe.each(FIELDS)('$tag', (field) => {
  async function setUp(
    attributes: string,
    content = '',
    members = {},
    imports: unknown[] = [FwHint, FwPrefix, FwSuffix],
  ) {
    const log = vi.spyOn(console, 'warn').mockReturnValue();
    const control = new FormControl(field.first, { updateOn: 'blur' });
    const { user } = await render(
      `<${field.tag} label="X" ${field.attributes ?? ''} ${attributes} [formControl]="control">${content}</${field.tag}><button>After</button>`,
      { control, options, ...members },
      { imports },
    );
    return { user, control, said: () => log.mock.calls.map(([text]) => text) };
  }

  it('is described by a hint with a link, for as long as that is there', async () => {
    const isOn = signal(true);
    const { said } = await setUp(
      'hint="Help"',
      '@if (isOn()) {<p fwHint>See <a href="/">this</a></p>}',
      { isOn },
    );
    expect(main()).toHaveAccessibleDescription(/^Help See this/);
    expect(main()).toHaveAccessibleName('X');
    isOn.set(false);
    await settle();
    expect(main()).not.toHaveAccessibleDescription(/See/);
    expect([brokenReferences(), said()]).toEqual([[], []]);
  });

  // The content of a checkbox is its label.
  it.skipIf(field.tag === 'fw-checkbox-field')(
    'has a prefix and a suffix in its box, or says that it has no place for them',
    async () => {
      const { said, user, control } = await setUp(
        '',
        '<button fwSuffix>Clear</button><span fwPrefix>kg</span><i fwPrefix aria-hidden="true">search</i>',
      );
      if (!screen.getByText('kg').closest('.fw-box'))
        return expect(said()).toContainEqual(
          expect.stringMatching(/no place for <span>.*use fwHint/),
        );
      expect(main()).toHaveAccessibleDescription(/^kg/);
      expect(main()).not.toHaveAccessibleDescription(/Clear|search/);
      await user.click(screen.getByText('kg'));
      expect(main()).toHaveFocus();
      await user.tab();
      expect([document.activeElement, control.touched, said()]).toEqual([
        button('Clear'),
        false,
        [],
      ]);
    },
  );

  it('tells once of focus, and of blur when the control has the edit', async () => {
    const heard: unknown[] = [];
    const { user } = await setUp(
      '(focus)="heard.push($event.type)" (blur)="heard.push(control.value)"',
      '',
      { heard },
    );
    await field.enter(user);
    await user.click(button('After'));
    expect(heard).toEqual(['focusin', field.second]);
  });

  it('takes focus with autofocus, and only once', async () => {
    const { user, control } = await setUp('autofocus');
    expect(document.querySelector('.fw-input:not(fieldset)')).toHaveFocus();
    expect(document.activeElement).toHaveAttribute('autofocus');
    await user.click(button('After'));
    control.setErrors({ no: 'No' });
    await settle();
    expect(button('After')).toHaveFocus();
  });

  it('puts attributes on its input, beside its own, and takes them off again', async () => {
    const given = signal<object>({
      spellcheck: false,
      hidden: false,
      'data-id': 7,
      class: 'mine',
      'aria-describedby': 'more',
    });
    await setUp('hint="Help" [inputAttributes]="given()"', '', { given });
    document.querySelector('body > div > button')!.id = 'more';
    expect([main().getAttribute('spellcheck'), main().dataset['id']]).toEqual(['false', '7']);
    expect(main()).toBeVisible();
    expect(main()).toHaveClass('fw-input', 'mine');
    expect(main()).toHaveAccessibleDescription(/^Help After/);
    given.set({ 'data-id': null });
    await settle();
    expect([main().dataset['id'], main().matches('.fw-input:not(.mine)')]).toEqual([
      undefined,
      true,
    ]);
    expect(main()).not.toHaveAccessibleDescription(/After/);
  });

  it('names the cure for what it would ignore', async () => {
    const { said } = await setUp('tabindex="2"', '<span fwHint>Help</span>', {}, []);
    expect(said()).toEqual([
      expect.stringContaining(`[inputAttributes]="{ 'tabindex': '2' }"`),
      expect.stringContaining('Import FwHint'),
    ]);
  });
});

it.each([
  ['<fw-number-field label="X" fwMask="##" [formControl]="c" />', /ignores fwMask.*import FwMask/],
  [
    '<fw-number-field label="X" type="number" [formControl]="c" />',
    /ignores type="number"\. Remove it/,
  ],
  [
    '<fw-select-field label="X" multiple [options]="[]" [formControl]="c" />',
    /Use fw-checkbox-group-field/,
  ],
  [
    '<fw-select-field label="X" [options]="[]" [formControl]="c"><b *fwOption></b></fw-select-field>',
    /ignores \*fwOption/,
  ],
  [
    '<fw-text-field label="X" [formControl]="c">@if (true) {<b fwPrefix></b><ng-container />}</fw-text-field>',
    /an @if or @for of its own/,
  ],
  [
    '<fw-number-field label="X" min="1" step="2" [formControl]="c" />',
    /ignores min="1"\. Give the control min\(\)/,
  ],
  [
    '<fw-date-field label="X" [attr.max]="2030" [formControl]="c" />',
    /ignores max="2030".*maxDate\(\)/,
  ],
  ['<fw-time-field label="X" step="60" [formControl]="c" />', /ignores step="60"/],
  [
    '<fw-text-field label="X" [formControl]="c">Name</fw-text-field>',
    /no place for "Name"\. Use the label/,
  ],
  [
    '<fw-select-field label="X" [options]="[]" [formControl]="c"><option>A</option></fw-select-field>',
    /Bind \[options\]/,
  ],
])('%s gets one development message', async (markup, cure) => {
  const log = vi.spyOn(console, 'warn').mockReturnValue();
  await render(markup, { c: new FormControl() }, { imports: [FwOption, FwPrefix] });
  expect(document.querySelector('[data-unused]')).not.toBeVisible();
  expect(log.mock.calls).toEqual([[expect.stringMatching(cure)]]);
});

it('fw-field and fw-fieldset take a hint with markup too', async () => {
  await render(
    `<fw-fieldset label="All" [control]="c"><p fwHint>Outer</p>
      <fw-field label="X"><input [formControl]="c" /><p fwHint>Inner</p></fw-field></fw-fieldset>`,
    { c: new FormControl() },
    { imports: [FwHint] },
  );
  expect(input('X')).toHaveAccessibleDescription('Inner');
  expect(screen.getByRole('group')).toHaveAccessibleDescription('Outer');
});

it('a slot on an ng-container names the cure', async () => {
  const markup =
    '<fw-text-field label="X" [formControl]="c"><ng-container fwSuffix>kg</ng-container></fw-text-field>';
  await expect(render(markup, { c: new FormControl() }, { imports: [FwSuffix] })).rejects.toThrow(
    /Use <span>/,
  );
});
