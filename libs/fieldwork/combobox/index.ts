export { FwComboboxField } from './combobox-field';
export type { OptionSearch } from './matches';
