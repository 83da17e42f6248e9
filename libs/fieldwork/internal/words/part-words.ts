// English that only one part of the kit says. The part calls `addWords` as it is created, so that
// an app ships only the words of the parts that it uses.

type Words = Readonly<Record<string, string | ((context: { label: string }) => string)>>;

export const DATE_WORDS: Words = {
  fwWeekday: (c) => `${c.label} has a day of the week that does not fit its date. Check both`,
};

export const NATIVE_INPUT_WORDS: Words = {
  fwDateTime: (c) => `${c.label} must be a real date with a complete time`,
};

export const FILE_WORDS: Words = {
  'ui.noFolders': 'A folder cannot be added. Choose the files in it',
  'ui.readonly': 'Read-only',
};

/** The words of the parts in use. It is the last place where a message is looked for. */
export const partWords: Words = {};

export function addWords(words: Words): void {
  Object.assign(partWords, words);
}
