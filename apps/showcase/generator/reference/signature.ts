import ts from 'typescript';
import { commentOf } from './comments';

/** A row of a table in the reference. */
export interface Member {
  readonly name: string;
  readonly type: string;
  readonly text: string;
  readonly default?: string;
  /** Such as `required` or `protected`. */
  readonly note?: string;
}

const IN_FULL =
  ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

/** Source on one line, without its comments. */
export function sourceOf(node: ts.Node): string {
  return node
    .getText()
    .replace(/\/\*\*.*?\*\//gs, '')
    .replace(/\s+/g, ' ')
    .replace(/([(<[]) (\| )?|,? ([)\]])|;( })/g, '$1$3$4')
    .replace(/^\| /, '');
}

export function typeText(type: ts.Type, checker: ts.TypeChecker): string {
  return checker.typeToString(type, undefined, IN_FULL).replaceAll('"', "'");
}

/** The type as it is written, or else as it is inferred. */
export function typeOf(node: ts.Node & { type?: ts.TypeNode }, checker: ts.TypeChecker): string {
  return node.type ? sourceOf(node.type) : typeText(checker.getTypeAtLocation(node), checker);
}

export function typeParametersOf(node: { typeParameters?: readonly ts.Node[] }): string {
  return node.typeParameters ? `<${node.typeParameters.map(sourceOf).join(', ')}>` : '';
}

/** The brackets and result of a function: `<T>(value: T): string`. */
export function callOf(node: ts.SignatureDeclaration, checker: ts.TypeChecker): string {
  const parameters = node.parameters
    .filter((parameter) => nameOf(parameter) !== 'this')
    .map((parameter) => {
      const mark = isOptional(parameter) ? '?' : '';
      const rest = parameter.dotDotDotToken ? '...' : '';
      return `${rest}${nameOf(parameter)}${mark}: ${typeOf(parameter, checker)}`;
    });
  const result = node.type
    ? sourceOf(node.type)
    : typeText(
        checker.getSignatureFromDeclaration(node)?.getReturnType() ?? checker.getVoidType(),
        checker,
      );
  return `${typeParametersOf(node)}(${parameters.join(', ')}): ${result}`;
}

/** A function's parameters. An object of options gives a row for each option. */
export function parametersOf(node: ts.SignatureDeclaration, checker: ts.TypeChecker): Member[] {
  return node.parameters.flatMap((parameter): Member[] => {
    const name = nameOf(parameter);
    const type = checker.getNonNullableType(checker.getTypeAtLocation(parameter));
    const pattern = ts.isObjectBindingPattern(parameter.name) ? parameter.name : undefined;
    if (!pattern && !(parameter.type && ts.isTypeLiteralNode(parameter.type))) {
      return [
        {
          name: parameter.dotDotDotToken ? `...${name}` : name,
          type: typeOf(parameter, checker),
          text: commentOf(parameter).text,
          default: parameter.initializer && sourceOf(parameter.initializer),
          note: isOptional(parameter) || parameter.dotDotDotToken ? undefined : 'required',
        },
      ];
    }
    return propertiesOf(type, checker).map((option) => {
      const fallback = pattern?.elements.find(
        (element) => (element.propertyName ?? element.name).getText() === option.name,
      )?.initializer;
      return {
        ...option,
        name: `${name}.${option.name}`,
        default: fallback && sourceOf(fallback),
        note: option.note ? undefined : 'required',
      };
    });
  });
}

/** The members of an interface or an object type, with those that it inherits. */
export function propertiesOf(type: ts.Type, checker: ts.TypeChecker): Member[] {
  return type.getProperties().flatMap((symbol) => {
    const node = symbol.declarations?.[0];
    if (!node || commentOf(node).internal) return [];
    return {
      name: symbol.name,
      type: ts.isMethodSignature(node) ? callOf(node, checker) : typeOf(node, checker),
      text: isOurs(node) ? commentOf(node).text : '',
      note: symbol.flags & ts.SymbolFlags.Optional ? 'optional' : undefined,
    };
  });
}

export function isOurs(node: ts.Node): boolean {
  return !node.getSourceFile().isDeclarationFile;
}

function nameOf({ name }: ts.ParameterDeclaration): string {
  return ts.isIdentifier(name) ? name.text : 'options';
}

function isOptional(parameter: ts.ParameterDeclaration): boolean {
  return !!(parameter.questionToken ?? parameter.initializer);
}
