import { CurrencyPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import {
  controlState,
  FwErrorSummary,
  FwForm,
  serverErrors,
  type SubmitAction,
} from 'ngx-fieldwork';
import {
  FwCheckboxField,
  FwDateField,
  FwNumberField,
  FwRadioField,
  FwTextareaField,
  FwTextField,
} from 'ngx-fieldwork/fields';
import { FwStep, FwWizard } from 'ngx-fieldwork/wizard';
import { applicationForm } from './application-form';

@Component({
  selector: 'app-application-page',
  imports: [
    CurrencyPipe,
    ReactiveFormsModule,
    FwForm,
    FwErrorSummary,
    FwWizard,
    FwStep,
    FwTextField,
    FwTextareaField,
    FwNumberField,
    FwDateField,
    FwRadioField,
    FwCheckboxField,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './application-page.html',
})
export class ApplicationPage {
  readonly form = applicationForm();

  protected readonly answers = controlState(this.form).value;
  protected readonly yesOrNo = [
    { value: true, label: 'Yes' },
    { value: false, label: 'No' },
  ];
  protected readonly apply: SubmitAction<{ person: { email: string } }> = ({ person }) =>
    person.email === 'taken@example.com'
      ? serverErrors({ 'person.email': 'This address has applied already' })
      : undefined;
}
