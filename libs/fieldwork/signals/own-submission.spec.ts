import { HttpErrorResponse } from '@angular/common/http';
import { resource, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, FormGroup, Validators } from '@angular/forms';
import * as s from '@angular/forms/signals';
import { compatForm } from '@angular/forms/signals/compat';
import { fireEvent } from '@testing-library/dom';
import { provideFieldwork } from 'ngx-fieldwork';
import { serverErrorsFor } from 'ngx-fieldwork/signals';
import { describe, expect, it, vi } from 'vitest';
import { SIGNAL_IMPORTS } from '../test/engines';
import { quiet } from '../test/order-form';
import { button, deferred, errors, input, render, summary } from '../test/render';
import { tick } from '../test/submit-engines';
import { NOT_SENT } from '../test/submitted-form';

const NAME = '<fw-text-field label="Name" [formField]="f.name" />';

async function open<F>(create: () => F, fields = NAME, attributes = '', members = {}) {
  const f = TestBed.runInInjectionContext(create);
  const { user } = await render(
    `<form [formRoot]="f" ${attributes}><fw-error-summary />${fields}<button>Go</button></form>`,
    { f, ...members },
    { imports: SIGNAL_IMPORTS },
  );
  return { f, user, press: () => (button('Go').click(), tick()) };
}

describe('a form with Angular’s own submission', () => {
  it('puts a refusal on a debounced field that was sent by Enter', async () => {
    const action = async (f: s.FieldTree<unknown>) => serverErrorsFor(f, { name: 'Taken' });
    const { user } = await open(() =>
      s.form(signal({ name: '' }), (path) => s.debounce(path.name, 'blur'), {
        submission: { action },
      }),
    );
    await user.type(input('Name'), 'Ada{Enter}');
    expect(errors()).toEqual(['Taken']);
  });

  it.each(['thrown', 'returned'])(
    'says so when the app’s reader throws for a refusal that is %s',
    async (how) => {
      const [fault, handleError] = [new Error('No such member'), vi.fn()];
      const readRefusal = () => {
        throw fault;
      };
      TestBed.configureTestingModule({
        providers: [quiet(handleError), provideFieldwork({ readRefusal })],
      });
      const answer = new HttpErrorResponse({ status: 400, error: {} });
      const action = (f: s.FieldTree<unknown>) =>
        how === 'thrown' ? Promise.reject(answer) : Promise.resolve(serverErrorsFor(f, answer));
      await (await open(() => s.form(signal({ name: 'Ada' }), { submission: { action } }))).press();
      expect(summary()).toEqual([NOT_SENT]);
      expect(handleError.mock.calls).toEqual([[fault]]);
    },
  );

  it.each([
    [false, 1, []],
    [true, 0, ['Name: Taken']],
  ])(
    'keeps a press that comes during a check, under ignoreValidators: none (taken: %s)',
    async (isTaken, calls, lines) => {
      const [answer, action] = [deferred<boolean>(), vi.fn()];
      const { press } = await open(() =>
        s.form(
          signal({ name: '' }),
          (path) =>
            s.validateAsync(path.name, {
              params: ({ value }) => value() || undefined,
              factory: (params) => resource({ params, loader: () => answer.promise }),
              onSuccess: (taken) => (taken ? { kind: 'taken', message: 'Taken' } : null),
              onError: () => null,
            }),
          { submission: { action, ignoreValidators: 'none' } },
        ),
      );
      fireEvent.input(input('Name'), { target: { value: 'Ada' } });
      await press();
      expect(document.querySelector('form')).toHaveAttribute('data-submitting');
      answer.resolve(isTaken);
      await tick();
      expect(action).toHaveBeenCalledTimes(calls);
      expect(summary()).toEqual(lines);
    },
  );
});

describe.each(['submission', 'fwSubmit'])('a compatForm that is sent by %s', (how) => {
  const send = (model: object, fields: string) => {
    const save = vi.fn();
    const options = how === 'submission' ? { submission: { action: save } } : {};
    const attributes = how === 'fwSubmit' ? '[fwSubmit]="save"' : '';
    return open(() => compatForm(signal(model), options), fields, attributes, { save, model }).then(
      (page) => ({ ...page, save }),
    );
  };

  it('words the errors of its controls, and names them', async () => {
    const { press, save, user } = await send(
      {
        name: new FormControl('A', Validators.minLength(3)),
        home: new FormGroup({ town: new FormControl('', Validators.required) }),
      },
      `${NAME}<fw-text-field label="City" [formControl]="model.home.controls.town" />`,
    );
    await press();
    expect(summary()).toEqual(['Name must be at least 3 characters', 'City is required']);
    expect(errors()).toEqual(summary());
    await user.type(input('Name'), 'da');
    await user.type(input('City'), 'Oslo');
    await press();
    expect(save).toHaveBeenCalledOnce();
    if (how === 'fwSubmit')
      expect(save.mock.lastCall![0]).toEqual({ name: 'Ada', home: { town: 'Oslo' } });
  });

  it('shows the summary when its root is a group', async () => {
    const { press } = await send(
      new FormGroup({ town: new FormControl('', Validators.required) }),
      '',
    );
    await press();
    expect(summary()).toEqual(['Town is required']);
  });
});

it('[fwSubmit] on a signal form names the import that it lacks', async () => {
  const f = TestBed.runInInjectionContext(() => s.form(signal({ name: '' })));
  await expect(
    render(
      '<form [formRoot]="f" [fwSubmit]="save"></form>',
      { f, save: vi.fn() },
      { imports: [s.FormRoot] },
    ),
  ).rejects.toThrow(/import FwFormRoot/);
});
