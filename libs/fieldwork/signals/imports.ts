import { FormField, FormRoot } from '@angular/forms/signals';
import { FwFormField } from './form-field';
import { FwFormRoot } from './form-root';

/**
 * Angular's two directives for Signal Forms and the kit's two, for a component's `imports`.
 *
 * @example
 * imports: [FwSignalForms, FwFields]
 */
export const FwSignalForms: readonly [
  typeof FormField,
  typeof FormRoot,
  typeof FwFormField,
  typeof FwFormRoot,
] = [FormField, FormRoot, FwFormField, FwFormRoot];
