import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { provideFieldwork, type SubmitAction } from 'ngx-fieldwork';
import { FwFields } from 'ngx-fieldwork/fields';
import { newUserFrom, signupForm, type Signup } from './signup-form';
import { UserApi } from './user-api';

@Component({
  selector: 'app-signup-page',
  imports: [ReactiveFormsModule, FwFields],
  providers: [
    provideFieldwork({ messages: { taken: ({ label }) => `${label} is taken. Choose another` } }),
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './signup-page.html',
})
export class SignupPage {
  readonly #users = inject(UserApi);

  readonly form = signupForm();
  // The API refuses with an RFC 9457 body, which lands on the right field by itself.
  protected readonly save: SubmitAction<Signup> = (value) => this.#users.create(newUserFrom(value));
}
