import { signal } from '@angular/core';
import { FormControl } from '@angular/forms';
import { maxLength, minLength, password, required } from 'ngx-fieldwork/validators';
import { describe, expect, it } from 'vitest';
import { brokenReferences, input, render, settle } from '../../test/render';

const announced = () =>
  [...document.querySelectorAll('[aria-live=polite]')].flatMap((e) => e.textContent.trim() || []);

const KINDS = {
  'a field': '<fw-text-field label="X" hint="Help" showErrors="always" [formControl]="x" />',
  'fw-field': `<fw-field label="X" showErrors="always">
    <input aria-describedby="h" [formControl]="x" /></fw-field><p id="h">Help</p>`,
  'a bare list': `<label>X <input aria-describedby="h" [formControl]="x" /></label>
    <fw-errors showErrors="always" /><p id="h">Help</p>`,
};

describe.each(Object.entries(KINDS))('while the input of %s has focus', (_, template) => {
  it('a new message is announced, and joins the description only on leaving', async () => {
    const { user } = await render(template, { x: new FormControl('', minLength(3)) });
    await user.type(input('X'), 'a');
    expect(announced()).toEqual(['X must be at least 3 characters']);
    expect(input('X')).toHaveAccessibleDescription('Help');
    await user.tab();
    expect(input('X')).toHaveAccessibleDescription('X must be at least 3 characters Help');
  });

  it('a description that is no longer true is emptied, and is whole again on leaving', async () => {
    const { user } = await render(template, { x: new FormControl('', [required(), minLength(2)]) });
    await user.click(input('X'));
    expect(input('X')).toHaveAccessibleDescription('X is required Help');
    for (const key of 'ab') {
      await user.keyboard(key);
      expect(input('X')).not.toHaveAccessibleDescription();
    }
    await user.tab();
    expect(input('X')).toHaveAccessibleDescription(/^\s*Help$/);
    expect(brokenReferences()).toEqual([]);
  });
});

describe('a focused field', () => {
  it('takes a new hint into its description, as nothing else would say it', async () => {
    const hint = signal('Any card');
    const { user } = await render('<fw-text-field label="X" [hint]="hint()" ngModel />', { hint });
    await user.click(input('X'));
    hint.set('Visa');
    await settle();
    expect(input('X')).toHaveAccessibleDescription('Visa');
  });

  it('leaves a counter to its live region', async () => {
    const x = new FormControl('', maxLength(5));
    const { user } = await render('<fw-textarea-field label="X" [formControl]="x" />', { x });
    await user.type(input('X'), 'a');
    expect(input('X')).not.toHaveAccessibleDescription();
    await user.tab();
    expect(input('X')).toHaveAccessibleDescription('4 characters left');
  });

  it('announces the count of rules met, and only when that changes', async () => {
    const x = new FormControl('', password({ minLength: 8, upper: 1 }));
    const { user } = await render('<fw-password-field label="X" [formControl]="x" />', { x });
    await user.type(input('X'), 'a');
    expect(announced()).toEqual([]);
    await user.keyboard('B');
    expect(announced()).toEqual(['1 of 2 rules met']);
    expect(input('X')).not.toHaveAccessibleDescription();
    await user.keyboard('{Backspace}');
    expect(announced()).toEqual(['0 of 2 rules met']);
  });

  it('is named in the announcement of a message that does not name it', async () => {
    const { user } = await render('<fw-text-field label="Town" successText="Found" ngModel />');
    await user.type(input('Town'), 'a');
    expect(announced()).toEqual(['Town: Found']);
  });
});

describe('a description', () => {
  it.each([
    'fw-password-field',
    'fw-time-field',
    'fw-select-field [options]="[]"',
    'fw-combobox-field',
    'fw-tags-field [suggestions]="[]"',
  ])('says "required" where Orca would not: %s', async (tag) => {
    const x = new FormControl(null, required());
    await render(`<${tag} label="X" hint="Help" [formControl]="x" />`, { x });
    expect(input('X')).toHaveAccessibleDescription('Help Required');
    x.clearValidators();
    x.updateValueAndValidity();
    await settle();
    expect(input('X')).toHaveAccessibleDescription('Help');
  });

  it.each([
    ['fw-tags-field', ['Ada', 'Kim'], 'Ada, Kim.'],
    ['fw-combobox-field multiple', ['Ada', 'Kim'], 'Ada, Kim.'],
    ['fw-file-field multiple', [new File(['abc'], 'a.pdf')], /^a\.pdf 3 \w+\.$/],
  ])('has what is chosen, without its buttons: %s', async (tag, value, text) => {
    await render(`<${tag} label="X" [formControl]="x" />`, { x: new FormControl<unknown>(value) });
    expect(input('X')).toHaveAccessibleDescription(text);
  });
});
