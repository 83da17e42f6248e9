import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { FormBuilder } from '@angular/forms';
import { FwRepeater, FwRow, rowArray } from 'ngx-fieldwork/repeater';
import * as h from 'ngx-fieldwork/testing';
import { maxItems, maxLength, password, required } from 'ngx-fieldwork/validators';
import { describe, expect, it, vi } from 'vitest';
import { FIELDS, markup, OPTIONS as options } from '../test/every-field';
import { render } from '../test/render';

const fb = new FormBuilder().nonNullable;

async function load(inner: string, form: object) {
  const { fixture } = await render(
    `<form [formGroup]="form" [fwSubmit]="save"><fw-error-summary />${inner}<button>Go</button><button formnovalidate>Draft</button></form>`,
    { form, options, save: vi.fn() },
    { imports: [FwRepeater, FwRow] },
  );
  const loader = TestbedHarnessEnvironment.loader(fixture);
  return {
    loader,
    harness: await loader.getHarness(h.FwFormHarness),
    save: fixture.componentInstance.save,
  };
}

describe.each(FIELDS)('the harness of $tag', (field) => {
  it('finds by label, reads errors, and sets and gets a value', async () => {
    const control = fb.control(field.empty, required());
    const { loader, harness } = await load(
      markup(field, 'formControlName="x"'),
      fb.group({ x: control }),
    );
    const type = Object.values(h).find(
      ({ hostSelector }) => hostSelector === field.tag,
    ) as typeof h.FwFieldHarness;
    const own = await loader.getHarness(type.with({ label: 'X' }));
    await harness.submit();
    expect([await harness.getErrors(), await own.getHint(), await own.isRequired()]).toEqual([
      { X: 'X is required' },
      'Help',
      true,
    ]);
    await (await loader.getHarness(h.FwErrorSummaryHarness)).follow('X is required');
    expect(await own.isFocused()).toBe(true);

    const special = {
      'fw-radio-field': ['One', 'One'],
      'fw-checkbox-field': [true, true],
      'fw-date-range-field': [field.first, { start: '11/02/2024', end: '11/05/2024' }],
      'fw-file-field': [field.first, ['one.txt']],
    }[field.tag];
    const [answer, shown] = special ?? [field.firstShown, field.firstShown];
    await harness.fill({ X: answer });
    expect([control.value, await own.getValue(), await own.getError()]).toEqual([
      field.first,
      shown,
      null,
    ]);
    control.disable();
    await expect(own.setValue(answer)).rejects.toThrow('"X" is disabled');
  });
});

it('harnesses reach what is special to their field', async () => {
  const form = fb.group({
    a: ['', password({ upper: 1, digits: 1 })],
    b: ['', maxLength(5)],
    c: fb.control([1]),
    d: fb.control([new File([], 'f')]),
    e: null,
    f: false,
  });
  const { loader, harness } = await load(
    `<fw-password-field label="A" formControlName="a" /><fw-textarea-field label="B" formControlName="b" />
     <fw-combobox-field label="C" multiple [options]="options" formControlName="c" /><fw-file-field label="D" multiple formControlName="d" />
     <fw-field label="E"><select formControlName="e"><option [ngValue]="7">Seven</option></select></fw-field>
     <fw-field label="F"><input type="checkbox" formControlName="f" /></fw-field>`,
    form,
  );
  await harness.fill({ A: 'A', B: 'ab', C: ['Two'], E: 'Seven', F: true });
  await (await loader.getHarness(h.FwFileFieldHarness)).remove('f');
  expect(form.value).toEqual({ a: 'A', b: 'ab', c: [2], d: [], e: 7, f: true });

  const secret = await loader.getHarness(h.FwPasswordFieldHarness);
  await secret.toggleReveal();
  expect([await secret.isRevealed(), await secret.getUnmetRules()]).toEqual([
    true,
    ['At least 1 digit'],
  ]);
  expect(await (await loader.getHarness(h.FwTextareaFieldHarness)).getCounter()).toBe(
    '3 characters left',
  );
  expect(await (await harness.getField('C')).getValue()).toEqual(['Two']);
  await expect(harness.fill({ Z: 1 })).rejects.toThrow(
    'There is no field "Z". There are: A, B, C, D, E, F.',
  );
});

it('the form harness fills nested repeaters, and tells equal labels apart', async () => {
  const form = fb.group({
    teams: rowArray(() => rowArray(() => fb.control('', required()), ['', '']), [], maxItems(2)),
  });
  const { loader, harness, save } = await load(
    `<fw-repeater label="Teams"><fw-repeater *fwRow="let team of form.controls.teams" label="Members">
      <fw-text-field *fwRow="let member of team" label="Name" [formControl]="member" />
    </fw-repeater></fw-repeater>`,
    form,
  );
  await harness.fill({
    Teams: [
      { Members: [{ Name: 'A' }] },
      { Members: [{ Name: '' }, { Name: 'B' }, { Name: 'C' }] },
    ],
  });
  expect(await harness.getErrors()).toEqual({ 'Name (2)': 'Name is required' });
  const teams = await loader.getHarness(h.FwRepeaterHarness.with({ label: 'Teams' }));
  await (await teams.getRows())[1]!.move('up');
  await harness.submit({ button: 'Draft' });
  expect(save.mock.calls[0]![0]).toEqual({ teams: [['', 'B', 'C'], ['A']] });
  await expect(teams.addRow()).rejects.toThrow('no more than 2 rows');
});
