export interface Span {
  start: number;
  end: number;
}

export interface Edit extends Span {
  text: string;
}

export const insert = (at: number, text: string): Edit => ({ start: at, end: at, text });

/** The edits must not overlap. Insertions at one place keep their order. */
export function applyEdits(source: string, edits: readonly Edit[]): string {
  let [result, done] = ['', 0];
  for (const { start, end, text } of [...edits].sort(
    (a, b) => a.start - b.start || a.end - b.end,
  )) {
    result += source.slice(done, start) + text;
    done = end;
  }
  return result + source.slice(done);
}

/** Takes a span out, with the white space before it. */
export function remove(source: string, { start, end }: Span): Edit {
  while (start > 0 && ' \t\r\n'.includes(source.charAt(start - 1))) start--;
  return { start, end, text: '' };
}

export const lineEnding = (source: string): string => /\r?\n/.exec(source)?.[0] ?? '\n';

export const lineAt = (source: string, at: number): number =>
  source.slice(0, at).split('\n').length;

/** The line break and indent before a place, if it is the first thing on its line. */
export function breakBefore(source: string, at: number): string | undefined {
  const indent = source.slice(source.lastIndexOf('\n', at - 1) + 1, at);
  return /^[ \t]*$/.test(indent) ? lineEnding(source) + indent : undefined;
}
