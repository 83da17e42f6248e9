import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule } from '@angular/forms';
import { FwTimeField } from 'ngx-fieldwork/fields';
import { maxTime, minTime, required } from 'ngx-fieldwork/validators';

@Component({
  selector: 'app-time-demo',
  imports: [ReactiveFormsModule, FwTimeField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-time-field
      label="Arrival"
      hint="We are open from nine to five"
      [formControl]="form.controls.arrival"
    />
  `,
})
export class TimeDemo {
  private readonly fb = inject(NonNullableFormBuilder);

  readonly form = this.fb.group({
    arrival: ['', [required(), minTime('09:00'), maxTime('17:00')]],
  });
}
