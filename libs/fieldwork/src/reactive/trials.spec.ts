import { FormControl, FormGroup, Validators, type AbstractControl } from '@angular/forms';
import { expect, it, vi } from 'vitest';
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
