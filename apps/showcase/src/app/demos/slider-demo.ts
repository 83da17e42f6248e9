import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule } from '@angular/forms';
import { FwSliderField } from 'ngx-fieldwork/fields';
import { range, required, step } from 'ngx-fieldwork/validators';

@Component({
  selector: 'app-slider-demo',
  imports: [ReactiveFormsModule, FwSliderField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-slider-field
      label="Budget"
      currency="EUR"
      decimals="0"
      [formControl]="form.controls.budget"
    />
    <fw-slider-field
      label="Rating"
      clearable
      hint="How likely are you to recommend us?"
      [formControl]="form.controls.rating"
    />
    <fw-slider-field label="Opacity" percent step="0.05" [formControl]="form.controls.opacity" />
  `,
})
export class SliderDemo {
  private readonly fb = inject(NonNullableFormBuilder);

  readonly form = this.fb.group({
    budget: [1500, [range(500, 5000), step(250)]],
    rating: this.fb.control<number | null>(null, [required(), range(0, 10)]),
    opacity: 0.8,
  });
}
