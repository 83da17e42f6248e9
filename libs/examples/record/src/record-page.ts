import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { FwErrorSummary, FwField, FwForm, type SubmitAction } from 'ngx-fieldwork';
import { FwComboboxField } from 'ngx-fieldwork/combobox';
import {
  FwCheckboxField,
  FwCheckboxGroupField,
  FwDateField,
  FwFileField,
  FwNumberField,
  FwRadioField,
  FwSelectField,
  FwTimeField,
  type FieldOption,
} from 'ngx-fieldwork/fields';
import { productForm, STORED, type Product } from './product-form';

const options = (...labels: string[]): FieldOption<string>[] =>
  labels.map((label) => ({ value: label, label }));

@Component({
  selector: 'app-record-page',
  imports: [
    ReactiveFormsModule,
    FwForm,
    FwErrorSummary,
    FwField,
    FwCheckboxField,
    FwCheckboxGroupField,
    FwComboboxField,
    FwDateField,
    FwFileField,
    FwNumberField,
    FwRadioField,
    FwSelectField,
    FwTimeField,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './record-page.html',
})
export class RecordPage {
  readonly form = productForm();

  protected readonly categories = options('Chairs', 'Desks', 'Lamps');
  protected readonly sizes = options('S', 'M', 'L');
  protected readonly labels = options('New', 'Recycled');
  protected readonly warehouses = options('Oslo', 'Tromsø');
  protected readonly locked = signal(false);
  protected readonly saves = signal(0);
  protected readonly save: SubmitAction<Product> = () => this.saves.update((count) => count + 1);

  constructor() {
    this.form.reset(STORED, { overwriteDefaultValue: true });
  }
}
