import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule } from '@angular/forms';
import { FwRadioField } from 'ngx-fieldwork/fields';
import { required } from 'ngx-fieldwork/validators';

@Component({
  selector: 'app-radio-demo',
  imports: [ReactiveFormsModule, FwRadioField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-radio-field label="Delivery" [options]="speeds" [formControl]="form.controls.days" />
    <fw-radio-field
      label="Is it a gift?"
      inline
      [options]="yesOrNo"
      [formControl]="form.controls.gift"
    />
  `,
})
export class RadioDemo {
  private readonly fb = inject(NonNullableFormBuilder);

  readonly form = this.fb.group({
    days: this.fb.control<number | null>(null, required()),
    gift: false,
  });

  protected readonly speeds = [
    { value: 5, label: 'Standard', hint: 'Five working days, free' },
    { value: 2, label: 'Express', hint: 'Two working days' },
    { value: 0, label: 'Same day', disabled: true },
  ];
  protected readonly yesOrNo = [
    { value: true, label: 'Yes' },
    { value: false, label: 'No' },
  ];
}
