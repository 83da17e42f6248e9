import { LiveAnnouncer } from '@angular/cdk/a11y';
import { signal, type WritableSignal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, FormGroup, type ValidatorFn } from '@angular/forms';
import { applyEach, disabled, form, maxLength, readonly, validate } from '@angular/forms/signals';
import { fireEvent } from '@testing-library/dom';
import { provideFieldwork, type FieldworkOptions } from 'ngx-fieldwork';
import { FwDraft } from 'ngx-fieldwork/drafts';
import { FwColumn, FwRepeater, FwRow, rowArray } from 'ngx-fieldwork/repeater';
import { validateWith } from 'ngx-fieldwork/signals';
import { maxItems } from 'ngx-fieldwork/validators';
import { vi } from 'vitest';
import { SIGNAL_IMPORTS } from './engines';
import { render, settle } from './render';

type Values = Record<string, unknown>;

interface Table {
  /** The row's template. `$name` stands for the binding of that key, and `value(row)` is its value. */
  cells: string;
  blank: Values;
  rows?: Values[];
  validators?: Record<string, ValidatorFn>;
  /** The keys that are disabled in a row that starts with this value. */
  disabled?: (row: Values) => string[];
  /** For Signal Forms, which sets a field's `readonly` itself. */
  readonly?: (row: Values) => string[];
  max?: number;
  attributes?: string;
  formAttributes?: string;
  options?: FieldworkOptions;
  members?: object;
}

function reactive(table: Table, records: Values[], validated: () => null, save: unknown) {
  const create = () =>
    new FormGroup(
      Object.fromEntries(
        Object.entries(table.blank).map(([key, value]) => [
          key,
          new FormControl(value, { nonNullable: true, validators: table.validators?.[key] }),
        ]),
      ),
    );
  const rows = rowArray(create, records, [maxItems(table.max ?? 99_999), validated]);
  for (const row of rows.controls)
    for (const key of table.disabled?.(row.value) ?? []) row.controls[key]!.disable();
  const model = new FormGroup({ rows });
  return {
    form: '[formGroup]="model" [fwSubmit]="save"',
    each: 'let row of model.controls.rows',
    bind: '[formControl]="row.controls.$1"',
    members: { model, save, value: (row: FormGroup) => row.getRawValue() },
    values: () => rows.getRawValue() as Values[],
    reset: () => model.reset(),
  };
}

function signals(table: Table, rows: Values[], validated: () => null, save: (v: unknown) => void) {
  // Each key is there, which a record's type cannot say.
  const value = signal({ rows }) as unknown as WritableSignal<{ rows: { key: unknown }[] }>;
  const model = TestBed.runInInjectionContext(() =>
    form(
      value,
      (path) => {
        maxLength(path.rows, table.max ?? 99_999);
        validate(path.rows, (field) => (field.value(), validated()));
        applyEach(path.rows, (row) => {
          for (const key of Object.keys(table.blank) as 'key'[]) {
            if (table.validators?.[key]) validateWith(row[key], table.validators[key]);
            readonly(row[key], ({ valueOf }) => !!table.readonly?.(valueOf(row)).includes(key));
            disabled(row[key], ({ valueOf }) => !!table.disabled?.(valueOf(row)).includes(key));
          }
        });
      },
      { submission: { action: async () => void save(JSON.parse(JSON.stringify(value()))) } },
    ),
  );
  return {
    form: '[formRoot]="model"',
    each: 'let row of model.rows; create: blank',
    bind: '[formField]="row.$1"',
    members: { model, value: (row: () => { value(): unknown }) => row().value() },
    // Without the symbols by which the engine knows its rows.
    values: () => value().rows.map((row) => Object.fromEntries(Object.entries(row)) as Values),
    reset: () => model().reset({ rows } as never),
  };
}

/** A form that is one table, under each engine. */
export const TABLES = Object.entries({ 'Reactive Forms': reactive, 'Signal Forms': signals }).map(
  ([name, create]) => ({
    name,
    async setUp(table: Table) {
      TestBed.configureTestingModule({ providers: [provideFieldwork(table.options ?? {})] });
      const [save, validated] = [vi.fn(), vi.fn(() => null)];
      const records = (table.rows ?? [{}]).map((row) => ({ ...table.blank, ...row }));
      const engine = create(table, records, validated, (value: unknown) => void save(value));
      const { user, fixture } = await render(
        `<form ${engine.form} ${table.formAttributes ?? ''}><fw-error-summary />
          <fw-repeater layout="table" label="Lines" rowLabel="Line" ${table.attributes ?? ''}>
            <ng-container *fwRow="${engine.each}">${table.cells.replace(/\$(\w+)/g, engine.bind)}</ng-container>
            <p fwFooter>The end</p>
          </fw-repeater><button>Go</button></form>`,
        { ...engine.members, ...table.members, blank: table.blank },
        { imports: [...SIGNAL_IMPORTS, FwRepeater, FwRow, FwColumn, FwDraft] },
      );
      const announce = vi.spyOn(TestBed.inject(LiveAnnouncer), 'announce').mockResolvedValue();
      const said = () => announce.mock.lastCall?.[0];
      return { ...engine, user, fixture, save, validated, said };
    },
  }),
);

/** The input in a row and column, both counted from 1. Null if that is not drawn. */
export const cell = (row: number, column: number) =>
  document.querySelector<HTMLInputElement>(
    `[aria-rowindex="${row + 1}"] [aria-colindex="${column + 1}"] :is(input,select,textarea)`,
  )!;

/** Pastes into an input. True if the table took the text. */
export async function paste(into: HTMLElement, text: string) {
  into.focus();
  const isTaken = !fireEvent.paste(into, { clipboardData: { getData: () => text } });
  await settle();
  return isTaken;
}
