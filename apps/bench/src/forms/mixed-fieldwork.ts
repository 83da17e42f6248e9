import { ChangeDetectionStrategy, Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { FwErrorSummary, FwForm } from 'ngx-fieldwork';
import { FwComboboxField } from 'ngx-fieldwork/combobox';
import { FwCheckboxField, FwDateField, FwSelectField, FwTextField } from 'ngx-fieldwork/fields';
import { CHOICES, mixedModel } from '../mixed-model';
import { run } from '../run';

@Component({
  selector: 'app-form',
  imports: [
    ReactiveFormsModule,
    FwForm,
    FwErrorSummary,
    FwTextField,
    FwSelectField,
    FwDateField,
    FwCheckboxField,
    FwComboboxField,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form [formGroup]="model.form" [fwSubmit]="save">
      <fw-error-summary />
      @for (field of model.fields; track field) {
        @switch (field.kind) {
          @case ('text') {
            <fw-text-field [label]="field.name" [formControl]="field.control" />
          }
          @case ('select') {
            <fw-select-field
              [label]="field.name"
              [options]="choices"
              [formControl]="field.control"
            />
          }
          @case ('date') {
            <fw-date-field [label]="field.name" [formControl]="field.control" />
          }
          @case ('checkbox') {
            <fw-checkbox-field [label]="field.name" [formControl]="field.control" />
          }
          @case ('combobox') {
            <fw-combobox-field
              [label]="field.name"
              [options]="choices"
              [formControl]="field.control"
            />
          }
        }
      }
      <button>Send</button>
    </form>
  `,
})
export class Form {
  protected readonly model = mixedModel();
  protected readonly choices = CHOICES;
  protected readonly save = (): void => undefined;
}

run(Form);
