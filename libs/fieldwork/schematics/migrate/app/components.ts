import { posix } from 'node:path';
import ts from 'typescript';
import type { Sources } from './sources';

export interface Component {
  declaration: ts.ClassDeclaration;
  /** The classes whose members it has, the furthest first. */
  lineage: ts.ClassDeclaration[];
  /** The metadata whose `imports` its template sees: its own, or that of its modules. */
  scopes: ts.ObjectLiteralExpression[];
}

export interface Template {
  path: string;
  /** For an inline template, what `template` is set to. */
  literal?: ts.Expression;
  components: Component[];
}

export function propertyOf(
  metadata: ts.ObjectLiteralExpression,
  name: string,
): ts.Expression | undefined {
  const found = metadata.properties.find(
    (one) => one.name && 'text' in one.name && one.name.text === name,
  );
  if (found && ts.isShorthandPropertyAssignment(found)) return found.name;
  return found && ts.isPropertyAssignment(found) ? found.initializer : undefined;
}

/** Where a file imports something by name, as a value. */
export function importOf(
  file: ts.SourceFile,
  name: string,
  from: string,
): ts.ImportSpecifier | undefined {
  return file.statements
    .filter(ts.isImportDeclaration)
    .filter(({ moduleSpecifier }) => moduleSpecifier.getText().slice(1, -1) === from)
    .flatMap(({ importClause }) => {
      const bindings = importClause?.isTypeOnly ? undefined : importClause?.namedBindings;
      return bindings && ts.isNamedImports(bindings) ? [...bindings.elements] : [];
    })
    .find((one) => !one.isTypeOnly && (one.propertyName ?? one.name).text === name);
}

interface Decorated {
  declaration: ts.ClassDeclaration;
  metadata: ts.ObjectLiteralExpression;
}

function decorated(sources: Sources, name: string): Decorated[] {
  return sources.files.flatMap((file) => {
    const local = importOf(file, name, '@angular/core')?.name.text ?? name;
    return file.statements.filter(ts.isClassDeclaration).flatMap((declaration) => {
      const call = (ts.getDecorators(declaration) ?? [])
        .map(({ expression }) => expression)
        .filter(ts.isCallExpression)
        .find(({ expression }) => expression.getText().split('.').at(-1) === local);
      const [metadata] = call?.arguments ?? [];
      return metadata && ts.isObjectLiteralExpression(metadata) ? { declaration, metadata } : [];
    });
  });
}

export function templatesOf(sources: Sources): Template[] {
  const modules = new Map<ts.ClassDeclaration, ts.ObjectLiteralExpression[]>();
  for (const { metadata } of decorated(sources, 'NgModule')) {
    const declarations = propertyOf(metadata, 'declarations');
    for (const declared of declarations ? sources.classesIn(declarations) : []) {
      modules.set(declared, [...(modules.get(declared) ?? []), metadata]);
    }
  }

  const templates = new Map<string | ts.Node, Template>();
  for (const { declaration, metadata } of decorated(sources, 'Component')) {
    const isStandalone = (propertyOf(metadata, 'standalone')?.getText() ?? 'true') === 'true';
    const scopes = modules.get(declaration) ?? (isStandalone ? [metadata] : []);
    const { fileName } = declaration.getSourceFile();
    const [url, literal] = [propertyOf(metadata, 'templateUrl'), propertyOf(metadata, 'template')];
    const file = url && ts.isStringLiteralLike(url) && posix.join(fileName, '..', url.text);
    const key = file || literal;
    if (!key) continue;
    const fresh = file ? { path: file } : { path: fileName, literal };
    const template: Template = templates.get(key) ?? { ...fresh, components: [] };
    template.components.push({ declaration, lineage: sources.lineageOf(declaration), scopes });
    templates.set(key, template);
  }
  return [...templates.values()];
}
