import { Component, signal } from '@angular/core';
import { FormControl, FormGroup } from '@angular/forms';
import { fireEvent } from '@testing-library/dom';
import { FwFieldBase, FwFrame, FwInput } from 'ngx-fieldwork';
import { FwAnswers, FwMode } from 'ngx-fieldwork/records';
import { creditCard, enabledWhen, required, withRules } from 'ngx-fieldwork/validators';
import { FwStep, FwWizard } from 'ngx-fieldwork/wizard';
import { describe, expect, it } from 'vitest';
import { FIELDS, markup, OPTIONS as options } from '../../test/every-field';
import { RECORD_FORMS } from '../../test/record-form';
import { button, input, render, screen, settle } from '../../test/render';
import { tick } from '../../test/submit-engines';

const texts = (selector: string) =>
  [...document.querySelectorAll(selector)].map(({ textContent }) =>
    textContent.replace(/\s+/g, ' ').trim(),
  );

async function show(content: string, x: FormControl, first = 'view', imports: unknown[] = []) {
  const mode = signal(first);
  const page = await render(
    `<div [fwMode]="mode()">${content}</div>`,
    { x, mode, options },
    { imports: [FwMode, ...imports] },
  );
  return { ...page, mode };
}

const AS_TEXT: Record<string, string> = {
  'fw-password-field': '••••••••',
  'fw-code-field': '••••••••',
  'fw-number-field': '1,000',
  'fw-date-field': 'November 2, 2024',
  'fw-time-field': '9:00 AM',
  'fw-date-time-field': 'November 2, 2024, 9:00 AM',
  'fw-checkbox-field': 'Yes',
  'fw-month-field': 'November 2024',
  'fw-phone-field': '+1 212 555 0123',
  'fw-date-range-field': 'November 2 – 5, 2024',
};

describe.each(FIELDS)('$tag $variant under [fwMode]', (field) => {
  const bound = markup(field, '[formControl]="x"');

  it('is drawn as its label and its text, and as a field again', async () => {
    const x = new FormControl(field.first);
    const { mode } = await show(bound, x);
    expect(texts('.fw-view > *')).toEqual(['X', AS_TEXT[field.tag] ?? `${field.firstShown}`]);
    expect(document.querySelector('.fw-frame')).not.toBeVisible();
    x.setValue(null);
    await settle();
    expect(texts('.fw-view > dd')).toEqual(['Not given']);
    mode.set('edit');
    await settle();
    expect(texts('.fw-view')).toEqual([]);
    expect(document.querySelector('.fw-frame')).toBeVisible();
  });

  it('cannot be changed while it is readonly', async () => {
    const x = new FormControl(field.first);
    const { user } = await show(bound, x, 'readonly');
    // user-event refuses to clear a readonly box.
    await field.enter(user).catch((error) => expect(`${error}`).toMatch(/editable/));
    await user.click(document.body);
    expect(x.value).toEqual(field.first);
    expect(field.shown()).toEqual(field.firstShown);
  });
});

@Component({
  selector: 'app-stars',
  imports: [FwFrame, FwInput],
  template: '<fw-frame [field]="this"><input fwInput [readOnly]="fwReadonly()" /></fw-frame>',
})
class Stars extends FwFieldBase<number> {
  protected override fwText(value: number) {
    return '★'.repeat(value);
  }
}

it.each([
  ['<app-stars label="X" [formControl]="x" />', new FormControl(3), '★★★'],
  ['<fw-text-field label="X" [formControl]="x" />', new FormControl('<b>Hi</b>'), '<b>Hi</b>'],
  [
    '<fw-text-field label="X" [formControl]="x" />',
    new FormControl('4242 4242 4242 4242', creditCard()),
    '•••• 4242',
  ],
  [
    '<fw-text-field label="X" autocomplete="cc-csc" [formControl]="x" />',
    new FormControl('123'),
    '••••••••',
  ],
  [
    '<fw-field label="X"><input type="password" [formControl]="x" /></fw-field>',
    new FormControl('hush'),
    '••••••••',
  ],
  ['<fw-select-field label="X" [options]="options" [formControl]="x" />', new FormControl(9), '9'],
  ['<fw-number-field label="X" [formControl]="x" />', new FormControl(0), '0'],
])('views %s', async (content, x, text) => {
  await show(content, x, 'view', [Stars]);
  expect(texts('.fw-view > dd')).toEqual([text]);
});

describe.each(RECORD_FORMS)('under $name', (engine) => {
  const table = `<fw-repeater label="Lines" rowLabel="Line" addLabel="Add line" layout="table">
    <fw-text-field *fwRow="let line of #lines; create: newLine" label="Item" @line.item /></fw-repeater>`;

  it('a readonly table takes no new row, removal or paste', async () => {
    const { mode, edit, user } = await engine.open({ content: table });
    mode.set('readonly');
    await tick();
    for (const name of ['Add line', 'Remove Line 1', 'Move Line 1 down'])
      expect(button(name)).toBeDisabled();
    await user.click(document.querySelector('input')!);
    await user.paste('a\nb\nc\nd');
    await tick();
    expect(edit.changes()).toEqual({});
  });

  it('<fw-answers> lists what is answered, by row, and follows an edit', async () => {
    await engine.open({ before: '<fw-answers />' });
    fireEvent.input(input('Street'), { target: { value: 'High St' } });
    await tick();
    expect(texts('fw-answers :is([role=heading], dt, bdi)').join('|')).toBe(
      'Name|Acme|Price|€2.75|Born|March 1, 2031|VIP|No|Tags|old|Street|High St|City|Oslo|' +
        'Line 1|Item|Pen|Count|1|Line 2|Item|Ink|Count|2|Line 3|Item|Pad|Count|3',
    );
    screen.getByRole('link', { name: 'Line 2: Change Count' }).click();
    await expect.poll(() => (document.activeElement as HTMLInputElement).value).toBe('2');
  });
});

it('<fw-answers> in a wizard goes by step, and Next returns by way of a step that the change added', async () => {
  const control = (value: string) =>
    new FormControl(value, { nonNullable: true, validators: required() });
  const form = withRules(
    new FormGroup({
      job: control('none'),
      firm: control('Old'),
      town: control('Oslo'),
      sure: control('yes'),
    }),
    (c) => [enabledWhen(c.firm, (read) => read(c.job) === 'paid')],
  );
  const { user } = await render(
    `<form [formGroup]="form" [fwSubmit]="save"><fw-wizard>
      <fw-step label="You"><fw-text-field label="Job" formControlName="job" /></fw-step>
      <fw-step label="Work" [stepControl]="form.controls.firm"><fw-text-field label="Firm" formControlName="firm" /></fw-step>
      <fw-step label="Home"><fw-text-field label="Town" formControlName="town" /></fw-step>
      <fw-step label="Review"><fw-answers /><fw-text-field label="Sure" formControlName="sure" /></fw-step>
    </fw-wizard></form>`,
    { form, save: () => undefined },
    { imports: [FwWizard, FwStep, FwAnswers] },
  );
  const next = async () => (
    await user.click(button('Next')),
    texts('.fw-step-heading')[0]!.split(' ').at(-1)
  );
  const listed = () => texts('fw-answers :is([role=heading], dt, bdi)').join('|');
  const changeJob = async (job: string) => {
    await user.click(screen.getByRole('link', { name: 'Change Job' }));
    await expect.poll(() => document.activeElement).toBe(input('Job'));
    await user.clear(input('Job'));
    await user.keyboard(job);
  };

  expect([await next(), await next()]).toEqual(['Home', 'Review']);
  expect(listed()).toBe('You|Job|none|Home|Town|Oslo');
  await changeJob('unpaid');
  expect(await next()).toBe('Review');
  await changeJob('paid');
  expect([await next(), await next()]).toEqual(['Work', 'Review']);
  expect(listed()).toBe('You|Job|paid|Work|Firm|Old|Home|Town|Oslo');
});
