export { FwConflicts } from './conflicts';
export { editRecord } from './edit/edit-record';
export type {
  Changes,
  Conflict,
  Edited,
  RecordEdit,
  RecordOptions,
  RecordState,
} from './edit/types';
export { FwAnswers } from './view/answers';
export { FwMode, type Mode } from './view/mode';
export { FwRecordParts } from './imports';
