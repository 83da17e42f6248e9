import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { HttpErrorResponse } from '@angular/common/http';
import { ErrorHandler, resource, signal, type Provider } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormGroup } from '@angular/forms';
import * as s from '@angular/forms/signals';
import { SignalFormControl } from '@angular/forms/signals/compat';
import { errorMessages, provideFieldwork, serverErrors } from 'ngx-fieldwork';
import { FwRepeater, FwRow } from 'ngx-fieldwork/repeater';
import { serverErrorsFor, validateWith } from 'ngx-fieldwork/signals';
import { FwFormHarness, FwWizardHarness } from 'ngx-fieldwork/testing';
import * as v from 'ngx-fieldwork/validators';
import { FwStep, FwWizard } from 'ngx-fieldwork/wizard';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { SIGNAL_IMPORTS } from '../test/engines';
import { FIELDS, markup, OPTIONS as options } from '../test/every-field';
import { button, deferred, errors, input, render, screen, settle, summary } from '../test/render';
import { NOT_SENT } from '../test/submitted-form';

const imports = [...SIGNAL_IMPORTS, FwRepeater, FwRow, FwWizard, FwStep];
const NAME = '<fw-text-field label="Name" [formField]="f.name" />';

async function setUp<T>(
  fields: string,
  value: T,
  schema: s.SchemaFn<T> = () => undefined,
  { providers = [] as Provider[], members = {} } = {},
) {
  const [model, action, handleError] = [signal(value), vi.fn(), vi.fn()];
  TestBed.configureTestingModule({
    providers: [{ provide: ErrorHandler, useValue: { handleError } }, ...providers],
  });
  const f = TestBed.runInInjectionContext(() => s.form(model, schema, { submission: { action } }));
  const { user, fixture } = await render(
    `<form [formRoot]="f"><fw-error-summary />${fields}<button>Go</button></form>`,
    { f, options, ...members },
    { imports },
  );
  const submit = async () => (await user.click(button('Go')), settle());
  return { f, model, action, handleError, user, fixture, submit };
}

/** An async rule, and a way to answer its latest question. */
function slowCheck() {
  let answer = deferred<boolean>();
  const rule = (path: s.SchemaPath<string>) =>
    s.validateAsync(path, {
      params: ({ value }) => value() || undefined,
      factory: (params) => resource({ params, loader: () => (answer = deferred()).promise }),
      onSuccess: (taken) => (taken ? { kind: 'taken', message: 'Taken' } : null),
      onError: () => null,
    });
  return { rule, answer: (taken: boolean) => (answer.resolve(taken), settle()) };
}
/** A loading resource keeps the app unstable, so this does not wait for that. */
async function typeWithoutWaiting(label: string, text: string) {
  input(label).focus();
  input(label).value = text;
  input(label).dispatchEvent(new Event('input', { bubbles: true }));
  await tick();
}
async function tick() {
  await new Promise((resolve) => setTimeout(resolve));
  TestBed.tick();
}

describe("Angular's own rules", () => {
  it.each(FIELDS)('$tag obeys readonly(), and takes focusBoundControl()', async (field) => {
    const { f, model, user } = await setUp(
      markup(field, '[formField]="f.x"'),
      { x: field.first },
      (path) => s.readonly(path.x),
    );
    f().focusBoundControl();
    expect(document.activeElement).toHaveClass('fw-input');
    await field.enter(user).catch(() => undefined);
    await user.click(document.body);
    expect([field.shown(), json(model().x)]).toEqual([field.firstShown, json(field.first)]);
  });
  const json = JSON.stringify;

  it('the reason of disabled() shows', async () => {
    await setUp(NAME, { name: '' }, (path) => s.disabled(path.name, 'Ask an admin'));
    expect(input('Name')).toBeDisabled();
    expect(input('Name')).toHaveAccessibleDescription('Ask an admin');
  });

  it('the counter and the arrow keys follow maxLength() and min()', async () => {
    const limit = signal(5);
    const { user, model } = await setUp(
      '<fw-textarea-field label="Bio" [formField]="f.bio" /><fw-number-field label="Age" [formField]="f.age" />',
      { bio: 'ab', age: null as number | null },
      (path) => (s.maxLength(path.bio, limit), s.min(path.age, 14)),
    );
    limit.set(9);
    await user.type(input('Age'), '{ArrowDown}');
    expect(input('Bio')).toHaveAccessibleDescription('7 characters left');
    expect(model().age).toBe(14);
  });

  it('two errors of one kind are both kept', async () => {
    const both = ['Too short', 'Too plain'].map((message) => ({ kind: 'weak', message }));
    const { f, submit } = await setUp(
      '<fw-errors all [control]="f.name" />',
      { name: '', other: '' },
      (path) =>
        [path.name, path.other].forEach((one) => s.validate(one, () => structuredClone(both))),
    );
    await submit();
    expect([errors(), summary()]).toEqual([
      ['Too short', 'Too plain'],
      ['Name: Too short', 'Other: Too short', 'Other: Too plain'],
    ]);
    expect(TestBed.runInInjectionContext(() => errorMessages(f.name))()).toEqual(errors());
  });

  it('an async answer shows before the field is left', async () => {
    const { rule, answer } = slowCheck();
    await setUp(NAME, { name: '' }, (path) => rule(path.name));
    await typeWithoutWaiting('Name', 'ada');
    expect(screen.getByText('Checking…')).toBeVisible();
    await answer(true);
    expect(errors()).toEqual(['Taken']);
  });
});

describe('a submit', () => {
  it('from code takes what is typed, and fills the summary each time', async () => {
    const { f, user, action } = await setUp(
      `${NAME}<fw-combobox-field label="Size" [options]="options" [formField]="f.size" />`,
      { name: '', size: null },
      (path) => s.required(path.name),
    );
    await user.type(input('Size'), 'huge');
    for (let round = 0; round < 2; round++) {
      input('Name').focus();
      await s.submit(f);
      await settle();
      expect(summary()).toEqual(['Name is required', 'Size must be chosen from the list']);
      expect(document.querySelector('fw-error-summary')).toHaveFocus();
    }
    expect(action).not.toHaveBeenCalled();
  });

  it.each([
    ['rejects', () => Promise.reject(new Error('down'))],
    [
      'throws',
      () => {
        throw new Error('down');
      },
    ],
  ])('whose action %s says so, and can be tried again', async (_how, failure) => {
    const { action, submit, handleError } = await setUp(NAME, { name: '' });
    action.mockImplementationOnce(failure);
    await submit();
    expect([summary(), handleError.mock.calls]).toEqual([[NOT_SENT], [[new Error('down')]]]);
    await submit();
    expect([summary(), action.mock.calls.length]).toEqual([[], 2]);
  });

  const body = { errors: [{ field: 'name', message: 'Taken', rejectedValue: 'Ada' }] };
  const refused = new HttpErrorResponse({ status: 422, error: body });

  it.each<[string, (form: s.FieldTree<unknown>) => unknown]>([
    ['thrown', () => Promise.reject(refused)],
    ['thrown as serverErrors', () => Promise.reject(serverErrors({ name: 'Taken' }))],
    ['returned', (form) => serverErrorsFor(form, refused)],
    ['a response', (form) => serverErrorsFor(form, Response.json(body, { status: 400 }))],
    ["read by the app's reader", (form) => serverErrorsFor(form, 'E7')],
  ])('puts a refusal on its field: %s', async (_how, answer) => {
    const readRefusal = (text: unknown) => (text === 'E7' ? { name: 'Taken' } : undefined);
    const providers = provideFieldwork({ readRefusal });
    const { action, submit } = await setUp(NAME, { name: 'Ada' }, undefined, { providers });
    action.mockImplementation(answer);
    await submit();
    await vi.waitFor(() => expect([errors(), summary()]).toEqual([['Taken'], ['Name: Taken']]));
  });

  it.each([
    [new HttpErrorResponse({ status: 500, error: body }), [NOT_SENT], 1],
    [{ non_field_errors: ['Closed', 'Full'] }, ['Closed', 'Full'], 0],
  ])('that is refused as a whole fails, and blocks no other: %#', async (answer, lines, faults) => {
    const { f, action, handleError } = await setUp(NAME, { name: 'Ada' });
    action.mockImplementationOnce(async (form) => serverErrorsFor(form, answer));
    expect(await s.submit(f)).toBe(false);
    await settle();
    expect([summary(), handleError.mock.calls.length]).toEqual([lines, faults]);
    expect(await s.submit(f)).toBe(true);
  });

  it('does not blame a value that was typed after the request left', async () => {
    const { action, submit, user } = await setUp(NAME, { name: 'Ada' });
    const request = deferred();
    action.mockImplementation((form) => request.promise.then(() => serverErrorsFor(form, body)));
    await submit();
    await user.type(input('Name'), 'm');
    request.resolve();
    await settle();
    expect([errors(), summary()]).toEqual([[], ['Taken']]);
  });
});

describe('validateWith', () => {
  const errorsOf = (value: unknown, ...validators: unknown[]) =>
    TestBed.runInInjectionContext(() =>
      s.form(signal(value), (path) => validateWith(path, ...(validators as []))),
    )().errors();

  it('gives errors with a kind and a payload, and follows a signal', () => {
    const limit = signal(3);
    const f = TestBed.runInInjectionContext(() =>
      s.form(signal('ab'), (path) => validateWith(path, v.required(), v.minLength(limit))),
    );
    expect([f().required(), f().errors()]).toMatchObject([
      true,
      [{ kind: 'minlength', payload: { requiredLength: 3, actualLength: 2 } }],
    ]);
    limit.set(2);
    expect(f().valid()).toBe(true);
  });

  it.each([
    [v.remote(async () => null), /validateAsync/],
    [v.schema(z.string().refine(async () => true)), /validateStandardSchema/],
    [{ target: null }, /valueOf/],
  ])('names the cure for what it cannot run: %#', (validator, cure) => {
    expect(() => errorsOf('a', validator)).toThrow(cure);
  });
});

describe('the repeater', () => {
  const ROWS = `<fw-repeater label="Guests" rowLabel="Guest">
    <fw-number-field *fwRow="let row of f.guests; create: blank" label="Age" [formField]="row.age" />
  </fw-repeater>`;
  const ages = () => screen.queryAllByLabelText<HTMLInputElement>('Age').map(({ value }) => value);
  const guests = (blank: unknown, ...all: (number | null)[]) =>
    setUp(
      ROWS,
      { guests: all.map((age) => ({ age })) },
      (path) => {
        s.maxLength(path.guests, 3);
        validateWith(path.guests, v.minItems(1));
        s.applyEach(path.guests, (row) => s.required(row.age));
      },
      { members: { blank } },
    );

  it.each([[() => ({ age: null })], [{ age: null }]])(
    'adds and removes within its limits, and names the row in the summary: %#',
    async (blank) => {
      const { user, model, submit, handleError } = await guests(blank, 7);
      for (let press = 0; press < 3; press++) await user.click(button('Add a row'));
      expect(screen.getAllByLabelText('Age')).toHaveLength(3);
      await submit();
      expect(summary()).toEqual(['Guest 2: Age is required', 'Guest 3: Age is required']);
      await user.click(button('Remove Guest 2'));
      expect(summary()).toEqual(['Guest 2: Age is required']);
      for (let press = 0; press < 2; press++) await user.click(button('Remove Guest 1'));
      expect([model().guests.length, ages(), handleError.mock.calls]).toEqual([1, [''], []]);
    },
  );

  it('moves a row with its unreadable text, and keeps focus on its button', async () => {
    const { user, model } = await guests(null, 7, 8);
    await user.type(screen.getAllByLabelText('Age')[1]!, 'x');
    await user.click(button('Move Guest 2 up'));
    expect([ages(), model().guests.map(({ age }) => age)]).toEqual([
      ['8x', '7'],
      [null, 7],
    ]);
    expect(button('Move Guest 1 up')).toHaveFocus();
  });

  it('follows a record that is loaded, and the harness fills it', async () => {
    const { model, fixture, submit, handleError } = await guests({ age: null }, null, 2);
    await submit();
    model.set({ guests: [{ age: 3 }] });
    await settle();
    expect([ages(), summary(), handleError.mock.calls]).toEqual([['3'], [], []]);
    const form = await TestbedHarnessEnvironment.loader(fixture).getHarness(FwFormHarness);
    await form.fill({ Guests: [{ Age: 4 }, { Age: 5 }] });
    expect(model().guests.map(({ age }) => age)).toEqual([4, 5]);
  });
});

describe('the wizard', () => {
  async function wizard(check: (path: s.SchemaPath<string>) => void = () => undefined) {
    const page = await setUp(
      `<fw-wizard>
        <fw-step label="You">${NAME}<fw-checkbox-field label="Employed" [formField]="f.employed" /></fw-step>
        <fw-step label="Job" [stepField]="f.job" />
        <fw-step label="More"><fw-number-field label="Age" [formField]="f.age" /></fw-step>
      </fw-wizard>`,
      { name: '', employed: false, job: { title: '' }, age: null as number | null },
      (path) => {
        [path.name, path.job.title, path.age].forEach((one) => s.required(one as never));
        s.hidden(path.job, ({ valueOf }) => !valueOf(path.employed));
        check(path.name);
      },
    );
    const steps = await TestbedHarnessEnvironment.loader(page.fixture).getHarness(FwWizardHarness);
    return { ...page, steps };
  }

  it('validates step by step, leaves a hidden step out, submits last and starts again', async () => {
    const { f, user, steps, action } = await wizard();
    await steps.next();
    expect([summary(), await steps.getSteps()]).toEqual([['Name is required'], ['You', 'More']]);
    await user.click(input('Employed'));
    await user.type(input('Name'), 'Ada{Enter}');
    await steps.next();
    expect([await steps.getCurrentStep(), summary()]).toEqual(['Job', ['Title is required']]);
    f.employed().value.set(false);
    await settle();
    expect([await steps.getCurrentStep(), errors(), action.mock.calls]).toEqual(['More', [], []]);
    await user.type(input('Age'), '36{Enter}');
    expect(action).toHaveBeenCalledOnce();
    f().reset();
    expect(await steps.getCurrentStep()).toBe('You');
  });

  it.each([
    [false, 'More'],
    [true, 'You'],
  ])("waits for its step's check (taken: %s)", async (taken, step) => {
    const { rule, answer } = slowCheck();
    const { steps } = await wizard(rule);
    await typeWithoutWaiting('Name', 'ada');
    button('Next').click();
    await tick();
    expect(document.querySelector('form')).toHaveAttribute('data-submitting');
    await answer(taken);
    await settle();
    expect([await steps.getCurrentStep(), summary()]).toEqual([step, taken ? ['Name: Taken'] : []]);
  });

  it("opens the step of a server's error", async () => {
    const { user, steps, action } = await wizard();
    action.mockImplementation(async (form) => serverErrorsFor(form, { name: 'Unknown' }));
    await user.type(input('Name'), 'Ada{Enter}');
    await user.type(input('Age'), '36{Enter}');
    await settle();
    expect(await steps.getCurrentStep()).toBe('You');
    expect(input('Name')).toHaveFocus();
  });
});

describe.each(['[formField]="age.fieldTree"', 'formControlName="age"'])(
  'a SignalFormControl in a reactive group, bound by %s',
  (binding) => {
    async function mixed(schema: s.SchemaFn<number | null> = (path) => s.min(path, 14)) {
      const age = TestBed.runInInjectionContext(() => new SignalFormControl(null, schema));
      const save = vi.fn();
      const { user } = await render(
        `<form [formGroup]="form" [fwSubmit]="save"><fw-error-summary />
          <fw-number-field label="Age" ${binding} /><button>Go</button></form>`,
        { form: new FormGroup({ age }), age, save },
        { imports },
      );
      return { user, save };
    }

    it('blocks on unreadable text and on its own rules', async () => {
      const { user, save } = await mixed();
      await user.type(input('Age'), '2e{Enter}');
      expect(summary()).toEqual(['Age must be a number written like 12,345.6']);
      await user.type(input('Age'), '{Backspace}{Enter}');
      expect([summary(), save.mock.calls]).toEqual([['Age must be 14 or more'], []]);
      await user.type(input('Age'), '0{Enter}');
      expect(save.mock.calls[0]![0]).toEqual({ age: 20 });
    });

    it("shows a server's error, and lets the next submit through", async () => {
      const { user, save } = await mixed();
      save.mockReturnValueOnce(serverErrors({ age: 'Too old' }));
      await user.type(input('Age'), '99{Enter}');
      expect([errors(), summary()]).toEqual([['Too old'], ['Age: Too old']]);
      await user.click(button('Go'));
      expect([errors(), save.mock.calls.length]).toEqual([[], 2]);
    });

    it('is waited for while its check runs', async () => {
      const { rule, answer } = slowCheck();
      const { save } = await mixed(rule as never);
      await typeWithoutWaiting('Age', '20');
      button('Go').click();
      await tick();
      expect(save).not.toHaveBeenCalled();
      await answer(false);
      await settle();
      expect(save).toHaveBeenCalledOnce();
    });
  },
);

describe('what a submit leaves behind', () => {
  const AGE = '@if (shown()) {<fw-number-field label="Age" [formField]="f.age" />}';
  async function unreadable(schema?: s.SchemaFn<{ name: string; age: number | null }>) {
    const shown = signal(true);
    const value = { name: '', age: null as number | null };
    const page = await setUp(NAME + AGE, value, schema, { members: { shown } });
    await page.user.type(input('Age'), '1e');
    return { ...page, shown };
  }

  it.each(['hidden', 'readonly', 'disabled'] as const)(
    'unreadable text blocks nothing while its field is %s',
    async (rule) => {
      vi.spyOn(console, 'warn').mockReturnValue();
      const off = signal(false);
      const { submit, action, f } = await unreadable((path) => s[rule](path.age, off));
      off.set(true);
      await submit();
      expect([action.mock.calls.length, summary()]).toEqual([1, []]);
      f().reset();
      await settle();
      expect(input('Age').value).toBe('');
    },
  );

  it('unreadable text whose field is gone blocks while a check is pending too', async () => {
    const { rule, answer } = slowCheck();
    const { shown, action } = await unreadable((path) => rule(path.name));
    shown.set(false);
    await typeWithoutWaiting('Name', 'ada');
    button('Go').click();
    await answer(false);
    expect([action.mock.calls, summary().length]).toEqual([[], 1]);
  });

  it('text that a new value has ended does not come back with the old value', async () => {
    const { shown, model, submit, action } = await unreadable();
    shown.set(false);
    for (const age of [4, null]) {
      model.set({ name: '', age });
      await submit();
    }
    expect(action).toHaveBeenCalledTimes(2);
  });

  it('an error on a value with no input blocks no retry, which keeps the class of the model', async () => {
    class User {
      name = 'Ada';
      id = 7;
    }
    const { submit, action, model } = await setUp(NAME, new User());
    action.mockImplementationOnce(async (form) => serverErrorsFor(form, { id: 'Locked' }));
    await submit();
    expect(summary()).toEqual(['Locked']);
    await submit();
    expect([action.mock.calls.length, model()]).toStrictEqual([2, new User()]);
  });

  it('a refusal reaches a field that is disabled while the action runs', async () => {
    const { submit, action } = await setUp(NAME, { name: 'Ada' }, (path) =>
      s.disabled(path, ({ state }) => state.submitting()),
    );
    action.mockImplementation(async (form) => serverErrorsFor(form, { name: 'Taken' }));
    await submit();
    expect([errors(), summary()]).toEqual([['Taken'], ['Name: Taken']]);
  });
});
