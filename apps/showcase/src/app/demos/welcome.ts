import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule } from '@angular/forms';
import { FwErrorSummary, FwForm } from 'ngx-fieldwork';
import { FwPasswordField, FwTextField } from 'ngx-fieldwork/fields';
import { email, password, required } from 'ngx-fieldwork/validators';

@Component({
  selector: 'app-welcome',
  imports: [ReactiveFormsModule, FwForm, FwErrorSummary, FwTextField, FwPasswordField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form #f="fwForm" [formGroup]="form" [fwSubmit]="save">
      <fw-error-summary />
      <fw-text-field label="Email" type="email" formControlName="email" />
      <fw-password-field label="Password" formControlName="password" />
      <button class="fw-button" data-primary>
        {{ f.saved() ? 'Welcome!' : 'Create account' }}
      </button>
    </form>
  `,
})
export class Welcome {
  readonly form = inject(NonNullableFormBuilder).group({
    email: ['', [required(), email()]],
    password: ['', [required(), password({ minLength: 8, digits: 1 })]],
  });
  readonly save = (value: { email: string }): void => console.info(value.email);
}
