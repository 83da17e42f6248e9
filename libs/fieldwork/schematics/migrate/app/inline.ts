import ts from 'typescript';
import type { Edit } from '../edits';

/** A template's text, and the way from there back to its file. */
export interface Embedding {
  text: string;
  isOneLine: boolean;
  offsetInFile(offset: number): number;
  editInFile(edit: Edit): Edit;
}

export const wholeFile = (text: string): Embedding => ({
  text,
  isOneLine: false,
  offsetInFile: (offset) => offset,
  editInFile: (edit) => edit,
});

const CHARACTER = /\\(?:u\{[\da-fA-F]+\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|\r\n|[^])|[^]/g;

function valueOfEscape(escape: string): string {
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, false, undefined, `"${escape}"`);
  scanner.scan();
  return scanner.getTokenValue();
}

export function inLiteral(literal: ts.StringLiteralLike): Embedding {
  const raw = literal.getText();
  const [delimiter, start] = [raw.charAt(0), literal.getStart() + 1];
  const offsets: number[] = [];
  let text = '';
  for (const { 0: written, index } of raw.slice(1, -1).matchAll(CHARACTER)) {
    text += written.length > 1 ? valueOfEscape(written) : written;
    while (offsets.length < text.length) offsets.push(start + index);
  }
  const isOneLine = delimiter !== '`';
  const special = isOneLine ? new RegExp(`[\\\\${delimiter}]`, 'g') : /[\\`]|\$(?=\{)/g;
  const escape = (inserted: string): string => {
    const escaped = inserted.replace(special, '\\$&');
    return isOneLine ? escaped.replace(/\r?\n/g, '\\n') : escaped;
  };
  const offsetInFile = (offset: number): number => offsets[offset] ?? literal.end - 1;
  return {
    text,
    isOneLine,
    offsetInFile,
    editInFile: (edit) => ({
      start: offsetInFile(edit.start),
      end: offsetInFile(edit.end),
      text: escape(edit.text),
    }),
  };
}
