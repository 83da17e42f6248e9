import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule } from '@angular/forms';
import {
  FwCheckboxGroupField,
  FwHint,
  FwNumberField,
  FwOption,
  FwPrefix,
  FwRadioField,
  FwSelectField,
  FwSuffix,
  FwTextField,
} from 'ngx-fieldwork/fields';
import { required } from 'ngx-fieldwork/validators';

@Component({
  selector: 'app-content-demo',
  imports: [
    ReactiveFormsModule,
    FwCheckboxGroupField,
    FwHint,
    FwNumberField,
    FwOption,
    FwPrefix,
    FwRadioField,
    FwSelectField,
    FwSuffix,
    FwTextField,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-text-field label="Product" [formControl]="form.controls.product">
      <svg
        fwPrefix
        aria-hidden="true"
        viewBox="0 0 20 20"
        fill="none"
        stroke="currentColor"
        stroke-width="1.6"
      >
        <circle cx="9" cy="9" r="5.5" />
        <path d="m13 13 4 4" />
      </svg>
      <button fwSuffix type="button" (click)="form.controls.product.setValue('')">Clear</button>
    </fw-text-field>

    <div class="fw-columns">
      <fw-number-field label="Parcel weight" [formControl]="form.controls.weight">
        <span fwHint>With the <a href="https://en.wikipedia.org/wiki/Tare_weight">tare</a></span>
        <span fwSuffix>kg</span>
      </fw-number-field>
      <fw-select-field
        label="Packing"
        [options]="['Box', 'Envelope', 'Tube']"
        [formControl]="form.controls.packing"
      />
      <fw-radio-field
        label="Size"
        appearance="segmented"
        [options]="['S', 'M', 'L', 'XL']"
        [formControl]="form.controls.size"
      />
    </div>

    <fw-checkbox-group-field
      label="Delivery days"
      appearance="segmented"
      [options]="['Mon', 'Tue', 'Wed', 'Thu', 'Fri']"
      [formControl]="form.controls.days"
    />

    <fw-radio-field
      label="Carrier"
      optionLabel="name"
      optionValue="id"
      [options]="carriers"
      [formControl]="form.controls.carrier"
    >
      <span *fwOption="let carrier of carriers"
        ><b>{{ carrier.name }}</b
        >, {{ carrier.days }} days</span
      >
    </fw-radio-field>
  `,
})
export class ContentDemo {
  private readonly fb = inject(NonNullableFormBuilder);

  readonly form = this.fb.group({
    product: 'Desk lamp',
    weight: this.fb.control<number | null>(null, required()),
    packing: 'Box',
    size: this.fb.control<'S' | 'M' | 'L' | 'XL' | null>(null, required()),
    days: this.fb.control(['Tue', 'Thu']),
    carrier: 2,
  });

  protected readonly carriers = [
    { id: 1, name: 'Courier', days: 2 },
    { id: 2, name: 'Post', days: 5 },
  ];
}
