import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule } from '@angular/forms';
import { FwPasswordField } from 'ngx-fieldwork/fields';
import { password, required } from 'ngx-fieldwork/validators';

@Component({
  selector: 'app-password-demo',
  imports: [ReactiveFormsModule, FwPasswordField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-password-field
      label="New password"
      [strength]="strength"
      [formControl]="form.controls.password"
    />
  `,
})
export class PasswordDemo {
  private readonly fb = inject(NonNullableFormBuilder);

  readonly form = this.fb.group({
    password: ['', [required(), password({ minLength: 10, digits: 1, symbols: 1, maxRepeat: 3 })]],
  });

  // The dictionaries are large, so they load at the first keystroke.
  protected readonly strength = async (text: string): Promise<number> =>
    (await import('./zxcvbn')).score(text);
}
