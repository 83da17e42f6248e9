import { ChangeDetectionStrategy, Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { model } from '../model';
import { run } from '../run';

@Component({
  selector: 'app-form',
  imports: [ReactiveFormsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form [formGroup]="model.form" (ngSubmit)="model.form.markAllAsTouched()">
      @for (field of model.fields; track field) {
        @let control = field.control;
        @let wrong = control.touched && control.invalid;
        <div>
          <label [for]="field.name">{{ field.name }}</label>
          <input
            [id]="field.name"
            [formControl]="control"
            [attr.aria-invalid]="wrong || null"
            [attr.aria-describedby]="wrong ? field.name + '-error' : null"
          />
          @if (wrong) {
            <div [id]="field.name + '-error'">
              @if (control.hasError('required')) {
                {{ field.name }} is required
              } @else if (control.hasError('minlength')) {
                {{ field.name }} must be at least 3 characters
              }
            </div>
          }
        </div>
      }
      <button>Send</button>
    </form>
  `,
})
export class Form {
  protected readonly model = model();
}

run(Form);
