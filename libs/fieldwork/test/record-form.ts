import { Injector, signal, type Resource, type Signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, FormGroup, type AbstractControl, type FormArray } from '@angular/forms';
import { form } from '@angular/forms/signals';
import {
  editRecord,
  FwAnswers,
  FwConflicts,
  FwMode,
  type RecordOptions,
} from 'ngx-fieldwork/records';
import { rowArray } from 'ngx-fieldwork/repeater';
import { vi } from 'vitest';
import { DRAFT_IMPORTS, quiet } from './order-form';
import { render } from './render';
import { tick } from './submit-engines';

/* eslint-disable @typescript-eslint/no-explicit-any -- records from a server are loosely typed */
export type Loose = Record<string, any>;

/** The form has no control for an id, a version or a row's `note`. */
const LINE = { item: '', count: null as number | null };
const BLANK = {
  name: '',
  price: null as number | null,
  born: '',
  vip: false,
  tags: [] as string[],
  address: { street: '', city: '' },
  lines: [] as (typeof LINE)[],
};

export const CUSTOMER: Loose = {
  id: 7,
  version: 1,
  name: 'Acme',
  price: '2.750',
  born: '2031-03-01T00:00:00Z',
  vip: null,
  tags: ['old'],
  address: { street: null, city: 'Oslo', geo: [59, 10] },
  lines: [
    { id: 1, item: 'Pen', count: 1, note: 'blue' },
    { id: 2, item: 'Ink', count: 2, note: null },
    { id: 3, item: 'Pad', count: 3, note: 'A5' },
  ],
};

function reactive() {
  const control = <T>(value: T) => new FormControl(value, { nonNullable: true });
  const newLine = () => new FormGroup({ item: control(''), count: control(LINE.count) });
  const model = new FormGroup({
    name: control(''),
    price: control(BLANK.price),
    born: control(''),
    vip: control(false),
    tags: control(BLANK.tags),
    address: new FormGroup({ street: control(''), city: control('') }),
    lines: rowArray(newLine),
  });
  const lines: FormArray = model.controls.lines;
  return {
    model,
    newLine,
    root: '[formGroup]="model"',
    bind: (path: string) => `[formControl]="${path.replaceAll('.', '.controls.')}"`,
    list: 'model.controls.lines',
    shown: () => model.getRawValue() as Loose,
    set: (path: string, value: unknown) => (model.get(path) as AbstractControl).setValue(value),
    add: (line: typeof LINE) => (lines.push(newLine()), lines.at(-1).setValue(line)),
    remove: (at: number) => lines.removeAt(at),
    move: (from: number, to: number) => {
      const row = lines.at(from);
      lines.removeAt(from);
      lines.insert(to, row);
    },
    reset: () => model.reset(),
    dirty: () => model.dirty,
  };
}

function signals() {
  const value = signal({ ...BLANK, lines: [{ ...LINE }] });
  const model = form(value, { injector: TestBed.inject(Injector) });
  const update = (change: (rows: (typeof LINE)[]) => unknown) =>
    model.lines().value.update(([...rows]) => (change(rows), rows));
  return {
    model,
    newLine: () => ({ ...LINE }),
    root: '[formRoot]="model"',
    bind: (path: string) => `[formField]="${path}"`,
    list: 'model.lines',
    shown: (): Loose => ({
      ...value(),
      lines: value().lines.map(({ item, count }) => ({ item, count })),
    }),
    set: (path: string, next: unknown) =>
      path
        .split('.')
        .reduce((field: any, name) => field[name], model)()
        .value.set(next),
    add: (line: typeof LINE) => update((rows) => rows.push({ ...line })),
    remove: (at: number) => update((rows) => rows.splice(at, 1)),
    move: (from: number, to: number) =>
      update((rows) => rows.splice(to, 0, ...rows.splice(from, 1))),
    reset: () => model().reset(),
    dirty: () => model().dirty(),
  };
}

const FIELDS = `
  <fw-text-field label="Name" @model.name />
  <fw-number-field label="Price" currency="EUR" @model.price />
  <fw-date-field label="Born" @model.born />
  <fw-checkbox-field label="VIP" @model.vip />
  <fw-tags-field label="Tags" @model.tags />
  <fw-text-field label="Street" @model.address.street />
  <fw-text-field label="City" @model.address.city />
  <fw-repeater label="Lines" rowLabel="Line" addLabel="Add line">
    <ng-container *fwRow="let line of #lines; create: newLine">
      <fw-text-field label="Item" @line.item />
      <fw-number-field label="Count" @line.count />
    </ng-container>
  </fw-repeater>`;

type Source = Signal<Loose | undefined> | Resource<Loose | undefined>;

export const RECORD_FORMS = Object.entries({
  'Reactive Forms': reactive,
  'Signal Forms': signals,
}).map(([name, create]) => {
  /** The model alone, with no page. `null` stands for a record that is yet to come. */
  function edit(
    record: Loose | null = CUSTOMER,
    options: RecordOptions<Loose> = {},
    source?: () => Source,
  ) {
    const stored = signal(record ?? undefined);
    const engine = create();
    const editing = TestBed.runInInjectionContext(() =>
      editRecord(engine.model as FormGroup, source?.() ?? stored, options),
    );
    const arrive = (next: Loose | undefined) => (stored.set(next), TestBed.tick());
    return { ...engine, edit: editing, stored, arrive };
  }

  /** The same on a page, which is opened afresh. */
  async function open({
    record = CUSTOMER as Loose | null,
    options = {} as RecordOptions<Loose>,
    source = undefined as (() => Source) | undefined,
    attributes = '',
    content = FIELDS,
    before = '',
  } = {}) {
    const [save, handleError, mode] = [vi.fn(), vi.fn(), signal('edit')];
    TestBed.resetTestingModule().configureTestingModule({ providers: [quiet(handleError)] });
    const made = edit(record, options, source);
    const markup = content
      .replace(/ @(\w+\.[\w.]+)/g, (_, path: string) => ` ${made.bind(path)}`)
      .replace('#lines', made.list);
    const { user, fixture } = await render(
      `<form ${made.root} [fwSubmit]="save" [fwMode]="mode()" ${attributes}><fw-error-summary />
        <fw-conflicts [record]="edit" />${before}${markup}<button>Go</button></form>`,
      { model: made.model, newLine: made.newLine, edit: made.edit, save, mode },
      { imports: [...DRAFT_IMPORTS, FwAnswers, FwConflicts, FwMode] },
    );
    await tick();
    const directive = <T>(type: new () => T) =>
      fixture.debugElement.children[0]!.injector.get(type);
    return { ...made, user, save, handleError, mode, directive };
  }
  return { name, edit, open };
});
