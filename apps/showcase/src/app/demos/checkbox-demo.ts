import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule } from '@angular/forms';
import { FwCheckboxField } from 'ngx-fieldwork/fields';
import { requiredTrue } from 'ngx-fieldwork/validators';

@Component({
  selector: 'app-checkbox-demo',
  imports: [ReactiveFormsModule, FwCheckboxField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-checkbox-field label="Consent" [formControl]="form.controls.consent"
      >I accept the <a href="https://example.com/terms">terms</a></fw-checkbox-field
    >
    <fw-checkbox-field
      label="All folders"
      [indeterminate]="true"
      [formControl]="form.controls.all"
    />
    <fw-checkbox-field
      label="Weekly digest"
      appearance="switch"
      hint="Sent on Mondays"
      [formControl]="form.controls.digest"
    />
  `,
})
export class CheckboxDemo {
  private readonly fb = inject(NonNullableFormBuilder);

  readonly form = this.fb.group({
    consent: [false, requiredTrue()],
    all: false,
    digest: true,
  });
}
