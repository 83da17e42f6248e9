import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule } from '@angular/forms';
import { FwTextareaField } from 'ngx-fieldwork/fields';
import { maxLength, required } from 'ngx-fieldwork/validators';

@Component({
  selector: 'app-textarea-demo',
  imports: [ReactiveFormsModule, FwTextareaField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-textarea-field
      label="Message"
      hint="The box grows as you type"
      [formControl]="form.controls.message"
    />
  `,
})
export class TextareaDemo {
  private readonly fb = inject(NonNullableFormBuilder);

  readonly form = this.fb.group({ message: ['', [required(), maxLength(140)]] });
}
