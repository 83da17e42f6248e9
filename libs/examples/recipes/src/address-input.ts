import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import {
  NG_VALIDATORS,
  NG_VALUE_ACCESSOR,
  NonNullableFormBuilder,
  ReactiveFormsModule,
  type ControlValueAccessor,
  type ValidationErrors,
  type Validator,
} from '@angular/forms';
import { FwTextField } from 'ngx-fieldwork/fields';
import { required } from 'ngx-fieldwork/validators';

interface Address {
  street: string;
  town: string;
}

@Component({
  selector: 'app-address-input',
  imports: [ReactiveFormsModule, FwTextField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [
    { provide: NG_VALUE_ACCESSOR, useExisting: AddressInput, multi: true },
    { provide: NG_VALIDATORS, useExisting: AddressInput, multi: true },
  ],
  host: { '(focusout)': 'touch()' },
  template: `
    <fw-text-field label="Street" [formControl]="form.controls.street" />
    <fw-text-field label="Town" [formControl]="form.controls.town" />
  `,
})
export class AddressInput implements ControlValueAccessor, Validator {
  readonly form = inject(NonNullableFormBuilder).group({
    street: ['', required()],
    town: ['', required()],
  });
  touch = (): void => undefined;

  writeValue(address: Address | null): void {
    this.form.reset(address ?? undefined, { emitEvent: false });
  }

  registerOnChange(changed: (address: Address) => void): void {
    this.form.valueChanges.subscribe(() => changed(this.form.getRawValue()));
  }

  registerOnTouched(touch: () => void): void {
    this.touch = touch;
  }

  setDisabledState(isDisabled: boolean): void {
    this.form[isDisabled ? 'disable' : 'enable']({ emitEvent: false });
  }

  validate(): ValidationErrors | null {
    return this.form.invalid ? { address: true } : null;
  }
}
