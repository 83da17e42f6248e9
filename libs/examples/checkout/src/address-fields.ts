import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { FwFieldset } from 'ngx-fieldwork';
import { FwSelectField, FwTextField } from 'ngx-fieldwork/fields';
import type { AddressForm } from './checkout-form';

@Component({
  selector: 'app-address-fields',
  imports: [ReactiveFormsModule, FwFieldset, FwTextField, FwSelectField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let c = address().controls;
    <fw-fieldset [label]="label()" [control]="address()">
      <fw-text-field
        label="Street"
        [autocomplete]="use() + ' address-line1'"
        [formControl]="c.street"
      />
      <div class="columns">
        <fw-text-field
          label="City"
          [autocomplete]="use() + ' address-level2'"
          [formControl]="c.city"
        />
        <fw-text-field
          label="Postcode"
          [autocomplete]="use() + ' postal-code'"
          [formControl]="c.postcode"
        />
      </div>
      <fw-select-field
        label="Country"
        placeholder="Choose a country"
        [autocomplete]="use() + ' country'"
        [options]="countries"
        [formControl]="c.country"
      />
    </fw-fieldset>
  `,
})
export class AddressFields {
  readonly label = input.required<string>();
  readonly use = input.required<'shipping' | 'billing'>();
  readonly address = input.required<AddressForm>();

  protected readonly countries = [
    { value: 'FR', label: 'France', group: 'Europe' },
    { value: 'DE', label: 'Germany', group: 'Europe' },
    { value: 'NO', label: 'Norway', group: 'Europe' },
    { value: 'CA', label: 'Canada', group: 'America' },
    { value: 'US', label: 'United States', group: 'America' },
  ];
}
