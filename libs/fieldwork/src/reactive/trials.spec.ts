import {
  FormArray,
  FormControl,
  FormGroup,
  Validators,
  type AbstractControl,
} from '@angular/forms';
import { provideFieldwork } from 'ngx-fieldwork';
import { rowArray } from 'ngx-fieldwork/repeater';
import { max } from 'ngx-fieldwork/validators';
import { describe, expect, it, vi } from 'vitest';
import { input, render, settle } from '../../test/render';

// To learn a field's constraints, the kit tries its validators on made-up values.

it("the marker follows an app's validator that reads the parent", async () => {
  const forCompanies = (control: AbstractControl) =>
    control.parent?.get('kind')?.value !== 'person' ? Validators.required(control) : null;
  const form = new FormGroup({
    kind: new FormControl('person'),
    vat: new FormControl('NO1', forCompanies),
  });
  await render('<fw-text-field label="VAT" [formControl]="form.controls.vat" />', { form });
  expect(input('VAT')).not.toBeRequired();
  form.controls.kind.setValue('company');
  await settle();
  expect(input('VAT')).toBeRequired();
});

it.each([
  ['fw-text-field', 'a'],
  ['fw-textarea-field', 'a'],
  ['fw-number-field', 5],
  ['fw-checkbox-field', false],
])('a validator that changes a sibling leaves a valid form valid under %s', async (tag, value) => {
  const twin = new FormControl(value);
  const x = new FormControl(value, (control) => {
    if (control.value === value) return null;
    twin.setErrors({ mismatch: true });
    twin.markAsTouched();
    twin.setValue(control.value);
    return null;
  });
  const changes = vi.fn();
  twin.events.subscribe(changes);
  const form = new FormGroup({ x, twin });
  await render(`<${tag} label="X" [formControl]="x" />`, { x });
  expect([form.valid, changes.mock.calls]).toEqual([true, []]);

  x.setValue(null);
  expect(twin.touched).toBe(true);
});

it('the validator of a disabled control changes nothing', async () => {
  const twin = new FormControl('');
  const x = new FormControl({ value: '', disabled: true }, () => {
    twin.setErrors({ mismatch: true });
    return null;
  });
  await render('<fw-text-field label="X" [formControl]="x" />', { x });
  expect(twin.valid).toBe(true);
});

const DAMAGE: [string, (form: FormGroup, rows: FormArray) => unknown][] = [
  ['clears a list', (_, rows) => rows.clear()],
  ['adds a row', (_, rows) => rows.push(new FormControl('x'))],
  ['resets the form', (form) => form.reset({ rows: [] })],
  ['removes a control', (form) => form.removeControl('rows')],
  ['replaces a control', (form) => form.setControl('rows', new FormArray([]))],
  ['disables the form', (form) => form.disable()],
  ['revalidates a sibling', (form) => form.get('more0')?.updateValueAndValidity()],
  [
    'removes rows until there are none',
    (_, rows) => {
      while (rows.length) rows.removeAt(0);
    },
  ],
];

describe.each([1, 60])('in a group with %i more controls', (size) => {
  it.each(DAMAGE)('a validator that %s when it is empty changes nothing', async (_, damage) => {
    const rows = rowArray(() => new FormControl(''), ['a', 'b']);
    const more = Array.from({ length: size }, (_, at) => [`more${at}`, new FormControl('m')]);
    const x = new FormControl(5, ({ value }) => (value === 5 || damage(form, rows), null));
    const form: FormGroup = new FormGroup({ ...Object.fromEntries(more), x, rows });
    const [before, changes] = [form.getRawValue(), vi.fn()];
    form.get('more0')!.events.subscribe(changes);
    await render(
      `<form [formGroup]="form"><fw-text-field label="M" formControlName="more0" />
        <fw-number-field label="X" formControlName="x" /></form>`,
      { form },
    );
    expect(form.getRawValue()).toEqual(before);
    expect(form.status).toBe('VALID');
    expect(changes).not.toHaveBeenCalled();
  });
});

it.each([
  ['the kit’s looser limit last', [Validators.max(10), max(100)]],
  ['the kit’s looser limit first', [max(100), Validators.max(10)]],
  ['Angular’s looser limit', [max(10), Validators.max(100)]],
  ['two of Angular’s', [Validators.max(10), Validators.max(100)]],
])('the tighter of two limits holds, with %s', async (_, validators) => {
  const x = new FormControl(9, validators);
  const { user } = await render('<fw-number-field label="X" [formControl]="x" />', { x });
  await user.type(input('X'), '{ArrowUp>3/}');
  expect(x.value).toBe(10);
});

it('with inferConstraints off, no validator is given a made-up value', async () => {
  const seen = new Set();
  const spy = ({ value }: AbstractControl) => (seen.add(value), null);
  const form = new FormGroup({
    a: new FormControl(5, [spy, Validators.required, max(6)]),
    b: new FormControl(5, spy),
  });
  const { user } = await render(
    `<form [formGroup]="form"><fw-number-field label="A" formControlName="a" />
      <fw-textarea-field label="B" formControlName="b" /></form>`,
    { form },
    { providers: provideFieldwork({ inferConstraints: false }) },
  );
  await user.type(input('A'), '{ArrowUp>3/}');
  expect([...seen]).toEqual([5, 6]);
  expect(input('A')).toBeRequired();
});
