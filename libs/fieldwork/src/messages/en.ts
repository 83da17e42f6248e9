import type { Catalog, MessageContext } from './catalog';
import type { Formatters } from './formatters';
import type { UnmetPasswordRules } from './payloads';

const COUNTED = {
  letters: 'letter',
  upper: 'capital letter',
  lower: 'lowercase letter',
  digits: 'digit',
  symbols: 'symbol',
} as const;

const count = ({ plural }: Formatters, n: number, noun: string): string =>
  plural(n, { one: `# ${noun}`, other: `# ${noun}s` });

const quoted = (items: readonly unknown[]): string[] => items.map((item) => `“${item}”`);

const sentences = ({ payload }: MessageContext<{ messages: string[] }>): string =>
  payload.messages.reduce((text, next) => `${text}${/\p{P}$/u.test(text) ? '' : '.'} ${next}`);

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

  password: passwordMessage,
  matches: ({ label, payload, labelOf }) => `${label} must match ${labelOf(payload.other)}`,
  remoteFailed: ({ label }) => `${label} could not be checked. Submit the form to try again`,
  server: sentences,

  'ui.language': 'en',
  'ui.requiredMarker': '*',
  'ui.optionalMarker': '(optional)',
  'ui.checking': 'Checking…',
  'ui.thisField': 'This field',
  'ui.thisForm': 'This form',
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
};
