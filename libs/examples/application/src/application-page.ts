import { afterNextRender, ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { controlState, type SubmitAction } from 'ngx-fieldwork';
import { FwDraftParts } from 'ngx-fieldwork/drafts';
import { FwFields } from 'ngx-fieldwork/fields';
import { FwRecordParts } from 'ngx-fieldwork/records';
import { FwStepUrl } from 'ngx-fieldwork/router';
import { FwWizardParts } from 'ngx-fieldwork/wizard';
import { applicationForm, type Application } from './application-form';
import { ApplicationServer } from './application-server';

// For `fwGuard` to ask before a link is followed, the route needs
// `canDeactivate: [unsavedChangesGuard]`. For Back to work after a "stay", the router needs
// `withRouterConfig({ canceledNavigationResolution: 'computed' })`.
@Component({
  selector: 'app-application-page',
  imports: [ReactiveFormsModule, FwFields, FwWizardParts, FwDraftParts, FwRecordParts, FwStepUrl],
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
    // If this overwrites something that was typed meanwhile, the draft's notice offers it back.
    afterNextRender(async () => {
      const saved = await this.#server.load();
      if (!saved) return;
      this.form.reset(saved);
      this.savesToServer.setValue(true);
    });
  }
}
