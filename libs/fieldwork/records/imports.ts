import { FwConflicts } from './conflicts';
import { FwAnswers } from './view/answers';
import { FwMode } from './view/mode';

/**
 * `[fwMode]`, the conflicts and the answers, for a component's `imports`.
 *
 * @example
 * imports: [ReactiveFormsModule, FwFields, FwRecordParts]
 */
export const FwRecordParts: readonly [typeof FwConflicts, typeof FwAnswers, typeof FwMode] = [
  FwConflicts,
  FwAnswers,
  FwMode,
];
