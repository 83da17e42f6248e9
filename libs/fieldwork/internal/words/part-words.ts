import { inject, InjectionToken } from '@angular/core';

// English that only one part of the kit says. The part calls `addWords` as it is created, so that
// an app ships only the words of the parts that it uses.

interface Context<P> {
  label: string;
  payload: P;
  date(day: string): string;
  others: readonly string[];
  number(value: number): string;
  time(value: string): string;
  list(items: readonly string[]): string;
  plural(count: number, forms: { one: string; other: string }): string;
}

type Words = Readonly<Record<string, string | ((context: Context<never>) => string)>>;

export const DATE_WORDS: Words = {
  fwWeekday: (c) => `${c.label} has a day of the week that does not fit its date. Check both`,
};

export const NATIVE_INPUT_WORDS: Words = {
  fwDateTime: (c) => `${c.label} must be a real date with a complete time`,
};

export const FILE_WORDS: Words = {
  'ui.noFolders': 'A folder cannot be added. Choose the files in it',
  'ui.readonly': 'Read-only',
};

export const DATE_TIME_WORDS: Words = {
  fwDateMissing: (c) => `${c.label} must include a date`,
  fwTimeMissing: (c) => `${c.label} must include a time`,
  fwTimeSkipped: (c: Context<{ time: string }>) =>
    `${c.label} cannot be ${c.time(c.payload.time)} on that day, because the clocks go forward past it. Enter another time`,
  'ui.date': 'Date',
  'ui.time': 'Time',
  'ui.timeZone': (c: Context<{ name: string }>) => `Time zone: ${c.payload.name}`,
  'ui.timeRepeats': 'This time happens twice on that day, because the clocks go back. Choose which',
  'ui.firstTime': (c: Context<{ name: string }>) => `Before the clocks change (${c.payload.name})`,
  'ui.secondTime': (c: Context<{ name: string }>) => `After the clocks change (${c.payload.name})`,
};

export const SLIDER_WORDS: Words = {
  'ui.clear': 'Clear',
  'ui.clearLabel': (c) => `Clear ${c.label}`,
  'ui.notSet': 'Not set',
};

const codeLength = (c: Context<{ count: number; letters: boolean }>): string =>
  c.plural(
    c.payload.count,
    c.payload.letters
      ? { one: '# letter or digit', other: '# letters or digits' }
      : { one: '# digit', other: '# digits' },
  );

export const CODE_WORDS: Words = {
  fwCode: (c) => `${c.label} must be ${codeLength(c)}`,
  'ui.codeLength': codeLength,
};

export const MASK_WORDS: Words = {
  fwMask: (c) => `${c.label} has characters that do not fit its format. Remove or correct them`,
};

type Counted = Context<{ count: number }>;

export const SUMMARY_WORDS: Words = {
  'ui.summaryMore': (c: Counted) =>
    c.plural(c.payload.count, { one: 'Show # more problem', other: 'Show # more problems' }),
};

type Named = Context<{ names: string[] }>;

const quoted = (c: Named): string => c.list(c.payload.names.map((name) => `“${name}”`));

export const TABLE_WORDS: Words = {
  fwCutDigits: (c: Context<{ text: string }>) =>
    `${c.label} came as “${c.payload.text}”, so the spreadsheet may have cut digits. Show the whole number there, and copy it again`,
  fwFormatChanged: (c) => `${c.label} was entered before the format changed. Check it`,
  fwPasted: (c: Context<{ text: string }>) =>
    `${c.label} cannot be “${c.payload.text}”. Choose its value`,
  'ui.tableActions': 'Actions',
  'ui.tablePasted': (c: Counted) =>
    c.plural(c.payload.count, { one: 'Filled # row.', other: 'Filled # rows.' }),
  'ui.tableRowsLeft': (c: Counted) =>
    c.plural(c.payload.count, {
      one: '# row did not fit, as no more can be added.',
      other: '# rows did not fit, as no more can be added.',
    }),
  'ui.tableCellsLeft': (c: Counted) =>
    c.plural(c.payload.count, {
      one: '# cell did not fit, as there is no column for it.',
      other: '# cells did not fit, as there is no column for them.',
    }),
  'ui.tableSkipped': (c: Counted) =>
    c.plural(c.payload.count, {
      one: 'Skipped # cell that a paste cannot change.',
      other: 'Skipped # cells that a paste cannot change.',
    }),
  'ui.tableUnread': (c: Counted) =>
    c.plural(c.payload.count, {
      one: '# cell could not be read, and needs correcting.',
      other: '# cells could not be read, and need correcting.',
    }),
  'ui.tableTooLong': (c: Counted) =>
    c.plural(c.payload.count, {
      one: 'Nothing was pasted. Paste at most # row at a time.',
      other: 'Nothing was pasted. Paste at most # rows at a time.',
    }),
  'ui.tableInvalid': (c: Counted) =>
    c.plural(c.payload.count, {
      one: '# cell breaks a rule, and needs correcting.',
      other: '# cells break a rule, and need correcting.',
    }),
  'ui.tableGoToError': 'Go to the first error',
  'ui.tablePasting': (c: Counted) =>
    c.plural(c.payload.count, { one: 'Pasting # row…', other: 'Pasting # rows…' }),
  'ui.tableSplit': (c: Context<{ text: string }>) => `Split the lines at each “${c.payload.text}”.`,
  'ui.tableNotSplit': (c: Context<{ text: string }>) =>
    `The lines were not split at each “${c.payload.text}”. To split them, paste them under a row of headers.`,
  'ui.tableBlankRows': (c: Counted) =>
    c.plural(c.payload.count, {
      one: 'Passed over # blank row.',
      other: 'Passed over # blank rows.',
    }),
  'ui.tablePassedOver': (c: Named) => `Passed over as a title, header or total: ${quoted(c)}.`,
  'ui.tableDoubtful': (c: Named) => `Filled in, but may be a title or total: ${quoted(c)}.`,
  'ui.tablePaired': (c: Context<{ text: string; name: string }>) =>
    `Put “${c.payload.text}” under ${c.payload.name}.`,
  'ui.tableNoColumn': (c: Named) => `Found no column for ${quoted(c)}.`,
  'ui.tableNotFilled': (c: Named) => `Pasted nothing into ${c.list(c.payload.names)}.`,
  'ui.tableDateOrder': (c: Context<{ name: string; text: string; when: string }>) =>
    `Read the dates in ${c.payload.name} so that “${c.payload.text}” is ${c.payload.when}.`,
  'ui.tableAmbiguous': (c: Context<{ name: string; text: string }>) =>
    `Check ${c.payload.name}, where “${c.payload.text}” could be read in two ways.`,
  'ui.tableTotals': 'total, totals, subtotal, grand total, sum',
  'ui.tableUndo': 'Undo paste',
  'ui.tableUndone': 'The paste is undone.',
  'ui.tableYes': 'yes, true',
  'ui.tableNo': 'no, false',
};

export const DRAFT_WORDS: Words = {
  'ui.draftFound': (c: Context<{ when: string }>) => `You have a draft, saved ${c.payload.when}`,
  'ui.draftElsewhere': (c: Context<{ when: string }>) =>
    `Another tab has a different draft, saved ${c.payload.when}`,
  'ui.draftJustNow': 'just now',
  'ui.draftWaits': 'No new draft is kept until you choose',
  'ui.draftRestore': 'Restore',
  'ui.draftDiscard': 'Discard',
  'ui.draftRestored': 'Your draft is restored',
  'ui.draftDiscarded': 'The draft is discarded',
  'ui.draftEnterAgain': (c: Context<{ names: string[] }>) =>
    `Enter again what a draft does not keep: ${c.list(c.payload.names)}`,
  'ui.draftLost': (c: Context<{ names: string[] }>) =>
    `These edits could not come back, as their rows or fields have changed or gone: ${c.list(c.payload.names)}`,
  'ui.draftNotKept': 'No draft can be kept here. Finish the form before you leave',
};

export const AUTOSAVE_WORDS: Words = {
  'ui.autosaveUnsaved': 'Unsaved changes',
  'ui.autosaveSaving': 'Saving…',
  'ui.autosaveSaved': 'Changes saved',
  'ui.autosaveRetrying': 'Changes not saved. Trying again soon',
  'ui.autosaveRefused': 'Changes not saved',
};

export const GUARD_WORDS: Words = {
  'ui.leaveUnsaved': 'You have unsaved changes. Leave this page anyway?',
};

export const RECORD_WORDS: Words = {
  fwLoading: 'This is still loading, so it was not sent. Try again in a moment',
  fwLoadFailed: 'This could not be loaded, so it was not sent. Try again',
  fwConflict: 'Someone else has changed the same answers. Choose which to keep, and then try again',
};

export const CONFLICT_WORDS: Words = {
  'ui.conflictsTitle': (c: Counted) =>
    c.plural(c.payload.count, {
      one: 'Someone else has also changed # answer. Choose which to keep',
      other: 'Someone else has also changed # answers. Choose which to keep',
    }),
  'ui.conflictMine': 'Yours',
  'ui.conflictTheirs': 'Theirs',
  'ui.conflictKeepMine': 'Keep yours',
  'ui.conflictUseTheirs': 'Use theirs',
  'ui.conflictRemoved': 'Removed',
  'ui.conflictOrder': (c) => `Order of ${c.label}`,
  'ui.conflictsDone': 'You have chosen for each answer. You can save now',
};

export const VIEW_WORDS: Words = {
  'ui.viewEmpty': 'Not given',
  'ui.viewYes': 'Yes',
  'ui.viewNo': 'No',
  'ui.viewChange': 'Change',
  'ui.viewChangeField': (c) => `Change ${c.label}`,
};

type Limited = Context<{ limit: number }>;

export const SCHEMA_WORDS: Words = {
  fwAbove: (c: Limited) => `${c.label} must be more than ${c.number(c.payload.limit)}`,
  fwBelow: (c: Limited) => `${c.label} must be less than ${c.number(c.payload.limit)}`,
  fwNotAllowed: (c) => `${c.label} is not allowed here. Leave it empty`,
  fwOnlyOne: (c) => `Fill in only one of ${c.list(c.others)}`,
  fwAmbiguous: (c) => `${c.label} is unclear, as the answers fit several choices. Fill in more`,
  fwMismatch: (c) => `${c.label} has answers that are not allowed together. Check them`,
  fwJson: (c) => `${c.label} must be valid JSON. Put text in double quotation marks`,
  'ui.schemaJson': 'Written as JSON',
  'ui.schemaKind': 'Type',
  'ui.schemaEntries': 'Entries',
  'ui.schemaKey': 'Key',
  'ui.schemaValue': 'Value',
  'ui.schemaAdd': (c) => `Add ${c.label}`,
};

type Quoting = Context<{ text: string }>;

const days = (c: Counted): string => c.plural(c.payload.count, { one: '# day', other: '# days' });

export const OPTION_WORDS: Words = {
  fwNotAdded: (c: Quoting) => `“${c.payload.text}” could not be added. Try again`,
  'ui.loading': 'Loading…',
  'ui.notLoaded': 'Not loaded',
  'ui.tryAgain': 'Try again',
  'ui.optionsFailed': 'The options could not be loaded',
  'ui.optionsCleared': (c: Named) => `${c.label} no longer offers ${quoted(c)}. Choose again`,
  'ui.addOption': (c: Quoting) => `Add “${c.payload.text}”`,
};

export const UPLOAD_WORDS: Words = {
  fwUpload: (c: Named) =>
    `${quoted(c)} could not be uploaded. Try again, or remove what has failed`,
  'ui.cancel': 'Cancel',
  'ui.tryAgain': 'Try again',
  'ui.uploading': 'Uploading…',
  'ui.uploaded': 'Uploaded',
  'ui.uploadFailed': 'The upload failed',
  'ui.uploadLost': 'The upload was cut off. Choose the file again',
};

export const CALENDAR_WORDS: Words = {
  fwUnavailable: (c: Context<{ day: string }>) =>
    `${c.date(c.payload.day)} is not available. Choose another day`,
  fwRangeHalf: (c) => `${c.label} must have a first and a last day`,
  fwRangeOrder: (c) => `${c.label} must not end before it starts`,
  fwMinDays: (c: Counted) => `${c.label} must be at least ${days(c)}`,
  fwMaxDays: (c: Counted) => `${c.label} must be at most ${days(c)}`,
  fwMonth: (c: Quoting) => `${c.label} must be a month and a year, such as ${c.payload.text}`,
  'ui.cancel': 'Cancel',
  'ui.calendarFrom': 'From',
  'ui.calendarTo': 'To',
  'ui.calendarPrevious': 'Previous month',
  'ui.calendarNext': 'Next month',
  'ui.calendarMonth': 'Month',
  'ui.calendarYear': 'Year',
  'ui.calendarStart': 'Choose the first day',
  'ui.calendarEnd': (c: Context<{ when: string }>) => `From ${c.payload.when}. Choose the last day`,
};

export const PHONE_WORDS: Words = {
  'ui.phoneCountry': (c) => `Country for ${c.label}`,
};

/** What the parts that an app uses have added to its catalog. */
export interface PartWords {
  /** The last place where a message is looked for. */
  readonly messages: Words;
  /** For the errors of another library: the key and payload by which the catalog knows each. */
  readonly foreignErrors: Map<string, (payload: Record<string, unknown>) => [string, unknown]>;
}

export const PART_WORDS = new InjectionToken<PartWords>('Fieldwork words', {
  factory: () => ({ messages: {}, foreignErrors: new Map() }),
});

/** Call it in an injection context. */
export function addWords(words: Words): void {
  Object.assign(inject(PART_WORDS).messages, words);
}
