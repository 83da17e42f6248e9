import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { FormControl, ReactiveFormsModule, type FormGroup } from '@angular/forms';
import { addError, FwErrorSummary, FwForm } from 'ngx-fieldwork';
import { DescriptionError, dynamicFormFromJson, FwDynamicFields } from 'ngx-fieldwork/dynamic';
import { FwTextareaField } from 'ngx-fieldwork/fields';
import { invitation } from './invitation';
import { registry } from './registry';

@Component({
  selector: 'app-playground-page',
  imports: [ReactiveFormsModule, FwForm, FwErrorSummary, FwDynamicFields, FwTextareaField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './playground-page.html',
})
export class PlaygroundPage {
  protected readonly json = new FormControl(JSON.stringify(invitation, null, 2), {
    nonNullable: true,
  });
  protected readonly built = signal(dynamicFormFromJson(this.json.value, registry));
  protected readonly sent = signal('');
  protected readonly save = (value: unknown): void => this.sent.set(JSON.stringify(value));

  constructor() {
    this.json.valueChanges.subscribe((text) => {
      try {
        this.built.update((previous) => dynamicFormFromJson(text, registry, { previous }));
      } catch (error) {
        // The last good form stays, with all that was entered in it.
        if (error instanceof DescriptionError) addError(this.json, 'description', error.message);
        else throw error;
      }
    });
  }

  get form(): FormGroup {
    return this.built();
  }
}
