import { fold } from '../values/fold';
import { plainText } from '../values/pasted';

interface Option<T> {
  readonly value: T;
  readonly label: string;
  readonly disabled?: boolean;
}

/** The options that can be chosen, by their bare labels and by their text values in lower case. */
interface Index<T> {
  readonly labels: Map<string, Option<T>[]>;
  readonly codes: Map<string, Option<T>[]>;
}

const bare = (text: string): string => fold(plainText(text));
const indexes = new WeakMap<readonly Option<unknown>[], Index<unknown>>();

/**
 * The one option that a pasted cell names: by its label, or else by a value that is text, such as a
 * country's code. Case, and a label's accents, count only where they tell two apart.
 */
export function optionInCell<T>(
  text: string,
  options: readonly Option<T>[],
): Option<T> | undefined {
  const { labels, codes } = indexOf(options);
  const exact = text.trim();
  const alike = labels.get(bare(text)) ?? [];
  const [found, twin] = alike.length > 1 ? alike.filter(({ label }) => label === exact) : alike;
  if (alike.length) return twin ? undefined : found;

  const coded = codes.get(exact.toLowerCase()) ?? [];
  return coded.length > 1 ? coded.find(({ value }) => value === exact) : coded[0];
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
function indexOf<T>(options: readonly Option<T>[]): Index<T> {
  let index = indexes.get(options) as Index<T> | undefined;
  if (!index) {
    indexes.set(options, (index = { labels: new Map(), codes: new Map() }));
    for (const option of options.filter(({ disabled }) => !disabled)) {
      addTo(index.labels, bare(option.label), option);
      if (typeof option.value === 'string') addTo(index.codes, option.value.toLowerCase(), option);
    }
  }
  return index;
}

function addTo<T>(groups: Map<string, T[]>, name: string, item: T): void {
  groups.set(name, [...(groups.get(name) ?? []), item]);
}
