import { ChangeDetectionStrategy, Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { FwDraftParts } from 'ngx-fieldwork/drafts';
import { FwFields } from 'ngx-fieldwork/fields';
import { FwRecordParts } from 'ngx-fieldwork/records';
import { FwRepeaterParts } from 'ngx-fieldwork/repeater';
import { FwWizardParts } from 'ngx-fieldwork/wizard';
import { model } from '../model';
import { run } from '../run';

/** The form of `fieldwork.ts` with ready lists of imports, for the size check. */
@Component({
  selector: 'app-form',
  imports: [
    ReactiveFormsModule,
    FwFields,
    FwDraftParts,
    FwRecordParts,
    FwRepeaterParts,
    FwWizardParts,
  ],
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
  protected readonly save = (): void => undefined;
}

run(Form);
