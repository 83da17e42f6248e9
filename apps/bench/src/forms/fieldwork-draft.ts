import { ChangeDetectionStrategy, Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { FwErrorSummary, FwForm } from 'ngx-fieldwork';
import { FwDraft } from 'ngx-fieldwork/drafts';
import { FwTextField } from 'ngx-fieldwork/fields';
import { model } from '../model';
import { run } from '../run';

@Component({
  selector: 'app-form',
  imports: [ReactiveFormsModule, FwForm, FwErrorSummary, FwTextField, FwDraft],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form [formGroup]="model.form" [fwSubmit]="save" fwDraft="bench">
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
  protected readonly save = (): void => undefined;
}

run(Form);
