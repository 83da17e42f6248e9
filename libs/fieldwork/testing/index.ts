export {
  FwCheckboxFieldHarness,
  FwCheckboxGroupFieldHarness,
  FwRadioFieldHarness,
  FwSelectFieldHarness,
} from './choice-harnesses';
export { FwComboboxFieldHarness } from './combobox-harness';
export { FwDateTimeFieldHarness } from './date-time-harness';
export { FwDraftNoticeHarness } from './draft-notice-harness';
export { FwErrorSummaryHarness } from './error-summary-harness';
export { FwFieldHarness, type FieldFilters } from './field-harness';
export { FwFileFieldHarness } from './file-harness';
export { FwFormHarness } from './form-harness';
export {
  FwFieldsetHarness,
  FwRepeaterHarness,
  FwRowHarness,
  type Answers,
} from './group-harnesses';
export { FwSliderFieldHarness } from './slider-harness';
export { FwTagsFieldHarness } from './tags-harness';
export {
  FwCodeFieldHarness,
  FwDateFieldHarness,
  FwNumberFieldHarness,
  FwPasswordFieldHarness,
  FwTextareaFieldHarness,
  FwTextFieldHarness,
  FwTimeFieldHarness,
} from './text-harnesses';
export { FwWizardHarness } from './wizard-harness';
export { FwDateRangeFieldHarness, FwMonthFieldHarness } from './calendar-harnesses';
export { FwPhoneFieldHarness } from './phone-harness';
export { FwUploadFieldHarness } from './upload-harness';
