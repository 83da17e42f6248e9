import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule } from '@angular/forms';
import {
  dateRange,
  FwCalendar,
  FwDateRangeField,
  FwMonthField,
  unavailableDays,
  type DateRange,
  type RangePreset,
} from 'ngx-fieldwork/calendar';
import { FwDateField } from 'ngx-fieldwork/fields';
import { minDate } from 'ngx-fieldwork/validators';

const isSunday = (day: string): boolean => new Date(day).getUTCDay() === 0;

@Component({
  selector: 'app-calendar-demo',
  imports: [ReactiveFormsModule, FwCalendar, FwDateField, FwDateRangeField, FwMonthField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-date-field
      label="Collection"
      fwCalendar
      hint="Not on a Sunday"
      [formControl]="form.controls.collection"
    />
    <fw-date-range-field
      label="Holiday"
      hint="From 2 to 14 days"
      [presets]="presets"
      [formControl]="form.controls.holiday"
    />
    <fw-month-field label="First month" [formControl]="form.controls.month" />
  `,
})
export class CalendarDemo {
  private readonly fb = inject(NonNullableFormBuilder);

  readonly form = this.fb.group({
    collection: ['2031-03-12', [minDate('2031-03-04'), unavailableDays(isSunday)]],
    holiday: this.fb.control<DateRange | null>(
      { start: '2031-07-07', end: '2031-07-11' },
      dateRange({ minDays: 2, maxDays: 14 }),
    ),
    month: '',
  });

  protected readonly presets: RangePreset[] = [
    { label: 'Easter', start: '2031-04-11', end: '2031-04-14' },
  ];
}
