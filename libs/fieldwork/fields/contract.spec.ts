import { signal } from '@angular/core';
import { FormControl, FormGroup, Validators } from '@angular/forms';
import { required } from 'ngx-fieldwork/validators';
import { describe, expect, it, vi } from 'vitest';
import { FIELDS, markup, OPTIONS as options } from '../test/every-field';
import { brokenReferences, button, errors, render, screen, settle } from '../test/render';

const parts = () => [
  ...document.querySelectorAll('.fw-field :is(input, select, textarea, button)'),
];
const named = () => screen.getByLabelText('X', { selector: 'input,select,textarea,fieldset' });

describe.each(FIELDS)('$tag', (field) => {
  const { empty, first, second, firstShown, enter, shown } = field;
  const main = () => document.querySelector<HTMLElement>('fieldset') ?? named();

  async function setUp(
    value: unknown,
    settings: object = {},
    binding = '[formControl]="form().controls.x"',
  ) {
    const control = new FormControl(value, { nonNullable: true, ...settings });
    const form = signal(new FormGroup({ x: control }));
    const save = vi.fn();
    const { user } = await render(
      `<form [formGroup]="form()" [fwSubmit]="save">
        <fw-error-summary />${markup(field, binding)}<button>Go</button><button type="reset">Reset</button>
      </form>`,
      { form, save, options },
    );
    return { user, control, form, save };
  }

  it.each(['[formControl]="form().controls.x"', 'formControlName="x"'])(
    'binds and rebinds by %s',
    async (binding) => {
      const { user, control, form } = await setUp(first, {}, binding);
      expect([shown(), control.pristine]).toEqual([firstShown, true]);
      control.disable();
      const next = new FormControl(first, { nonNullable: true });
      form.set(new FormGroup({ x: next }));
      await settle();
      await enter(user);
      expect([control.value, next.value, next.dirty]).toEqual([first, second, true]);
    },
  );

  it('binds by ngModel', async () => {
    const model = signal(first);
    const { user } = await render(markup(field, '[(ngModel)]="model"'), { model, options });
    await settle();
    expect(shown()).toEqual(firstShown);
    await enter(user);
    expect(model()).toEqual(second);
  });

  it('disables every part, and then shows no error', async () => {
    const { control, form } = await setUp(first);
    control.setErrors({ no: 'No' });
    control.markAsTouched();
    form().disable({ emitEvent: false });
    await settle();
    expect([parts().filter((part) => !part.matches(':disabled')), errors()]).toEqual([[], []]);
    form().enable({ emitEvent: false });
    await settle();
    expect(parts().filter((part) => part.matches(':disabled'))).toEqual([]);
  });

  it('resets', async () => {
    const { user, control } = await setUp(first);
    await enter(user);
    await user.click(button('Reset'));
    expect([shown(), control.value, control.touched]).toEqual([firstShown, first, false]);
  });

  it('shows the value that the app puts back at once', async () => {
    const { user, control } = await setUp(first);
    control.valueChanges.subscribe(
      (value) =>
        JSON.stringify(value) === JSON.stringify(second) &&
        control.setValue(first, { emitEvent: false }),
    );
    await enter(user);
    await settle();
    expect(shown()).toEqual(firstShown);
  });

  it.each(['change', 'blur', 'submit'])("follows updateOn: '%s'", async (updateOn) => {
    const { user, control, save } = await setUp(first, { updateOn });
    await enter(user);
    // A choice of files is complete at once, and counts as leaving.
    const early = updateOn === 'change' || (updateOn === 'blur' && field.tag === 'fw-file-field');
    expect(control.value).toEqual(early ? second : first);
    expect(control.dirty).toBe(early);
    await user.click(document.body);
    expect(control.dirty).toBe(updateOn !== 'submit');
    await user.click(button('Go'));
    expect(save).toHaveBeenCalledExactlyOnceWith({ x: second }, expect.anything());
  });

  it.each([required(), Validators.required])(
    'is named, described and focused as required: %#',
    async (validators) => {
      const { user } = await setUp(empty, { validators }, 'id="mine" formControlName="x"');
      expect(main().id).toBe('mine');
      expect(main()).toHaveAccessibleName('X');
      await user.click(button('Go'));
      expect(main()).toHaveAccessibleDescription(/^X is required Help/);
      expect(document.querySelector('.fw-field')).toHaveAttribute('data-invalid');
      expect(document.querySelector('.fw-field')).toHaveAttribute('data-required');
      expect(document.querySelector('[aria-invalid=true]')).not.toBeNull();
      expect(brokenReferences()).toEqual([]);
      await user.click(screen.getByRole('link', { name: 'X is required' }));
      expect(document.querySelector('.fw-input:not(fieldset)')).toHaveFocus();
    },
  );
});
