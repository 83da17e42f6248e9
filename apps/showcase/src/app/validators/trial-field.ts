import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { ReactiveFormsModule, type FormControl } from '@angular/forms';
import { FwCalendar, FwDateRangeField } from 'ngx-fieldwork/calendar';
import { FwFields } from 'ngx-fieldwork/fields';
import type { Editor } from './trial';

/** The field that an editor names, with its message always showing. */
@Component({
  selector: 'app-trial-field',
  imports: [ReactiveFormsModule, FwFields, FwCalendar, FwDateRangeField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let label = editor().label;
    @switch (editor().kind) {
      @case ('text') {
        <fw-text-field showErrors="always" [label]="label" [formControl]="control()" />
      }
      @case ('password') {
        <fw-password-field showErrors="always" [label]="label" [formControl]="control()" />
      }
      @case ('number') {
        <fw-number-field showErrors="always" [label]="label" [formControl]="control()" />
      }
      @case ('date') {
        <fw-date-field fwCalendar showErrors="always" [label]="label" [formControl]="control()" />
      }
      @case ('time') {
        <fw-time-field showErrors="always" [label]="label" [formControl]="control()" />
      }
      @case ('checkbox') {
        <fw-checkbox-field showErrors="always" [label]="label" [formControl]="control()" />
      }
      @case ('range') {
        <fw-date-range-field showErrors="always" [label]="label" [formControl]="control()" />
      }
      @case ('tags') {
        <fw-tags-field showErrors="always" [label]="label" [formControl]="control()" />
      }
      @case ('files') {
        <fw-file-field multiple showErrors="always" [label]="label" [formControl]="control()" />
      }
    }
  `,
})
export class TrialField {
  readonly editor = input.required<Editor>();
  readonly control = input.required<FormControl>();
}
