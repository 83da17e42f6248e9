import { ErrorHandler, resource, signal, type Provider } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, FormGroup } from '@angular/forms';
import * as s from '@angular/forms/signals';
import { FwForm } from 'ngx-fieldwork';
import { FwRepeater, FwRow, rowArray } from 'ngx-fieldwork/repeater';
import { validateWith } from 'ngx-fieldwork/signals';
import * as v from 'ngx-fieldwork/validators';
import { FwStep, FwWizard } from 'ngx-fieldwork/wizard';
import { vi } from 'vitest';
import { SIGNAL_IMPORTS } from './engines';
import { button, render } from './render';

export interface Member {
  name: string;
  age: number | null;
  pets: { kind: string }[];
}
type Check = (name: string) => Promise<Record<string, unknown> | null>;

const START: Member = { name: '', age: null, pets: [{ kind: 'Cat' }, { kind: 'Dog' }] };
const copy = ({ name, age, pets }: Member) => ({
  name,
  age,
  pets: pets.map(({ kind }) => ({ kind })),
});

function reactive(check?: Check) {
  const control = <T>(value: T) => new FormControl(value, { nonNullable: true });
  const newPet = () => new FormGroup({ kind: control('') });
  const name = control('');
  name.setValidators(v.required());
  if (check) name.setAsyncValidators((one) => check(one.value));
  name.updateValueAndValidity();
  const model = new FormGroup({
    name,
    age: control(START.age),
    pets: rowArray(newPet, START.pets),
  });
  return {
    root: '[formGroup]="model"',
    bind: (path: string) => `[formControl]="${path.replace('.', '.controls.')}"`,
    members: {
      model,
      newPet,
      pets: model.controls.pets,
      drop: () => model.controls.pets.removeAt(0),
    },
    dirty: () => model.dirty,
    reset: () => model.reset(),
    load: (member: Member) => model.patchValue(member),
  };
}

function signals(check?: Check) {
  const value = signal(copy(START));
  const model = TestBed.runInInjectionContext(() =>
    s.form(value, (path) => {
      validateWith(path.name, v.required());
      if (!check) return;
      s.validateAsync(path.name, {
        params: (name) => name.value(),
        factory: (params) => resource({ params, loader: (name) => check(name.params) }),
        onSuccess: (errors) =>
          Object.entries(errors ?? {}).map(([kind, payload]) => ({ kind, payload })),
        onError: () => null,
      });
    }),
  );
  return {
    root: '[formRoot]="model"',
    bind: (path: string) => `[formField]="${path}"`,
    members: {
      model,
      newPet: () => ({ kind: '' }),
      pets: model.pets,
      drop: () => model.pets().value.update((pets) => pets.slice(1)),
    },
    dirty: () => model().dirty(),
    reset: () => model().reset(copy(START)),
    load: (member: Member) => value.set(copy(member)),
  };
}

const FIELDS = `
  <fw-text-field label="Name" @model.name />
  <fw-number-field label="Age" @model.age />
  <fw-repeater label="Pets" rowLabel="Pet">
    <fw-text-field *fwRow="let pet of pets; create: newPet" label="Kind" @pet.kind />
  </fw-repeater>
  <button type="button" (click)="drop()">Drop</button>
  <button>Go</button><button formnovalidate>Keep</button>`;

/** Lets timers and change detection run. A check that is running keeps the app from being stable. */
export async function tick() {
  for (let round = 0; round < 3; round++) {
    await new Promise((resolve) => setTimeout(resolve));
    TestBed.tick();
  }
}

/** One form with `[fwSubmit]`, under each engine. */
export const SUBMIT_ENGINES = Object.entries({
  'Reactive Forms': reactive,
  'Signal Forms': signals,
}).map(([name, create]) => ({
  name,
  async open({
    check = undefined as Check | undefined,
    providers = [] as Provider[],
    fields = FIELDS,
  } = {}) {
    const [save, handleError] = [vi.fn(), vi.fn()];
    TestBed.configureTestingModule({
      providers: [{ provide: ErrorHandler, useValue: { handleError } }, ...providers],
    });
    const engine = create(check);
    const markup = fields.replace(/ @([\w.]+)/g, (_, path: string) => ` ${engine.bind(path)}`);
    const { user, fixture } = await render(
      `<form ${engine.root} [fwSubmit]="save"><fw-error-summary />${markup}</form>`,
      { ...engine.members, save },
      { imports: [...SIGNAL_IMPORTS, FwRepeater, FwRow, FwWizard, FwStep] },
    );
    const form = fixture.debugElement.children[0]!.injector.get(FwForm);
    return {
      ...engine,
      ...{ user, fixture, save, handleError, form },
      sent: () => save.mock.calls.map(([member]) => copy(member)),
      press: (label = 'Go') => (button(label).click(), tick()),
      /** The names of the form's signals that are true. */
      state: () =>
        (['submitting', 'succeeded', 'saved', 'failed'] as const)
          .filter((one) => form[one]())
          .join(' '),
    };
  },
}));
