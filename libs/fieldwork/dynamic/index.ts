export { repeaterType, tableType, wizardType } from './containers';
export type { Condition, DescribedValue, FieldDescription, FormDescription } from './description';
export { dynamicForm, dynamicFormFromJson } from './dynamic-form';
export { FwDynamicFields } from './dynamic-fields';
export { DescriptionError } from './expect';
export {
  checkboxGroupFieldType,
  checkboxFieldType,
  codeFieldType,
  comboboxFieldType,
  dateFieldType,
  dateTimeFieldType,
  fileFieldType,
  numberFieldType,
  passwordFieldType,
  radioFieldType,
  selectFieldType,
  sliderFieldType,
  tagsFieldType,
  textareaFieldType,
  textFieldType,
  timeFieldType,
} from './kit-types';
export { defineFieldType, type FieldType, type Registry } from './registry';
