import ts from 'typescript';

/**
 * What a method returns for some arguments, written as a template would write it:
 * `isInvalid('a')` may give `form.get('a').invalid && form.get('a').touched`.
 *
 * The result is true whenever the method's is, but not the other way round, since a line such as
 * `if (!control) return false` is left out. A method with any other kind of statement gives nothing.
 */
export function resultOf(method: ts.MethodDeclaration, args: string[]): string | undefined {
  const statements = [...(method.body?.statements ?? [])];
  const last = statements.pop();
  if (!last || !ts.isReturnStatement(last) || !last.expression) return undefined;
  if (method.parameters.length !== args.length) return undefined;

  const values = new Map(method.parameters.map(({ name }, index) => [name.getText(), args[index]]));
  for (const statement of statements.filter((one) => !returnsFalseEarly(one))) {
    if (!ts.isVariableStatement(statement)) return undefined;
    for (const { name, initializer } of statement.declarationList.declarations) {
      if (!ts.isIdentifier(name) || !initializer) return undefined;
      const value = write(initializer, values);
      values.set(name.text, /\s/.test(value) ? `(${value})` : value);
    }
  }
  return write(last.expression, values);
}

const isFalse = (node: ts.Node | undefined): boolean => node?.kind === ts.SyntaxKind.FalseKeyword;

function returnsFalseEarly(statement: ts.Statement): boolean {
  if (!ts.isIfStatement(statement) || statement.elseStatement) return false;
  const { thenStatement: then } = statement;
  const [first] = ts.isBlock(then) ? then.statements : [then];
  return !!first && ts.isReturnStatement(first) && isFalse(first.expression);
}

/** The expression with `values` in place of their names, and without `this`, casts or `?? false`. */
function write(node: ts.Node, values: Map<string, string | undefined>): string {
  const inner = (child: ts.Node): string => write(child, values);
  if (ts.isIdentifier(node)) return values.get(node.text) ?? node.text;
  if (ts.isAsExpression(node)) return inner(node.expression);
  if (ts.isPropertyAccessExpression(node)) {
    if (node.expression.kind === ts.SyntaxKind.ThisKeyword) return node.name.text;
    return `${inner(node.expression)}${node.questionDotToken ? '?.' : '.'}${node.name.text}`;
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
