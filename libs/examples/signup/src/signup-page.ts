import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { FwErrorSummary, FwForm, provideFieldwork, type SubmitAction } from 'ngx-fieldwork';
import { FwCheckboxField, FwNumberField, FwPasswordField, FwTextField } from 'ngx-fieldwork/fields';
import { signupForm, type Signup } from './signup-form';
import { UserApi } from './user-api';

@Component({
  selector: 'app-signup-page',
  imports: [
    ReactiveFormsModule,
    FwForm,
    FwErrorSummary,
    FwTextField,
    FwPasswordField,
    FwNumberField,
    FwCheckboxField,
  ],
  providers: [
    provideFieldwork({ messages: { taken: ({ label }) => `${label} is taken. Choose another` } }),
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './signup-page.html',
})
export class SignupPage {
  private readonly users = inject(UserApi);

  readonly form = signupForm();
  // The API refuses with an RFC 9457 body, which lands on the right field by itself.
  protected readonly save: SubmitAction<Signup> = ({ confirm, ...user }) => this.users.create(user);
}
