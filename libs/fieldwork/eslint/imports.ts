import ts from 'typescript';
import { metadataOf, propertyOf, type Component } from './components';

/** A directive or a component that a template can use. */
export interface Imported {
  readonly selector: string;
  /** It may stand for a group, so that the names inside its element are that group's. */
  readonly mayBeGroup: boolean;
}

/** What a standalone component imports, or undefined if that cannot be known for sure. */
export function importsOf({ checker, metadata }: Component): Imported[] | undefined {
  if (propertyOf(metadata, 'standalone')?.kind === ts.SyntaxKind.FalseKeyword) return undefined;
  if (metadata.properties.some(ts.isSpreadAssignment)) return undefined;
  const found: Imported[] = [];
  const seen = new Set<ts.Type>();

  // Each of these gives false at the first thing that it cannot see into.
  function addExpression(expression: ts.Expression | undefined): boolean {
    if (!expression) return true;
    if (ts.isSpreadElement(expression)) return addExpression(expression.expression);
    if (ts.isArrayLiteralExpression(expression)) return expression.elements.every(addExpression);
    const type = checker.getTypeAtLocation(expression);
    // The type of a plain list merges classes that look alike, so its members are read from the source.
    const list = checker.isArrayType(type) ? valueOf(expression, checker) : expression;
    return list === expression ? addType(type) : !!list && addExpression(list);
  }

  function addType(type: ts.Type): boolean {
    if (seen.has(type)) return true;
    seen.add(type);
    if (checker.isTupleType(type))
      return checker.getTypeArguments(type as ts.TypeReference).every(addType);
    const declaration = type.getSymbol()?.valueDeclaration;
    return !!declaration && ts.isClassDeclaration(declaration) && addClass(declaration);
  }

  function addClass(declaration: ts.ClassDeclaration): boolean {
    const file = declaration.getSourceFile();
    const text = declaration.getText();
    if (file.isDeclarationFile) {
      // A compiled module can pass the kit's directives on only if its package knows the kit.
      if (text.includes('NgModuleDeclaration')) return !file.text.includes('ngx-fieldwork');
      const selector = /(?:Directive|Component)Declaration<[^"]*"([^"]*)"/.exec(text)?.[1];
      if (selector)
        found.push({
          selector,
          mayBeGroup:
            /extends (\w*(Group|Array)(Name|Directive)|ControlContainer)\b/.test(text) &&
            !file.fileName.includes('@angular/'),
        });
      return true;
    }
    const module = metadataOf(declaration, 'NgModule');
    if (module) return addExpression(propertyOf(module, 'exports'));
    const directive = metadataOf(declaration, 'Component', 'Directive');
    const selector = directive && propertyOf(directive, 'selector');
    if (!directive || !selector) return true;
    const provided = ['providers', 'hostDirectives']
      .map((name) => propertyOf(directive, name)?.getText() ?? '')
      .join();
    const mayBeGroup = /container|form(group|array)|provideForm/i.test(
      provided.replace(/\bAS_CONTAINER\b/, ''),
    );
    return (
      ts.isStringLiteralLike(selector) && !!found.push({ selector: selector.text, mayBeGroup })
    );
  }

  return addExpression(propertyOf(metadata, 'imports')) ? found : undefined;
}

/** What a constant was given. */
function valueOf(name: ts.Expression, checker: ts.TypeChecker): ts.Expression | undefined {
  const symbol = checker.getSymbolAtLocation(name);
  const target =
    symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const declaration = target?.valueDeclaration;
  return declaration && ts.isVariableDeclaration(declaration) ? declaration.initializer : undefined;
}
