// Turns text into the terms that are indexed and searched for.

/** Words that a question holds, and that say nothing of its topic. */
const FILLERS = new Set(
  `a an and are as at be by can do does for from get how i if in into is it its make me my of on or
  should that the this to use using want we what why with you your`.split(/\s+/),
);

export const wordsOf = (text: string): string[] => text.match(/[\p{L}\p{N}]+/gu) ?? [];

/** Drops an English ending, so that `matches`, `matched` and `matching` all give `match`. */
function stemOf(word: string): string {
  return word
    .replace(/(?<=..)ies$/, 'y')
    .replace(/(?<=..[^su])s$/, '')
    .replace(/(?<=...)(?:([bgmnpt])\1)?(?:ing|ed)$/, '$1')
    .replace(/(?<=..at)(?:ion|or)$/, '')
    .replace(/(?<=...)e$/, '');
}

/**
 * The terms that a word is found by. `maxRows` gives `maxrows`, `max` and `rows`, and the stem of
 * each. The whole words stay for a reader who has typed past the stem.
 */
export function termsOfWord(word: string): string[] {
  const parts = [word, ...word.split(/(?<=\p{Ll})(?=\p{Lu})/u)].map((part) => part.toLowerCase());
  return [...new Set([...parts, ...parts.map(stemOf)])];
}

/** The stems of a query's words. Fillers count only in a query that has nothing else. */
export function termsOfQuery(query: string): string[] {
  const words = wordsOf(query.toLowerCase());
  const telling = words.filter((word) => !FILLERS.has(word));
  return [...new Set((telling.length ? telling : words).map(stemOf))];
}
