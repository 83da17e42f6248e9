import { join, relative } from 'node:path';
import ts from 'typescript';
import { factsOf, lineOf, type ClassFacts } from './classes';
import { commentOf } from './comments';
import type { EntryPoint } from './entry-points';
import {
  callOf,
  isOurs,
  parametersOf,
  propertiesOf,
  sourceOf,
  typeOf,
  typeParametersOf,
  type Member,
} from './signature';

/** All that the reference says of one export. */
export interface Export extends Partial<Omit<ClassFacts, 'kind'>> {
  readonly name: string;
  readonly kind: ClassFacts['kind'] | 'function' | 'constant' | 'interface' | 'type';
  readonly specifier: string;
  readonly group: string;
  /** Whether it can be imported only as a type. */
  readonly typeOnly: boolean;
  /** Its page. */
  readonly path: string;
  /** Where it is declared. */
  readonly file: string;
  readonly text: string;
  readonly examples: readonly string[];
  /** Its declaration, without a body. */
  readonly signature: string;
  readonly parameters?: readonly Member[];
  /** Whether it makes a validator or a rule. */
  readonly validates?: boolean;
}

type Shape = Omit<
  Export,
  'name' | 'specifier' | 'group' | 'typeOnly' | 'path' | 'file' | 'text' | 'examples'
>;

function compilerOptionsAt(root: string): ts.CompilerOptions {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.base.json'), ts.sys.readFile);
  return ts.parseJsonConfigFileContent({ ...config, include: [] }, ts.sys, root).options;
}

export function readExports(root: string, entryPoints: readonly EntryPoint[]): Export[] {
  const files = entryPoints.map(({ file }) => file);
  const program = ts.createProgram(files, compilerOptionsAt(root));
  const checker = program.getTypeChecker();

  const found = entryPoints.flatMap(({ specifier, group, file }) => {
    const source = program.getSourceFile(file);
    const module = source && checker.getSymbolAtLocation(source);
    if (!module) throw new Error(`${specifier} has no module at ${file}.`);
    return checker.getExportsOfModule(module).map((alias) => {
      const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
      const nodes = symbol.declarations ?? [];
      if (!nodes[0]) throw new Error(`${specifier} exports ${alias.name}, which is not declared.`);
      const typeOnly =
        !(symbol.flags & ts.SymbolFlags.Value) ||
        !!alias.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration);
      return { name: alias.name, specifier, group, typeOnly, node: nodes[0], nodes };
    });
  });
  const exported = new Set(found.map(({ node }) => node));

  const exports = found.map(({ node, nodes, ...names }) => {
    const comments = nodes.map(commentOf);
    const shape = shapeOf(names.name, node, nodes, checker);
    const helpers = unexportedTypesIn(node, exported, checker).map(sourceOf);
    return {
      ...names,
      ...shape,
      signature: [shape.signature, ...helpers].join('\n\n').replace(/^export /gm, ''),
      file: relative(root, node.getSourceFile().fileName),
      text: comments.flatMap(({ text }) => text || []).join('\n\n'),
      examples: comments.flatMap(({ examples }) => examples),
    };
  });
  return exports
    .map((one) => ({ ...one, path: pathOf(one, exports) }))
    .sort((a, b) => a.name.localeCompare(b.name, 'en'));
}

/** Each export, input and output that has no doc comment. */
export function missingComments(exports: readonly Export[]): string[] {
  return exports.flatMap(({ name, file, text, inputs = [], outputs = [] }) => {
    const bindings = [...inputs, ...outputs].filter((binding) => !binding.text);
    return [...(text ? [] : [name]), ...bindings.map((binding) => `${name}.${binding.name}`)].map(
      (what) => `${file}: ${what} has no doc comment.`,
    );
  });
}

/** `rule` and `Rule` would share a folder on a disk that ignores case, so one takes its kind. */
function pathOf(one: Omit<Export, 'path'>, all: readonly Omit<Export, 'path'>[]): string {
  const slugOf = (name: string): string =>
    name.replace(/(?<=[a-z\d])(?=[A-Z])|_/g, '-').toLowerCase();
  const slug = slugOf(one.name);
  const clashes = all.some(
    (other) => other !== one && other.group === one.group && slugOf(other.name) === slug,
  );
  return `reference/${one.group}/${slug}${clashes && one.kind !== 'function' ? `-${one.kind}` : ''}`;
}

function shapeOf(
  name: string,
  node: ts.Declaration,
  nodes: readonly ts.Declaration[],
  checker: ts.TypeChecker,
): Shape {
  if (ts.isFunctionDeclaration(node)) {
    const all = nodes.filter(ts.isFunctionDeclaration);
    const overloads = all.length > 1 ? all.filter(({ body }) => !body) : all;
    return {
      kind: 'function',
      signature: overloads.map((one) => `function ${name}${callOf(one, checker)};`).join('\n'),
      parameters: parametersOf(overloads.at(-1) ?? node, checker),
      validates: /^((Async)?ValidatorFn|Rule)$/.test(node.type?.getText() ?? ''),
    };
  }
  if (ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node)) {
    const base = node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
    const head = `${name}${typeParametersOf(node)} ${base ? sourceOf(base) : ''} {}`;
    if (ts.isInterfaceDeclaration(node)) {
      const members = propertiesOf(checker.getTypeAtLocation(node), checker);
      return { kind: 'interface', signature: `interface ${head}`, members };
    }
    const isAbstract = ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Abstract;
    return {
      ...factsOf(node, checker),
      signature: `${isAbstract ? 'abstract ' : ''}class ${head}`,
    };
  }
  if (ts.isTypeAliasDeclaration(node)) return { kind: 'type', signature: node.getText() };
  return { kind: 'constant', signature: `const ${name}: ${typeOf(node, checker)};` };
}

/** The types that are written in a class's inputs and outputs. */
function bindingTypesOf(node: ts.ClassDeclaration, checker: ts.TypeChecker): ts.Node[] {
  return lineOf(node, checker)
    .flatMap(({ members }) => members.filter(ts.isPropertyDeclaration))
    .flatMap(({ initializer }) =>
      initializer && ts.isCallExpression(initializer) ? initializer : [],
    )
    .filter(({ expression }) => /^(input|model|output)\b/.test(expression.getText()))
    .flatMap(({ typeArguments }) => typeArguments?.[0] ?? []);
}

/** The type aliases that a signature names, and that have no page to link to. */
function unexportedTypesIn(
  declaration: ts.Declaration,
  exported: ReadonlySet<ts.Node>,
  checker: ts.TypeChecker,
): ts.Node[] {
  const found = new Set<ts.Node>();
  const visit = (node: ts.Node): void => {
    if (ts.isBlock(node) || ts.isClassElement(node) || ts.isExpression(node)) return;
    if (ts.isTypeReferenceNode(node)) {
      const alias = checker.getSymbolAtLocation(node.typeName);
      const isImported = alias && alias.flags & ts.SymbolFlags.Alias;
      const target = (isImported ? checker.getAliasedSymbol(alias) : alias)?.declarations?.[0];
      if (target && ts.isTypeAliasDeclaration(target) && isOurs(target) && !exported.has(target))
        found.add(target);
    }
    node.forEachChild(visit);
  };
  declaration.forEachChild(visit);
  if (ts.isClassDeclaration(declaration)) bindingTypesOf(declaration, checker).forEach(visit);
  return [...found];
}
