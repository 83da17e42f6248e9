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
  #classes?: ts.ClassDeclaration[];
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
    const items = itemsOf(node);
    if (items) return items.flatMap((item) => this.classesIn(item, seen));
    const declaration = this.#declarationOf(node) ?? this.#onlyOneNamed(node);
    if (declaration && ts.isClassDeclaration(declaration)) return [declaration];
    return declaration && ts.hasOnlyExpressionInitializer(declaration) && declaration.initializer
      ? this.classesIn(declaration.initializer, seen)
      : [];
  }

  /** A class and those that it extends, the furthest first. */
  lineageOf(last: ts.ClassDeclaration): ts.ClassDeclaration[] {
    const clause = last.heritageClauses?.find(
      ({ token }) => token === ts.SyntaxKind.ExtendsKeyword,
    );
    const base = clause?.types[0] && this.#declarationOf(clause.types[0].expression);
    return base && base !== last && ts.isClassDeclaration(base)
      ? [...this.lineageOf(base), last]
      : [last];
  }

  /** For an import through an alias that the workspace's root does not define. */
  #onlyOneNamed(node: ts.Expression): ts.Declaration | undefined {
    const specifier = this.#checker.getSymbolAtLocation(node)?.declarations?.[0];
    if (!specifier || !ts.isImportSpecifier(specifier)) return undefined;
    const { text } = specifier.propertyName ?? specifier.name;
    this.#classes ??= this.files.flatMap(({ statements }) =>
      statements.filter(ts.isClassDeclaration),
    );
    const [only, ...others] = this.#classes.filter(({ name }) => name?.text === text);
    const path = specifier.parent.parent.parent.moduleSpecifier.getText().slice(1, -1);
    const file = `${path.replace(/^[^/]*/, '')}.ts`;
    return others.length
      ? [only, ...others].find(
          (one) => file !== '.ts' && one?.getSourceFile().fileName.endsWith(file),
        )
      : only;
  }

  #declarationOf(node: ts.Expression): ts.Declaration | undefined {
    const symbol = ts.isShorthandPropertyAssignment(node.parent)
      ? this.#checker.getShorthandAssignmentValueSymbol(node.parent)
      : this.#checker.getSymbolAtLocation(node);
    const isAlias = symbol && symbol.flags & ts.SymbolFlags.Alias;
    return (isAlias ? this.#checker.getAliasedSymbol(symbol) : symbol)?.valueDeclaration;
  }
}

/** The parts of `[a, b]` and of `a.concat(b)`. */
function itemsOf(node: ts.Expression): readonly ts.Expression[] | undefined {
  if (ts.isArrayLiteralExpression(node)) return node.elements;
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression))
    return undefined;
  const { name, expression } = node.expression;
  return name.text === 'concat' ? [expression, ...node.arguments] : undefined;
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
