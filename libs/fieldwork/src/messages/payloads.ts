import type { ValidationErrors } from '@angular/forms';

/** The rules of a password policy that a value breaks, each with the number that it asks for. */
export interface UnmetPasswordRules {
  minLength?: number;
  maxLength?: number;
  letters?: number;
  upper?: number;
  lower?: number;
  digits?: number;
  symbols?: number;
  maxRepeat?: number;
  /** The characters in the value that the policy does not allow. */
  allowed?: string[];
  deny?: true;
}

/** The errors that Angular's validators and the kit raise, by key. */
export interface KitPayloads {
  required: true;
  email: true;
  minlength: { requiredLength: number; actualLength: number };
  maxlength: { requiredLength: number; actualLength: number };
  min: { min: number; actual: unknown };
  max: { max: number; actual: unknown };
  pattern: { requiredPattern: string; actualValue: unknown };

  /** On a form whose record is not there yet, could not be fetched, or has conflicts. */
  fwLoading: true;
  fwLoadFailed: true;
  fwConflict: true;

  /** From a JSON Schema: a number is not above, or not below, an exclusive limit. */
  fwAbove: { limit: number };
  fwBelow: { limit: number };
  /** A member that the schema forbids. */
  fwNotAllowed: true;
  /** Several members are filled in, of which the schema allows one. */
  fwOnlyOne: true;
  /** On a choice of shapes: the answers fit another branch of a `oneOf` too. */
  fwAmbiguous: true;
  /** The schema refuses a value by a rule that no other key describes, such as `contains`. */
  fwMismatch: true;
  /** Inside `parse`: text that is not JSON. */
  fwJson: true;

  /** The first day of the value that `unavailableDays` refuses. */
  fwUnavailable: { day: string };
  /** A range of days with only one end, with its ends the wrong way round, or of the wrong length. */
  fwRangeHalf: true;
  fwRangeOrder: true;
  fwMinDays: { count: number };
  fwMaxDays: { count: number };
  /** Inside `parse`: text that is no month. `text` is an example. */
  fwMonth: { text: string };
  /** Inside `parse`: the files that are not stored. */
  fwUpload: { names: string[] };
  /** Inside `parse`: a combobox's `create` has failed for this text. */
  fwNotAdded: { text: string };

  wrongType: { expected: 'text' | 'list' | 'file' | 'other' };
  noWhitespace: true;
  /** The first few characters that may not be used. */
  characters: { characters: string[] };
  oneOf: { values: readonly unknown[] };
  noneOf: { actual: unknown };
  forbiddenWords: { words: string[] };
  password: UnmetPasswordRules;

  numeric: true;
  integer: true;
  range: { min: number; max: number; actual: unknown };
  /** `below` and `above` are the nearest values that are on a step. */
  step: { step: number; below: number; above: number };

  date: true;
  minDate: { min: string; actual: string };
  maxDate: { max: string; actual: string };
  minAge: { min: number; actual: number };
  time: true;
  minTime: { min: string; actual: string };
  maxTime: { max: string; actual: string };

  emailDomain: { domains: readonly string[] };
  emailSuggestion: { suggestion: string };
  url: { protocols: readonly string[] };
  uuid: true;
  ip: { version?: 4 | 6 };
  iban: { reason: 'format' | 'country' | 'length' | 'checksum' };
  creditCard: { reason: 'format' | 'length' | 'checksum' };
  /** The names of the brands that are accepted. */
  cardBrand: { brands: string[] };
  cardExpiry: { reason: 'format' | 'expired' };
  cardSecurityCode: { lengths: number[] };
  phone: true;

  minItems: { min: number; actual: number };
  maxItems: { max: number; actual: number };
  /** `first` is the index of the row that this one repeats. */
  unique: { first: number };
  maxFileSize: { max: number; files: string[] };
  fileType: { accept: readonly string[]; files: string[] };

  matches: true;
  differs: true;
  /** `limit` is the other control's value. `numeric` tells numbers from dates and times. */
  before: { limit: unknown; orSame: boolean; numeric: boolean };
  after: { limit: unknown; orSame: boolean; numeric: boolean };
  atLeastOne: true;

  schema: { messages: string[] };
  remoteFailed: { reason: 'error' | 'empty' | 'timeout' | 'aborted' };
  server: { messages: string[] };
  /** The items of a list that fail `eachItem`. The errors of the first are shown, under its name. */
  fwItems: { index: number; value: unknown; errors: ValidationErrors }[];
  /** Text that a field could not read. It holds the errors that say why, and those are shown. */
  parse: ValidationErrors;
  /** This and the rest stand inside `parse`, as may `numeric`, `date` and `time`. */
  numberFormat: true;
  numberPrecision: true;
  dateFormat: true;
  dateIncomplete: true;
  dateYear: true;
  noOption: true;
  /** A date whose day of the week is not that of its day. */
  fwWeekday: true;
  /** A date-time field with only its time, or only its date. */
  fwDateMissing: true;
  fwTimeMissing: true;
  /** A time that the clocks skip on that day, as `HH:mm`. */
  fwTimeSkipped: { time: string };
  /** Text that is not a code of `count` characters. */
  fwCode: { count: number; letters: boolean };
  /** Text that a mask could take only by dropping some of it. */
  fwMask: true;
  /** Text pasted into a table's cell that has no box to keep it in, such as a select or a checkbox. */
  fwPasted: { text: string };
  /** A number that was pasted into a table as a spreadsheet shortens it, such as `1.23E+11`. */
  fwCutDigits: { text: string };
  /** Text in a table that was refused in one locale, and would be a value in the new one. */
  fwFormatChanged: true;
  /** A native date-time input that is half filled in. */
  fwDateTime: true;
}

/**
 * Every error key with its payload. Add your own, and their messages are checked by the compiler.
 *
 * @example
 * declare module 'ngx-fieldwork' {
 *   interface ErrorPayloads {
 *     taken: { suggestion: string };
 *   }
 * }
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- apps merge their keys into it
export interface ErrorPayloads extends KitPayloads {}

/** The interface text that is not an error, with what each piece is told. */
export interface TextPayloads {
  'ui.requiredMarker': undefined;
  'ui.optionalMarker': undefined;
  'ui.checking': undefined;
  /** Stands in for the label of a control that has neither label nor name. */
  'ui.thisField': undefined;
  'ui.thisForm': undefined;
  'ui.otherField': undefined;
  /** For an error that has no message. */
  'ui.unknownError': undefined;
  'ui.summaryTitle': { count: number };
  /** The button under a summary's first lines. `count` is the number of the rest. */
  'ui.summaryMore': { count: number };
  'ui.submitFailed': undefined;
  /** For a 409 or a 412 whose body has no message for people. */
  'ui.conflict': undefined;
  /** The server answered 401. */
  'ui.signIn': undefined;
  /** The server answered 403. */
  'ui.notAllowed': undefined;
  'ui.conflictsTitle': { count: number };
  'ui.conflictMine': undefined;
  'ui.conflictTheirs': undefined;
  'ui.conflictKeepMine': undefined;
  'ui.conflictUseTheirs': undefined;
  /** In place of a row that one side has removed. */
  'ui.conflictRemoved': undefined;
  /** Names a conflict about the order of a list's rows. The label is the list's. */
  'ui.conflictOrder': undefined;
  'ui.conflictsDone': undefined;
  /** In place of an empty value that is shown as text. */
  'ui.viewEmpty': undefined;
  'ui.viewYes': undefined;
  'ui.viewNo': undefined;
  /** A link in `fw-answers`, and its name for screen readers, which must begin with that text. */
  'ui.viewChange': undefined;
  'ui.viewChangeField': undefined;
  /** In a form from a schema: the hint of a part that is edited as JSON. */
  'ui.schemaJson': undefined;
  /** The label of a choice of shapes. */
  'ui.schemaKind': undefined;
  /** The labels of a map's rows, and of the two fields in each. */
  'ui.schemaEntries': undefined;
  'ui.schemaKey': undefined;
  'ui.schemaValue': undefined;
  /** The box that brings an object which is drawn on demand. The label is the object's. */
  'ui.schemaAdd': undefined;
  /** Options are on their way. It also stands for a value whose label is. */
  'ui.loading': undefined;
  /** Stands for a value whose label could not be fetched. */
  'ui.notLoaded': undefined;
  'ui.tryAgain': undefined;
  'ui.cancel': undefined;
  'ui.optionsFailed': undefined;
  /** `names` are the values that were taken off, as they no longer fit. */
  'ui.optionsCleared': { names: string[] };
  'ui.addOption': { text: string };
  'ui.uploading': undefined;
  'ui.uploaded': undefined;
  'ui.uploadFailed': undefined;
  /** On a file whose upload was ended by a reload. */
  'ui.uploadLost': undefined;
  /** The names of a range's two boxes. */
  'ui.calendarFrom': undefined;
  'ui.calendarTo': undefined;
  'ui.calendarPrevious': undefined;
  'ui.calendarNext': undefined;
  'ui.calendarMonth': undefined;
  'ui.calendarYear': undefined;
  /** What to pick next in a range's calendar. `when` is the first day, in words. */
  'ui.calendarStart': undefined;
  'ui.calendarEnd': { when: string };
  'ui.phoneCountry': undefined;
  /** A slider's button, and its name for screen readers, which must include that text. */
  'ui.clear': undefined;
  'ui.clearLabel': undefined;
  'ui.show': undefined;
  'ui.hide': undefined;
  'ui.showLabel': undefined;
  'ui.hideLabel': undefined;
  'ui.capsLock': undefined;
  'ui.passwordRule': { rule: keyof UnmetPasswordRules; count: number };
  'ui.ruleMet': undefined;
  'ui.ruleUnmet': undefined;
  'ui.rulesMet': { met: number; total: number };
  'ui.strength': { score: 0 | 1 | 2 | 3 | 4 };
  'ui.required': undefined;
  /** How a screen reader is told of the fixed text before a text field's input. */
  'ui.prefix': { name: string };
  'ui.charactersLeft': { count: number };
  'ui.charactersOver': { count: number };
  /** What stands for each part in a date's format hint. */
  'ui.day': undefined;
  'ui.month': undefined;
  'ui.year': undefined;
  'ui.openPicker': undefined;
  /** The names of a date-time field's two inputs. */
  'ui.date': undefined;
  'ui.time': undefined;
  'ui.timeZone': { name: string };
  'ui.timeRepeats': undefined;
  /** The two meanings of a repeated time. `name` is the offset, such as GMT+2. */
  'ui.firstTime': { name: string };
  'ui.secondTime': { name: string };
  /** What a slider with no value shows and speaks. */
  'ui.notSet': undefined;
  'ui.codeLength': { count: number; letters: boolean };
  'ui.chooseFile': undefined;
  'ui.chooseFiles': undefined;
  'ui.oneFileOnly': undefined;
  'ui.noFolders': undefined;
  /** Describes an input that has no read-only state of its own. */
  'ui.readonly': undefined;
  'ui.fileSize': { bytes: number };
  'ui.fileTooLarge': undefined;
  'ui.fileWrongType': undefined;
  'ui.remove': undefined;
  'ui.removeItem': { name: string };
  'ui.added': { names: string[] };
  'ui.removed': { name: string };
  'ui.showOptions': undefined;
  'ui.searching': undefined;
  'ui.searchFailed': undefined;
  'ui.typeToSearch': undefined;
  'ui.noResults': undefined;
  'ui.results': { count: number };
  /** A row's name: `label` is what the repeater calls a row, or else `ui.row`. */
  'ui.rowName': { number: number };
  'ui.row': undefined;
  'ui.addRow': undefined;
  'ui.moveUp': { name: string };
  'ui.moveDown': { name: string };
  'ui.moved': { name: string; position: number; count: number };
  /** A line of the summary, with the names of its rows from the outside in. */
  'ui.inRow': { rows: string[]; message: string };
  /** The header of the column that has each row's buttons. */
  'ui.tableActions': undefined;
  /** What came of a paste. These are whole sentences, and several may follow each other. */
  'ui.tablePasted': { count: number };
  'ui.tableRowsLeft': { count: number };
  'ui.tableCellsLeft': { count: number };
  'ui.tableSkipped': { count: number };
  'ui.tableUnread': { count: number };
  'ui.tableInvalid': { count: number };
  'ui.tableBlankRows': { count: number };
  /** `text` is the comma or semicolon. */
  'ui.tableSplit': { text: string };
  'ui.tableNotSplit': { text: string };
  /** `names` are the texts of the rows that were left out, or that were kept in doubt. */
  'ui.tablePassedOver': { names: string[] };
  'ui.tableDoubtful': { names: string[] };
  /** The pasted header `text` was given the column `name`. */
  'ui.tablePaired': { text: string; name: string };
  /** `names` are the pasted headers that have no column. */
  'ui.tableNoColumn': { names: string[] };
  /** `names` are the columns that no pasted header names. */
  'ui.tableNotFilled': { names: string[] };
  /** In the column `name`, the pasted date `text` was read as the day `when`, which is in words. */
  'ui.tableDateOrder': { name: string; text: string; when: string };
  'ui.tableAmbiguous': { name: string; text: string };
  /** Shows while a long paste runs. `count` is its number of rows. */
  'ui.tablePasting': { count: number };
  'ui.tableGoToError': undefined;
  /** Never shown: the words, between commas, that start a pasted row of totals. */
  'ui.tableTotals': undefined;
  /** `count` is the most rows that one paste may have. */
  'ui.tableTooLong': { count: number };
  'ui.tableUndo': undefined;
  'ui.tableUndone': undefined;
  /** Never shown: the words, between commas, by which a pasted cell ticks or clears a checkbox. */
  'ui.tableYes': undefined;
  'ui.tableNo': undefined;
  'ui.progress': undefined;
  'ui.stepOf': { number: number; count: number };
  'ui.back': undefined;
  'ui.next': undefined;
  'ui.submit': undefined;
  /** `when` is from `Intl.RelativeTimeFormat`, such as "5 minutes ago" or "yesterday". */
  'ui.draftFound': { when: string };
  'ui.draftElsewhere': { when: string };
  /** The `when` of a draft that is less than a minute old. */
  'ui.draftJustNow': undefined;
  'ui.draftWaits': undefined;
  'ui.draftRestore': undefined;
  'ui.draftDiscard': undefined;
  'ui.draftRestored': undefined;
  'ui.draftDiscarded': undefined;
  /** `names` are the labels of the fields that are never stored. */
  'ui.draftEnterAgain': { names: string[] };
  /** `names` are the draft's edits to rows that the record no longer has, such as "Item: Pen". */
  'ui.draftLost': { names: string[] };
  'ui.draftNotKept': undefined;
  'ui.autosaveUnsaved': undefined;
  'ui.autosaveSaving': undefined;
  'ui.autosaveSaved': undefined;
  'ui.autosaveRetrying': undefined;
  'ui.autosaveRefused': undefined;
  'ui.leaveUnsaved': undefined;
}
