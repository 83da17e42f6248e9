// What the package's entry points share. Not public API: any of it may change in any release.

export {
  labelOfValue,
  recordOf,
  toOptions,
  type Given,
  type Labeller,
  type Picker,
} from './choices/given';
export { optionInCell, optionsInCell } from './choices/named';
export {
  hasStatus,
  OptionSource,
  OptionsStatus,
  type LoadState,
  type Options,
} from './choices/option-source';
export {
  heldOptions,
  keyOf,
  NothingChosen,
  OptionIndex,
  ownLabelOf,
  sameOption,
  valuesIn,
  type Held,
  type Naming,
  type OptionKey,
} from './choices/options';

export { addKeptError, removeKeptError } from './controls/added-errors';
export { childrenOf, lineage, nameOf, subtree } from './controls/control-tree';
export { holdValidation } from './controls/defer-validation';
export { dayLimitOf, type DayLimit } from './controls/day-limit';
export {
  COUNT,
  demand,
  forCode,
  forText,
  forType,
  limitOf,
  type Kind,
  type Limit,
} from './controls/limits';
export {
  addNotes,
  currentNotes,
  note,
  takingNotes,
  withoutNotes,
  type Notes,
} from './controls/run';
export { isSwitchedOff, sentValue } from './controls/sent-value';
export { Probe, probeOf } from './controls/trial';
export {
  attachValidator,
  errorsWouldChange,
  followSignals,
  resumeChecks,
  trackRuns,
} from './controls/validation';
export { invalidate, listen, tracked, watch } from './controls/watch';

export { CalendarButton } from './dates/calendar-button';
export { DateCodec } from './dates/date-codec';
export { DayPicker, type DayRequest } from './dates/day-picker';
export { clockTime, longDate } from './dates/long-date';
export { isPlausibleYear } from './dates/local-calendar';
export { comparable, monthIn, vocabularyOf, wordsIn } from './dates/month-names';

export { Binding } from './engines/binding';
export { candidatesIn, controlOn, followPlainForm, takeOverForm } from './engines/directives';
export { editorOf, followDisabling, makeRow, writeValues, type CellEdit } from './engines/editor';
export { FieldNode, type FieldCheck } from './engines/field-node';
export { hasParts, type SignalField } from './engines/field-state';
export { countAsMissing, countsAsMissing } from './engines/missing';
export { fieldNodeOf, nodeOf } from './engines/node-of';

export { intercept, setInput } from './intercept';
export { keepLazyCode, lazyCode, withLazyCode, type LazyCode } from './lazy-code';

export { gather, type Drawing, type KeyedDrawing, type TextFor } from './state/drawing';
export { AS_CONTAINER, CONTAINER, elementsAround, inPageOrder } from './page/containers';
export {
  addDescriber,
  describersOf,
  FieldAccessor,
  JOIN_ROW,
  MODE,
  partIds,
  TextMask,
  type CellField,
  type CellReading,
} from './page/field-hooks';
export { afterRemoval, focusAfterRender, focusInside, isFirefox, REVEAL } from './page/focus';
export { NEXT_ID } from './page/ids';
export { inputIn, labelOfInput, textOf } from './page/input-label';
export { onLeave } from './page/leave';
export {
  addContainer,
  containersOf,
  flushPlaces,
  labelOf,
  movePlace,
  placesOf,
  standInFor,
  READ_BY_FOCUS,
  toWords,
  type Place,
  type StandIn,
} from './page/places';
export { EarlyText, hasMovedOn, isReplayed, Press, PressGuard, preventDefault } from './page/press';
export { RESTORABLE } from './page/restored';
export { rewriteInputs } from './page/rewrite-inputs';
export { filesIn } from './page/transfer';
export { noteImported, warnOfUnimported } from './page/unimported';

export { type PasswordRule } from './state/constraints';
export { fieldNotesOf, shareShownZone, shownZone, type OwnShape } from './state/field-notes';
export {
  errorList,
  isInUse,
  nodesAround,
  nodesIn,
  prepareSubmit,
  type Entry,
  type Errors,
  type FormNode,
  type NodeError,
  type RecordChange,
  type RecordLink,
} from './state/node';
export { bump, trackReads } from './state/signals';

export { commitEdits, FormSubmitter, SIGNAL_FORM, verdictOn } from './submit/form-submitter';
export { type Problem } from './submit/problems';
export { Report, type Steps } from './submit/report';
export {
  followSubmissions,
  REFUSAL_READER,
  showRefusals,
  Submission,
  type Failure,
} from './submit/submission';

export { fold } from './values/fold';
export { graphemes } from './values/graphemes';
export {
  dayOf,
  dayOfDate,
  isIsoDate,
  isIsoTime,
  isUtcDay,
  localToday,
  NUMERIC_DATE,
  timeOf,
  toIsoDate,
} from './values/iso';
export { jsonSchemaOf } from './values/json-schema-of';
export { isDecimalText, nearestSteps, withoutDust } from './values/numbers';
export { addressIn, freeText, phoneIn, plainText, visible } from './values/pasted';
export { isEmpty, isPlain, listOf, membersOf, same, sameItems } from './values/same';
export { instantOf, Zone } from './values/zones';

export { forIntl, injectLocale, PROVIDED_LOCALE } from './words/locale';
export {
  addWords,
  AUTOSAVE_WORDS,
  CALENDAR_WORDS,
  CODE_WORDS,
  CONFLICT_WORDS,
  DATE_TIME_WORDS,
  DATE_WORDS,
  DRAFT_WORDS,
  FILE_WORDS,
  GUARD_WORDS,
  MASK_WORDS,
  NATIVE_INPUT_WORDS,
  OPTION_WORDS,
  PART_WORDS,
  PHONE_WORDS,
  RECORD_WORDS,
  SCHEMA_WORDS,
  SLIDER_WORDS,
  SUMMARY_WORDS,
  TABLE_WORDS,
  UPLOAD_WORDS,
  VIEW_WORDS,
  type PartWords,
} from './words/part-words';
export {
  afterLabel,
  capitalise,
  isCode,
  isListable,
  sentences,
  typeNames,
  unmetRules,
} from './words/phrases';
