import { afterNextRender, ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { controlState, FwErrorSummary, FwForm, type SubmitAction } from 'ngx-fieldwork';
import {
  FwAutosave,
  FwAutosaveStatus,
  FwDraft,
  FwDraftNotice,
  FwGuard,
} from 'ngx-fieldwork/drafts';
import {
  FwCheckboxField,
  FwDateField,
  FwNumberField,
  FwRadioField,
  FwTextareaField,
  FwTextField,
} from 'ngx-fieldwork/fields';
import { FwAnswers } from 'ngx-fieldwork/records';
import { FwStepUrl } from 'ngx-fieldwork/router';
import { FwStep, FwWizard } from 'ngx-fieldwork/wizard';
import { applicationForm, type Application } from './application-form';
import { ApplicationServer } from './application-server';

@Component({
  selector: 'app-application-page',
  imports: [
    ReactiveFormsModule,
    FwForm,
    FwErrorSummary,
    FwDraft,
    FwDraftNotice,
    FwAutosave,
    FwAutosaveStatus,
    FwGuard,
    FwWizard,
    FwStepUrl,
    FwStep,
    FwAnswers,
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

  protected readonly yesOrNo = [
    { value: true, label: 'Yes' },
    { value: false, label: 'No' },
  ];
  protected readonly savesToServer = new FormControl(false, { nonNullable: true });
  protected readonly autosaves = controlState(this.savesToServer).value;

  readonly #server = inject(ApplicationServer);
  protected readonly save: SubmitAction<Application> = (value) => this.#server.save(value);
  protected readonly apply: SubmitAction<Application> = (value) => this.#server.apply(value);

  constructor() {
    afterNextRender(async () => {
      const saved = await this.#server.load();
      if (!saved) return;
      this.form.reset(saved);
      this.savesToServer.setValue(true);
    });
  }
}
