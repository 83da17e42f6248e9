import { fold } from '../values/fold';
import { plainText } from '../values/pasted';

interface Option<T> {
  readonly value: T;
  readonly label: string;
  readonly disabled?: boolean;
}

const bare = (text: string): string => fold(plainText(text));
const indexes = new WeakMap<readonly Option<unknown>[], Map<string, Option<unknown>[]>>();

/**
 * The one option that a pasted cell names: by its label, or else by a value that is text, such as a
 * country's code. Case, and a label's accents, count only where they tell two apart.
 */
export function optionInCell<T>(
  text: string,
  options: readonly Option<T>[],
): Option<T> | undefined {
  const alike = (indexOf(options).get(bare(text)) ?? []) as Option<T>[];
  const [found, twin] =
    alike.length > 1 ? alike.filter(({ label }) => label === text.trim()) : alike;
  if (alike.length) return twin ? undefined : found;
  return optionCoded(text.trim(), options);
}

function optionCoded<T>(code: string, options: readonly Option<T>[]): Option<T> | undefined {
  const lower = code.toLowerCase();
  const alike = options.filter(
    ({ value, disabled }) =>
      !disabled && typeof value === 'string' && value.toLowerCase() === lower,
  );
  return alike.length > 1 ? alike.find(({ value }) => value === code) : alike[0];
}

/** The options that a cell lists, in the order of the options. Undefined if a name is none of them. */
export function optionsInCell<T>(
  text: string,
  options: readonly Option<T>[],
): Option<T>[] | undefined {
  // A label may have a comma in it.
  const names = optionInCell(text, options) ? [text] : text.split(/[,;，、،\n]/).filter(bare);
  const found = names.map((name) => optionInCell(name, options));
  return found.includes(undefined) ? undefined : options.filter((one) => found.includes(one));
}

/** Folding is the costly part, and thousands of cells may ask about one list. */
function indexOf(options: readonly Option<unknown>[]): Map<string, Option<unknown>[]> {
  let index = indexes.get(options);
  if (!index) {
    indexes.set(options, (index = new Map()));
    for (const option of options.filter(({ disabled }) => !disabled)) {
      const name = bare(option.label);
      index.set(name, [...(index.get(name) ?? []), option]);
    }
  }
  return index;
}
