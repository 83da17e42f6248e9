import { FormControl, FormGroup, Validators, type ValidationErrors } from '@angular/forms';
import { addError, removeError } from 'ngx-fieldwork';
import { describe, expect, it, vi } from 'vitest';
import { deferred } from '../../test/render';

function setUp() {
  const name = new FormControl('ab', { nonNullable: true, validators: Validators.minLength(3) });
  const form = new FormGroup({ name, other: new FormControl('') });
  addError(name, 'banned', { why: 'no' });
  return { name, form };
}
const tooShort = { minlength: { requiredLength: 3, actualLength: 2 } };

describe('addError and removeError', () => {
  it('change one error and leave the others', () => {
    const { name } = setUp();
    expect(name.errors).toEqual({ ...tooShort, banned: { why: 'no' } });
    removeError(name, 'banned');
    name.updateValueAndValidity();
    expect(name.errors).toEqual(tooShort);
  });

  it('survive revalidation, new validators, and disabling', () => {
    const { name, form } = setUp();
    name.setValue('ab');
    name.clearValidators();
    form.disable();
    form.enable();
    expect(name.errors).toEqual({ banned: { why: 'no' } });
    expect(form.valid).toBe(false);
  });

  it('end when the value changes, and do not return with the old value', () => {
    const { name } = setUp();
    name.setValue('abc', { emitEvent: false });
    name.setValue('ab');
    expect(name.errors).toEqual(tooShort);
  });

  it('end with a silent reset to the same value', () => {
    const { name, form } = setUp();
    form.reset(undefined, { emitEvent: false });
    expect(name.errors).toEqual(tooShort);
  });

  it('stay on a group until a value in it changes', () => {
    const { form } = setUp();
    addError(form, 'conflict');
    form.updateValueAndValidity();
    expect(form.errors).toEqual({ conflict: true });
    form.controls.other.setValue('x');
    expect(form.errors).toBeNull();
  });

  it('tell of a new status, not of a new value', () => {
    const control = new FormControl('a');
    const seen = vi.fn();
    control.valueChanges.subscribe(seen);
    control.statusChanges.subscribe(seen);
    addError(control, 'x');
    removeError(control, 'x');
    expect(seen.mock.calls).toEqual([['INVALID'], ['VALID']]);
  });

  it('are not wiped by a check that was running, and do not skip it', async () => {
    const answer = deferred<ValidationErrors>();
    const control = new FormControl('a', null, () => answer.promise);
    addError(control, 'x');
    answer.resolve({ taken: true });
    await answer.promise;
    expect(control.errors).toEqual({ x: true });
    removeError(control, 'x');
    await vi.waitFor(() => expect(control.errors).toEqual({ taken: true }));
  });

  it("uncover a validator's error with the same key", () => {
    const control = new FormControl('', Validators.required);
    addError(control, 'required', 'Tell us');
    removeError(control, 'required');
    expect(control.errors).toEqual({ required: true });
  });
});
