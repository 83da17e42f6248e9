import type { ValidatorFn } from '@angular/forms';
import { demand, forText, graphemes } from 'ngx-fieldwork/internal';

/** A string that lists characters, or an expression that matches one, such as `/[a-z0-9_]/`. */
export type Characters = string | RegExp;

/**
 * Refuses white space of any kind, anywhere.
 *
 * @example
 * fb.control('', noWhitespace())
 */
export function noWhitespace(): ValidatorFn {
  return forText((text) => (/[\s\u0085\u200b]/.test(text) ? { noWhitespace: true } : null));
}

/**
 * Allows only the characters that a string lists, or that an expression matches one by one.
 *
 * @example
 * fb.control('', allowedCharacters(/[a-z0-9_]/))
 */
export function allowedCharacters(allowed: Characters): ValidatorFn {
  const isAllowed = charactersIn(allowed, 'allowedCharacters');
  return refusing((character) => !isAllowed(character));
}

/**
 * Refuses the characters that a string lists, or that an expression matches one by one.
 *
 * @example
 * fb.control('', forbiddenCharacters('<>/'))
 */
export function forbiddenCharacters(forbidden: Characters): ValidatorFn {
  const isForbidden = charactersIn(forbidden, 'forbiddenCharacters');
  // A mark stacked on a forbidden character must not smuggle it in.
  return refusing((character) => isForbidden(character) || [...character].some(isForbidden));
}

/** A test of whether one character is in the set. */
export function charactersIn(set: Characters, rule: string): (character: string) => boolean {
  demand(
    set instanceof RegExp || (typeof set === 'string' && set),
    rule,
    'needs a string of characters, or an expression that matches one',
  );
  let has: (text: string) => boolean;
  if (typeof set === 'string') {
    const listed = new Set(graphemes(set.normalize()));
    has = (text) => listed.has(text);
  } else {
    // Whole, or `/[a-z]/` would let an "e" through along with whatever marks are stacked on it.
    const whole = new RegExp(`^(?:${set.source})$`, set.flags.replace(/[gym]/g, ''));
    has = (text) => whole.test(text);
  }
  // Normalising sorts a character's marks, which is slow for an absurd number of them.
  return (character) =>
    (character.length < 32 && has(character.normalize())) || [...character].every(has);
}

function refusing(isRefused: (character: string) => boolean): ValidatorFn {
  return forText((text) => {
    const characters = [...new Set(graphemes(text))].filter(isRefused).slice(0, 5);
    return characters.length ? { characters: { characters } } : null;
  });
}
