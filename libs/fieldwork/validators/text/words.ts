import type { ValidatorFn } from '@angular/forms';
import { forText, isEmpty, limitOf, same, type Kind, type Limit } from 'ngx-fieldwork/internal';

const LIST: Kind = { test: Array.isArray, name: 'a list' };

/**
 * The value must be one of these, exactly.
 *
 * @example
 * fb.control('', oneOf(['S', 'M', 'L']))
 */
export function oneOf(values: Limit<readonly unknown[]>): ValidatorFn {
  // A signal's list may be empty while it loads. A fixed one would refuse everything for ever.
  const current = limitOf(values, 'oneOf', {
    test: (list) => Array.isArray(list) && (list !== values || list.length > 0),
    name: 'a list of at least one value',
  });
  return ({ value }) => {
    const allowed = current();
    return isEmpty(value) || !allowed || allowed.some((item) => same(item, value))
      ? null
      : { oneOf: { values: allowed } };
  };
}

/**
 * Refuses reserved values. Text is compared without regard to case, width or surrounding spaces.
 *
 * @example
 * fb.control('', noneOf(['admin', 'root']))
 */
export function noneOf(
  values: Limit<readonly unknown[]>,
  { matchCase = false }: { matchCase?: boolean } = {},
): ValidatorFn {
  const current = limitOf(values, 'noneOf', LIST);
  const key = (item: unknown): unknown =>
    typeof item === 'string' ? fold(item, matchCase).trim() : item;
  return ({ value }) => {
    if (isEmpty(value)) return null;
    const given = key(value);
    return current()?.some((item) => same(key(item), given)) ? { noneOf: { actual: value } } : null;
  };
}

/**
 * Refuses whole words and phrases, in any case: "ass" does not refuse "classic".
 *
 * @example
 * fb.control('', forbiddenWords(['free money', 'spam']))
 */
export function forbiddenWords(words: Limit<readonly string[]>): ValidatorFn {
  const current = limitOf(words, 'forbiddenWords', {
    test: (list) =>
      Array.isArray(list) && list.every((word) => typeof word === 'string' && word.trim()),
    name: 'a list of words',
  });
  return forText((text) => {
    const haystack = tokens(text);
    const found = current()?.filter((word) => haystack.includes(tokens(word)));
    return found?.length ? { forbiddenWords: { words: found } } : null;
  });
}

/** Sets words and signs apart by single spaces. In scripts without spaces, each character is one. */
function tokens(text: string): string {
  const apart = /[^\p{L}\p{M}\p{N}\s]|[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/gu;
  return ` ${fold(text, false).replace(apart, ' $& ')} `.replace(/\s+/g, ' ');
}

function fold(text: string, matchCase: boolean): string {
  // Invisible characters go. So do absurd stacks of marks, which would make normalising slow.
  const plain = text
    .replace(/\p{Cf}/gu, '')
    .replace(/(?<=\p{M}{8})\p{M}/gu, '')
    .normalize('NFKC');
  return matchCase ? plain : plain.toLowerCase();
}
