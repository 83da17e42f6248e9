import { FwRepeater } from './repeater';
import { FwRow } from './row';
import { FwRowActions, FwRowAdd, FwRowMove, FwRowRemove } from './row-buttons';
import { FwColumn } from './table/column';

/**
 * The repeater, with its rows, columns and buttons, for a component's `imports`.
 *
 * @example
 * imports: [ReactiveFormsModule, FwFields, FwRepeaterParts]
 */
export const FwRepeaterParts: readonly [
  typeof FwRepeater,
  typeof FwRow,
  typeof FwRowActions,
  typeof FwRowAdd,
  typeof FwRowMove,
  typeof FwRowRemove,
  typeof FwColumn,
] = [FwRepeater, FwRow, FwRowActions, FwRowAdd, FwRowMove, FwRowRemove, FwColumn];
