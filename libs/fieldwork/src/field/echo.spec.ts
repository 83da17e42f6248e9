import { FormControl, FormGroup } from '@angular/forms';
import { describe, expect, it } from 'vitest';
import { ENGINES } from '../../test/engines';
import { button, input, render, settle } from '../../test/render';

describe.each(ENGINES)('under $name', (engine) => {
  it.each([
    ['1.', '1', '5', '1.5'],
    ['1.50', '1.5', '5', '1.505'],
    ['-', '', '5', '-5'],
  ])('"%s" outlasts an echo of it as the text "%s"', async (typed, echo, next, shown) => {
    const { user, set, value } = await engine.setUp(
      (bind) => `<fw-number-field label="X" ${bind} />`,
      null,
    );
    await user.type(input('X'), typed);
    set(echo);
    await settle();
    await user.keyboard(next);
    expect(input('X').value).toBe(shown);
    expect(value()).toBe(+shown);
  });
});

describe('unreadable text, when a handler of another input', () => {
  async function typed(handle: (form: FormGroup) => void, updateOn: 'change' | 'blur' = 'change') {
    const form = new FormGroup({
      age: new FormControl(null, { updateOn }),
      unknown: new FormControl(false),
    });
    const { user } = await render(
      `<form [formGroup]="form"><fw-number-field label="Age" formControlName="age" />
        <fw-checkbox-field label="Unknown" formControlName="unknown" />
        <button type="button" (click)="handle(form)">Clear</button></form>`,
      { form, handle },
    );
    form.controls.unknown.valueChanges.subscribe((isOn) => isOn && handle(form));
    await user.type(input('Age'), '12e');
    return { form, user };
  }

  it.each(['change', 'blur'] as const)('sets its control, is cleared (on %s)', async (updateOn) => {
    const { form, user } = await typed((one) => one.get('age')!.setValue(null), updateOn);
    await user.click(input('Unknown'));
    expect(input('Age').value).toBe('');
    expect(form.valid).toBe(true);
  });

  it('writes the whole form back, as a store does, stays', async () => {
    const { form, user } = await typed((one) =>
      one.setValue(one.getRawValue(), { emitEvent: false }),
    );
    await user.click(input('Unknown'));
    expect(input('Age').value).toBe('12e');
    expect(form.valid).toBe(false);
    await user.click(button('Clear'));
    expect(input('Age').value, 'a button is no echo').toBe('');
  });
});
