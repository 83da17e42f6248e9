import { Component, forwardRef, Input, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  FormArray,
  FormControl,
  FormGroup,
  NG_VALUE_ACCESSOR,
  ReactiveFormsModule,
  type ValidatorFn,
} from '@angular/forms';
import { fireEvent, waitFor } from '@testing-library/dom';
import { creditCard } from 'ngx-fieldwork/validators';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { FIELDS, OPTIONS as options } from '../test/every-field';
import { DRAFT_IMPORTS, hidePage, ORDER_FORMS, quiet } from '../test/order-form';
import { button, input, render, screen, settle, summary } from '../test/render';
import { cell, paste, TABLES } from '../test/table';

const stored = () => localStorage.getItem('fw-draft::order');
const all = (label: string) => screen.queryAllByLabelText<HTMLInputElement>(label);
const items = () => all('Item').map(({ value }) => value);

beforeEach(() => localStorage.clear());

describe.each(ORDER_FORMS)('a draft under $name', ({ open }) => {
  it.each(FIELDS)('of $tag $variant comes back, unless it is secret', async (field) => {
    const visit = {
      attributes: 'fwDraft="order"',
      content: `<${field.tag} label="X" ${field.attributes ?? ''} @name />`,
      record: { name: field.first as never },
      members: { options },
    };
    await field.enter((await open(visit)).user);
    const { value } = await open(visit);
    const isSecret = /password|code|file/.test(field.tag);
    expect(value().name).toEqual(isSecret ? field.first : field.second);
    expect(stored() === null).toBe(isSecret);
  });
});

describe.each(TABLES)('a draft of a table under $name', ({ setUp }) => {
  it('has a paste, with what could not be read and without secrets, in rows never drawn', async () => {
    const table = {
      formAttributes: 'fwDraft="order"',
      cells: `<fw-number-field label="Price" $price /><fw-select-field label="Unit" [options]="options" $unit />
        <fw-text-field label="Key" fwNoDraft $key />`,
      blank: { price: null, unit: null, key: '' },
      members: { options },
    };
    const first = await setUp(table);
    const line = (at: number) => (at % 100 === 1 ? '12e\tThree\thush' : `${at}\tTwo\thush`);
    await paste(cell(1, 1), Array.from({ length: 200 }, (_, at) => line(at)).join('\n'));
    button('Go').click();
    await settle();
    const [rows, problems] = [first.values(), summary()];
    TestBed.resetTestingModule();
    expect(stored()).not.toContain('hush');

    const { values } = await setUp(table);
    await settle();
    expect(values()).toEqual(rows.map((row) => ({ ...row, key: '' })));
    button('Go').click();
    await settle();
    expect(summary()).toEqual(problems);
    expect(problems).toHaveLength(4);
  }, 60_000);
});

describe('a draft of a form in an existing app', () => {
  const reopen = async <T extends object>(
    template: string,
    members: () => T,
    more: unknown[] = [],
  ) => {
    TestBed.resetTestingModule();
    const page = await render(template, members(), { imports: [...DRAFT_IMPORTS, ...more] });
    await settle();
    await settle();
    return page;
  };

  it('takes in a plain input that waits for blur, without fwSubmit', async () => {
    const template = `<form [formGroup]="form" fwDraft="order"><input aria-label="Name" formControlName="name" /></form>`;
    const members = () => ({
      form: new FormGroup({ name: new FormControl('') }, { updateOn: 'blur' }),
    });
    await (await reopen(template, members)).user.type(input('Name'), 'Ada');
    await hidePage();
    const { host } = await reopen(template, members);
    expect(input('Name')).toHaveValue('Ada');
    fireEvent.submit(input('Name').form!);
    host.form.markAsPristine();
    await settle();
    expect(stored()).toBeNull();
  });

  it('fills the fields of a template-driven form that an answer brings', async () => {
    const template = `<form fwDraft="order">
      <fw-checkbox-field label="Gift" name="gift" [(ngModel)]="gift" />
      @if (gift()) { <fw-text-field label="For" name="to" [(ngModel)]="to" /> }</form>`;
    const members = () => ({ gift: signal(false), to: signal('') });
    const { user } = await reopen(template, members);
    await user.click(input('Gift'));
    await user.type(input('For'), 'Ada');
    await hidePage();
    const { host } = await reopen(template, members);
    await waitFor(() => expect([host.gift(), host.to()]).toEqual([true, 'Ada']));
  });

  it('knows a row that a hand-written button removes without marking it', async () => {
    const template = `<form [formGroup]="form" fwDraft="order"><div formArrayName="names">
      @for (row of form.controls.names.controls; track row) { <input aria-label="Item" [formControlName]="$index" /> }
      </div><button type="button" (click)="form.controls.names.removeAt(0)">Drop</button></form>`;
    const members = () => ({
      form: new FormGroup({ names: new FormArray(['a', 'b', 'c'].map((n) => new FormControl(n))) }),
    });
    await (await reopen(template, members)).user.click(button('Drop'));
    const { user, host } = await reopen(template, members);
    expect(items()).toEqual(['b', 'c']);
    await user.type(all('Item')[0]!, 'e');
    expect(host.form.value.names).toEqual(['be', 'c']);
  });

  it('leaves out files and values with a secret’s name, and keeps keys with a dollar', async () => {
    const template = `<form [formGroup]="form" fwDraft="order"></form>`;
    const values = {
      scan: new File(['x'], 'passport.png'),
      account: { user: 'ada', newPassword: 'hunter2' },
      card_number: '4242',
      cards: [{ number: '4242' }],
      query: { $date: 5, $$in: [new Date(0)] },
      passenger: 'Ada',
      shipping: 'post',
    };
    const members = () => ({
      form: new FormGroup(
        Object.fromEntries(
          Object.keys(values).map((name) => [name, new FormControl<unknown>(null)]),
        ),
      ),
    });
    const { host } = await reopen(template, members);
    host.form.markAllAsDirty();
    host.form.setValue(values);
    const { form } = (await reopen(template, members)).host;
    expect(form.value).toEqual({
      ...values,
      scan: null,
      account: null,
      card_number: null,
      cards: null,
    });
  });

  it('keeps a sub-form behind a value accessor, unless it has a card in it', async () => {
    @Component({
      selector: 'app-part',
      imports: [ReactiveFormsModule],
      providers: [{ provide: NG_VALUE_ACCESSOR, useExisting: forwardRef(() => Part), multi: true }],
      template: '<input [attr.aria-label]="label" [formControl]="inner" />',
    })
    class Part {
      @Input() label = '';
      inner = new FormControl('');
      @Input() set rule(validator: ValidatorFn) {
        this.inner.setValidators(validator);
      }
      writeValue = (part: { number: string } | null) =>
        this.inner.setValue(part?.number ?? '', { emitEvent: false });
      registerOnChange = (changed: (part: unknown) => void) =>
        this.inner.valueChanges.subscribe((number) => changed({ number }));
      registerOnTouched = () => undefined;
    }
    const template = `<form [formGroup]="form" fwDraft="order">
      <app-part label="House" formControlName="home" />
      <app-part label="Card" [rule]="rule" formControlName="payment" /></form>`;
    const members = () => ({
      form: new FormGroup({ home: new FormControl(), payment: new FormControl() }),
      rule: creditCard(),
    });
    const { user } = await reopen(template, members, [Part]);
    await user.type(input('House'), '12');
    await user.type(input('Card'), '42424242');
    await reopen(template, members, [Part]);
    expect([input('House').value, input('Card').value]).toEqual(['12', '']);
    expect(stored()).not.toContain('42424242');
  });

  it('outlasts the app’s own answers to a restored value, and a form that is rebuilt', async () => {
    const template = `<form [formGroup]="form()" fwDraft="order">
      <fw-text-field label="Country" formControlName="country" />
      <fw-text-field label="Town" formControlName="town" /></form>`;
    const build = () => {
      const form = new FormGroup({ town: new FormControl(''), country: new FormControl('') });
      form.controls.country.valueChanges.subscribe(() => form.controls.town.setValue(''));
      return form;
    };
    const members = () => ({ form: signal(build()) });
    const { user } = await reopen(template, members);
    await user.type(input('Country'), 'Peru');
    await user.type(input('Town'), 'Lima');
    const { host } = await reopen(template, members);
    expect(host.form().value).toEqual({ country: 'Peru', town: 'Lima' });
    host.form.set(build());
    await waitFor(() => expect(host.form().value).toEqual({ country: 'Peru', town: 'Lima' }));
  });

  it.each([
    ['<form fwDraft [formGroup]="form"></form>', /give fwDraft a name/],
    ['<form [formGroup]="form"><fw-draft-notice /></form>', /inside <form fwDraft/],
    ['<form [formGroup]="form"><fw-autosave-status /></form>', /inside <form \[fwAutosave/],
  ])('names the cure for %s', async (template, message) => {
    const handleError = vi.fn();
    await render(
      template,
      { form: new FormGroup({}) },
      {
        imports: DRAFT_IMPORTS,
        providers: [quiet(handleError)],
      },
    ).catch(handleError);
    expect(String(handleError.mock.calls[0])).toMatch(message);
  });
});
