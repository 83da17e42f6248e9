export { FwCalendar } from './calendar';
export { FwDateRangeField } from './date-range-field';
export type { RangePreset } from './dialog';
export { FwMonthField } from './month-field';
export { dateRangeFieldType, monthFieldType } from './types';
export { dateRange, unavailableDays, type DateRange } from './validators';
