// Makes a whole module of an example, which is mostly a fragment.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { isTemplate } from '../reference/examples';
import type { Export } from '../reference/exports';
import type { Example } from './read-examples';

/** Declares, with their types, the things of a reader's own that an example may name. */
export const FIXTURES = 'tools/fixtures/examples';

/** A fragment that starts like this belongs in a place that has a type of its own. */
const PLACES: readonly [RegExp, (text: string) => string][] = [
  [/^imports:/, (text) => componentImporting(text.replace('imports:', ''))],
  [
    /^providers:/,
    (text) => `const config: import('@angular/core').ApplicationConfig = { ${text} };`,
  ],
  [/^\{ path:/, (text) => `const route: import('@angular/router').Route = ${text};`],
  [/^(protected|private|readonly) /, (text) => `class Example {\n${text}\n}`],
  [/^\w+: /, (text) => `const example = {\n${text}\n};`],
  [/^(export|declare) /m, (text) => text],
];

/** Gives a function that makes the module of an example. The module belongs in `FIXTURES`. */
export function createModules(
  root: string,
  exports: readonly Export[],
): (example: Example) => string {
  const kit = exports.map(({ name, specifier }) => [name, specifier] as const);
  const forReactive = new Map([...kit, ...namesIn(root, 'reactive')]);
  // Angular sees a component only if the decorator comes straight from its own package.
  forReactive.set('Component', '@angular/core');
  const forSignals = new Map([...forReactive, ...namesIn(root, 'signals')]);
  // `FwCardRepeater` takes the place of `FwRepeater`, so no template can have both.
  const directives = exports
    .filter(({ name, selector, typeOnly }) => selector && !typeOnly && name !== 'FwCardRepeater')
    .map(({ name }) => name);

  return ({ of, text }) => {
    const isOfSignals = /^signals\b/.test(of);
    const code = isTemplate(text) ? componentOf(text, directives, isOfSignals) : surround(text);
    const words = new Set(code.match(/\w+/g));
    const imports = [...(isOfSignals ? forSignals : forReactive)]
      .filter(([name]) => words.has(name))
      .map(([name, specifier]) => `import { ${name} } from '${specifier}';`);
    return [...imports, code, 'export {};'].join('\n');
  };
}

function surround(text: string): string {
  const wrap = PLACES.find(([start]) => start.test(text))?.[1];
  return wrap ? wrap(text) : `async function example() {\n${text}\n}`;
}

/** The template is empty, and Angular does not report the unused members of an exported array. */
function componentImporting(list: string): string {
  return `
    export const IMPORTS = ${list};
    @Component({ template: '', imports: IMPORTS }) export class Example {}`;
}

function componentOf(
  template: string,
  directives: readonly string[],
  isOfSignals: boolean,
): string {
  const isOfField = /\bfwInput\b/.test(template);
  const page = isOfSignals ? 'SignalPage' : 'ReactivePage';
  // Angular does not report the unused members of an exported array.
  return `
    import { OTHER_IMPORTS, ${page} } from './pages';
    export const KIT_IMPORTS = [${directives.join()}];
    @Component({ imports: [KIT_IMPORTS, OTHER_IMPORTS], template: ${JSON.stringify(template)} })
    export class Example extends ${isOfField ? 'FwFieldBase<string>' : page} {}`;
}

/** Each name that a fixture exports, with the specifier to import it by. */
function namesIn(root: string, fixture: string): (readonly [string, string])[] {
  const text = readFileSync(join(root, FIXTURES, `${fixture}.ts`), 'utf8');
  const names: string[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isExportSpecifier(node) || ts.isVariableDeclaration(node) || ts.isClassDeclaration(node))
      names.push(node.name?.getText() ?? '');
    else node.forEachChild(visit);
  };
  visit(ts.createSourceFile(fixture, text, ts.ScriptTarget.Latest, true));
  return names.map((name) => [name, `./${fixture}`]);
}
