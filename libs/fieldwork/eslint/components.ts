import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import * as ng from '@angular/compiler';
import type { Rule } from 'eslint';
import ts from 'typescript';

/** A component whose template is in the file that is being linted. */
export interface Component {
  readonly checker: ts.TypeChecker;
  readonly declaration: ts.ClassDeclaration;
  readonly metadata: ts.ObjectLiteralExpression;
  readonly nodes: readonly ng.TmplAstNode[];
  /** Where the template starts in that file. */
  readonly offset: number;
}

/** Parsed files, by path. Angular's and TypeScript's own declarations are most of the work. */
const parsed = new Map<string, { changed: number; file: ts.SourceFile }>();
const optionsByConfig = new Map<string, ts.CompilerOptions>();
/** The next program takes over where this one has found each import. */
let lastProgram: ts.Program | undefined;
/** Both rules ask for the same file in turn. */
let latest: { source: object; components: Component[] } | undefined;

/**
 * The components of the templates in a file: inline ones in TypeScript, or a whole HTML file.
 * The rules make a program of their own, because ESLint gives an HTML file no types.
 */
export function componentsIn({ filename, sourceCode }: Rule.RuleContext): Component[] {
  if (latest?.source !== sourceCode) {
    const [path, { text }] = [resolve(filename), sourceCode];
    latest = {
      source: sourceCode,
      components: path.endsWith('.html') ? ownersOf(path, text) : inlineIn(path, text),
    };
  }
  return latest.components;
}

export function propertyOf(
  object: ts.ObjectLiteralExpression,
  name: string,
): ts.Expression | undefined {
  const found = object.properties.find((one) => one.name?.getText() === name);
  return (
    found &&
    (ts.isPropertyAssignment(found)
      ? found.initializer
      : ts.isShorthandPropertyAssignment(found)
        ? found.name
        : undefined)
  );
}

/** The argument of a class's decorator, such as `@Component({ … })`. */
export function metadataOf(
  declaration: ts.ClassDeclaration,
  ...names: string[]
): ts.ObjectLiteralExpression | undefined {
  return ts
    .getDecorators(declaration)
    ?.map(({ expression }) => expression)
    .filter(ts.isCallExpression)
    .filter(({ expression }) => names.includes(expression.getText()))
    .flatMap((call) => call.arguments.filter(ts.isObjectLiteralExpression))[0];
}

function inlineIn(path: string, text: string): Component[] {
  if (!/\btemplate\s*:/.test(text)) return [];
  return componentsOf(path, text, (metadata) => {
    const literal = propertyOf(metadata, 'template');
    // The text as it is written, so that each place in it is a place in the file.
    return literal && ts.isStringLiteralLike(literal)
      ? { text: literal.getText().slice(1, -1), offset: literal.getStart() + 1 }
      : undefined;
  });
}

/** Only a component in the template's own folder is found. */
function ownersOf(path: string, text: string): Component[] {
  // angular-eslint also lints each inline template as an HTML file, which is not on disk.
  if (!existsSync(path)) return [];
  const folder = dirname(path);
  return readdirSync(folder)
    .filter((name) => /(?<!\.d|\.spec)\.ts$/.test(name))
    .flatMap((name) => {
      const source = readFileSync(join(folder, name), 'utf8');
      if (!source.includes(basename(path))) return [];
      return componentsOf(join(folder, name), source, (metadata) => {
        const url = propertyOf(metadata, 'templateUrl');
        return url && ts.isStringLiteralLike(url) && resolve(folder, url.text) === path
          ? { text, offset: 0 }
          : undefined;
      });
    });
}

function componentsOf(
  path: string,
  source: string,
  templateOf: (
    metadata: ts.ObjectLiteralExpression,
  ) => { text: string; offset: number } | undefined,
): Component[] {
  const program = programFor(path, source);
  const classes = program.getSourceFile(path)?.statements.filter(ts.isClassDeclaration) ?? [];
  const checker = program.getTypeChecker();
  return classes.flatMap((declaration) => {
    const metadata = metadataOf(declaration, 'Component');
    const template = metadata && templateOf(metadata);
    if (!metadata || !template) return [];
    const { nodes, errors } = ng.parseTemplate(template.text, path, {
      preserveLineEndings: true,
      preserveWhitespaces: true,
    });
    return errors?.length ? [] : { checker, declaration, metadata, nodes, offset: template.offset };
  });
}

/** `source` is the text of `path`, which an editor may not have saved yet. */
function programFor(path: string, source: string): ts.Program {
  const options = optionsFor(path);
  const host = ts.createCompilerHost(options, true);
  const read = host.getSourceFile;
  host.getSourceFile = (name, version) => {
    if (resolve(name) === path) return ts.createSourceFile(name, source, version, true);
    const changed = statSync(name, { throwIfNoEntry: false })?.mtimeMs;
    const known = parsed.get(name);
    if (known && known.changed === changed) return known.file;
    const file = read(name, version);
    if (file && changed !== undefined) parsed.set(name, { changed, file });
    return file;
  };
  return (lastProgram = ts.createProgram([path], options, host, lastProgram));
}

function optionsFor(path: string): ts.CompilerOptions {
  const config = ts.findConfigFile(dirname(path), ts.sys.fileExists) ?? '';
  let options = optionsByConfig.get(config);
  if (!options) {
    const host = {
      ...ts.sys,
      readDirectory: () => [],
      onUnRecoverableConfigFileDiagnostic: () => undefined,
    };
    const own = config ? ts.getParsedCommandLineOfConfigFile(config, {}, host)?.options : {};
    const defaults = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.Preserve };
    optionsByConfig.set(config, (options = { ...defaults, ...own, types: [], noEmit: true }));
  }
  return options;
}
