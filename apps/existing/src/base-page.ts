import { FormControl, FormRecord, ReactiveFormsModule } from '@angular/forms';
import { FwErrors, FwErrorSummary, FwField, FwForm } from 'ngx-fieldwork';
import { FwTextField } from 'ngx-fieldwork/fields';
import { required } from 'ngx-fieldwork/validators';

export const KIT = [
  ReactiveFormsModule,
  FwForm,
  FwErrorSummary,
  FwErrors,
  FwField,
  FwTextField,
] as const;

/** A page whose controls are all required, and empty. */
export abstract class BasePage {
  readonly form = new FormRecord<FormControl<string | null>>({});
  readonly save = (): void => undefined;

  constructor(names: string) {
    for (const name of names.split(' '))
      this.form.addControl(name, new FormControl('', required()));
  }
}
