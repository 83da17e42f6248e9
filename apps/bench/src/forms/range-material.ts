import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { provideNativeDateAdapter } from '@angular/material/core';
import { MatDatepickerModule } from '@angular/material/datepicker';
import { MatInputModule } from '@angular/material/input';
import { model } from '../model';
import { run } from '../run';

/** The form of `material.ts` and a range of days, to compare sizes. */
@Component({
  selector: 'app-form',
  imports: [ReactiveFormsModule, MatInputModule, MatDatepickerModule],
  providers: [provideNativeDateAdapter()],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form [formGroup]="model.form">
      @for (field of model.fields; track field) {
        <mat-form-field>
          <mat-label>{{ field.name }}</mat-label>
          <input matInput [formControl]="field.control" />
          @if (field.control.hasError('required')) {
            <mat-error>{{ field.name }} is required</mat-error>
          } @else if (field.control.hasError('minlength')) {
            <mat-error>{{ field.name }} must be at least 3 characters</mat-error>
          }
        </mat-form-field>
      }
      <mat-form-field>
        <mat-label>Stay</mat-label>
        <mat-date-range-input [rangePicker]="picker">
          <input matStartDate [formControl]="start" />
          <input matEndDate [formControl]="end" />
        </mat-date-range-input>
        <mat-datepicker-toggle matIconSuffix [for]="picker" />
        <mat-date-range-picker #picker />
      </mat-form-field>
      <button>Send</button>
    </form>
  `,
})
export class Form {
  protected readonly model = model();
  protected readonly start = new FormControl<Date | null>(null);
  protected readonly end = new FormControl<Date | null>(null);
}

run(Form);
