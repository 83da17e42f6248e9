import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule } from '@angular/forms';
import { FwCodeField } from 'ngx-fieldwork/fields';
import { required } from 'ngx-fieldwork/validators';

@Component({
  selector: 'app-code-demo',
  imports: [ReactiveFormsModule, FwCodeField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-code-field
      label="Security code"
      hint="You can paste the whole message"
      [formControl]="form.controls.code"
    />
    <fw-code-field label="Backup code" length="10" letters [formControl]="form.controls.backup" />
  `,
})
export class CodeDemo {
  private readonly fb = inject(NonNullableFormBuilder);

  readonly form = this.fb.group({
    code: ['', required()],
    backup: '',
  });
}
