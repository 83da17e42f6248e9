import { join } from 'node:path';
import ts from 'typescript';
import { compilerOptionsAt, type Export } from '../reference/exports';

export interface Example {
  /** The export that it shows. */
  readonly of: string;
  readonly text: string;
}

const PRELUDE = [
  "import { Component, computed, signal } from '@angular/core';",
  "declare const fb: import('@angular/forms').NonNullableFormBuilder;",
  "declare const loader: import('@angular/cdk/testing').HarnessLoader;",
];

/** An example may name things of the reader's own, such as `form`. They count as `any`. */
const UNKNOWN_NAME = [2304, 2552, 18004];

/** An example is a module, a piece of a function, a class or an object, or an expression. */
const SURROUNDINGS = [
  (text: string) =>
    /^(export|declare) /m.test(text) ? text : `async function example() {\n${text}\n}`,
  (text: string) => `class Example {\n${text}\n}`,
  (text: string) => `const example = {\n${text}\n};`,
  (text: string) => `const example = (\n${text}\n);`,
];

/** Compiles examples against the kit's source, and gives their errors. */
export function scriptFaults(
  root: string,
  examples: readonly Example[],
  exports: readonly Pick<Export, 'name' | 'specifier'>[],
): string[] {
  const files = new Map(
    examples.map(({ of, text }, index) => {
      const imports = exports
        .filter(({ name }) => new RegExp(`\\b${name}\\b`).test(text))
        .map(({ name, specifier }) => `import { ${name} } from '${specifier}';`);
      const source = [...PRELUDE, ...imports, surround(text)].join('\n');
      return [join(root, `example-${index}.ts`), { of, source }];
    }),
  );

  const options = { ...compilerOptionsAt(root), noImplicitAny: false, isolatedModules: false };
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => files.get(name)?.source ?? ts.sys.readFile(name);
  const program = ts.createProgram([...files.keys()], options, host);

  return [...files].flatMap(([name, { of }]) => {
    const file = program.getSourceFile(name);
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]
      .filter(({ code }) => !UNKNOWN_NAME.includes(code))
      .map(({ messageText }) => `${of}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`);
  });
}

function surround(text: string): string {
  const parses = (source: string): boolean =>
    !ts.transpileModule(source, { reportDiagnostics: true }).diagnostics?.length;
  const isMember = /^(protected |private |readonly )/.test(text);
  return (
    SURROUNDINGS.slice(isMember ? 1 : 0)
      .map((wrap) => wrap(text))
      .find(parses) ?? text
  );
}
