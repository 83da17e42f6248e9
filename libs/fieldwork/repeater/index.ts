export { FwRepeater } from './repeater';
export { FwRow, type RowContext } from './row';
export { RowArray } from './row-array';
