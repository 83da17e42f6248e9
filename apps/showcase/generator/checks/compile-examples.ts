import {
  createCompilerHost,
  NgtscProgram,
  OptimizeFor,
  readConfiguration,
} from '@angular/compiler-cli';
import { join } from 'node:path';
import ts from 'typescript';
import type { Export } from '../reference/exports';
import { createModules, FIXTURES } from './example-modules';
import type { Example } from './read-examples';

/**
 * Compiles examples against the kit's source, as strictly as the kit itself, and gives their errors.
 * They share one program, and only their files and the fixtures are checked, which keeps it quick.
 */
export function compileFaults(
  root: string,
  examples: readonly Example[],
  exports: readonly Export[],
): string[] {
  const moduleOf = createModules(root, exports);
  const modules = new Map(
    examples.map((example, index) => [
      join(root, FIXTURES, `example-${index}.ts`),
      { of: example.of, source: moduleOf(example) },
    ]),
  );

  // An example imports a type as it does a value, which `isolatedModules` would forbid.
  const { options } = readConfiguration(join(root, 'tsconfig.base.json'), {
    isolatedModules: false,
  });
  const host = createCompilerHost({ options });
  host.readFile = (name) => modules.get(name)?.source ?? ts.sys.readFile(name);
  host.fileExists = (name) => modules.has(name) || ts.sys.fileExists(name);
  const angular = new NgtscProgram([...modules.keys()], options, host);

  const files = angular
    .getTsProgram()
    .getSourceFiles()
    .filter(({ fileName }) => fileName.includes(FIXTURES) && !fileName.includes('.ngtypecheck.'));
  const scriptErrors = files.map((file) => [
    ...angular.getTsSyntacticDiagnostics(file),
    ...angular.getTsSemanticDiagnostics(file),
  ]);
  return files.flatMap((file, index) => {
    const templateErrors = angular.compiler.getDiagnosticsForFile(file, OptimizeFor.WholeProgram);
    const of = modules.get(file.fileName)?.of ?? file.fileName;
    return [...(scriptErrors[index] ?? []), ...templateErrors].map(
      ({ messageText }) => `${of}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    );
  });
}
