import { FwErrors, FwErrorSummary, FwField, FwFieldset, FwForm, FwReveal } from 'ngx-fieldwork';
import { FwCheckboxField } from './checkbox/checkbox-field';
import { FwCheckboxGroupField } from './checkbox-group/checkbox-group-field';
import { FwCodeField } from './code/code-field';
import { FwOption } from './content/option';
import { FwHint, FwPrefix, FwSuffix } from './content/slots';
import { FwDateField } from './date/date-field';
import { FwDateTimeField } from './date-time/date-time-field';
import { FwFileField } from './file/file-field';
import { FwNumberField } from './number/number-field';
import { FwPasswordField } from './password/password-field';
import { FwDate } from './readers/date';
import { FwNumber } from './readers/number';
import { FwRadioField } from './radio/radio-field';
import { FwSelectField } from './select/select-field';
import { FwSliderField } from './slider/slider-field';
import { FwTagsField } from './tags/tags-field';
import { FwTextField } from './text/text-field';
import { FwTextareaField } from './textarea/textarea-field';
import { FwTimeField } from './time/time-field';

/**
 * The form, its summary and every field of this entry point, for a component's `imports`. Only those
 * that its template uses are shipped.
 *
 * @example
 * imports: [ReactiveFormsModule, FwFields]
 */
export const FwFields: readonly [
  typeof FwErrors,
  typeof FwErrorSummary,
  typeof FwField,
  typeof FwFieldset,
  typeof FwForm,
  typeof FwReveal,
  typeof FwCheckboxField,
  typeof FwCheckboxGroupField,
  typeof FwCodeField,
  typeof FwOption,
  typeof FwHint,
  typeof FwPrefix,
  typeof FwSuffix,
  typeof FwDateField,
  typeof FwDateTimeField,
  typeof FwFileField,
  typeof FwNumberField,
  typeof FwPasswordField,
  typeof FwDate,
  typeof FwNumber,
  typeof FwRadioField,
  typeof FwSelectField,
  typeof FwSliderField,
  typeof FwTagsField,
  typeof FwTextField,
  typeof FwTextareaField,
  typeof FwTimeField,
] = [
  FwErrors,
  FwErrorSummary,
  FwField,
  FwFieldset,
  FwForm,
  FwReveal,
  FwCheckboxField,
  FwCheckboxGroupField,
  FwCodeField,
  FwOption,
  FwHint,
  FwPrefix,
  FwSuffix,
  FwDateField,
  FwDateTimeField,
  FwFileField,
  FwNumberField,
  FwPasswordField,
  FwDate,
  FwNumber,
  FwRadioField,
  FwSelectField,
  FwSliderField,
  FwTagsField,
  FwTextField,
  FwTextareaField,
  FwTimeField,
];
