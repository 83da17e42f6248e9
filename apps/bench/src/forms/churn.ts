import { ChangeDetectionStrategy, Component, inject, Injector, signal } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { FwErrorSummary, FwForm } from 'ngx-fieldwork';
import { FwTextField } from 'ngx-fieldwork/fields';
import { requiredWhen, withRules } from 'ngx-fieldwork/validators';
import { model } from '../model';
import { run } from '../run';

/** Makes and drops views and forms, for the runner to see what stays on the heap. */
@Component({
  selector: 'app-form',
  imports: [ReactiveFormsModule, FwForm, FwErrorSummary, FwTextField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (shown()) {
      <form [formGroup]="model.form" [fwSubmit]="discardForm">
        <fw-error-summary />
        @for (field of model.fields; track field) {
          <fw-text-field [label]="field.name" [formControl]="field.control" />
        }
      </form>
    }
  `,
})
export class Form {
  private readonly injector = inject(Injector);
  private readonly strict = signal(true);

  protected readonly model = model();
  readonly shown = signal(false);

  readonly discardForm = (): void => {
    const { form, fields } = model();
    withRules(form, () => fields.map(({ control }) => requiredWhen(control, this.strict)), {
      injector: this.injector,
    });
  };
}

run(Form);
