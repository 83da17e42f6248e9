import { ChangeDetectionStrategy, Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { FwErrorSummary, FwForm } from 'ngx-fieldwork';
import { FwDynamicFields, tableType } from 'ngx-fieldwork/dynamic';
import { schemaForm } from 'ngx-fieldwork/json-schema';
import { byName, ROWS, run } from '../run';
import { SCHEMA } from '../schema';

const ROW = { item: { type: 'string' }, note: { type: 'string' }, count: { type: 'integer' } };
const TABLE = {
  properties: { rows: { items: { properties: ROW, required: ['item'] } } },
};

@Component({
  selector: 'app-form',
  imports: [ReactiveFormsModule, FwForm, FwErrorSummary, FwDynamicFields],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form [formGroup]="form" [fwSubmit]="save">
      <fw-error-summary />
      <fw-dynamic-fields [group]="form" />
      <button>Send</button>
    </form>
  `,
})
export class Form {
  protected readonly form = ROWS
    ? schemaForm(TABLE, { types: { table: tableType }, ui: { rows: { type: 'table' } } })
    : schemaForm(SCHEMA);
  protected readonly save = (): void => undefined;

  constructor() {
    const row = (): object => ({ ...byName(['item', 'note'], () => 'Text'), count: 1 });
    if (ROWS) this.form.reset({ rows: Array.from({ length: ROWS }, row) });
  }
}

run(Form);
