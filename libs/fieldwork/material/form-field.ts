import { Directive, inject } from '@angular/core';
import { AS_CONTAINER, dayOfDate, PART_WORDS, timeOf } from 'ngx-fieldwork/internal';

/** The dates of every adapter, Moment's and Luxon's too, give their time as a number. */
const day = (date: unknown): string => dayOfDate(new Date(Number(date)));
const time = (date: unknown): string | undefined => timeOf(new Date(Number(date)));

/**
 * Part of `FwMaterial`. It lets a `mat-error` that is not showing yet find its field.
 *
 * @example
 * <mat-form-field><input matInput formControlName="city" /><mat-error fwErrors /></mat-form-field>
 */
@Directive({ selector: 'mat-form-field', providers: [AS_CONTAINER] })
export class FwMatFormField {
  constructor() {
    const { foreignErrors } = inject(PART_WORDS);
    if (foreignErrors.has('matDatepickerParse')) return;
    foreignErrors
      .set('matDatepickerParse', () => ['date', true])
      .set('matDatepickerMin', ({ min }) => ['minDate', { min: day(min) }])
      .set('matDatepickerMax', ({ max }) => ['maxDate', { max: day(max) }])
      .set('matDatepickerFilter', () => ['noneOf', {}])
      .set('matStartDateInvalid', ({ end }) => ['maxDate', { max: day(end) }])
      .set('matEndDateInvalid', ({ start }) => ['minDate', { min: day(start) }])
      .set('matTimepickerParse', () => ['time', true])
      .set('matTimepickerMin', ({ min }) => ['minTime', { min: time(min) }])
      .set('matTimepickerMax', ({ max }) => ['maxTime', { max: time(max) }]);
  }
}
