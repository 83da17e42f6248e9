export { FwCardRepeater } from './card-repeater';
export { FwRepeater } from './repeater';
export { FwRow, type RowContext } from './row';
export { FwRowActions, FwRowAdd, FwRowMove, FwRowRemove } from './row-buttons';
export { FwColumn } from './table/column';
export { rowArray } from './row-array';
export { FwRepeaterParts } from './imports';
