import { FormControl, FormGroup, Validators } from '@angular/forms';
import { FwGuard } from 'ngx-fieldwork/drafts';
import { expect, it, vi } from 'vitest';
import { button, errors, input, render } from '../../../test/render';

const newForm = (value: string) =>
  new FormGroup({
    a: new FormControl(value, [
      Validators.required,
      Validators.minLength(3),
      Validators.pattern(/^\D*$/),
    ]),
  });

it.each([
  [`[messages]="{ pattern: 'Nur Buchstaben' }"`, ['Nur Buchstaben']],
  [`[messages]="{ minlength: undefined, pattern: '' }"`, ['A must be at least 3 characters']],
  [`fallback="Check it"`, ['Check it']],
  [`all fallback="Check it"`, ['Check it']],
  [`fallback="Check it" [messages]="{ pattern: 'Letters' }"`, ['Letters']],
  [`fallback="Check it" [messages]="{ required: 'Needed' }"`, ['Check it']],
])(
  'fw-errors with %s says %j for a value that is short and has a digit',
  async (attributes, said) => {
    await render(
      `<fw-errors label="A" showErrors="always" [control]="a" ${attributes} />`,
      newForm('1').controls,
    );
    expect(errors()).toEqual(said);
  },
);

it('with all, an error that has no words adds no line to one that has', async () => {
  vi.spyOn(console, 'warn').mockReturnValue();
  const a = new FormControl('', () => ({ odd: true, taken: true }));
  await render(
    `<fw-errors all showErrors="always" [control]="a" [messages]="{ taken: 'Taken' }" />`,
    { a },
  );
  expect(errors()).toEqual(['Taken']);
});

it('a form that (ngSubmit) resets at once shows no error, until it is submitted blank', async () => {
  const { user } = await render(
    `<form [formGroup]="form" (ngSubmit)="form.valid && form.reset()">
      <input aria-label="A" formControlName="a"><fw-errors /><button>Go</button>
    </form>`,
    { form: newForm('') },
  );
  await user.type(input('A'), 'abc');
  await user.click(button('Go'));
  expect(errors()).toEqual([]);
  await user.click(button('Go'));
  expect(errors()).toEqual(['A is required']);
});

it('warns once of an attribute whose directive is not imported', async () => {
  const warn = vi.spyOn(console, 'warn').mockReturnValue();
  await render(
    '<form [formGroup]="form" [fwSubmit]="save" fwGuard fwDraft="a"><fw-text-field label="A" formControlName="a" /></form>',
    { form: newForm(''), save: vi.fn() },
    { imports: [FwGuard] },
  );
  expect(warn.mock.calls).toEqual([
    ["Fieldwork: fwDraft does nothing here. Import FwDraft from 'ngx-fieldwork/drafts'."],
  ]);
});
