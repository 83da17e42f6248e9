export { FwRepeater } from './repeater';
export { FwRow, type RowContext } from './row';
export { rowArray } from './row-array';
