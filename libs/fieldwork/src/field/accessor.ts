import type { AbstractControl, ControlValueAccessor, NgControl } from '@angular/forms';
import { watch } from 'ngx-fieldwork/internal';

/**
 * The field itself, except under `[formField]`. Angular 21 writes each edit back there, which
 * would rewrite the text as it is typed and erase what cannot be read.
 */
export function accessorFor(
  directive: NgControl,
  field: ControlValueAccessor,
  shown: () => unknown,
): ControlValueAccessor {
  // Only the stand-in of Signal Forms is its own control.
  if ((directive.control as unknown) !== directive) return field;
  watch(directive.control as AbstractControl).rewrite = () => field.writeValue(directive.value);
  return {
    writeValue: (value) => (directive.dirty && value === shown()) || field.writeValue(value),
    registerOnChange: (callback) => field.registerOnChange(callback),
    registerOnTouched: (callback) => field.registerOnTouched(callback),
  };
}
