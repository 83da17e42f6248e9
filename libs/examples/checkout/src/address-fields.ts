import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { FwFields } from 'ngx-fieldwork/fields';
import type { AddressForm } from './checkout-form';
import { POSTCODE_MESSAGES } from './postcode';

@Component({
  selector: 'app-address-fields',
  imports: [ReactiveFormsModule, FwFields],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let c = address().controls;
    <fw-fieldset [label]="label()" [control]="address()">
      <!-- The country comes first, because it decides what a postcode looks like. -->
      <fw-select-field
        label="Country"
        placeholder="Choose a country"
        [autocomplete]="use() + ' country'"
        [options]="countries"
        [formControl]="c.country"
      />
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
          [messages]="postcodeMessages"
          [formControl]="c.postcode"
        />
      </div>
    </fw-fieldset>
  `,
})
export class AddressFields {
  readonly label = input.required<string>();
  readonly use = input.required<'shipping' | 'billing'>();
  readonly address = input.required<AddressForm>();

  protected readonly postcodeMessages = POSTCODE_MESSAGES;
  protected readonly countries = [
    { value: 'FR', label: 'France', group: 'Europe' },
    { value: 'DE', label: 'Germany', group: 'Europe' },
    { value: 'NO', label: 'Norway', group: 'Europe' },
    { value: 'CA', label: 'Canada', group: 'North America' },
    { value: 'US', label: 'United States', group: 'North America' },
  ];
}
