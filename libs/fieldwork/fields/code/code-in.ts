import { plainText } from 'ngx-fieldwork/internal';

/** What a code is made of. */
export interface CodeShape {
  readonly count: number;
  readonly letters: boolean;
}

/** A word with a capital, or two in a row. */
const WORDS = / ([A-Z][a-z]+|[a-z]+ [a-z]+) /;

/** The characters of a code or a part of one, without its separators. Undefined for other text. */
export function compact(text: string, { letters }: CodeShape): string | undefined {
  const bare = plainText(text).replace(/[ ー-]/g, '');
  return (letters ? /^[a-z\d]*$/i : /^\d*$/).test(bare) ? bare : undefined;
}

/** The whole code that a text is, or the only one that a sentence holds. */
export function codeIn(text: string, shape: CodeShape): string | undefined {
  const bare = compact(text, shape);
  if (bare?.length === shape.count) return bare;
  // A full-width comma or colon brings its own space, and is never part of a number.
  const sentence = plainText(text.replace(/[，：]/g, '$& '));
  // Groups that read as no sentence are one code of the wrong length, of which no part is taken.
  if (bare !== undefined && !WORDS.test(` ${sentence} `)) return undefined;

  const found = new Set(
    candidatesIn(sentence, shape.letters)
      .map((one) => one.replace(/[ -]/g, ''))
      .filter(({ length }) => length === shape.count),
  );
  return found.size === 1 ? [...found][0] : undefined;
}

function candidatesIn(sentence: string, letters: boolean): string[] {
  // A code is told from a word by a digit, or by its capitals.
  if (letters)
    return (sentence.match(/[a-z\d]+(-[a-z\d]+)*/gi) ?? []).filter((one) =>
      /\d|^[A-Z-]+$/.test(one),
    );
  // Digits that touch a letter, or are part of an amount, a date or a phone number, are no code.
  const runs = sentence.match(/\+?[a-z\d]*\d([ .,:/-]?\d)*[a-z\d]*/gi) ?? [];
  return runs.filter((run) => /^[\d -]+$/.test(run));
}
