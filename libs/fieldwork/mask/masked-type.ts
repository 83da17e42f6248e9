import type { FieldType } from 'ngx-fieldwork/dynamic';
import { FwTextField } from 'ngx-fieldwork/fields';
import { FwMask } from './mask';
import { optionsFor } from './pattern';

const isText = (value: unknown): value is string => typeof value === 'string';

/**
 * `fw-text-field` with a mask, for descriptions. Props: `fwMask`, `inputmode`, `autocomplete`,
 * `placeholder`, `readonly`.
 *
 * @example
 * const registry = { types: { masked: maskedFieldType } };
 * const field = { key: 'zip', type: 'masked', label: 'ZIP', props: { fwMask: '#####' } };
 * dynamicFormFromJson({ version: 1, fields: [field] }, registry);
 */
export const maskedFieldType: FieldType<string, 'fixed'> = {
  component: FwTextField,
  directives: { fwMask: FwMask },
  empty: () => '',
  holds: isText,
  props: {
    fwMask: (value) => isText(value) && value.length <= 200 && !!optionsFor(value),
    inputmode: isText,
    autocomplete: isText,
    placeholder: isText,
    readonly: (value) => typeof value === 'boolean',
  },
  requiredProps: ['fwMask'],
};
