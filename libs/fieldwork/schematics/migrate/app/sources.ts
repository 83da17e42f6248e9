import type { Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import ts from 'typescript';
import { readText } from './files';

export function unwrap(node: ts.Expression): ts.Expression {
  const isWrapped =
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node);
  return isWrapped ? unwrap(node.expression) : node;
}

/** The app's TypeScript files, with names followed from one to another. */
export class Sources {
  readonly #checker: ts.TypeChecker;
  readonly files: readonly ts.SourceFile[];

  constructor(tree: Tree, paths: string[]) {
    const known = new Set(paths);
    const host: ts.CompilerHost = {
      fileExists: (path) => known.has(path),
      readFile: (path) => (known.has(path) ? readText(tree, path) : undefined),
      getSourceFile: (path) =>
        ts.createSourceFile(path, readText(tree, path) ?? '', ts.ScriptTarget.Latest, true),
      getDefaultLibFileName: () => '',
      getCurrentDirectory: () => '/',
      getCanonicalFileName: (path) => path,
      useCaseSensitiveFileNames: () => true,
      getNewLine: () => '\n',
      writeFile: () => undefined,
    };
    const roots = paths.filter((path) =>
      /\b(Component|NgModule)\b/.test(host.readFile(path) ?? ''),
    );
    const program = ts.createProgram(roots, optionsOf(tree), host);
    this.#checker = program.getTypeChecker();
    this.files = program.getSourceFiles();
  }

  /** The classes in a list such as `declarations`, through constants, spreads and imports. */
  classesIn(expression: ts.Expression, seen = new Set<ts.Node>()): ts.ClassDeclaration[] {
    const node = unwrap(ts.isSpreadElement(expression) ? expression.expression : expression);
    if (seen.has(node)) return [];
    seen.add(node);
    if (ts.isArrayLiteralExpression(node)) {
      return node.elements.flatMap((element) => this.classesIn(element, seen));
    }
    const declaration = this.#declarationOf(node);
    if (declaration && ts.isClassDeclaration(declaration)) return [declaration];
    return declaration && ts.isVariableDeclaration(declaration) && declaration.initializer
      ? this.classesIn(declaration.initializer, seen)
      : [];
  }

  #declarationOf(node: ts.Expression): ts.Declaration | undefined {
    const symbol = ts.isShorthandPropertyAssignment(node.parent)
      ? this.#checker.getShorthandAssignmentValueSymbol(node.parent)
      : this.#checker.getSymbolAtLocation(node);
    const isAlias = symbol && symbol.flags & ts.SymbolFlags.Alias;
    return (isAlias ? this.#checker.getAliasedSymbol(symbol) : symbol)?.valueDeclaration;
  }
}

function optionsOf(tree: Tree): ts.CompilerOptions {
  const declared = ['/tsconfig.base.json', '/tsconfig.json'].map(
    (path) =>
      ts.parseConfigFileTextToJson(path, readText(tree, path) ?? '{}').config?.compilerOptions,
  );
  const { baseUrl = '.', paths }: ts.CompilerOptions = Object.assign({}, ...declared);
  return {
    baseUrl: posix.join('/', baseUrl),
    paths,
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    noLib: true,
    types: [],
  };
}
