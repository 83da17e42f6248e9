import { isListable, sentences, typeNames } from 'ngx-fieldwork/internal';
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

/** The English catalog. It is the default, and what every other catalog falls back to. */
export const en: Catalog = {
  required: ({ label }) => `${label} is required`,
  email: ({ label }) => `${label} must be in the form name@example.com`,
  minlength: (c) =>
    `${c.label} must be at least ${count(c, c.payload.requiredLength, 'character')}`,
  maxlength: (c) => `${c.label} must be at most ${count(c, c.payload.requiredLength, 'character')}`,
  min: ({ label, payload, number }) => `${label} must be ${number(payload.min)} or more`,
  max: ({ label, payload, number }) => `${label} must be ${number(payload.max)} or less`,
  pattern: ({ label }) => `${label} is not in the expected format`,

  wrongType: ({ label }) => `${label} holds the wrong kind of value. Enter it again`,
  noWhitespace: ({ label }) => `${label} must not contain spaces`,
  characters: (c) => `${c.label} must not contain ${c.list(quoted(c.payload.characters), 'or')}`,
  oneOf: ({ label, payload: { values }, list }) =>
    `${label} must be ${isListable(values) ? list(quoted(values), 'or') : 'one of the allowed values'}`,
  noneOf: ({ label }) => `${label} is not available. Choose another`,
  forbiddenWords: (c) => `${c.label} must not contain ${c.list(quoted(c.payload.words), 'or')}`,
  password: passwordMessage,

  numeric: ({ label }) => `${label} must be a number`,
  integer: ({ label }) => `${label} must be a whole number`,
  range: ({ label, payload, number }) =>
    `${label} must be from ${number(payload.min)} to ${number(payload.max)}`,
  step: ({ label, payload, number }) =>
    `${label} must be in steps of ${number(payload.step)}, such as ${number(payload.below)} or ${number(payload.above)}`,

  date: ({ label }) => `${label} must be a real date`,
  minDate: ({ label, payload, date }) => `${label} must be ${date(payload.min)} or later`,
  maxDate: ({ label, payload, date }) => `${label} must be ${date(payload.max)} or earlier`,
  minAge: (c) => `${c.label} must be at least ${count(c, c.payload.min, 'year')} ago`,
  time: ({ label }) => `${label} must be a complete time`,
  minTime: ({ label, payload, time }) => `${label} must be ${time(payload.min)} or later`,
  maxTime: ({ label, payload, time }) => `${label} must be ${time(payload.max)} or earlier`,

  emailDomain: (c) => `${c.label} must be an address at ${c.list(c.payload.domains, 'or')}`,
  emailSuggestion: ({ payload }) => `Did you mean ${payload.suggestion}?`,
  url: (c) => `${c.label} must be in the form ${c.payload.protocols[0]}://example.com`,
  uuid: ({ label }) => `${label} must be a UUID`,
  ip: ({ label, payload: { version } }) =>
    `${label} must be an IP${version ? `v${version}` : ''} address`,
  iban: ({ label, payload }) =>
    payload.reason === 'checksum'
      ? `${label} has a typing mistake. Check each character`
      : `${label} must be a complete IBAN, starting with its country code`,
  creditCard: ({ label, payload }) =>
    payload.reason === 'checksum'
      ? `${label} has a typing mistake. Check each digit`
      : `${label} must be the long number on the card`,
  cardBrand: (c) => `${c.label} must be from ${c.list(c.payload.brands, 'or')}`,
  cardExpiry: ({ label, payload }) =>
    payload.reason === 'expired'
      ? `${label} must not be in the past`
      : `${label} must be in the form MM/YY`,
  cardSecurityCode: (c) =>
    `${c.label} must be ${c.list(c.payload.lengths.map(c.number), 'or')} digits`,
  phone: ({ label }) =>
    `${label} must be a real phone number. From abroad, start with + and the country code`,

  minItems: (c) => `${c.label} must have at least ${count(c, c.payload.min, 'item')}`,
  maxItems: (c) => `${c.label} must have at most ${count(c, c.payload.max, 'item')}`,
  unique: (c) => `${c.label} must not repeat row ${c.number(c.payload.first + 1)}`,
  maxFileSize: ({ payload, list, fileSize }) =>
    `${list(quoted(payload.files))} must be ${fileSize(payload.max)} or smaller`,
  fileType: ({ payload, list }) =>
    `${list(quoted(payload.files))} must be of type ${list(typeNames(payload.accept), 'or')}`,

  matches: ({ label, others }) => `${label} must match ${others[0]}`,
  differs: ({ label, others }) => `${label} must differ from ${others[0]}`,
  before: (c) => order(c, c.payload.numeric ? ['less than', 'more than'] : ['before', 'after']),
  after: (c) => order(c, c.payload.numeric ? ['more than', 'less than'] : ['after', 'before']),
  atLeastOne: ({ label, others, list }) =>
    others.length ? `Fill in ${list(others, 'or')}` : `${label} must have at least one entry`,

  schema: sentences,
  remoteFailed: ({ label }) => `${label} could not be checked. Submit the form to try again`,
  server: sentences,

  numberFormat: ({ label, number }) => `${label} must be a number written like ${number(12345.6)}`,
  numberPrecision: ({ label }) => `${label} has too many digits to be kept exactly`,
  dateFormat: ({ label, date }) =>
    `${label} must be a date written like ${date('2025-12-31', 'numeric')}`,
  dateIncomplete: ({ label }) => `${label} must include a day, a month and a year`,
  dateYear: ({ label }) => `${label} must include a year of four digits`,
  noOption: ({ label }) => `${label} must be chosen from the list`,

  'ui.language': 'en',
  'ui.requiredMarker': '*',
  'ui.optionalMarker': '(optional)',
  'ui.checking': 'Checking…',
  'ui.thisField': 'This field',
  'ui.thisForm': 'This form',
  'ui.otherField': 'the other field',
  'ui.unknownError': ({ label }) => `${label} was not accepted. Check it and try again`,
  'ui.summaryTitle': ({ payload, plural }) =>
    plural(payload.count, { one: 'There is a problem', other: 'There are # problems' }),
  'ui.submitFailed': 'The form could not be sent. Your answers are still here, so try again',
  'ui.show': 'Show',
  'ui.hide': 'Hide',
  'ui.showLabel': ({ label }) => `Show ${label}`,
  'ui.hideLabel': ({ label }) => `Hide ${label}`,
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
  'ui.strength': ({ payload }) =>
    `Strength: ${['very weak', 'weak', 'fair', 'strong', 'very strong'][payload.score]}`,
  'ui.required': 'Required',
  'ui.charactersLeft': (c) => `${count(c, c.payload.count, 'character')} left`,
  'ui.charactersOver': (c) => `${count(c, c.payload.count, 'character')} too many`,
  'ui.day': 'DD',
  'ui.month': 'MM',
  'ui.year': 'YYYY',
  'ui.openPicker': ({ label }) => `Open the calendar for ${label}`,
  'ui.chooseFile': 'Choose a file, or drop it here',
  'ui.chooseFiles': 'Choose files, or drop them here',
  'ui.oneFileOnly': 'Only one file fits here. Choose the one you want',
  'ui.fileSize': ({ payload, fileSize }) => fileSize(payload.bytes),
  'ui.fileTooLarge': 'Too large',
  'ui.fileWrongType': 'Wrong type',
  'ui.remove': 'Remove',
  'ui.removeItem': ({ payload }) => `Remove ${payload.name}`,
  'ui.added': ({ payload, list }) => `Added ${list(payload.names)}`,
  'ui.removed': ({ payload }) => `Removed ${payload.name}`,
  'ui.showOptions': ({ label }) => `Show the options for ${label}`,
  'ui.searching': 'Searching…',
  'ui.searchFailed': 'The search failed. Press Enter to try again',
  'ui.typeToSearch': 'Type to search',
  'ui.noResults': 'Nothing matches',
  'ui.results': (c) => count(c, c.payload.count, 'result'),
  'ui.rowName': ({ label, payload, number }) => `${label} ${number(payload.number)}`,
  'ui.row': 'Row',
  'ui.addRow': 'Add a row',
  'ui.moveUp': ({ payload }) => `Move ${payload.name} up`,
  'ui.moveDown': ({ payload }) => `Move ${payload.name} down`,
  'ui.moved': ({ payload, number }) =>
    `Moved ${payload.name} to position ${number(payload.position)} of ${number(payload.count)}`,
  'ui.inRow': ({ payload }) => `${payload.rows.join(', ')}: ${payload.message}`,
  'ui.progress': 'Progress',
  'ui.stepOf': ({ payload, number }) =>
    `Step ${number(payload.number)} of ${number(payload.count)}`,
  'ui.back': 'Back',
  'ui.next': 'Next',
  'ui.submit': 'Submit',
};
