import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule } from '@angular/forms';
import { FwDateField } from 'ngx-fieldwork/fields';
import { maxDate, minAge, minDate, required } from 'ngx-fieldwork/validators';

@Component({
  selector: 'app-date-demo',
  imports: [ReactiveFormsModule, FwDateField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-date-field
      label="Date of birth"
      autocomplete="bday"
      hint="Try 2 Nov 1990, or 1990-11-02"
      [formControl]="form.controls.born"
    />
    <fw-date-field label="Day in 2024" [formControl]="form.controls.day" />
  `,
})
export class DateDemo {
  private readonly fb = inject(NonNullableFormBuilder);

  readonly form = this.fb.group({
    born: ['', [required(), minAge(18)]],
    day: ['2024-11-02', [minDate('2024-01-01'), maxDate('2024-12-31')]],
  });
}
