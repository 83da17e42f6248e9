import { resource, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import * as d from 'ngx-fieldwork/dynamic';
import { atLeastOne, matches, required } from 'ngx-fieldwork/validators';
import { expect, it } from 'vitest';
import { button, component, errors, input, render, screen } from '../test/render';

const cities = signal<string[] | undefined>(undefined);
const registry = {
  types: { text: d.textFieldType, select: d.selectFieldType, table: d.tableType },
  validators: { required },
  rules: { matches, atLeastOne },
  sources: { cities },
};
const text = (key: string, more = {}) => ({ key, type: 'text', label: key, ...more });

it('has kept members, plain and named options, rules, messages, columns and tables', async () => {
  const form = d.dynamicFormFromJson(
    {
      version: 1,
      keep: ['id'],
      columns: [['Email', 'Again']],
      fields: [
        text('Email', { validators: ['required'], messages: { required: 'We need your email' } }),
        text('Again', { rules: [{ name: 'matches', field: 'Email' }] }),
        {
          key: 'size',
          type: 'select',
          label: 'Size',
          default: 'M',
          props: { options: ['S', 'M'] },
        },
        { key: 'city', type: 'select', label: 'City', props: { options: { source: 'cities' } } },
        { key: 'lines', type: 'table', label: 'Lines', keep: ['id'], fields: [text('Item')] },
      ],
    },
    registry,
  );
  form.reset({ id: 7, lines: [{ id: 1, Item: 'Pen' }] });
  const sent: unknown[] = [];
  const { user } = await render(
    '<form [formGroup]="form" [fwSubmit]="save"><fw-dynamic-fields [group]="form" /><button>Send</button></form>',
    { form, save: (value: unknown) => void sent.push(value) },
    { imports: [d.FwDynamicFields] },
  );
  expect(document.querySelectorAll('.fw-columns > .fw-field')).toHaveLength(2);
  expect(screen.getByRole('columnheader', { name: 'Item' })).toBeVisible();
  cities.set(['Oslo']);
  await user.type(input('Again'), 'a');
  await user.click(button('Send'));
  expect(errors()).toEqual(['We need your email', 'Again must match Email']);

  await user.type(input(/Email/), 'a');
  await user.selectOptions(input('City'), 'Oslo');
  await user.click(button('Send'));
  expect(sent).toEqual([
    { id: 7, Email: 'a', Again: 'a', size: 'M', city: 'Oslo', lines: [{ id: 1, Item: 'Pen' }] },
  ]);
});

it.each([
  [{ keep: ['a'] }, {}, 'keep[0]: must be the key of a member that has no field'],
  [{ columns: [['b']] }, {}, 'columns[0][0]: must be the key of a field'],
  [{}, { rules: [{ name: 'same', field: 'a' }] }, 'The rules are: matches, atLeastOne'],
  [{}, { rules: [{ name: 'matches' }] }, 'rules[0].field: must name the other field'],
  [{}, { messages: { required: 1 } }, 'messages: must have a text'],
  [{}, { type: 'select', props: { options: { source: 'towns' } } }, 'The sources are: cities'],
])('refuses %j %j', (top, field, message) => {
  expect(() =>
    d.dynamicFormFromJson({ version: 1, fields: [text('a', field)], ...top }, registry),
  ).toThrow(message);
});

it('shows that a source is loading, if that is a resource', async () => {
  let answer!: (towns: string[]) => void;
  const towns = TestBed.runInInjectionContext(() =>
    resource({ loader: () => new Promise<string[]>((resolve) => (answer = resolve)) }),
  );
  const form = d.dynamicFormFromJson(
    {
      version: 1,
      fields: [
        { key: 'town', type: 'select', label: 'Town', props: { options: { source: 'towns' } } },
      ],
    },
    { ...registry, sources: { towns } },
  );
  const template = '<fw-dynamic-fields [group]="form" />';
  TestBed.createComponent(
    component({ template, imports: [d.FwDynamicFields] }, { form }),
  ).detectChanges();
  expect(await screen.findByText('Loading…')).toBeVisible();
  answer(['Oslo']);
  expect(await screen.findByRole('option', { name: 'Oslo' })).toBeInTheDocument();
});
