import { signal } from '@angular/core';
import { FormBuilder, FormRecord, type AbstractControl } from '@angular/forms';
import { FwReveal, serverErrors } from 'ngx-fieldwork';
import { required } from 'ngx-fieldwork/validators';
import { describe, expect, it, vi } from 'vitest';
import { button, component, input, render, screen, settle, summary } from '../../test/render';

const fb = new FormBuilder().nonNullable;
const needed = () => fb.control('', required());
const TOWN = '<label>Town <input formControlName="a" /></label>';

const Drawer = component(
  { selector: 'app-drawer', template: '@if (isOpen()) {<ng-content />}' },
  { isOpen: signal(false) },
);

async function submit(markup: string, form: AbstractControl, members: object = {}) {
  const { user } = await render(
    `<form [formGroup]="form" [fwSubmit]="save"><fw-error-summary />${markup}<button>Go</button></form>`,
    { form, save: vi.fn(), ...members },
    { imports: [FwReveal, Drawer] },
  );
  await user.click(button('Go'));
  return { user, follow: (name: string) => user.click(screen.getByRole('link', { name })) };
}

describe('the summary names', () => {
  it('plain inputs by their labels, in page order among fields, and leads to them', async () => {
    const { follow } = await submit(
      `${TOWN}<fw-text-field label="Zip" formControlName="b" /><input aria-label="Land" [formControl]="form.controls.c" />`,
      fb.group({ c: needed(), b: needed(), a: needed() }),
    );
    expect(summary()).toEqual(['Town is required', 'Zip is required', 'Land is required']);
    expect(screen.getAllByRole('link')[0]).toHaveAttribute('href', `#${input('Town').id}`);
    await follow('Land is required');
    expect(input('Land')).toHaveFocus();
  });

  it.each([
    ['Too long', 'Age: Too long'],
    ['The message is wrong', 'Age: The message is wrong'],
    ['Your age is wrong', 'Your age is wrong'],
  ])("the field of a server's %s", async (message, line) => {
    await submit('<label>Age <input formControlName="a" /></label>', fb.group({ a: '' }), {
      save: () => serverErrors({ a: message }),
    });
    expect(summary()).toEqual([line]);
  });

  const table = (rows: string, name: string, head = '') => `<table>
    <thead><tr>${head && '<th></th>'}<th>Item</th><th>Quantity *</th></tr></thead><tbody formArrayName="rows">
    @for (row of ${rows}; track $index) {<tr [formGroupName]="${name}">${head}
      <td><input id="item" formControlName="item" /></td><td><input id="n" formControlName="n" /></td></tr>}
    </tbody></table>`;
  const row = (n: string) => fb.group({ item: 'Pen', n: [n, required()] });

  it('the row and column of a hand-written table, even if its ids repeat', async () => {
    const { follow } = await submit(
      table('form.controls.rows.controls', '$index'),
      fb.group({ rows: fb.array([row(''), row('1'), row('')]) }),
    );
    expect(summary()).toEqual(['Row 1: Quantity is required', 'Row 3: Quantity is required']);
    await follow('Row 3: Quantity is required');
    expect(screen.getAllByRole('textbox')[5]).toHaveFocus();
  });

  it('a row of a record by its header', async () => {
    await submit(
      table("['17', '40']", 'row', '<th>Order {{ row }}</th>').replace(
        'formArrayName',
        'formGroupName',
      ),
      fb.group({ rows: new FormRecord({ 17: row('1'), 40: row('') }) }),
    );
    expect(summary()).toEqual(['Order 40: Quantity is required']);
  });

  it.each([[['Phone 1', 'Phone 2']], [['Terms', 'Privacy']]])(
    'no row whose label tells it apart: %s',
    async (labels) => {
      await submit(
        `<div formArrayName="rows">@for (label of labels; track label) {<fw-text-field [label]="label" [formControlName]="$index" />}</div>`,
        fb.group({ rows: fb.array([needed(), needed()]) }),
        { labels },
      );
      expect(summary()).toEqual(labels.map((label) => `${label} is required`));
    },
  );
});

it.each([
  [
    'steps that only share an array',
    () => fb.array([fb.group({ a: needed() }), fb.group({ b: '' })]),
  ],
  ['a record whose keys are numbers', () => new FormRecord({ 0: fb.group({ a: needed() }) })],
])('the summary names no row for %s', async (_, create) => {
  const parts: AbstractControl = create();
  await submit('<input aria-label="Town" [formControl]="town" />', fb.group({ parts }), {
    town: parts.get('0.a'),
  });
  expect(summary()).toEqual(['Town is required']);
});

describe('fwReveal', () => {
  const townHasFocus = () => vi.waitFor(() => expect(input('Town')).toHaveFocus());

  it('opens a container that keeps a field out of the page', async () => {
    const { follow } = await submit(
      `<app-drawer #d (fwReveal)="d.isOpen.set(true)"><fw-text-field label="Town" formControlName="a" /></app-drawer>
       <fw-text-field label="Zip" formControlName="b" />`,
      fb.group({ b: needed(), a: needed() }),
    );
    expect(summary()).toEqual(['Town is required', 'Zip is required']);
    await follow('Town is required');
    await townHasFocus();
  });

  it('opens one that creates its content only then', async () => {
    const tab = signal('other');
    const { follow } = await submit(
      `<section fwRevealFor="address" (fwReveal)="tab.set('address')">
        @if (tab() === 'address') {<div formGroupName="address">${TOWN}</div>}</section>`,
      fb.group({ address: fb.group({ a: needed() }) }),
      { tab },
    );
    await follow('A is required');
    await townHasFocus();

    tab.set('other');
    await settle();
    await follow(summary()[0]!);
    await townHasFocus();
  });
});
