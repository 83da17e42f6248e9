import { signal, type WritableSignal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, FormGroup, type ValidatorFn } from '@angular/forms';
import { disabled, form, FormField, FormRoot } from '@angular/forms/signals';
import { serverErrors } from 'ngx-fieldwork';
import { FwFormField, FwFormRoot, serverErrorsFor, validateWith } from 'ngx-fieldwork/signals';
import { vi } from 'vitest';
import { OPTIONS as options } from './every-field';
import { render } from './render';

export const SIGNAL_IMPORTS = [FormRoot, FormField, FwFormRoot, FwFormField];

/** A form with the values `x` and `y`, under one engine. The validators are those of `x`. */
function reactive(initial: unknown, validators: ValidatorFn[], save: (value: unknown) => unknown) {
  const x = new FormControl(initial, { nonNullable: true, validators });
  const model = new FormGroup({ x, y: new FormControl(initial, { nonNullable: true }) });
  return {
    form: '[formGroup]="model" [fwSubmit]="save"',
    bind: '[formControl]="model.controls[key()]"',
    members: {
      model,
      save: (value: unknown) => {
        const answer = save(value);
        return answer && serverErrors(answer);
      },
    },
    value: () => x.value,
    dirty: () => x.dirty,
    set: (value: unknown) => x.setValue(value),
    reset: () => model.reset(),
    disable: (off: boolean) => (off ? x.disable() : x.enable()),
  };
}

function signals(initial: unknown, validators: ValidatorFn[], save: (value: unknown) => unknown) {
  const off = signal(false);
  const value: WritableSignal<{ x: unknown; y: unknown }> = signal({ x: initial, y: initial });
  const model = TestBed.runInInjectionContext(() =>
    form(
      value,
      (path) => {
        validateWith(path.x, ...validators);
        disabled(path.x, off);
      },
      {
        submission: {
          action: async (tree) => {
            const answer = save(value());
            return answer ? serverErrorsFor(tree, answer) : undefined;
          },
        },
      },
    ),
  );
  return {
    form: '[formRoot]="model"',
    bind: '[formField]="model[key()]"',
    members: { model },
    value: () => value().x,
    dirty: () => model.x().dirty(),
    set: (x: unknown) => value.update((all) => ({ ...all, x })),
    reset: () => model().reset({ x: initial, y: initial }),
    disable: off.set,
  };
}

export const ENGINES = Object.entries({ 'Reactive Forms': reactive, 'Signal Forms': signals }).map(
  ([name, create]) => ({
    name,
    /** Renders the markup that `draw` makes of a binding. `save` may answer with a refusal. */
    async setUp(
      draw: (bind: string) => string,
      initial: unknown,
      validators: ValidatorFn[] = [],
      members = {},
    ) {
      const [save, shown, key] = [vi.fn(), signal(true), signal<'x' | 'y'>('x')];
      const engine = create(initial, validators, save);
      const { user, fixture } = await render(
        `<form ${engine.form}><fw-error-summary />@if (shown()) {${draw(engine.bind)}}<button>Go</button></form>`,
        { ...engine.members, shown, key, options, ...members },
        { imports: SIGNAL_IMPORTS },
      );
      const sent = () => save.mock.calls.map(([{ x }]) => x);
      return { ...engine, user, fixture, save, sent, shown, key };
    },
  }),
);
