import ts from 'typescript';
import { breakBefore, insert, lineEnding, type Edit } from '../edits';
import { importOf, propertyOf } from './components';

export interface Importable {
  name: string;
  from: string;
}

/** What a component or a module must now import, and what its template has stopped using. */
export interface Needs {
  added: Set<Importable>;
  unused: Importable[];
}

/** A spread in the metadata may hold an `imports` that a new one would hide. */
export const canImport = (metadata: ts.ObjectLiteralExpression): boolean =>
  !metadata.properties.some(ts.isSpreadAssignment);

function listed(
  metadata: ts.ObjectLiteralExpression,
  { name, from }: Importable,
): ts.Expression | undefined {
  const local = importOf(metadata.getSourceFile(), name, from)?.name.text;
  const list = propertyOf(metadata, 'imports');
  return list && ts.isArrayLiteralExpression(list)
    ? list.elements.find((element) => element.getText() === local)
    : undefined;
}

export const lists = (metadata: ts.ObjectLiteralExpression, symbol: Importable): boolean =>
  !!listed(metadata, symbol);

export function importEdits(
  file: ts.SourceFile,
  all: [ts.ObjectLiteralExpression, Needs][],
): Edit[] {
  const edits: Edit[] = [];
  const names = new Map<Importable, string>();
  const localName = (symbol: Importable): string => {
    let name = names.get(symbol) ?? importOf(file, symbol.name, symbol.from)?.name.text;
    if (!name) {
      name = symbol.name;
      for (let suffix = 2; countOf(file, name); suffix++) name = symbol.name + suffix;
      edits.push(importStatement(file, symbol, name));
    }
    names.set(symbol, name);
    return name;
  };
  for (const [metadata, { added, unused }] of all) {
    const missing = [...added].filter((symbol) => !lists(metadata, symbol)).map(localName);
    // The new name takes the place of an unused one, which the compiler would warn of.
    for (const symbol of unused) {
      const [old, specifier] = [listed(metadata, symbol), importOf(file, symbol.name, symbol.from)];
      const name = old && missing.shift();
      if (!old || !specifier || !name) continue;
      edits.push({ start: old.getStart(), end: old.end, text: name });
      if (countOf(file, old.getText()) === 2) edits.push(removeImport(specifier));
    }
    if (missing.length) edits.push(...addToList(metadata, missing));
  }
  return edits;
}

function countOf(node: ts.Node, name: string): number {
  let count = ts.isIdentifier(node) && node.text === name ? 1 : 0;
  node.forEachChild((child) => void (count += countOf(child, name)));
  return count;
}

function importStatement(file: ts.SourceFile, { name, from }: Importable, local: string): Edit {
  const last = file.statements.findLast(ts.isImportDeclaration);
  const quote = last?.moduleSpecifier.getText().charAt(0) ?? "'";
  const end = last && !last.getText().endsWith(';') ? '' : ';';
  const statement = `import { ${name === local ? name : `${name} as ${local}`} } from ${quote}${from}${quote}${end}`;
  const eol = lineEnding(file.text);
  if (!last) return insert(file.getStart(), statement + eol);
  const comment = ts.getTrailingCommentRanges(file.text, last.end)?.at(-1);
  return insert(comment?.end ?? last.end, eol + statement);
}

function removeImport(specifier: ts.ImportSpecifier): Edit {
  const { elements, parent: clause } = specifier.parent;
  const index = elements.indexOf(specifier);
  const [previous, next] = [elements[index - 1], elements[index + 1]];
  if (next) return { start: specifier.getStart(), end: next.getStart(), text: '' };
  if (previous || clause.name)
    return { start: previous?.end ?? specifier.pos, end: specifier.end, text: '' };
  const { text } = specifier.getSourceFile();
  const [start, end, eol] = [clause.parent.getStart(), clause.parent.end, lineEnding(text)];
  if (text.endsWith(eol, start)) return { start: start - eol.length, end, text: '' };
  return { start, end: text.startsWith(eol, end) ? end + eol.length : end, text: '' };
}

function addToList(metadata: ts.ObjectLiteralExpression, names: string[]): Edit[] {
  const list = propertyOf(metadata, 'imports');
  const joined = names.join(', ');
  if (!list) return [append(metadata.properties, [`imports: [${joined}]`])];
  if (ts.isArrayLiteralExpression(list)) return [append(list.elements, names)];
  const key = ts.isShorthandPropertyAssignment(list.parent) ? 'imports: ' : '';
  return [insert(list.getStart(), `${key}[...`), insert(list.end, `, ${joined}]`)];
}

function append(list: ts.NodeArray<ts.Node>, items: string[]): Edit {
  const last = list.at(-1);
  if (!last) return insert(list.pos, items.join(', '));
  const gap = breakBefore(last.getSourceFile().text, last.getStart()) ?? ' ';
  return insert(last.end, items.map((item) => `,${gap}${item}`).join(''));
}
