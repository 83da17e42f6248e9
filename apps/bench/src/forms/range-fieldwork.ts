import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { FwErrorSummary, FwForm } from 'ngx-fieldwork';
import { FwDateRangeField, type DateRange } from 'ngx-fieldwork/calendar';
import { FwTextField } from 'ngx-fieldwork/fields';
import { model } from '../model';
import { run } from '../run';

/** The form of `fieldwork.ts` and a range of days, for the size check. */
@Component({
  selector: 'app-form',
  imports: [ReactiveFormsModule, FwForm, FwErrorSummary, FwTextField, FwDateRangeField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form [formGroup]="model.form" [fwSubmit]="save">
      <fw-error-summary />
      @for (field of model.fields; track field) {
        <fw-text-field [label]="field.name" [formControl]="field.control" />
      }
      <fw-date-range-field label="Stay" [formControl]="stay" />
      <button>Send</button>
    </form>
  `,
})
export class Form {
  protected readonly model = model();
  protected readonly stay = new FormControl<DateRange | null>(null);
  protected readonly save = (): void => undefined;
}

run(Form);
