import type { ValidatorFn } from '@angular/forms';
import type { ErrorPayloads } from 'ngx-fieldwork';
import {
  COUNT,
  demand,
  forText,
  graphemes,
  limitOf,
  membersOf,
  note,
  type Limit,
  type PasswordRule,
} from 'ngx-fieldwork/internal';
import { charactersIn, type Characters } from './characters';

/**
 * What a password must be. Unicode categories decide: `Ж` is upper case, and `€` is a symbol.
 *
 * @example
 * const policy: PasswordPolicy = { minLength: 12, digits: 1, maxRepeat: 3 };
 * fb.control('', password(policy));
 */
export interface PasswordPolicy {
  minLength?: Limit<number>;
  maxLength?: Limit<number>;
  /** The least number of letters, in any script. */
  letters?: Limit<number>;
  upper?: Limit<number>;
  lower?: Limit<number>;
  digits?: Limit<number>;
  /** The least number of punctuation marks and symbols. A space is neither. */
  symbols?: Limit<number>;
  /** How often one character may stand in a row. */
  maxRepeat?: Limit<number>;
  /** The only characters that may be used. */
  allowed?: Characters;
  /** Passwords to refuse, in any case. */
  deny?: Iterable<string>;
}

const CLASSES = {
  letters: /\p{L}/u,
  upper: /[\p{Lu}\p{Lt}]/u,
  lower: /\p{Ll}/u,
  digits: /\p{Nd}/u,
  symbols: /[\p{P}\p{S}]/u,
};
const COUNTED = [
  'minLength',
  'maxLength',
  'letters',
  'upper',
  'lower',
  'digits',
  'symbols',
  'maxRepeat',
] as const;

/**
 * Holds a password to a policy, which `fw-password-field` shows as a checklist. Nothing is trimmed.
 * The payload lists the unmet rules, and never the password.
 *
 * @example
 * fb.control('', [required(), password({ minLength: 12, digits: 1 })])
 */
export function password(policy: PasswordPolicy): ValidatorFn {
  checkPolicy(policy);
  const limits = COUNTED.flatMap((rule) => {
    const limit = policy[rule];
    return limit === undefined ? [] : { rule, limit: limitOf(limit, 'password', COUNT) };
  });
  const isAllowed =
    policy.allowed === undefined ? undefined : charactersIn(policy.allowed, 'password');
  const denied = policy.deny && new Set([...policy.deny].map((word) => word.toLowerCase()));

  const judge = (text: string) => {
    const characters = graphemes(text);
    const results = limits.flatMap(({ rule, limit }) => {
      const count = limit();
      if (!count) return [];
      const actual = measure(rule, characters);
      const met = rule.startsWith('max') ? actual <= count : actual >= count;
      return { rule: rule as PasswordRule, count, met, payload: count as unknown };
    });
    if (isAllowed) {
      const others = [...new Set(characters)].filter((character) => !isAllowed(character));
      // The message names the characters, so only the first few: it must not spell the password.
      results.push({ rule: 'allowed', count: 0, met: !others.length, payload: others.slice(0, 3) });
    }
    if (denied) {
      results.push({ rule: 'deny', count: 0, met: !denied.has(text.toLowerCase()), payload: true });
    }
    return results;
  };

  const check = forText((text) => {
    const unmet = judge(text).filter(({ met }) => !met);
    const payload: ErrorPayloads['password'] = Object.fromEntries(
      unmet.map(({ rule, payload }) => [rule, payload]),
    );
    return unmet.length ? { password: payload } : null;
  });
  return (control) => {
    note(control, { checklist: judge });
    return check(control);
  };
}

function measure(rule: (typeof COUNTED)[number], characters: string[]): number {
  if (rule === 'minLength' || rule === 'maxLength') return characters.length;
  if (rule !== 'maxRepeat') return characters.filter((one) => CLASSES[rule].test(one)).length;
  let longest = 0;
  let run = 0;
  characters.forEach((character, index) => {
    run = character === characters[index - 1] ? run + 1 : 1;
    longest = Math.max(longest, run);
  });
  return longest;
}

function checkPolicy(policy: PasswordPolicy): void {
  const given = Object.keys(membersOf(policy));
  demand(given.length, 'password', 'needs a policy, such as { minLength: 12 }');
  const unknown = given.find((key) => ![...COUNTED, 'allowed', 'deny'].includes(key));
  demand(!unknown, 'password', `has no rule "${unknown}"`);
  demand(typeof policy.deny !== 'string', 'password', 'needs a list of passwords in deny');
  demand(policy.maxRepeat !== 0, 'password', 'needs a maxRepeat of 1 or more');

  const fixed = (rule: (typeof COUNTED)[number]): number => {
    const limit = policy[rule];
    return typeof limit === 'number' ? limit : 0;
  };
  const letters = Math.max(fixed('letters'), fixed('upper') + fixed('lower'));
  const shortest = Math.max(fixed('minLength'), letters + fixed('digits') + fixed('symbols'), 1);
  demand(
    typeof policy.maxLength !== 'number' || policy.maxLength >= shortest,
    'password',
    `asks for ${shortest} characters, so maxLength must be at least that`,
  );
}
