import { FormControl, FormGroup } from '@angular/forms';
import { password } from 'ngx-fieldwork/validators';
import { describe, expect, it, vi } from 'vitest';
import { ENGINES } from '../../test/engines';
import { button, deferred, errors, input, render, screen, settle } from '../../test/render';

async function setUp(updateOn: 'change' | 'blur' = 'change') {
  const control = new FormControl('', {
    updateOn,
    validators: password({ minLength: 8, upper: 1, digits: 2 }),
  });
  const { user } = await render(
    `<form [formGroup]="form" [fwSubmit]="save"><fw-password-field label="Password" formControlName="control" /><button>Go</button></form>`,
    { form: new FormGroup({ control }), save: vi.fn() },
  );
  return { user, control };
}
const checklist = () =>
  screen.getAllByRole('listitem').map((item) => item.textContent!.trim().replace(/\s+/g, ' '));

describe('fw-password-field', () => {
  it.each(['change', 'blur'] as const)(
    "ticks off the validator's rules while typing, on %s",
    async (updateOn) => {
      const { user } = await setUp(updateOn);
      await user.type(input('Password'), 'Ж1');
      expect(checklist()).toEqual([
        'Still needed: At least 8 characters',
        'Done: At least 1 capital letter',
        'Still needed: At least 2 digits',
      ]);
      expect(screen.getByText('1 of 3 rules met')).toHaveAttribute('aria-live', 'polite');
      await user.tab();
      expect(input('Password')).toHaveAccessibleDescription(/At least 8 characters/);
    },
  );

  it('says what is missing, and never trims', async () => {
    const { user, control } = await setUp();
    await user.type(input('Password'), ' abc {Enter}');
    expect([control.value, ...errors()]).toEqual([
      ' abc ',
      'Password must be at least 8 characters',
    ]);
    await user.type(input('Password'), 'def');
    expect(errors()).toEqual(['Password must contain at least 1 capital letter and 2 digits']);
  });

  it('reveals without submitting or counting as leaving, and hides again on submit', async () => {
    const { user, control } = await setUp();
    await user.type(input('Password'), 'abc');
    await user.click(button('Show Password'));
    expect([input('Password').type, control.touched]).toEqual(['text', false]);
    expect(button('Hide Password')).toHaveTextContent('Hide');
    await user.click(button('Go'));
    expect(input('Password').type).toBe('password');
  });

  it('warns of Caps Lock until it is off or the field is left', async () => {
    const { user } = await setUp();
    await user.type(input('Password'), '{CapsLock}a');
    expect(screen.getByText('Caps Lock is on')).toBeVisible();
    await user.click(document.body);
    expect(screen.queryByText('Caps Lock is on')).toBeNull();
  });

  it('shows the strength of the latest text, whenever the answers come', async () => {
    const answers = [deferred<number>(), deferred<number>()];
    const { user } = await render(
      '<fw-password-field label="Password" ngModel [strength]="estimate" />',
      {
        estimate: (text: string) => answers[text.length - 1]!.promise,
      },
    );
    await user.type(input('Password'), 'ab');
    answers[1]!.resolve(3);
    await settle();
    answers[0]!.resolve(0);
    await settle();
    expect(screen.getByText('Strength: strong')).toHaveAttribute('aria-live');
    await user.clear(input('Password'));
    expect(screen.queryByText(/Strength/)).toBeNull();
  });

  it('disables its button, and keeps the password out of the markup', async () => {
    const { control } = await setUp();
    control.reset({ value: 'Secret123', disabled: true });
    await settle();
    expect(button('Show Password')).toBeDisabled();
    expect(input('Password').value).toBe('Secret123');
    expect(document.body.outerHTML).not.toContain('Secret123');
  });
});

describe.each(ENGINES)('a password that is shown under $name', ({ setUp }) => {
  const draw = (bind: string) => `<fw-password-field label="X" ${bind} />`;

  it.each([
    ['', 'secret'],
    ['', ''],
    ['loaded', ''],
  ])('is hidden by a reset to %j, after the keys %j', async (start, keys) => {
    const { user, reset } = await setUp(draw, start);
    await user.click(button('Show X'));
    if (keys) await user.type(input('X'), keys);
    await user.click(document.body);
    expect(input('X')).toHaveAttribute('type', 'text');
    reset();
    await settle();
    expect(input('X')).toHaveAttribute('type', 'password');
  });

  it('stays shown when it is deleted or made up by the app, but not when the app clears it', async () => {
    const { user, set } = await setUp(draw, '');
    await user.click(button('Show X'));
    await user.type(input('X'), 'a{Backspace}');
    set('made up');
    await settle();
    expect(input('X')).toHaveAttribute('type', 'text');
    set('');
    await settle();
    expect(input('X')).toHaveAttribute('type', 'password');
  });
});
