export { FwCardRepeater } from './card-repeater';
export { FwRepeater } from './repeater';
export { FwRow, type RowContext } from './row';
export { FwColumn } from './table/column';
export { rowArray } from './row-array';
