import { ChangeDetectionStrategy, Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { CHOICES, messageOf, mixedModel } from '../mixed-model';
import { run } from '../run';

/** Native inputs. The combobox is an input with a `datalist`. */
@Component({
  selector: 'app-form',
  imports: [ReactiveFormsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <datalist id="choices">
      @for (choice of choices; track choice) {
        <option>{{ choice }}</option>
      }
    </datalist>
    <form #directive="ngForm" [formGroup]="model.form" (ngSubmit)="model.form.markAllAsTouched()">
      @if (directive.submitted) {
        <ul class="summary">
          @for (field of model.fields; track field) {
            @if (messageOf(field); as message) {
              <li>
                <a [href]="'#' + field.name">{{ message }}</a>
              </li>
            }
          }
        </ul>
      }
      @for (field of model.fields; track field) {
        @let message = messageOf(field);
        @let errorId = message ? field.name + '-error' : null;
        <div>
          <label [for]="field.name">{{ field.name }}</label>
          @switch (field.kind) {
            @case ('text') {
              <input
                [id]="field.name"
                [formControl]="field.control"
                [attr.aria-invalid]="!!message || null"
                [attr.aria-describedby]="errorId"
              />
            }
            @case ('select') {
              <select
                [id]="field.name"
                [formControl]="field.control"
                [attr.aria-invalid]="!!message || null"
                [attr.aria-describedby]="errorId"
              >
                @for (choice of choices; track choice) {
                  <option [value]="choice">{{ choice }}</option>
                }
              </select>
            }
            @case ('date') {
              <input
                type="date"
                [id]="field.name"
                [formControl]="field.control"
                [attr.aria-invalid]="!!message || null"
                [attr.aria-describedby]="errorId"
              />
            }
            @case ('checkbox') {
              <input
                type="checkbox"
                [id]="field.name"
                [formControl]="field.control"
                [attr.aria-invalid]="!!message || null"
                [attr.aria-describedby]="errorId"
              />
            }
            @case ('combobox') {
              <input
                list="choices"
                [id]="field.name"
                [formControl]="field.control"
                [attr.aria-invalid]="!!message || null"
                [attr.aria-describedby]="errorId"
              />
            }
          }
          @if (message) {
            <div [id]="errorId">{{ message }}</div>
          }
        </div>
      }
      <button>Send</button>
    </form>
  `,
})
export class Form {
  protected readonly model = mixedModel();
  protected readonly choices = CHOICES;
  protected readonly messageOf = messageOf;
}

run(Form);
