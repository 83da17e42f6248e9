import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { FwErrorSummary, FwForm } from 'ngx-fieldwork';
import { FwTextField } from 'ngx-fieldwork/fields';
import { editRecord } from 'ngx-fieldwork/records';
import { model } from '../model';
import { run } from '../run';

@Component({
  selector: 'app-form',
  imports: [ReactiveFormsModule, FwForm, FwErrorSummary, FwTextField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form [formGroup]="model.form" [fwSubmit]="save">
      <fw-error-summary />
      @for (field of model.fields; track field) {
        <fw-text-field [label]="field.name" [formControl]="field.control" />
      }
      <button>Send</button>
    </form>
  `,
})
export class Form {
  protected readonly model = model();
  readonly #edit = editRecord(this.model.form, signal({ id: 1, ...this.model.form.value }));
  protected readonly save = (): unknown => this.#edit.changes();
}

run(Form);
