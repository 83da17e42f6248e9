import ts from 'typescript';
import { unwrap } from './sources';

/** A condition as a template would write it, or its value where that is known. */
type Test = string | boolean;

/** What the parameters and variables of a method hold, by name. */
type Values = Map<string, string>;

/** When some statements return a truthy value, and when they end without returning. */
interface Outcome {
  truthy: Test;
  passes: Test;
}

const not = (a: Test): Test => (typeof a === 'string' ? `!(${a})` : !a);
const and = (a: Test, b: Test): Test =>
  a === true ? b : b === true ? a : a && b && `(${a}) && (${b})`;
const or = (a: Test, b: Test): Test =>
  a === true || b === true || (a && b ? `(${a}) || (${b})` : a || b);
const either = (test: Test, a: Test, b: Test): Test =>
  a === b ? a : or(and(test, a), and(not(test), b));

/**
 * The condition under which a method or a getter returns a truthy value, written as a template would
 * write it: `isInvalid('a')` may give `form.get('a').invalid && form.get('a').touched`.
 *
 * The body may have only variables, `if` and `return`. Any other statement gives undefined.
 */
export function resultOf(
  method: ts.MethodDeclaration | ts.GetAccessorDeclaration,
  args: string[],
): string | undefined {
  const values: Values = new Map();
  for (const [index, { name, initializer, dotDotDotToken }] of method.parameters.entries()) {
    if (!ts.isIdentifier(name) || dotDotDotToken) return undefined;
    const value = args[index] ?? (initializer ? write(initializer, values) : 'undefined');
    values.set(name.text, asOperand(value));
  }
  const truthy = method.body && outcomeOf(method.body, values)?.truthy;
  return typeof truthy === 'string' ? truthy : undefined;
}

const asOperand = (value: string): string => (/\s/.test(value) ? `(${value})` : value);

function outcomeOf(statement: ts.Statement | undefined, values: Values): Outcome | undefined {
  if (!statement) return { truthy: false, passes: true };
  if (ts.isBlock(statement)) return outcomeOfBlock(statement, new Map(values));
  if (ts.isReturnStatement(statement)) {
    return {
      truthy: !!statement.expression && testOf(statement.expression, values),
      passes: false,
    };
  }
  if (!ts.isIfStatement(statement)) return undefined;
  const test = testOf(statement.expression, values);
  const a = outcomeOf(statement.thenStatement, values);
  const b = outcomeOf(statement.elseStatement, values);
  if (!a || !b) return undefined;
  return { truthy: either(test, a.truthy, b.truthy), passes: either(test, a.passes, b.passes) };
}

function outcomeOfBlock({ statements }: ts.Block, values: Values): Outcome | undefined {
  const outcomes: Outcome[] = [];
  for (const statement of statements) {
    if (ts.isVariableStatement(statement)) {
      for (const { name, initializer } of statement.declarationList.declarations) {
        if (!ts.isIdentifier(name) || !initializer) return undefined;
        values.set(name.text, asOperand(write(initializer, values)));
      }
      continue;
    }
    const outcome = outcomeOf(statement, values);
    if (!outcome) return undefined;
    outcomes.push(outcome);
  }
  return outcomes.reduceRight(
    (rest, { truthy, passes }) => ({
      truthy: or(truthy, and(passes, rest.truthy)),
      passes: and(passes, rest.passes),
    }),
    { truthy: false, passes: true },
  );
}

function testOf(expression: ts.Expression, values: Values): Test {
  const node = unwrap(expression);
  if (ts.isConditionalExpression(node)) {
    const [a, b] = [testOf(node.whenTrue, values), testOf(node.whenFalse, values)];
    return either(testOf(node.condition, values), a, b);
  }
  const source = write(node, values);
  if (/^(false|null|undefined|''|""|``)$/.test(source)) return false;
  // An argument that is a text decides `if (key)`.
  return /^(true|'[^']+')$/.test(source) || ts.isTemplateLiteral(node) || source;
}

const isFalse = (node: ts.Node): boolean => node.kind === ts.SyntaxKind.FalseKeyword;

const isCast = (node: ts.Expression): boolean =>
  ts.isParenthesizedExpression(node) ? isCast(node.expression) : ts.isAsExpression(node);

/** The expression with `values` in place of their names, and without `this`, casts or `?? false`. */
function write(node: ts.Node, values: Values): string {
  const inner = (child: ts.Node): string => write(child, values);
  if (ts.isIdentifier(node)) return values.get(node.text) ?? node.text;
  if (ts.isAsExpression(node)) return inner(node.expression);
  if (ts.isPropertyAccessExpression(node)) {
    if (node.expression.kind === ts.SyntaxKind.ThisKeyword) return node.name.text;
    return `${inner(node.expression)}${node.questionDotToken ? '?.' : '.'}${node.name.text}`;
  }
  if (
    ts.isElementAccessExpression(node) &&
    [node.expression, node.argumentExpression].some(isCast)
  ) {
    const key = inner(node.argumentExpression);
    // Without its cast, a computed key would not pass the type check of the template.
    if (!key.startsWith("'")) return `$any(${inner(node.expression)})[${key}]`;
  }
  if (ts.isCallExpression(node) && node.expression.getText() === 'Boolean') {
    return `(${node.arguments.map(inner).join()})`;
  }
  if (ts.isConditionalExpression(node) && isFalse(node.whenFalse)) {
    return `(${inner(node.condition)}) && (${inner(node.whenTrue)})`;
  }
  if (!ts.isBinaryExpression(node)) return node.getChildren().map(inner).join('') || node.getText();
  const operator = node.operatorToken.getText();
  const addsNothing = isFalse(node.right) && ['??', '||'].includes(operator);
  return addsNothing ? inner(node.left) : `${inner(node.left)} ${operator} ${inner(node.right)}`;
}
