import { ChangeDetectionStrategy, Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { MatInputModule } from '@angular/material/input';
import { model } from '../model';
import { run } from '../run';

@Component({
  selector: 'app-form',
  imports: [ReactiveFormsModule, MatInputModule],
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
      <button>Send</button>
    </form>
  `,
})
export class Form {
  protected readonly model = model();
}

run(Form);
