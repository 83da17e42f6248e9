import { Component, signal } from '@angular/core';
import {
  FormControl,
  FormGroup,
  NG_VALUE_ACCESSOR,
  Validators,
  type AbstractControl,
} from '@angular/forms';
import { describe, expect, it, vi } from 'vitest';
import {
  brokenReferences,
  button,
  errors,
  input,
  render,
  screen,
  settle,
  summary,
} from '../../../test/render';

const needed = () => new FormControl('', Validators.required);
const save = () => undefined;

@Component({
  selector: 'app-stars',
  providers: [{ provide: NG_VALUE_ACCESSOR, multi: true, useExisting: Stars }],
  template: '@if (true) {<span role="slider" tabindex="0" aria-valuenow="0"></span>}',
})
class Stars {
  writeValue = vi.fn();
  registerOnChange = vi.fn();
  registerOnTouched = vi.fn();
}

describe('fw-field', () => {
  it('wires a native input, and keeps its own id and description', async () => {
    const { user } = await render(
      `<fw-field label="City" hint="Or town">
        <input id="city" aria-describedby="note" [formControl]="control" />
      </fw-field><p id="note">We deliver daily</p>`,
      { control: needed() },
    );
    expect(input('City').id).toBe('city');
    expect(input('City')).toBeRequired();
    await user.click(input('City'));
    await user.tab();
    expect(input('City')).toHaveAccessibleDescription('City is required Or town We deliver daily');
    expect(input('City')).toBeInvalid();
    await user.type(input('City'), 'Oslo');
    await user.tab();
    expect(input('City')).toHaveAccessibleDescription('Or town We deliver daily');
    expect(input('City')).toBeValid();
    expect(brokenReferences()).toEqual([]);
  });

  it('names and focuses the inside of a third-party control', async () => {
    const { user } = await render(
      `<form [formGroup]="form" [fwSubmit]="save">
        <fw-field label="Rating"><app-stars formControlName="stars" /></fw-field><button>Go</button>
      </form>`,
      { form: new FormGroup({ stars: needed() }), save },
      { imports: [Stars] },
    );
    await user.click(button('Go'));
    const slider = screen.getByRole('slider', {
      name: 'Rating',
      description: 'Rating is required',
    });
    expect(slider).toHaveFocus();
  });

  it.each([
    ['[formControl]', '[formControl]="form().controls.city"'],
    ['formControlName', 'formControlName="city"'],
  ])('follows %s to another control', async (_name, binding) => {
    const form = signal(new FormGroup({ city: needed() }));
    form().markAllAsTouched();
    await render(
      `<form [formGroup]="form()"><fw-field label="City"><input ${binding} /></fw-field></form>`,
      { form },
    );
    expect(errors()).toEqual(['City is required']);
    form.set(new FormGroup({ city: needed() }));
    await settle();
    expect(errors()).toEqual([]);
    form().markAllAsTouched();
    await settle();
    expect(errors()).toEqual(['City is required']);
  });

  it('follows setControl', async () => {
    const form = new FormGroup({ city: needed() });
    form.markAllAsTouched();
    await render(
      '<form [formGroup]="form"><fw-field label="City"><input formControlName="city" /></fw-field></form>',
      { form },
    );
    form.setControl('city', new FormControl('Oslo'));
    await settle();
    expect(errors()).toEqual([]);
  });

  it('names the cure for an input with no control', async () => {
    await expect(render('<fw-field label="City"><input /></fw-field>')).rejects.toThrow(
      /has no control/,
    );
  });
});

describe('fw-fieldset', () => {
  const oneOf = ({ value }: AbstractControl) =>
    value.home || value.work ? null : { none: 'Give one number' };

  it.each(['formGroupName="phones"', '[control]="form.controls.phones"', 'control="phones"'])(
    "shows the group's own error once the whole group is left, by %s",
    async (binding) => {
      const phones = new FormGroup({ home: new FormControl(''), work: new FormControl('') }, oneOf);
      const { user } = await render(
        `<form [formGroup]="form" [fwSubmit]="save">
          <fw-error-summary />
          <fw-fieldset label="Phones" ${binding}>
            <fw-text-field label="Home" [formControl]="form.controls.phones.controls.home" />
            <fw-text-field label="Work" [formControl]="form.controls.phones.controls.work" />
          </fw-fieldset>
          <button>Go</button>
        </form>`,
        { form: new FormGroup({ phones }), save },
      );
      await user.click(input('Home'));
      await user.tab();
      expect(errors()).toEqual([]);
      await user.tab();
      expect(screen.getByRole('group', { name: 'Phones' })).toHaveAccessibleDescription(
        'Give one number',
      );
      await user.keyboard('{Enter}');
      await user.click(screen.getByRole('link', { name: 'Phones: Give one number' }));
      expect(input('Home')).toHaveFocus();
    },
  );

  it('finds an ngModelGroup, which registers late', async () => {
    await render(
      '<form #f="ngForm"><fw-fieldset label="Phones" ngModelGroup="phones" /><button type="button" (click)="fail(f.form)">Go</button></form>',
      {
        fail: (form: FormGroup) => {
          form.get('phones')!.setErrors({ none: 'Give one number' });
          form.markAllAsTouched();
        },
      },
    ).then(({ user }) => user.click(button('Go')));
    expect(errors()).toEqual(['Give one number']);
  });
});

describe('fw-errors', () => {
  it('shows one message or all, under its label or the name of the control', async () => {
    const form = new FormGroup({
      postCode: new FormControl('a', [Validators.minLength(2), Validators.pattern('\\d+')]),
    });
    form.markAllAsTouched();
    await render('<form [formGroup]="form"><fw-errors control="postCode" all /></form>', { form });
    expect(errors()).toEqual([
      'Post code must be at least 2 characters',
      'Post code is not in the expected format',
    ]);
  });

  it('takes an ngModel, and leads the summary to the input that it describes', async () => {
    const { user } = await render(
      `<form [fwSubmit]="save">
        <fw-error-summary />
        <input #city="ngModel" name="city" ngModel required aria-label="City" aria-describedby="why" />
        <fw-errors id="why" label="Town" [control]="city" /><button>Go</button>
      </form>`,
      { save },
    );
    await user.click(button('Go'));
    expect(summary()).toEqual(['Town is required']);
    await user.click(screen.getByRole('link'));
    expect(input('City')).toHaveFocus();
    expect(input('City')).toHaveAccessibleDescription('Town is required');
  });

  it("borrows the field's label, and leaves announcing to the field", async () => {
    const control = needed();
    await render(
      '<fw-errors [control]="control" /><fw-text-field label="City" [formControl]="control" />',
      { control },
    );
    control.markAsTouched();
    await settle();
    expect(errors()).toEqual(['City is required', 'City is required']);
    expect(document.querySelectorAll('[aria-live=polite]')).toHaveLength(1);
  });

  it('names the cure for a wrong path', async () => {
    await expect(
      render('<form [formGroup]="form"><fw-errors control="cty" /></form>', {
        form: new FormGroup({ city: needed() }),
      }),
    ).rejects.toThrow(/no enclosing group has a control "cty"/);
  });
});
