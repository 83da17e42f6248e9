import * as d from 'ngx-fieldwork/dynamic';
import * as v from 'ngx-fieldwork/validators';

/** All that a description may name. Nothing else is shipped. */
export const registry: d.Registry = {
  types: {
    text: d.textFieldType,
    textarea: d.textareaFieldType,
    number: d.numberFieldType,
    date: d.dateFieldType,
    select: d.selectFieldType,
    radio: d.radioFieldType,
    checkbox: d.checkboxFieldType,
    repeater: d.repeaterType,
  },
  validators: {
    required: v.required,
    email: v.email,
    pattern: v.pattern,
    minLength: v.minLength,
    maxLength: v.maxLength,
    range: v.range,
    minItems: v.minItems,
    maxItems: v.maxItems,
  },
};
