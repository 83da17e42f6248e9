import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule } from '@angular/forms';
import { FwPhoneField } from 'ngx-fieldwork/phone-field';

@Component({
  selector: 'app-phone-demo',
  imports: [ReactiveFormsModule, FwPhoneField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-phone-field
      label="Daytime number"
      country="US"
      hint="Try +44 20 7946 0958"
      [formControl]="form.controls.daytime"
    />
  `,
})
export class PhoneDemo {
  readonly form = inject(NonNullableFormBuilder).group({ daytime: '' });
}
