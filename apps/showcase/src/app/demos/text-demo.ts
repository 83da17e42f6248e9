import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule } from '@angular/forms';
import { FwTextField } from 'ngx-fieldwork/fields';
import { allowedCharacters, email, emailSuggestion, required } from 'ngx-fieldwork/validators';

@Component({
  selector: 'app-text-demo',
  imports: [ReactiveFormsModule, FwTextField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-text-field
      label="Work email"
      type="email"
      autocomplete="email"
      hint="Try a slip, such as ada@gmial.com"
      [formControl]="form.controls.email"
    />
    <fw-text-field
      label="Shop address"
      prefix="https://"
      suffix=".example"
      successText="That looks good"
      [formControl]="form.controls.shop"
    />
    <fw-text-field label="Customer number" readonly [formControl]="form.controls.customer" />
  `,
})
export class TextDemo {
  private readonly fb = inject(NonNullableFormBuilder);

  readonly form = this.fb.group({
    email: ['', [required(), email(), emailSuggestion()]],
    shop: ['', allowedCharacters(/[a-z0-9-]/)],
    customer: 'C-1042',
  });
}
