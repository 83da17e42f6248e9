import { ChangeDetectionStrategy, Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { MatAutocompleteModule } from '@angular/material/autocomplete';
import { MatCheckboxModule } from '@angular/material/checkbox';
import { provideNativeDateAdapter } from '@angular/material/core';
import { MatDatepickerModule } from '@angular/material/datepicker';
import { MatInputModule } from '@angular/material/input';
import { MatSelectModule } from '@angular/material/select';
import { CHOICES, choicesFor, messageOf, mixedModel } from '../mixed-model';
import { run } from '../run';

@Component({
  selector: 'app-form',
  imports: [
    ReactiveFormsModule,
    MatAutocompleteModule,
    MatCheckboxModule,
    MatDatepickerModule,
    MatInputModule,
    MatSelectModule,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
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
        @switch (field.kind) {
          @case ('text') {
            <mat-form-field>
              <mat-label>{{ field.name }}</mat-label>
              <input matInput [id]="field.name" [formControl]="field.control" />
              <mat-error>{{ messageOf(field) }}</mat-error>
            </mat-form-field>
          }
          @case ('select') {
            <mat-form-field>
              <mat-label>{{ field.name }}</mat-label>
              <mat-select [id]="field.name" [formControl]="field.control">
                @for (choice of choices; track choice) {
                  <mat-option [value]="choice">{{ choice }}</mat-option>
                }
              </mat-select>
              <mat-error>{{ messageOf(field) }}</mat-error>
            </mat-form-field>
          }
          @case ('date') {
            <mat-form-field>
              <mat-label>{{ field.name }}</mat-label>
              <input
                matInput
                [id]="field.name"
                [matDatepicker]="picker"
                [formControl]="field.control"
              />
              <mat-datepicker-toggle matIconSuffix [for]="picker" />
              <mat-datepicker #picker />
              <mat-error>{{ messageOf(field) }}</mat-error>
            </mat-form-field>
          }
          @case ('checkbox') {
            <div>
              <mat-checkbox [id]="field.name" [formControl]="field.control">{{
                field.name
              }}</mat-checkbox>
              @if (messageOf(field); as message) {
                <mat-error>{{ message }}</mat-error>
              }
            </div>
          }
          @case ('combobox') {
            <mat-form-field>
              <mat-label>{{ field.name }}</mat-label>
              <input
                matInput
                [id]="field.name"
                [matAutocomplete]="list"
                [formControl]="field.control"
              />
              <mat-autocomplete #list="matAutocomplete">
                @for (choice of choicesFor(field.control.value); track choice) {
                  <mat-option [value]="choice">{{ choice }}</mat-option>
                }
              </mat-autocomplete>
              <mat-error>{{ messageOf(field) }}</mat-error>
            </mat-form-field>
          }
        }
      }
      <button>Send</button>
    </form>
  `,
})
export class Form {
  protected readonly model = mixedModel();
  protected readonly choices = CHOICES;
  protected readonly choicesFor = choicesFor;
  protected readonly messageOf = messageOf;
}

run(Form, { providers: [provideNativeDateAdapter()] });
