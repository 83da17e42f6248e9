import { ErrorHandler, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormBuilder, Validators } from '@angular/forms';
import { form, FormField, required as needs } from '@angular/forms/signals';
import { required } from 'ngx-fieldwork/validators';
import { describe, expect, it, vi } from 'vitest';
import {
  brokenReferences,
  button,
  errors,
  input,
  render,
  screen,
  settle,
} from '../../../test/render';

const fb = new FormBuilder().nonNullable;
const TOWN = '<label for="t">Town</label>';
const A = '<input id="t" formControlName="a" />';

async function setUp(markup: string, members: object = {}) {
  const group = fb.group({ a: ['', required()], b: ['', required()] });
  const handleError = vi.fn();
  const page = await render(
    `<form [formGroup]="group">${markup}<button>Go</button></form>`,
    { group, ...members },
    { providers: [{ provide: ErrorHandler, useValue: { handleError } }] },
  );
  return { ...page, group, handleError, submit: () => page.user.click(button('Go')) };
}

describe('a bare fw-errors', () => {
  it.each([
    `${TOWN}${A}<fw-errors />`,
    `${TOWN}<fw-errors />${A}`,
    `<label>Town ${A}<fw-errors /></label>`,
    `<label>Town: <span aria-hidden="true">*</span><small>As on your bill</small>${A}</label><div fwErrors></div>`,
    `<label>Town *</label><div><span>@</span>${A}<button type="button">Find</button></div><fw-errors />`,
    `<div>${TOWN}<div>${A}</div><div><fw-errors /></div></div>`,
    `${A}${TOWN}<fw-errors />`,
    `<input aria-label="Town" [formControl]="group.controls.a" /><fw-errors />`,
    `<b id="n">Town</b><textarea aria-labelledby="n" [formControlName]="'a'"></textarea><fw-errors />`,
    `<label>Town <select formControlName="a"><option>Rome</option></select></label><fw-errors />`,
    `<input placeholder="Town" formControlName="a" /><input type="hidden" formControlName="b" /><fw-errors />`,
    `${TOWN}${A}<fw-errors control="a" />`,
    `${TOWN}${A}@if (true) {<fw-errors />}`,
    `<label>Town</label><span>*</span><br />${A}<fw-errors />`,
    `<label><i class="material-icons">home</i> Town ${A}</label><fw-errors />`,
    `${TOWN}${A}<fw-errors [control]="group" /><fw-errors />`,
    `${TOWN}<input id="t" formControlName="a" aria-describedby="w" /><div id="w"><fw-errors /></div>`,
  ])('names, describes and marks its input in %s', async (markup) => {
    const { submit, group } = await setUp(markup);
    const field = document.querySelector('input,select,textarea')!;
    expect([errors(), field.getAttribute('aria-invalid')]).toEqual([[], null]);
    await submit();
    expect(errors()).toEqual(['Town is required']);
    expect(field).toHaveAccessibleDescription('Town is required');
    expect(field).toHaveAttribute('aria-invalid', 'true');
    expect(field).toBeRequired();
    group.controls.a.setValue('Rome');
    await settle();
    expect([errors(), field.getAttribute('aria-invalid'), brokenReferences()]).toEqual([
      [],
      null,
      [],
    ]);
  });

  it.each([
    `${TOWN}${A}<fw-errors /><label for="z">Zip</label><input id="z" formControlName="b" /><fw-errors />`,
    `${TOWN}<fw-errors />${A}<label for="z">Zip</label><fw-errors /><input id="z" formControlName="b" />`,
    `<fw-text-field label="Town" formControlName="a" /><input aria-label="Zip" formControlName="b" /><fw-errors />`,
  ])('tells the inputs of a flat form apart in %s', async (markup) => {
    await (await setUp(markup)).submit();
    expect(input('Town')).toHaveAccessibleDescription('Town is required');
    expect(input('Zip')).toHaveAccessibleDescription('Zip is required');
  });

  it("calls radios by their legend, and keeps the app's own description", async () => {
    const { submit } = await setUp(`<fieldset><legend>Size</legend><p id="h">Roughly</p>
      @for (size of ['S', 'M']; track size) {
        <label><input type="radio" formControlName="a" aria-describedby="h" [value]="size" />{{ size }}</label>
      }<fw-errors /></fieldset>`);
    await submit();
    for (const radio of screen.getAllByRole('radio'))
      expect(radio).toHaveAccessibleDescription('Size is required Roughly');
  });

  it('calls radios by a label that stands before the first', async () => {
    const option = (size: string) =>
      `<div><label><input type="radio" formControlName="a" value="${size}" />${size}</label></div>`;
    await (await setUp(`<label>Size</label>${option('S')}${option('M')}<fw-errors />`)).submit();
    expect(errors()).toEqual(['Size is required']);
  });

  it('takes no header of another column for its label', async () => {
    const { submit } = await setUp(`<table>
      <thead><tr><th colspan="2">Item</th><th>Note</th></tr></thead>
      <tbody><tr><td>1</td><td>${A}<fw-errors /></td><td></td></tr></tbody></table>`);
    await submit();
    expect(errors()).toEqual(['A is required']);
  });

  it('follows an input that comes late or is replaced, and a label that changes', async () => {
    const [which, label] = [signal(''), signal('Town')];
    const { submit, handleError } = await setUp(
      `<div>@if (which() === 'a') {<label>{{ label() }} ${A}</label>}
       @else if (which()) {<input aria-label="Zip" formControlName="b" />}<fw-errors /></div>`,
      { which, label },
    );
    await submit();
    const after = async (change: () => void) => (
      change(),
      await settle(),
      await settle(),
      errors()
    );
    expect(await after(() => which.set('a'))).toEqual(['Town is required']);
    expect(await after(() => label.set('Ort'))).toEqual(['Ort is required']);
    expect(await after(() => which.set('b'))).toEqual(['Zip is required']);
    expect(await after(() => which.set(''))).toEqual([]);
    expect(handleError).not.toHaveBeenCalled();
  });

  it('works with ngModel and with Signal Forms', async () => {
    const tree = TestBed.runInInjectionContext(() =>
      form(signal({ zip: '' }), (p) => needs(p.zip)),
    );
    const { user } = await render(
      `<form><label>Town <input name="t" ngModel required /></label><fw-errors /></form>
       <div><label>Zip <input [formField]="tree.zip" /></label><fw-errors /></div>`,
      { tree },
      { imports: [FormField] },
    );
    await user.keyboard('{Tab}{Tab}{Tab}');
    expect(errors()).toEqual(['Town is required', 'Zip is required']);
  });

  it('says what to add when it stands beside several controls', async () => {
    const fault = await setUp(`${A}<input formControlName="b" /><fw-errors />`).then(
      ({ handleError }) => handleError.mock.calls[0]?.[0],
    );
    expect(fault.message).toMatch(/beside 2 controls \(b, a\).*Add control="name"/);
  });

  it('says so once when it stands beside none', async () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => undefined);
    await (await setUp(`<div>${TOWN}<input id="t" /><fw-errors /></div>`)).submit();
    expect(log.mock.calls).toEqual([[expect.stringMatching(/beside no input.*Add control/)]]);
  });
});

it('fw-errors with a control that is not there yet looks for no other', async () => {
  const { submit, handleError } = await setUp(
    `${A}<input formControlName="b" /><fw-errors [control]="group.get('c')" />`,
  );
  await submit();
  expect([errors(), handleError.mock.calls]).toEqual([[], []]);
});

it('showErrors="always" leaves the timing to a condition of the app', async () => {
  await setUp(`${TOWN}${A}<fw-errors showErrors="always" />`);
  expect(errors()).toEqual(['Town is required']);
});

it("a message under an error's own key comes before the catalog's likeness of it", async () => {
  await render(
    `<fw-errors showErrors="always" [control]="list" [messages]="{ minlength: 'Pick two' }" />`,
    {
      list: fb.control(['a'], Validators.minLength(2)),
    },
  );
  expect(errors()).toEqual(['Pick two']);
});

it('rows that repeat an id each have their own label', async () => {
  const { submit } = await setUp(`@for (name of ['a', 'b']; track name) {
    <div><label for="t">Town {{ name }}</label><input id="t" [formControlName]="name" /><fw-errors /></div>}`);
  await submit();
  expect(errors()).toEqual(['Town a is required', 'Town b is required']);
});
