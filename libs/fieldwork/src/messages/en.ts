import {
  AUTOSAVE_WORDS,
  CALENDAR_WORDS,
  CODE_WORDS,
  CONFLICT_WORDS,
  DATE_TIME_WORDS,
  DATE_WORDS,
  DRAFT_WORDS,
  FILE_WORDS,
  GUARD_WORDS,
  isListable,
  MASK_WORDS,
  NATIVE_INPUT_WORDS,
  OPTION_WORDS,
  PHONE_WORDS,
  RECORD_WORDS,
  SCHEMA_WORDS,
  sentences,
  SLIDER_WORDS,
  SUMMARY_WORDS,
  TABLE_WORDS,
  typeNames,
  UPLOAD_WORDS,
  VIEW_WORDS,
} from 'ngx-fieldwork/internal';
import type { Catalog, MessageContext } from './catalog';
import type { Formatters } from './formatters';
import type { KitPayloads, UnmetPasswordRules } from './payloads';

const quoted = (items: readonly unknown[]): string[] => items.map((item) => `“${item}”`);

const COUNTED = {
  letters: 'letter',
  upper: 'capital letter',
  lower: 'lowercase letter',
  digits: 'digit',
  symbols: 'symbol',
} as const;

const count = ({ plural }: Formatters, n: number, noun: string): string =>
  plural(n, { one: `# ${noun}`, other: `# ${noun}s` });

const order = (c: MessageContext<KitPayloads['before']>, [right, wrong]: string[]): string =>
  `${c.label} must ${c.payload.orSame ? `not be ${wrong}` : `be ${right}`} ${c.others[0]}`;

function passwordMessage(c: MessageContext<UnmetPasswordRules>): string {
  const { label, payload: unmet } = c;
  if (unmet.minLength) return `${label} must be at least ${count(c, unmet.minLength, 'character')}`;
  if (unmet.maxLength) return `${label} must be at most ${count(c, unmet.maxLength, 'character')}`;
  if (unmet.allowed) return `${label} must not contain ${c.list(quoted(unmet.allowed), 'or')}`;
  if (unmet.deny) return `${label} is too easy to guess. Choose another`;
  if (unmet.maxRepeat) {
    return `${label} must not have a character more than ${count(c, unmet.maxRepeat, 'time')} in a row`;
  }
  const missing = Object.entries(COUNTED).flatMap(([rule, noun]) => {
    const needed = unmet[rule as keyof typeof COUNTED];
    return needed ? count(c, needed, noun) : [];
  });
  return missing.length ? `${label} must contain at least ${c.list(missing)}` : '';
}

/** The English that every app ships. The rest comes with the part that says it. */
export const baseEnglish: Catalog = {
  required: (c) => `${c.label} is required`,
  email: (c) => `${c.label} must be in the form name@example.com`,
  minlength: (c) =>
    `${c.label} must be at least ${count(c, c.payload.requiredLength, 'character')}`,
  maxlength: (c) => `${c.label} must be at most ${count(c, c.payload.requiredLength, 'character')}`,
  min: (c) => `${c.label} must be ${c.number(c.payload.min)} or more`,
  max: (c) => `${c.label} must be ${c.number(c.payload.max)} or less`,
  pattern: (c) => `${c.label} is not in the expected format`,

  wrongType: (c) => `${c.label} holds the wrong kind of value. Enter it again`,
  noWhitespace: (c) => `${c.label} must not contain spaces`,
  characters: (c) => `${c.label} must not contain ${c.list(quoted(c.payload.characters), 'or')}`,
  oneOf: (c) =>
    `${c.label} must be ${isListable(c.payload.values) ? c.list(quoted(c.payload.values), 'or') : 'one of the allowed values'}`,
  noneOf: (c) => `${c.label} is not available. Choose another`,
  forbiddenWords: (c) => `${c.label} must not contain ${c.list(quoted(c.payload.words), 'or')}`,
  password: passwordMessage,

  numeric: (c) => `${c.label} must be a number`,
  integer: (c) => `${c.label} must be a whole number`,
  range: (c) => `${c.label} must be from ${c.number(c.payload.min)} to ${c.number(c.payload.max)}`,
  step: (c) =>
    `${c.label} must be in steps of ${c.number(c.payload.step)}, such as ${c.number(c.payload.below)} or ${c.number(c.payload.above)}`,

  date: (c) => `${c.label} must be a real date`,
  minDate: (c) => `${c.label} must be ${c.date(c.payload.min)} or later`,
  maxDate: (c) => `${c.label} must be ${c.date(c.payload.max)} or earlier`,
  minAge: (c) => `${c.label} must be at least ${count(c, c.payload.min, 'year')} ago`,
  time: (c) => `${c.label} must be a complete time`,
  minTime: (c) => `${c.label} must be ${c.time(c.payload.min)} or later`,
  maxTime: (c) => `${c.label} must be ${c.time(c.payload.max)} or earlier`,

  emailDomain: (c) => `${c.label} must be an address at ${c.list(c.payload.domains, 'or')}`,
  emailSuggestion: (c) => `Did you mean ${c.payload.suggestion}?`,
  url: (c) => `${c.label} must be in the form ${c.payload.protocols[0]}://example.com`,
  uuid: (c) => `${c.label} must be a UUID`,
  ip: (c) => `${c.label} must be an IP${c.payload.version ? `v${c.payload.version}` : ''} address`,
  iban: (c) =>
    c.payload.reason === 'checksum'
      ? `${c.label} has a typing mistake. Check each character`
      : `${c.label} must be a complete IBAN, starting with its country code`,
  creditCard: (c) =>
    c.payload.reason === 'checksum'
      ? `${c.label} has a typing mistake. Check each digit`
      : `${c.label} must be the long number on the card`,
  cardBrand: (c) => `${c.label} must be from ${c.list(c.payload.brands, 'or')}`,
  cardExpiry: (c) =>
    c.payload.reason === 'expired'
      ? `${c.label} must not be in the past`
      : `${c.label} must be in the form MM/YY`,
  cardSecurityCode: (c) =>
    `${c.label} must be ${c.list(c.payload.lengths.map(c.number), 'or')} digits`,
  phone: (c) =>
    `${c.label} must be a real phone number. From abroad, start with + and the country code`,

  minItems: (c) => `${c.label} must have at least ${count(c, c.payload.min, 'item')}`,
  maxItems: (c) => `${c.label} must have at most ${count(c, c.payload.max, 'item')}`,
  unique: (c) => `${c.label} must not repeat row ${c.number(c.payload.first + 1)}`,
  maxFileSize: (c) =>
    `${c.list(quoted(c.payload.files))} must be ${c.fileSize(c.payload.max)} or smaller`,
  fileType: (c) =>
    `${c.list(quoted(c.payload.files))} must be of type ${c.list(typeNames(c.payload.accept), 'or')}`,

  matches: (c) => `${c.label} must match ${c.others[0]}`,
  differs: (c) => `${c.label} must differ from ${c.others[0]}`,
  before: (c) => order(c, c.payload.numeric ? ['less than', 'more than'] : ['before', 'after']),
  after: (c) => order(c, c.payload.numeric ? ['more than', 'less than'] : ['after', 'before']),
  atLeastOne: (c) =>
    c.others.length
      ? `Fill in ${c.list(c.others, 'or')}`
      : `${c.label} must have at least one entry`,

  schema: sentences,
  remoteFailed: (c) => `${c.label} could not be checked. Submit the form to try again`,
  server: sentences,

  numberFormat: (c) => `${c.label} must be a number written like ${c.number(12345.6)}`,
  numberPrecision: (c) => `${c.label} has too many digits to be kept exactly`,
  dateFormat: (c) => `${c.label} must be a date written like ${c.date('2025-12-31', 'numeric')}`,
  dateIncomplete: (c) => `${c.label} must include a day, a month and a year`,
  dateYear: (c) => `${c.label} must include a year of four digits`,
  noOption: (c) => `${c.label} must be chosen from the list`,

  'ui.language': 'en',
  'ui.requiredMarker': '*',
  'ui.optionalMarker': '(optional)',
  'ui.checking': 'Checking…',
  'ui.thisField': 'This field',
  'ui.thisForm': 'This form',
  'ui.otherField': 'the other field',
  'ui.unknownError': (c) => `${c.label} was not accepted. Check it and try again`,
  'ui.summaryTitle': (c) =>
    c.plural(c.payload.count, { one: 'There is a problem', other: 'There are # problems' }),
  'ui.submitFailed': 'The form could not be sent. Your answers are still here, so try again',
  'ui.conflict': 'Someone else has changed this, so it was not saved. Your answers are still here',
  'ui.signIn':
    'You are signed out, so this was not saved. Sign in again. Your answers are still here',
  'ui.notAllowed': 'You are not allowed to do this, so it was not saved',
  'ui.show': 'Show',
  'ui.hide': 'Hide',
  'ui.showLabel': (c) => `Show ${c.label}`,
  'ui.hideLabel': (c) => `Hide ${c.label}`,
  'ui.capsLock': 'Caps Lock is on',
  'ui.passwordRule': (c) => {
    const { rule, count: n } = c.payload;
    if (rule === 'minLength') return `At least ${count(c, n, 'character')}`;
    if (rule === 'maxLength') return `At most ${count(c, n, 'character')}`;
    if (rule === 'maxRepeat') return `No character more than ${count(c, n, 'time')} in a row`;
    if (rule === 'allowed') return 'Only allowed characters';
    if (rule === 'deny') return 'Not easy to guess';
    return `At least ${count(c, n, COUNTED[rule])}`;
  },
  'ui.ruleMet': 'Done:',
  'ui.ruleUnmet': 'Still needed:',
  'ui.rulesMet': (c) => `${c.number(c.payload.met)} of ${count(c, c.payload.total, 'rule')} met`,
  'ui.strength': (c) =>
    `Strength: ${['very weak', 'weak', 'fair', 'strong', 'very strong'][c.payload.score]}`,
  'ui.required': 'Required',
  'ui.prefix': (c) => `Preceded by ${c.payload.name}`,
  'ui.charactersLeft': (c) => `${count(c, c.payload.count, 'character')} left`,
  'ui.charactersOver': (c) => `${count(c, c.payload.count, 'character')} too many`,
  'ui.day': 'DD',
  'ui.month': 'MM',
  'ui.year': 'YYYY',
  'ui.openPicker': (c) => `Open the calendar for ${c.label}`,
  'ui.chooseFile': 'Choose a file, or drop it here',
  'ui.chooseFiles': 'Choose files, or drop them here',
  'ui.oneFileOnly': 'Only one file fits here. Choose the one you want',
  'ui.fileSize': (c) => c.fileSize(c.payload.bytes),
  'ui.fileTooLarge': 'Too large',
  'ui.fileWrongType': 'Wrong type',
  'ui.remove': 'Remove',
  'ui.removeItem': (c) => `Remove ${c.payload.name}`,
  'ui.added': (c) => `Added ${c.list(c.payload.names)}`,
  'ui.removed': (c) => `Removed ${c.payload.name}`,
  'ui.showOptions': (c) => `Show the options for ${c.label}`,
  'ui.searching': 'Searching…',
  'ui.searchFailed': 'The search failed. Press Enter to try again',
  'ui.typeToSearch': 'Type to search',
  'ui.noResults': 'Nothing matches',
  'ui.results': (c) => count(c, c.payload.count, 'result'),
  'ui.rowName': (c) => `${c.label} ${c.number(c.payload.number)}`,
  'ui.row': 'Row',
  'ui.addRow': 'Add a row',
  'ui.moveUp': (c) => `Move ${c.payload.name} up`,
  'ui.moveDown': (c) => `Move ${c.payload.name} down`,
  'ui.moved': (c) =>
    `Moved ${c.payload.name} to position ${c.number(c.payload.position)} of ${c.number(c.payload.count)}`,
  'ui.inRow': (c) => `${c.payload.rows.join(', ')}: ${c.payload.message}`,
  'ui.progress': 'Progress',
  'ui.stepOf': (c) => `Step ${c.number(c.payload.number)} of ${c.number(c.payload.count)}`,
  'ui.back': 'Back',
  'ui.next': 'Next',
  'ui.submit': 'Submit',
};

/** The English catalog. It is the default, and what every other catalog falls back to. */
export const en: Catalog = /* @__PURE__ */ Object.assign(
  {},
  baseEnglish,
  CODE_WORDS,
  DATE_TIME_WORDS,
  MASK_WORDS,
  SLIDER_WORDS,
  DATE_WORDS,
  FILE_WORDS,
  NATIVE_INPUT_WORDS,
  SUMMARY_WORDS,
  TABLE_WORDS,
  DRAFT_WORDS,
  AUTOSAVE_WORDS,
  GUARD_WORDS,
  RECORD_WORDS,
  CONFLICT_WORDS,
  VIEW_WORDS,
  SCHEMA_WORDS,
  OPTION_WORDS,
  UPLOAD_WORDS,
  CALENDAR_WORDS,
  PHONE_WORDS,
);
