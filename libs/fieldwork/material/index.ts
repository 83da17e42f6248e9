import { FwErrors } from 'ngx-fieldwork';
import { FwMatFormField } from './form-field';
import { FwMatInput } from './input';
import { FwMatPanel } from './panel';
import { FwMatPage, FwMatPages } from './pages';

/**
 * All that the kit needs in a template of Angular Material: `<mat-error fwErrors />`, the required
 * marker, words for the pickers' errors, and a way for the summary into tabs, panels and steps.
 *
 * @example
 * imports: [ReactiveFormsModule, MatInputModule, FwMaterial]
 *
 * @example
 * <mat-form-field>
 *   <mat-label>City</mat-label>
 *   <input matInput [formControl]="city" />
 *   <mat-error fwErrors />
 * </mat-form-field>
 */
export const FwMaterial: [
  typeof FwErrors,
  typeof FwMatFormField,
  typeof FwMatInput,
  typeof FwMatPage,
  typeof FwMatPages,
  typeof FwMatPanel,
] = [FwErrors, FwMatFormField, FwMatInput, FwMatPage, FwMatPages, FwMatPanel];

// Angular's compiler must be able to import these. An app needs only `FwMaterial`.
export { FwMatFormField, FwMatInput, FwMatPage, FwMatPages, FwMatPanel };
