import { Component, signal } from '@angular/core';
import {
  ControlContainer,
  FormControl,
  FormGroup,
  FormGroupDirective,
  ReactiveFormsModule,
  Validators,
  type ValidationErrors,
} from '@angular/forms';
import { FwFieldBase, FwFrame, FwInput, provideFieldwork } from 'ngx-fieldwork';
import { required } from 'ngx-fieldwork/validators';
import { describe, expect, it, vi } from 'vitest';
import { survivors } from '../../test/memory';
import {
  brokenReferences,
  button,
  component,
  deferred,
  errors,
  input,
  KIT,
  render,
  screen,
  settle,
} from '../../test/render';

const FIELD = '<fw-text-field label="Name" hint="As on your card" [formControl]="control" />';
const text = (value = '') => new FormControl(value, { nonNullable: true, validators: required() });
const silent = { emitEvent: false };

describe('a field', () => {
  it('shows an error after it is left, as its description, and clears it while typing', async () => {
    const { user } = await render(FIELD, { control: text() });
    await user.click(input('Name'));
    expect(errors()).toEqual([]);
    await user.tab();
    expect(input('Name')).toHaveAccessibleDescription('Name is required As on your card');
    expect(input('Name')).toHaveAttribute('aria-invalid', 'true');
    expect(screen.getByText('Name is required')).toHaveAttribute('aria-live', 'polite');
    await user.type(input('Name'), 'A');
    expect(input('Name')).not.toHaveAttribute('aria-invalid');
    await user.tab();
    expect(input('Name')).toHaveAccessibleDescription('As on your card');
  });

  it('follows silent changes', async () => {
    const control = text('Ada');
    await render(FIELD, { control });
    const after = async (change: () => void) => {
      change();
      await settle();
      return [input('Name').value, input('Name').disabled, input('Name').ariaInvalid, ...errors()];
    };
    expect(await after(() => control.setValue('', silent))).toEqual(['', false, null]);
    expect(await after(() => control.markAllAsTouched(silent))).toEqual([
      '',
      false,
      'true',
      'Name is required',
    ]);
    expect(await after(() => control.setErrors({ x: 'No' }, silent))).toEqual([
      '',
      false,
      'true',
      'No',
    ]);
    expect(await after(() => control.disable(silent))).toEqual(['', true, null]);
    expect(await after(() => control.enable(silent))).toEqual([
      '',
      false,
      'true',
      'Name is required',
    ]);
    expect(await after(() => control.reset(undefined, silent))).toEqual(['Ada', false, null]);
  });

  it('shows messages in a nested group of an OnPush child when the parent marks all touched', async () => {
    const Child = component(
      {
        selector: 'app-address',
        imports: [ReactiveFormsModule, ...(KIT as [])],
        viewProviders: [{ provide: ControlContainer, useExisting: FormGroupDirective }],
        template:
          '<div formGroupName="address"><fw-text-field label="City" formControlName="city" /></div>',
      },
      {},
    );
    const form = new FormGroup({ address: new FormGroup({ city: text() }) });
    await render('<form [formGroup]="form"><app-address /></form>', { form }, { imports: [Child] });
    form.markAllAsTouched();
    await settle();
    expect(errors()).toEqual(['City is required']);
  });

  it.each(['setControl', 'another group'])(
    'reads and writes only the new control after %s',
    async (how) => {
      const [old, next] = [text(), text('B')];
      const form = signal(new FormGroup({ name: old }));
      old.markAsTouched();
      const { user } = await render(
        '<form [formGroup]="form()"><fw-text-field label="Name" formControlName="name" /></form>',
        { form },
      );
      expect(errors()).toEqual(['Name is required']);
      if (how === 'setControl') form().setControl('name', next);
      else form.set(new FormGroup({ name: next }));
      await settle();
      expect(errors()).toEqual([]);
      await user.type(input('Name'), 'o');
      old.setValue('stale');
      expect([old.dirty, next.value, input('Name').value]).toEqual([false, 'Bo', 'Bo']);
    },
  );

  it('moves its marker with the validators, though the status stays', async () => {
    const control = new FormControl('Ada');
    await render(FIELD, { control });
    control.addValidators(Validators.required);
    control.updateValueAndValidity();
    await settle();
    expect(input('Name')).toBeRequired();
    expect(input('Name')).toHaveAccessibleName('Name');
    expect(screen.getByText('*')).toBeVisible();
    control.clearValidators();
    control.updateValueAndValidity();
    await settle();
    expect(input('Name')).not.toBeRequired();
    expect(screen.queryByText('*')).toBeNull();
  });

  it('follows the required attribute under ngModel', async () => {
    const needed = signal(true);
    await render('<fw-text-field label="Name" ngModel="Ada" [required]="needed()" />', { needed });
    expect(input('Name')).toBeRequired();
    needed.set(false);
    await settle();
    expect(input('Name')).not.toBeRequired();
  });

  it('can mark the optional fields instead', async () => {
    await render(
      `${FIELD}<fw-text-field label="Nickname" [formControl]="nickname" />`,
      { control: text(), nickname: new FormControl('') },
      { providers: [provideFieldwork({ marker: 'optional' })] },
    );
    expect(screen.getByText('(optional)').closest('.fw-field')).toContainElement(input('Nickname'));
    expect(screen.queryByText('*')).toBeNull();
  });

  it('revalidates when a signal that its validator reads changes', async () => {
    const banned = signal('x');
    const control = new FormControl('root', ({ value }) =>
      value === banned() ? { banned: 'No' } : null,
    );
    await render(FIELD, { control });
    banned.set('root');
    await settle();
    expect(control.errors).toEqual({ banned: 'No' });
  });

  it('says that it is checking, then shows the answer without waiting to be left', async () => {
    let answer = deferred<ValidationErrors | null>();
    const control = new FormControl('', null, () => answer.promise);
    const { user } = await render(
      '<fw-text-field label="Name" successText="Free" [formControl]="control" />',
      { control },
    );
    await user.type(input('Name'), 'a');
    expect(screen.getByText('Checking…')).toBeVisible();
    answer.resolve({ taken: 'Taken' });
    await settle();
    expect(errors()).toEqual(['Taken']);
    answer = deferred();
    await user.keyboard('b');
    answer.resolve(null);
    await settle();
    expect(screen.getByText('Free')).toBeVisible();
    await user.tab();
    expect(input('Name')).toHaveAccessibleDescription('Free');
  });

  it.each([
    ['touched', [false, true, true]],
    ['dirty', [true, true, true]],
    ['submit', [false, false, true]],
    [
      ({ dirty, touched }: { dirty: boolean; touched: boolean }) => dirty && !touched,
      [true, false, false],
    ],
  ])('times errors by showErrors=%s, also in a plain ngSubmit form', async (when, expected) => {
    const form = new FormGroup({ name: new FormControl('', Validators.minLength(3)) });
    const { user } = await render(
      `<form [formGroup]="form">
        <fw-text-field label="Name" formControlName="name" [showErrors]="when" /><button>Go</button>
      </form>`,
      { form, when },
    );
    const shown = [];
    for (const act of [
      () => user.type(input('Name'), 'a'),
      () => user.tab(),
      () => user.click(button('Go')),
    ]) {
      await act();
      shown.push(errors().length > 0);
    }
    expect(shown).toEqual(expected);
  });

  it('gives its id to the input, and keeps a hidden label as its name', async () => {
    await render(
      `<fw-text-field id="q" label="Search" hideLabel hint="Any word" [formControl]="control" />${FIELD}${FIELD}`,
      { control: text() },
    );
    expect(document.getElementById('q')).toBe(input('Search'));
    expect(screen.getByText('Search')).toHaveClass('fw-hidden');
    expect(brokenReferences()).toEqual([]);
  });

  it("refreshes a page that reads the control without signals, also under updateOn: 'blur'", async () => {
    const control = new FormControl('', { updateOn: 'blur' });
    control.markAsTouched();
    control.markAsDirty();
    const { user } = await render(`${FIELD}<output>{{ control.value }}</output>`, { control });
    await user.type(input('Name'), 'Ada{Tab}');
    expect(screen.getByRole('status')).toHaveTextContent('Ada');
  });

  it('leaves nothing behind on a control that outlives it', async () => {
    const validator = vi.fn(() => null);
    const control = new FormControl('', validator);
    const shown = signal(true);
    const { fixture } = await render(`@if (shown()) {${FIELD}}`, { control, shown });
    const refs = [];
    for (let round = 0; round < 20; round++) {
      refs.push(new WeakRef(fixture.debugElement.children[0]!.componentInstance));
      shown.set(false);
      await settle();
      shown.set(true);
      await settle();
    }
    validator.mockClear();
    control.setValue('a');
    await settle();
    expect(validator).toHaveBeenCalledOnce();
    // A cache in the test environment may hold the latest one.
    expect(await survivors(refs.slice(0, -1))).toBe(0);
  });

  it('names the cure when the forms module is forgotten', async () => {
    await expect(render(FIELD, { control: text() }, { modules: [] })).rejects.toThrow(
      /<fw-text-field> has no control.*ReactiveFormsModule/,
    );
  });
});

@Component({
  selector: 'app-hex-field',
  imports: [FwFrame, FwInput],
  template: `<fw-frame [field]="this"><input #box fwInput (input)="read(box.value)" /></fw-frame>`,
})
class HexField extends FwFieldBase<number> {
  read(text: string) {
    if (/^[\da-f]+$/.test(text)) this.commit(parseInt(text, 16));
    else this.commit(null, text ? { hex: 'Use 0 to 9 and a to f' } : null);
  }
}

describe("an app's own field", () => {
  const HEX = '@if (shown()) {<app-hex-field label="Mask" [formControl]="control()" />}';
  async function setUp() {
    const control = new FormControl<number | null>(null, Validators.required);
    const members = { control: signal(control), shown: signal(true) };
    const { user } = await render(HEX, members, { imports: [HexField] });
    await user.type(input('Mask'), 'ff');
    expect(control.value).toBe(255);
    await user.keyboard('z{Tab}');
    return { ...members, first: control };
  }

  it('puts its parse error in the control, and shows it before required', async () => {
    const { first } = await setUp();
    expect(first.errors).toEqual({ required: true, parse: { hex: 'Use 0 to 9 and a to f' } });
    expect(errors()).toEqual(['Use 0 to 9 and a to f']);
  });

  it.each(['write', 'rebind', 'destroy'])('takes the parse error back on %s', async (how) => {
    const { first, control, shown } = await setUp();
    if (how === 'write') first.setValue(null);
    if (how === 'rebind') control.set(new FormControl(1));
    if (how === 'destroy') shown.set(false);
    await settle();
    await settle();
    expect(first.errors).toEqual({ required: true });
  });
});
