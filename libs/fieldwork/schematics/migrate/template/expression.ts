import * as ng from '@angular/compiler';
import { leave } from '../unclear';

const parser = new ng.Parser(new ng.Lexer());
const nowhere = new ng.ParseLocation(new ng.ParseSourceFile('', ''), 0, 0, 0);
const span = new ng.ParseSourceSpan(nowhere, nowhere);

export function parseExpression(text: string): ng.AST | undefined {
  const { ast, errors } = parser.parseBinding(text, span, 0);
  return errors.length ? undefined : ast;
}

export interface Microsyntax {
  /** By the input's name, as in `ngIf` and `ngIfElse`. */
  inputs: Map<string, string>;
  variables: string[];
}

export function parseMicrosyntax(directive: string, text: string): Microsyntax {
  const found: Microsyntax = { inputs: new Map(), variables: [] };
  for (const one of parser.parseTemplateBindings(directive, text, span, 0, 0).templateBindings) {
    if (one instanceof ng.VariableBinding) found.variables.push(one.key.source);
    else found.inputs.set(one.key.source, one.value?.source ?? '');
  }
  return found;
}

/** Without the parentheses and the `!` that change no value. */
export function bare(ast: ng.AST): ng.AST {
  const isWrapped = ast instanceof ng.ParenthesizedExpression || ast instanceof ng.NonNullAssert;
  return isWrapped ? bare(ast.expression) : ast;
}

export function stringOf(ast: ng.AST | undefined): string | undefined {
  return ast instanceof ng.LiteralPrimitive && typeof ast.value === 'string'
    ? ast.value
    : undefined;
}

/** The expression and everything in it. */
export function partsOf(ast: ng.AST): ng.AST[] {
  const inner = Object.values(ast).flatMap((member: unknown) => member);
  return [ast, ...inner.filter((one) => one instanceof ng.AST).flatMap(partsOf)];
}

export function quote(text: string): string {
  const escaped = text
    .replace(/[\\']/g, '\\$&')
    // Even in a string, `{{` would start an interpolation for the HTML lexer.
    .replace(/[^\S ]|(?<=\{)\{/g, (one) => `\\u${one.charCodeAt(0).toString(16).padStart(4, '0')}`);
  return `'${escaped}'`;
}

export const printKey = (key: string): string => (/^[a-z_$][\w$]*$/i.test(key) ? key : quote(key));

/** As `print`, in parentheses where an operator beside it would tear it apart. */
export function printOperand(ast: ng.AST): string {
  const isLoose = [ng.Binary, ng.Conditional, ng.BindingPipe].some((kind) => ast instanceof kind);
  return isLoose ? `(${print(ast)})` : print(ast);
}

/** The expression on one line, with single quotes. */
export function print(ast: ng.AST): string {
  const list = (items: ng.AST[]): string => items.map(print).join(', ');
  if (ast instanceof ng.ThisReceiver) return 'this';
  if (ast instanceof ng.ImplicitReceiver) return '';
  if (ast instanceof ng.PropertyRead)
    return [print(ast.receiver), ast.name].filter(Boolean).join('.');
  if (ast instanceof ng.SafePropertyRead) return `${print(ast.receiver)}?.${ast.name}`;
  if (ast instanceof ng.KeyedRead) return `${print(ast.receiver)}[${print(ast.key)}]`;
  if (ast instanceof ng.SafeKeyedRead) return `${print(ast.receiver)}?.[${print(ast.key)}]`;
  if (ast instanceof ng.Call) return `${print(ast.receiver)}(${list(ast.args)})`;
  if (ast instanceof ng.SafeCall) return `${print(ast.receiver)}?.(${list(ast.args)})`;
  if (ast instanceof ng.NonNullAssert) return `${print(ast.expression)}!`;
  if (ast instanceof ng.PrefixNot) return `!${print(ast.expression)}`;
  if (ast instanceof ng.ParenthesizedExpression) return `(${print(ast.expression)})`;
  // A `Unary` is also a `Binary`.
  if (ast instanceof ng.Unary) return `${ast.operator}${print(ast.expr)}`;
  if (ast instanceof ng.Binary) return `${print(ast.left)} ${ast.operation} ${print(ast.right)}`;
  if (ast instanceof ng.LiteralArray) return `[${list(ast.expressions)}]`;
  if (ast instanceof ng.LiteralPrimitive) {
    return typeof ast.value === 'string' ? quote(ast.value) : String(ast.value);
  }
  if (ast instanceof ng.Conditional) {
    return `${print(ast.condition)} ? ${print(ast.trueExp)} : ${print(ast.falseExp)}`;
  }
  if (ast instanceof ng.BindingPipe) {
    return `${print(ast.exp)} | ${[ast.name, ...ast.args.map(print)].join(': ')}`;
  }
  if (ast instanceof ng.LiteralMap) {
    const entries = ast.values.map((value: ng.AST, index) => {
      const key = ast.keys[index];
      return key && 'key' in key ? `${printKey(key.key)}: ${print(value)}` : leaveSyntax();
    });
    return `{ ${entries.join(', ')} }`;
  }
  return leaveSyntax();
}

const leaveSyntax = (): never => leave('an expression uses syntax that is not understood');
