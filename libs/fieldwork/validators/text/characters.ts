import { graphemes } from 'ngx-fieldwork/internal';
import { demand } from '../config';

/** A string that lists characters, or an expression that matches one, such as `/[a-z0-9_]/`. */
export type Characters = string | RegExp;

/** A test of whether one character is in the set. */
export function charactersIn(set: Characters, rule: string): (character: string) => boolean {
  demand(
    set instanceof RegExp || (typeof set === 'string' && set),
    rule,
    'needs a string of characters, or an expression that matches one',
  );
  if (typeof set === 'string') {
    const listed = new Set(graphemes(set.normalize()));
    return (character) => listed.has(character.normalize());
  }
  // Whole, or `/[a-z]/` would let an "e" through along with whatever marks are stacked on it.
  const whole = new RegExp(`^(?:${set.source})$`, set.flags.replace(/[gym]/g, ''));
  return (character) =>
    whole.test(character.normalize()) || [...character].every((part) => whole.test(part));
}
