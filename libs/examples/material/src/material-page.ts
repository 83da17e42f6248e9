import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule } from '@angular/forms';
import { MatInputModule } from '@angular/material/input';
import { FwErrorSummary, FwForm } from 'ngx-fieldwork';
import { FwMaterial } from 'ngx-fieldwork/material';
import { email, matches, required, withRules } from 'ngx-fieldwork/validators';

@Component({
  selector: 'app-material-page',
  imports: [ReactiveFormsModule, MatInputModule, FwForm, FwErrorSummary, FwMaterial],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './material-page.html',
})
export class MaterialPage {
  readonly form = withRules(
    inject(NonNullableFormBuilder).group({
      email: ['', [required(), email()]],
      again: ['', required()],
    }),
    (c) => [matches(c.again, c.email)],
  );

  protected readonly newEmail = signal('');
  // In your app, return the request that saves it, so that the form waits for its answer.
  protected readonly save = ({ email }: { email: string }): void => this.newEmail.set(email);
}
