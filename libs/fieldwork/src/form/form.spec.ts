import { ErrorHandler, signal } from '@angular/core';
import {
  FormArray,
  FormControl,
  FormGroup,
  Validators,
  type AsyncValidatorFn,
  type ValidationErrors,
} from '@angular/forms';
import type { SubmitAction } from 'ngx-fieldwork';
import { remote, required } from 'ngx-fieldwork/validators';
import { concat, EMPTY, Observable, of, Subject, throwError } from 'rxjs';
import { describe, expect, it, vi } from 'vitest';
import {
  button,
  deferred,
  errors,
  input,
  render,
  screen,
  settle,
  summary,
} from '../../test/render';

const text = (value: string, asyncValidators?: AsyncValidatorFn) =>
  new FormControl(value, { nonNullable: true, validators: required(), asyncValidators });

async function setUp({
  name = text('Ada'),
  city = text('Oslo'),
  action = (() => undefined) as SubmitAction<unknown>,
  withSummary = true,
} = {}) {
  const form = new FormGroup({ city, name });
  const save = vi.fn(action);
  const handleError = vi.fn();
  const rendered = await render(
    `<form #f="fwForm" [formGroup]="form" [fwSubmit]="save">
      ${withSummary ? '<fw-error-summary />' : ''}
      <fw-text-field label="Name" [formControl]="form.controls.name" />
      <fw-text-field label="City" formControlName="city" />
      <button>Save</button><button formnovalidate>Draft</button><button type="reset">Reset</button>
      <output>{{ f.submitting() ? 'submitting' : '' }}{{ f.succeeded() ? 'succeeded' : '' }}{{ f.failed() ? 'failed' : '' }}</output>
    </form>`,
    { form, save },
    { providers: [{ provide: ErrorHandler, useValue: { handleError } }] },
  );
  return { ...rendered, form, save, handleError };
}
const status = () => screen.getByRole('status').textContent;

function slowCheck() {
  const answer = deferred<ValidationErrors | null>();
  const check = vi.fn(() => answer.promise);
  return { answer, check, name: text('', remote(check, { debounce: 60_000 })) };
}

describe('[fwSubmit]', () => {
  it('runs the action once with the raw value, and leaves the form pristine', async () => {
    const done = deferred();
    const { user, form, save } = await setUp({ action: () => done.promise });
    form.controls.city.disable();
    await user.type(input('Name'), 'm');
    await user.dblClick(button('Save'));
    expect(status()).toBe('submitting');
    done.resolve();
    await settle();
    expect(save).toHaveBeenCalledExactlyOnceWith(
      { name: 'Adam', city: 'Oslo' },
      { submitter: button('Save'), abortSignal: expect.any(AbortSignal) },
    );
    expect([status(), form.pristine]).toEqual(['succeeded', true]);
  });

  it('keeps dirty what was edited while the action ran', async () => {
    const done = deferred();
    const { user, form } = await setUp({ action: () => done.promise });
    await user.type(input('Name'), 'm{Enter}');
    await user.type(input('City'), '!');
    done.resolve();
    await settle();
    expect([form.controls.name.dirty, form.controls.city.dirty]).toEqual([false, true]);
  });

  it('succeeds when the action resets the form', async () => {
    const { user, form } = await setUp({ action: async () => form.reset() });
    await user.click(button('Save'));
    expect(status()).toBe('succeeded');
  });

  it.each([
    ['completes empty', EMPTY],
    ['emits and stays open', new Observable((observer) => observer.next(1))],
  ])('succeeds when an observable %s', async (_name, result) => {
    const { user } = await setUp({ action: () => result });
    await user.click(button('Save'));
    expect(status()).toBe('succeeded');
  });

  it('does not cut an observable off at its first value, and reports its later failure', async () => {
    const later = new Subject();
    const { user } = await setUp({ action: () => concat(of(1), later) });
    await user.click(button('Save'));
    later.error(new Error('second step'));
    await settle();
    expect(status()).toBe('failed');
  });

  it.each([
    [
      'throws',
      () => {
        throw new Error('down');
      },
    ],
    ['rejects', () => Promise.reject(new Error('down'))],
    ['errors', () => throwError(() => new Error('down'))],
  ])('keeps the values and can be retried when the action %s', async (_name, action) => {
    const { user, form, save, handleError } = await setUp({ action });
    await user.type(input('Name'), 'm{Enter}');
    expect(summary()).toEqual([
      'The form could not be sent. Your answers are still here, so try again',
    ]);
    expect([status(), form.dirty, input('Name').value]).toEqual(['failed', true, 'Adam']);
    expect(handleError).toHaveBeenCalledExactlyOnceWith(new Error('down'));
    save.mockReturnValue(undefined);
    await user.click(button('Save'));
    expect([status(), summary()]).toEqual(['succeeded', []]);
  });

  it('aborts the action when the form is destroyed', async () => {
    const result = new Subject();
    const { user, fixture, save } = await setUp({ action: () => result });
    await user.click(button('Save'));
    fixture.destroy();
    expect([save.mock.calls[0]![1].abortSignal.aborted, result.observed]).toEqual([true, false]);
  });

  it('names the cure for a plain method', async () => {
    const { user, handleError } = await setUp({
      action(this: { api: unknown }) {
        return this.api;
      },
    });
    await user.click(button('Save'));
    expect(handleError.mock.calls[0]![0].message).toMatch(/arrow function/);
  });

  it('names the cure when there is no form directive', async () => {
    await expect(
      render('<form [fwSubmit]="save"></form>', { save: vi.fn() }, { modules: [] }),
    ).rejects.toThrow(/ReactiveFormsModule/);
  });

  it('skips validation for a formnovalidate button', async () => {
    const { user, save } = await setUp({ name: text('') });
    await user.click(button('Draft'));
    expect(save.mock.calls[0]![0]).toEqual({ name: '', city: 'Oslo' });
    expect(errors()).toEqual([]);
  });

  it.each(['form.reset()', 'a silent reset', 'the reset button'])(
    'starts afresh after %s',
    async (how) => {
      const { user, form } = await setUp({ name: text('') });
      await user.type(input('City'), 'x{Enter}');
      expect(summary()).toEqual(['Name is required']);
      if (how === 'the reset button') await user.click(button('Reset'));
      else form.reset(undefined, { emitEvent: how === 'form.reset()' });
      await settle();
      expect([input('City').value, status(), errors(), summary()]).toEqual(['Oslo', '', [], []]);
      expect(document.querySelector('[aria-invalid]')).toBeNull();
    },
  );

  it('resets to a record that was loaded as the baseline', async () => {
    const { user, form } = await setUp();
    form.reset({ name: 'Grace', city: 'Arlington' }, { overwriteDefaultValue: true });
    await user.clear(input('Name'));
    await user.click(button('Reset'));
    expect([input('Name').value, form.pristine]).toEqual(['Grace', true]);
  });

  describe.each(['blur', 'submit'] as const)("with updateOn: '%s'", (updateOn) => {
    it.each([
      '<fw-text-field label="Name" [formControl]="form.controls.name" />',
      '<fw-text-field label="Name" formControlName="name" />',
      '<fw-field label="Name"><input [formControl]="form.controls.name" /></fw-field>',
      '<input aria-label="Name" formControlName="name" />',
    ])('sends the visible text on Enter in %s', async (field) => {
      const form = new FormGroup({ name: text('') }, { updateOn });
      const save = vi.fn();
      const { user } = await render(
        `<form [formGroup]="form" [fwSubmit]="save">${field}<button>Go</button></form>`,
        { form, save },
      );
      await user.type(input('Name'), 'Ada');
      expect(form.value.name).toBe('');
      await user.keyboard('{Enter}');
      expect(save).toHaveBeenCalledExactlyOnceWith({ name: 'Ada' }, expect.anything());
    });
  });

  it('submits a template-driven form', async () => {
    const save = vi.fn();
    const { user } = await render(
      `<form [fwSubmit]="save">
        <fw-error-summary />
        <div ngModelGroup="person"><fw-text-field label="Name" name="name" ngModel required minlength="2" /></div>
        <button>Go</button>
      </form>`,
      { save },
    );
    await user.type(input('Name'), 'A{Enter}');
    expect(summary()).toEqual(['Name must be at least 2 characters']);
    await user.type(input('Name'), 'l{Enter}');
    expect(save).toHaveBeenCalledExactlyOnceWith({ person: { name: 'Al' } }, expect.anything());
  });

  it('forgets a failure when it is bound to another group', async () => {
    const form = signal(new FormGroup({ name: text('') }));
    const { user } = await render(
      '<form [formGroup]="form()" [fwSubmit]="save"><fw-error-summary /><button>Go</button></form>',
      { form, save: vi.fn() },
    );
    await user.click(button('Go'));
    expect(summary()).toHaveLength(1);
    form.set(new FormGroup({ name: text('') }));
    await settle();
    expect(summary()).toEqual([]);
  });
});

describe('[fwSubmit] with a check under way', () => {
  it('cuts the debounce short, waits, then acts once', async () => {
    const { answer, check, name } = slowCheck();
    const { user, save } = await setUp({ name });
    await user.type(input('Name'), 'ada{Enter}{Enter}');
    expect([status(), check.mock.calls.length, save.mock.calls.length]).toEqual([
      'submitting',
      1,
      0,
    ]);
    answer.resolve(null);
    await settle();
    expect(save).toHaveBeenCalledOnce();
  });

  it('fails when the check does', async () => {
    const { answer, name } = slowCheck();
    const { user, save } = await setUp({ name });
    await user.type(input('Name'), 'ada{Enter}');
    answer.resolve({ taken: 'Taken' });
    await settle();
    expect([summary(), save.mock.calls]).toEqual([['Name: Taken'], []]);
  });

  it('fails at once if another field is invalid', async () => {
    const { user, form } = await setUp({ name: slowCheck().name, city: text('') });
    await user.type(input('Name'), 'ada{Enter}');
    expect([form.status, status(), summary()]).toEqual(['PENDING', 'failed', ['City is required']]);
  });

  it.each(['edits', 'resets'])('gives up if the person %s meanwhile', async (what) => {
    const { answer, name } = slowCheck();
    const { user, save } = await setUp({ name });
    await user.type(input('Name'), 'ada{Enter}');
    await (what === 'edits' ? user.type(input('City'), 'x') : user.click(button('Reset')));
    answer.resolve(null);
    await settle();
    expect([status(), save.mock.calls]).toEqual(['', []]);
  });

  it('retries a failed check on the next submit', async () => {
    const check = vi.fn().mockRejectedValueOnce(new Error('offline')).mockResolvedValue(null);
    const { user, save } = await setUp({ name: text('', remote(check, { debounce: 60_000 })) });
    await user.type(input('Name'), 'ada{Enter}');
    expect(errors()).toEqual(['Name could not be checked. Submit the form to try again']);
    await user.click(button('Save'));
    expect(save).toHaveBeenCalledOnce();
  });

  it("ends pending when a prefilled control's first check ends", async () => {
    const answer = deferred<null>();
    const check = vi.fn(() => answer.promise);
    const { form } = await setUp({ name: text('ada', remote(check, { debounce: 0 })) });
    answer.resolve(null);
    await settle();
    expect([form.status, check.mock.calls.length]).toEqual(['VALID', 1]);
    expect(document.querySelector('[data-pending], .ng-pending')).toBeNull();
  });
});

describe('fw-error-summary', () => {
  it.each(['B', 'C'])(
    'goes to %s when the press on its link puts an earlier field right',
    async (name) => {
      const control = () => new FormControl('', Validators.required);
      const { user } = await render(
        `<form [formGroup]="form" [fwSubmit]="save"><fw-error-summary />
        @for (name of ['A', 'B', 'C']; track name) {<fw-text-field [label]="name" [formControlName]="name" />}
        <button>Go</button>
      </form>`,
        {
          form: new FormGroup({ A: control(), B: control(), C: control() }, { updateOn: 'blur' }),
          save: vi.fn(),
        },
      );
      await user.click(button('Go'));
      await user.type(input('A'), 'a');
      await user.click(screen.getByRole('link', { name: `${name} is required` }));
      expect(input(name)).toHaveFocus();
    },
  );

  it('takes focus each time, lists errors in page order, and alone announces them', async () => {
    const { user } = await setUp({ name: text(''), city: text('') });
    await user.click(button('Save'));
    expect(screen.getByRole('group', { name: 'There are 2 problems' })).toHaveFocus();
    expect(summary()).toEqual(['Name is required', 'City is required']);
    expect(errors()).toEqual(summary());
    expect(document.querySelectorAll('[aria-live=polite]')).toHaveLength(0);

    await user.click(screen.getByRole('link', { name: 'City is required' }));
    await user.keyboard('Oslo');
    expect(summary()).toEqual(['Name is required']);
    await user.keyboard('{Enter}');
    expect(screen.getByRole('group', { name: 'There is a problem' })).toHaveFocus();
    await user.clear(input('City'));
    expect(document.querySelectorAll('[aria-live=polite]')).toHaveLength(1);
    await user.tab();
    expect(input('City')).toHaveAccessibleDescription('City is required');
  });

  it('when absent, leaves focus to the first invalid field on the page', async () => {
    const { user } = await setUp({ name: text(''), city: text(''), withSummary: false });
    await user.click(button('Save'));
    expect(input('Name')).toHaveFocus();
  });

  it('when absent, leaves focus to a plain input too', async () => {
    const form = new FormGroup({ a: text(''), b: text('') });
    const { user } = await render(
      `<form [formGroup]="form" [fwSubmit]="save">
        <input aria-label="A" formControlName="a" /><fw-text-field label="B" formControlName="b" /><button>Go</button>
      </form>`,
      { form, save: vi.fn() },
    );
    await user.click(button('Go'));
    expect(input('A')).toHaveFocus();
  });

  it('when absent and needed, is asked for', async () => {
    const warn = vi.spyOn(console, 'warn').mockReturnValue();
    const { user } = await setUp({ action: () => Promise.reject(), withSummary: false });
    await user.click(button('Save'));
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('<fw-error-summary />'));
  });

  it('lists errors that have no field, from outside the form', async () => {
    const form = new FormGroup({ billingEmail: new FormControl('x', Validators.email) }, () => ({
      closed: 'We are closed',
    }));
    const { user } = await render(
      '<fw-error-summary [form]="f" /><form #f="fwForm" [formGroup]="form" [fwSubmit]="save"><button>Go</button></form>',
      { form, save: vi.fn() },
    );
    await user.click(button('Go'));
    expect(summary()).toEqual([
      'We are closed',
      'Billing email must be in the form name@example.com',
    ]);
    expect(screen.queryByRole('link')).toBeNull();
  });

  it('drops a removed row, and lets a new one start quiet', async () => {
    const rows = new FormArray([text('')]);
    const shown = signal([...rows.controls]);
    const { user } = await render(
      `<form [formGroup]="form" [fwSubmit]="save"><fw-error-summary />
        @for (row of shown(); track $index) {<fw-text-field label="Row" [formControl]="row" />}
        <button>Go</button></form>`,
      { form: new FormGroup({ rows }), shown, save: vi.fn() },
    );
    await user.click(button('Go'));
    expect(summary()).toEqual(['Row 1: Row is required']);
    rows.setControl(0, text(''));
    shown.set([...rows.controls]);
    await settle();
    expect([summary(), errors()]).toEqual([[], []]);
  });
});
