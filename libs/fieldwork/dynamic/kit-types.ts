import { FwComboboxField } from 'ngx-fieldwork/combobox';
import {
  FwCheckboxField,
  FwCheckboxGroupField,
  FwCodeField,
  FwDateField,
  FwDateTimeField,
  FwFileField,
  FwNumberField,
  FwPasswordField,
  FwRadioField,
  FwSelectField,
  FwSliderField,
  FwTagsField,
  FwTextareaField,
  FwTextField,
  FwTimeField,
  type FieldOption,
} from 'ngx-fieldwork/fields';
import {
  instantOf,
  isIsoDate,
  isIsoTime,
  membersOf,
  sameOption,
  Zone,
} from 'ngx-fieldwork/internal';
import type { FieldType, Props } from './registry';

// Each type is a plain literal, with no spread and no call, so that a bundler can drop it.

export const isText = (value: unknown): boolean => typeof value === 'string';
export const isBoolean = (value: unknown): boolean => typeof value === 'boolean';
const isCount = (value: unknown): boolean =>
  Number.isInteger(value) && (value as number) >= 0 && (value as number) <= 20;
const isTexts = (value: unknown): boolean => Array.isArray(value) && value.every(isText);
const isChoiceAppearance = (value: unknown): boolean => value === 'list' || value === 'segmented';
const noText = (): string => '';
const noneOrList = ({ multiple }: Props): [] | null => (multiple ? [] : null);

function isOptions(value: unknown): boolean {
  const isOption = (option: Partial<FieldOption<unknown>>): boolean =>
    option.value !== undefined &&
    isText(option.label) &&
    isText(option.hint ?? '') &&
    isText(option.group ?? '');
  const isPlainValue = (option: unknown): boolean => isText(option) || Number.isFinite(option);
  return (
    Array.isArray(value) && value.every((one) => isPlainValue(one) || isOption(membersOf(one)))
  );
}

/** The value of each option. Undefined for options from a source, which may be any. */
export function optionValuesIn({ options }: Props): unknown[] | undefined {
  if (!Array.isArray(options)) return undefined;
  return options.map((one) => (typeof one === 'object' ? membersOf(one)['value'] : one));
}

function isOffered(value: unknown, props: Props): boolean {
  return optionValuesIn(props)?.some((one) => sameOption(one, value, undefined)) ?? true;
}

function holdsChoice(value: unknown, props: Props): boolean {
  return props['multiple']
    ? Array.isArray(value) && value.every((one) => isOffered(one, props))
    : value === null || isOffered(value, props);
}

/** Three letters, as `Intl` takes them, or a ticker such as `USDT`. A name such as `euros` is a slip. */
function isCurrency(value: unknown): boolean {
  return isText(value) && /^([a-zA-Z]{3}|[A-Z\d.]{2,12})$/.test(value as string);
}

function isTimeZone(value: unknown): boolean {
  try {
    return isText(value) && !!new Zone(value as string);
  } catch {
    return false;
  }
}

/**
 * `fw-text-field`. Props: `type`, `inputmode`, `autocomplete`, `placeholder`, `prefix`, `suffix`,
 * `readonly`.
 *
 * @example
 * const registry = { types: { text: textFieldType } };
 * const field = { key: 'email', type: 'text', label: 'Email', props: { type: 'email' } };
 * dynamicFormFromJson({ version: 1, fields: [field] }, registry);
 */
export const textFieldType: FieldType<string, 'fixed'> = {
  component: FwTextField,
  empty: noText,
  holds: isText,
  props: {
    type: (value) => ['text', 'email', 'tel', 'url', 'search'].includes(value as string),
    inputmode: isText,
    autocomplete: isText,
    placeholder: isText,
    prefix: isText,
    suffix: isText,
    readonly: isBoolean,
  },
};

/**
 * `fw-textarea-field`. Props: `rows`, `placeholder`, `readonly`.
 *
 * @example
 * const registry = { types: { textarea: textareaFieldType } };
 * const field = { key: 'notes', type: 'textarea', label: 'Notes', props: { rows: 4 } };
 * dynamicFormFromJson({ version: 1, fields: [field] }, registry);
 */
export const textareaFieldType: FieldType<string, 'fixed'> = {
  component: FwTextareaField,
  empty: noText,
  holds: isText,
  props: { rows: isCount, placeholder: isText, readonly: isBoolean },
};

/**
 * `fw-password-field`. Props: `autocomplete`, `hideChecklist`.
 *
 * @example
 * const registry = { types: { password: passwordFieldType } };
 * const field = { key: 'secret', type: 'password', label: 'Password' };
 * dynamicFormFromJson({ version: 1, fields: [field] }, registry);
 */
export const passwordFieldType: FieldType<string, 'fixed'> = {
  component: FwPasswordField,
  secret: true,
  empty: noText,
  holds: isText,
  props: { autocomplete: isText, hideChecklist: isBoolean },
};

/**
 * `fw-number-field`. Props: `currency`, `unit`, `percent`, `decimals`, `grouping`, `placeholder`,
 * `readonly`.
 *
 * @example
 * const registry = { types: { number: numberFieldType } };
 * const field = { key: 'price', type: 'number', label: 'Price', props: { currency: 'EUR' } };
 * dynamicFormFromJson({ version: 1, fields: [field] }, registry);
 */
export const numberFieldType: FieldType<number | null, 'fixed'> = {
  component: FwNumberField,
  empty: () => null,
  holds: (value) => value === null || Number.isFinite(value),
  props: {
    currency: isCurrency,
    unit: isText,
    percent: isBoolean,
    decimals: isCount,
    grouping: isBoolean,
    placeholder: isText,
    readonly: isBoolean,
  },
};

/**
 * `fw-date-field`. Props: `autocomplete`, `readonly`.
 *
 * @example
 * const registry = { types: { date: dateFieldType } };
 * const field = { key: 'born', type: 'date', label: 'Date of birth' };
 * dynamicFormFromJson({ version: 1, fields: [field] }, registry);
 */
export const dateFieldType: FieldType<string, 'fixed'> = {
  component: FwDateField,
  empty: noText,
  holds: (value) => value === '' || isIsoDate(value),
  props: { autocomplete: isText, readonly: isBoolean },
};

/**
 * `fw-time-field`. Props: `readonly`.
 *
 * @example
 * const registry = { types: { time: timeFieldType } };
 * const field = { key: 'arrival', type: 'time', label: 'Arrival' };
 * dynamicFormFromJson({ version: 1, fields: [field] }, registry);
 */
export const timeFieldType: FieldType<string, 'fixed'> = {
  component: FwTimeField,
  empty: noText,
  holds: (value) => value === '' || isIsoTime(value),
  props: { readonly: isBoolean },
};

/**
 * `fw-date-time-field`. Props: `timeZone`, `readonly`.
 *
 * @example
 * const registry = { types: { dateTime: dateTimeFieldType } };
 * const field = { key: 'starts', type: 'dateTime', label: 'Starts', props: { timeZone: 'UTC' } };
 * dynamicFormFromJson({ version: 1, fields: [field] }, registry);
 */
export const dateTimeFieldType: FieldType<string, 'fixed'> = {
  component: FwDateTimeField,
  empty: noText,
  holds: (value) => value === '' || (isText(value) && instantOf(value) !== undefined),
  props: { timeZone: isTimeZone, readonly: isBoolean },
};

/**
 * `fw-slider-field`. Props: `min`, `max`, `step`, `currency`, `unit`, `percent`, `decimals`,
 * `grouping`, `clearable`, `readonly`.
 *
 * @example
 * const registry = { types: { slider: sliderFieldType } };
 * const field = { key: 'volume', type: 'slider', label: 'Volume', props: { max: 11 } };
 * dynamicFormFromJson({ version: 1, fields: [field] }, registry);
 */
export const sliderFieldType: FieldType<number | null, 'fixed'> = {
  component: FwSliderField,
  empty: () => null,
  holds: (value) => value === null || Number.isFinite(value),
  props: {
    clearable: isBoolean,
    min: (value) => Number.isFinite(value),
    max: (value) => Number.isFinite(value),
    step: (value) => Number.isFinite(value) && (value as number) > 0,
    currency: isCurrency,
    unit: isText,
    percent: isBoolean,
    decimals: isCount,
    grouping: isBoolean,
    readonly: isBoolean,
  },
};

/**
 * `fw-code-field`. Props: `length`, `letters`, `readonly`.
 *
 * @example
 * const registry = { types: { code: codeFieldType } };
 * const field = { key: 'code', type: 'code', label: 'Code', props: { length: 6 } };
 * dynamicFormFromJson({ version: 1, fields: [field] }, registry);
 */
export const codeFieldType: FieldType<string, 'fixed'> = {
  component: FwCodeField,
  secret: true,
  empty: noText,
  holds: (value, { length = 6, letters }) =>
    isText(value) &&
    new RegExp(`^([\\d${letters ? 'A-Za-z' : ''}]{${length}})?$`).test(value as string),
  props: {
    length: (value) => isCount(value) && value !== 0,
    letters: isBoolean,
    readonly: isBoolean,
  },
};

/**
 * `fw-checkbox-field`. Props: `appearance`, `readonly`.
 *
 * @example
 * const registry = { types: { checkbox: checkboxFieldType } };
 * const field = { key: 'news', type: 'checkbox', label: 'Send me news' };
 * dynamicFormFromJson({ version: 1, fields: [field] }, registry);
 */
export const checkboxFieldType: FieldType<boolean, 'fixed'> = {
  component: FwCheckboxField,
  empty: () => false,
  holds: isBoolean,
  props: { appearance: (value) => value === 'checkbox' || value === 'switch', readonly: isBoolean },
};

/**
 * `fw-select-field`. Props: `options`, `placeholder`, `autocomplete`, `readonly`.
 *
 * @example
 * const registry = { types: { select: selectFieldType } };
 * const field = { key: 'size', type: 'select', label: 'Size', props: { options } };
 * dynamicFormFromJson({ version: 1, fields: [field] }, registry);
 */
export const selectFieldType: FieldType<unknown, 'option'> = {
  component: FwSelectField,
  empty: noneOrList,
  holds: holdsChoice,
  props: { options: isOptions, placeholder: isText, autocomplete: isText, readonly: isBoolean },
  requiredProps: ['options'],
};

/**
 * `fw-radio-field`. Props: `options`, `inline`, `appearance`, `readonly`.
 *
 * @example
 * const registry = { types: { radio: radioFieldType } };
 * const field = { key: 'plan', type: 'radio', label: 'Plan', props: { options } };
 * dynamicFormFromJson({ version: 1, fields: [field] }, registry);
 */
export const radioFieldType: FieldType<unknown, 'option'> = {
  component: FwRadioField,
  empty: noneOrList,
  holds: holdsChoice,
  props: {
    options: isOptions,
    inline: isBoolean,
    appearance: isChoiceAppearance,
    readonly: isBoolean,
  },
  requiredProps: ['options'],
};

/**
 * `fw-checkbox-group-field`. Props: `options`, `inline`, `appearance`, `readonly`.
 *
 * @example
 * const registry = { types: { checkboxGroup: checkboxGroupFieldType } };
 * const field = { key: 'days', type: 'checkboxGroup', label: 'Days', props: { options } };
 * dynamicFormFromJson({ version: 1, fields: [field] }, registry);
 */
export const checkboxGroupFieldType: FieldType<unknown, 'options'> = {
  component: FwCheckboxGroupField,
  empty: () => [],
  holds: (value, props) => holdsChoice(value, { ...props, multiple: true }),
  props: {
    options: isOptions,
    inline: isBoolean,
    appearance: isChoiceAppearance,
    readonly: isBoolean,
  },
  requiredProps: ['options'],
};

/**
 * `fw-combobox-field`. Props: `options`, `multiple`, `placeholder`, `readonly`.
 *
 * @example
 * const registry = { types: { combobox: comboboxFieldType } };
 * const field = { key: 'city', type: 'combobox', label: 'City', props: { options } };
 * dynamicFormFromJson({ version: 1, fields: [field] }, registry);
 */
export const comboboxFieldType: FieldType<unknown, 'option'> = {
  component: FwComboboxField,
  empty: noneOrList,
  holds: holdsChoice,
  props: { options: isOptions, multiple: isBoolean, placeholder: isText, readonly: isBoolean },
  requiredProps: ['options'],
};

/**
 * `fw-tags-field`. Props: `suggestions`, `placeholder`, `readonly`.
 *
 * @example
 * const registry = { types: { tags: tagsFieldType } };
 * const field = { key: 'topics', type: 'tags', label: 'Topics' };
 * dynamicFormFromJson({ version: 1, fields: [field] }, registry);
 */
export const tagsFieldType: FieldType<string[], 'fixed'> = {
  component: FwTagsField,
  empty: () => [],
  holds: isTexts,
  props: { suggestions: isTexts, placeholder: isText, readonly: isBoolean },
};

/**
 * `fw-file-field`. Props: `multiple`, `readonly`.
 *
 * @example
 * const registry = { types: { file: fileFieldType } };
 * const field = { key: 'scans', type: 'file', label: 'Scans', props: { multiple: true } };
 * dynamicFormFromJson({ version: 1, fields: [field] }, registry);
 */
export const fileFieldType: FieldType<unknown, 'files'> = {
  component: FwFileField,
  empty: noneOrList,
  holds: (value, { multiple }) =>
    multiple
      ? Array.isArray(value) && value.every((one) => one instanceof File)
      : value === null || value instanceof File,
  props: { multiple: isBoolean, readonly: isBoolean },
};
