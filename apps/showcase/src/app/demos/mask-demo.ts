import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule } from '@angular/forms';
import type { MaskitoOptions } from '@maskito/core';
import { FwTextField } from 'ngx-fieldwork/fields';
import { FwMask } from 'ngx-fieldwork/mask';
import { minLength } from 'ngx-fieldwork/validators';

const PLATE: MaskitoOptions = {
  mask: [/[a-z]/i, /[a-z]/i, '-', /\d/, /\d/, /\d/, '-', /[a-z]/i, /[a-z]/i],
  postprocessors: [({ value, selection }) => ({ value: value.toUpperCase(), selection })],
};

@Component({
  selector: 'app-mask-demo',
  imports: [ReactiveFormsModule, FwTextField, FwMask],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-text-field
      label="Phone"
      type="tel"
      fwMask="(###) ###-####"
      [formControl]="form.controls.phone"
    />
    <fw-text-field
      label="Licence plate"
      hint="Two letters, three digits and two letters"
      [fwMask]="plate"
      [formControl]="form.controls.plate"
    />
  `,
})
export class MaskDemo {
  private readonly fb = inject(NonNullableFormBuilder);

  readonly form = this.fb.group({
    phone: ['', minLength(10)],
    plate: ['AB123CD', minLength(7)],
  });

  protected readonly plate = PLATE;
}
