import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule } from '@angular/forms';
import { FwNumberField } from 'ngx-fieldwork/fields';
import { integer, max, min, range, required, step } from 'ngx-fieldwork/validators';

@Component({
  selector: 'app-number-demo',
  imports: [ReactiveFormsModule, FwNumberField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-number-field
      label="Party size"
      hint="The arrow keys step"
      [formControl]="form.controls.seats"
    />
    <fw-number-field label="Price" currency="EUR" [formControl]="form.controls.price" />
    <fw-number-field label="Discount" percent [formControl]="form.controls.discount" />
    <fw-number-field label="Weight" unit="kilogram" [formControl]="form.controls.weight" />
  `,
})
export class NumberDemo {
  private readonly fb = inject(NonNullableFormBuilder);

  readonly form = this.fb.group({
    seats: this.fb.control<number | null>(null, [required(), integer(), range(1, 12)]),
    price: this.fb.control<number | null>(1234.5, [min(0), step(0.01)]),
    discount: this.fb.control<number | null>(0.15, max(0.5)),
    weight: this.fb.control<number | null>(2.5),
  });
}
