import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule } from '@angular/forms';
import { FwDateTimeField } from 'ngx-fieldwork/fields';
import { required } from 'ngx-fieldwork/validators';

@Component({
  selector: 'app-date-time-demo',
  imports: [ReactiveFormsModule, FwDateTimeField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-date-time-field label="Reminder" valueAs="date" [formControl]="form.controls.reminder" />
    <fw-date-time-field
      label="Departure from Oslo"
      hint="Try 02:30 on 31 March 2030, and on 27 October"
      timeZone="Europe/Oslo"
      [formControl]="form.controls.departure"
    />
  `,
})
export class DateTimeDemo {
  private readonly fb = inject(NonNullableFormBuilder);

  readonly form = this.fb.group({
    reminder: this.fb.control<Date | null>(null),
    departure: ['2030-07-09T09:30:00+02:00', required()],
  });
}
