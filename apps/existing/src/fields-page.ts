import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { FormControl, NonNullableFormBuilder, ReactiveFormsModule } from '@angular/forms';
import { FwFieldset } from 'ngx-fieldwork';
import { FwComboboxField } from 'ngx-fieldwork/combobox';
import {
  FwCheckboxField,
  FwDateField,
  FwFileField,
  FwPasswordField,
  FwRadioField,
  FwSelectField,
  FwTextareaField,
  FwTextField,
} from 'ngx-fieldwork/fields';
import { FwRepeater, FwRow, rowArray } from 'ngx-fieldwork/repeater';
import { emailSuggestion, password, required } from 'ngx-fieldwork/validators';
import { KIT } from './base-page';

@Component({
  selector: 'app-pair',
  imports: [ReactiveFormsModule, FwTextField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-text-field label="One" [formControl]="text" />
    <fw-text-field label="Two" [formControl]="text" />
  `,
})
class Pair {
  protected readonly text = new FormControl('');
}

@Component({
  selector: 'app-fields-page',
  imports: [
    KIT,
    FwCheckboxField,
    FwComboboxField,
    FwDateField,
    FwFieldset,
    FwFileField,
    FwPasswordField,
    FwRadioField,
    FwRepeater,
    FwRow,
    FwSelectField,
    FwTextareaField,
    Pair,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './fields-page.html',
})
export default class FieldsPage {
  readonly #fb = inject(NonNullableFormBuilder);
  protected readonly options = [
    { value: 's', label: 'Small' },
    { value: 'l', label: 'Large' },
  ];
  protected readonly text = new FormControl('');
  protected readonly form = this.#fb.group({
    name: ['', required()],
    email: ['ada@gmial.com', emailSuggestion()],
    password: ['abc1', password({ minLength: 8, digits: 1 })],
    day: this.#fb.control<string | null>(null),
    size: 's',
    sizes: [['s']],
    agreed: true,
    file: this.#fb.control<File | null>(null),
    notes: '',
    rows: rowArray(() => this.#fb.control(''), ['Ada']),
  });
  protected readonly save = (): void => undefined;
}
