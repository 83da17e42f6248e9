import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { NonNullableFormBuilder, ReactiveFormsModule } from '@angular/forms';
import { FwCheckboxGroupField } from 'ngx-fieldwork/fields';
import { maxItems, minItems } from 'ngx-fieldwork/validators';

@Component({
  selector: 'app-checkbox-group-demo',
  imports: [ReactiveFormsModule, FwCheckboxGroupField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <fw-checkbox-group-field
      label="Workshops"
      hint="Choose one or two"
      [options]="workshops"
      [formControl]="form.controls.workshops"
    />
  `,
})
export class CheckboxGroupDemo {
  private readonly fb = inject(NonNullableFormBuilder);

  readonly form = this.fb.group({
    workshops: this.fb.control<string[]>([], [minItems(1), maxItems(2)]),
  });

  protected readonly workshops = [
    { value: 'forms', label: 'Typed forms', hint: 'Morning' },
    { value: 'signals', label: 'Signals', hint: 'Midday' },
    { value: 'access', label: 'Accessibility', hint: 'Afternoon' },
  ];
}
