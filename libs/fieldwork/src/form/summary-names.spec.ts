import { FormBuilder, FormControl } from '@angular/forms';
import { provideFieldwork } from 'ngx-fieldwork';
import { loadCatalog } from 'ngx-fieldwork/locales';
import { eachItem, email, min, required } from 'ngx-fieldwork/validators';
import { describe, expect, it } from 'vitest';
import { CATALOG_TAGS } from '../../test/locales';
import { errors, input, render, summary } from '../../test/render';
import { formWith } from '../../test/submitted-form';

const fb = new FormBuilder().nonNullable;

describe('two fields with one label', () => {
  const address = (street = '') => fb.group({ street: [street, required()] });
  const STREET = '<fw-text-field label="Street" formControlName="street" />';

  it.each([
    [
      'a fieldset of the kit',
      (name: string, label: string) =>
        `<fw-fieldset formGroupName="${name}" label="${label}">${STREET}</fw-fieldset>`,
    ],
    [
      'a plain fieldset',
      (name: string, label: string) =>
        `<fieldset formGroupName="${name}"><legend>${label}</legend>${STREET}</fieldset>`,
    ],
    [
      'plain inputs',
      (name: string, label: string) =>
        `<fieldset formGroupName="${name}"><legend>${label}</legend><label>Street <input formControlName="street" /></label></fieldset>`,
    ],
  ])('are told apart by %s', async (_, draw) => {
    const fields = draw('a', 'Billing') + draw('b', 'Delivery');
    const { submit } = await formWith(fb.group({ a: address(), b: address() }), undefined, {
      fields,
    });
    await submit();
    expect(summary()).toEqual(['Billing: Street is required', 'Delivery: Street is required']);
  });

  it('go by the names of their groups where there is no legend, also if only one is wrong', async () => {
    const fields = `<div formGroupName="home">${STREET}</div><div formGroupName="workPlace">${STREET}</div>`;
    const form = fb.group({ home: address('High St'), workPlace: address() });
    await (await formWith(form, undefined, { fields })).submit();
    expect(summary()).toEqual(['Work place: Street is required']);
  });
});

it.each(CATALOG_TAGS)('an item has one pair of quotation marks in %s', async (tag) => {
  await render(
    '<fw-tags-field label="X" showErrors="always" [formControl]="x" />',
    { x: new FormControl(['kim'], eachItem(email())) },
    { providers: provideFieldwork({ messages: await loadCatalog(tag) }) },
  );
  const [before, after] = errors()[0]!.split('kim') as [string, string];
  expect(before.match(/[„«「“”"]/g), before).toHaveLength(1);
  expect(after.slice(0, 3).match(/[“»」”"]/g), after).toHaveLength(1);
});

it.each(['en-US@posix', 'C', 'en_US.UTF-8', 'POSIX', ''])(
  'the locale "%s" works',
  async (locale) => {
    await render(
      '<fw-number-field label="X" showErrors="always" [formControl]="x" />',
      { x: new FormControl(1234.5, min(2000)) },
      { providers: provideFieldwork({ locale }) },
    );
    expect(input('X').value).toBe('1,234.5');
    expect(errors()).toEqual(['X must be 2,000 or more']);
  },
);
