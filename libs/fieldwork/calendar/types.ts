import type { FieldType } from 'ngx-fieldwork/dynamic';
import { FwDateRangeField } from './date-range-field';
import { FwMonthField, monthOf } from './month-field';
import { rangeIn, type DateRange } from './validators';

const isBoolean = (value: unknown): boolean => typeof value === 'boolean';

/**
 * `fw-date-range-field`, for forms from data. Props: `presets`, `readonly`.
 *
 * @example
 * const registry = { types: { dateRange: dateRangeFieldType } };
 */
export const dateRangeFieldType: FieldType<DateRange | null, 'fixed'> = {
  component: FwDateRangeField,
  empty: () => null,
  holds: (value) => value === null || !!rangeIn(value),
  props: { presets: (value) => Array.isArray(value) && value.every(rangeIn), readonly: isBoolean },
};

/**
 * `fw-month-field`, for forms from data. Props: `autocomplete`, `readonly`.
 *
 * @example
 * const registry = { types: { month: monthFieldType } };
 */
export const monthFieldType: FieldType<string, 'fixed'> = {
  component: FwMonthField,
  empty: () => '',
  holds: (value) => value === '' || monthOf(value) === value,
  props: { autocomplete: (value) => typeof value === 'string', readonly: isBoolean },
};
