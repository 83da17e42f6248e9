import { ErrorHandler, signal, type EnvironmentProviders, type Provider } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, FormGroup, type ValidatorFn } from '@angular/forms';
import { applyEach, disabled, form } from '@angular/forms/signals';
import { fireEvent } from '@testing-library/dom';
import {
  FwAutosave,
  FwAutosaveStatus,
  FwDraft,
  FwDraftNotice,
  FwGuard,
} from 'ngx-fieldwork/drafts';
import { FwRepeater, FwRow, rowArray } from 'ngx-fieldwork/repeater';
import { validateWith } from 'ngx-fieldwork/signals';
import * as v from 'ngx-fieldwork/validators';
import { FwStep, FwWizard } from 'ngx-fieldwork/wizard';
import { vi } from 'vitest';
import { SIGNAL_IMPORTS } from './engines';
import { render, settle } from './render';

export const DRAFT_IMPORTS = [
  ...SIGNAL_IMPORTS,
  FwAutosave,
  FwAutosaveStatus,
  FwDraft,
  FwDraftNotice,
  FwGuard,
  FwRepeater,
  FwRow,
  FwStep,
  FwWizard,
];

const LINE = { id: null as number | null, item: '', count: null as number | null };
export const BLANK = {
  name: '',
  email: '',
  age: null as number | null,
  due: null as Date | null,
  urgent: false,
  word: '',
  lines: [] as (typeof LINE)[],
  notes: [] as string[],
};
export type Order = typeof BLANK;

/** `@name` binds a value of the order, and `@line.item` one of a row. */
export const FIELDS = `
  <fw-text-field label="Name" @name />
  <fw-text-field label="Email" @email />
  <fw-number-field label="Age" @age />
  <fw-date-field label="Due" valueAs="date" @due />
  <fw-checkbox-field label="Urgent" @urgent />
  <fw-password-field label="Password" @word />
  <fw-repeater label="Lines" rowLabel="Line" addLabel="Add line">
    <ng-container *fwRow="let line of #lines; create: newLine">
      <fw-text-field label="Item" @line.item />
      <fw-number-field label="Count" @line.count />
    </ng-container>
  </fw-repeater>
  <fw-repeater label="Notes" rowLabel="Note" addLabel="Add note">
    <fw-text-field *fwRow="let note of #notes; create: newNote" label="Text" @note />
  </fw-repeater>`;

/** Without the symbols by which Signal Forms knows rows. */
const copy = (order: Order): Order => ({
  ...order,
  lines: order.lines.map(({ id, item, count }) => ({ id, item, count })),
  notes: [...order.notes],
});

type Rules = Partial<Record<keyof Order, ValidatorFn[]>>;
type Action = (value: Order) => unknown;

function reactive(record: Order, rules: Rules, submit: Action) {
  const control = <T>(value: T, validators?: ValidatorFn[]) =>
    new FormControl(value, { nonNullable: true, validators });
  const newLine = () =>
    new FormGroup({ id: control(LINE.id), item: control(''), count: control(LINE.count) });
  const newNote = () => control('');
  const { lines, notes, ...single } = record;
  const model = new FormGroup({
    ...Object.fromEntries(
      Object.entries(single).map(([name, one]) => [name, control(one, rules[name as 'name'])]),
    ),
    lines: rowArray(newLine, lines),
    notes: rowArray(newNote, notes),
  });
  return {
    attributes: '[formGroup]="model" [fwSubmit]="submit"',
    bind: (path: string) => `[formControl]="${path.replace('.', '.controls.')}"`,
    list: (name: string) => `model.controls.${name}`,
    members: { model, submit, newLine, newNote },
    value: () => model.getRawValue() as Order,
    load: (next: Order) => model.patchValue(next),
    reset: (next?: Order) => model.reset(next),
    lock: (isLocked: boolean) => (isLocked ? model.disable() : model.enable()),
  };
}

function signals(record: Order, rules: Rules, submit: Action) {
  const [value, locked] = [signal(copy(record)), signal(false)];
  const model = TestBed.runInInjectionContext(() =>
    form(
      value,
      (path) => {
        for (const [name, validators] of Object.entries(rules))
          validateWith(path[name as 'name'], ...validators);
        disabled(path, locked);
        applyEach(path.lines, (line) => disabled(line.id));
      },
      { submission: { action: async () => void (await submit(value())) } },
    ),
  );
  return {
    attributes: '[formRoot]="model"',
    bind: (path: string) => `[formField]="${path}"`,
    list: (name: string) => `model.${name}`,
    members: { model, newLine: () => ({ ...LINE }), newNote: '' },
    value: () => copy(value()),
    load: (next: Order) => value.set(copy(next)),
    reset: (next = record) => model().reset(copy(next)),
    lock: locked.set,
  };
}

export interface Visit {
  /** On the form. */
  attributes?: string;
  content?: string;
  record?: Partial<Order>;
  rules?: Rules;
  members?: object;
  providers?: (Provider | EnvironmentProviders)[];
  imports?: unknown[];
}

export const ORDER_FORMS = Object.entries({
  'Reactive Forms': reactive,
  'Signal Forms': signals,
}).map(([name, create]) => ({
  name,
  /** Opens the page afresh, as a reload does. */
  async open({ attributes = '', content = FIELDS, record, rules, ...rest }: Visit = {}) {
    TestBed.resetTestingModule();
    TestBed.configureTestingModule({ providers: rest.providers });
    const submit = vi.fn<Action>();
    const engine = create({ ...BLANK, ...record }, { email: [v.email()], ...rules }, submit);
    const markup = content
      .replace(
        / @(?!if|else|for)([\w.]+)/g,
        (_, path: string) => ` ${engine.bind(path in BLANK ? `model.${path}` : path)}`,
      )
      .replace(/#(lines|notes)/g, (_, list) => engine.list(list));
    const { user, fixture } = await render(
      `<form ${engine.attributes} ${attributes}><fw-error-summary />${markup}<button>Go</button></form>`,
      { ...engine.members, ...rest.members },
      { imports: [...DRAFT_IMPORTS, ...(rest.imports ?? [])] },
    );
    await settle();
    const directive = <T>(type: new () => T) =>
      fixture.debugElement.children[0]!.injector.get(type);
    return { ...engine, user, fixture, submit, directive };
  },
}));

/** As when the person goes to another tab, or closes this one. */
export async function hidePage() {
  fireEvent(window, new Event('pagehide'));
  await settle();
}

/** What every input shows, in page order. */
export const shown = () =>
  [...document.querySelectorAll<HTMLInputElement>('form input.fw-input')].map((box) =>
    box.type === 'checkbox' ? box.checked : box.value,
  );

export const quiet = (handleError = vi.fn()) => ({
  provide: ErrorHandler,
  useValue: { handleError },
});
