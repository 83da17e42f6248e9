import * as ng from '@angular/compiler';
import { bare, print, stringOf } from './expression';
import { ancestorsOf, type Node } from './nodes';

/** What a component's class says about one of its members. */
export interface Member {
  /** What a getter returns or a constant holds, where that is a way to another member. */
  value?: ng.AST;
  /** Missing where the declaration does not tell. */
  isControl?: boolean;
  /** Whether it is a form's directive, which has `hasError` but no `get`. */
  isDirective?: boolean;
  /** Whether it is a form or a field of Signal Forms. */
  isFieldTree?: boolean;
  isPrivate?: boolean;
  /** For a simple method, when a call with these arguments is truthy. A getter is given none. */
  resultFor?: (args?: string[]) => string | undefined;
  /** Its declaration. */
  source?: string;
}

/** Where an expression stands. */
export interface Scope {
  node: Node;
  members: ReadonlyMap<string, Member>;
}

/** One read in `a.b['c'].d(e)`. A name that is computed is written in brackets. */
export interface Step {
  name: string;
  args?: ng.AST[];
  /** What it is read from, and whether with `?.`. */
  receiver: ng.AST;
  isSafe: boolean;
}

export const nameOf = (key: ng.AST): string =>
  key instanceof ng.LiteralPrimitive ? String(key.value) : `[${print(key)}]`;

/** Empty for anything but a row of reads and calls. */
export function stepsOf(expression: ng.AST): Step[] {
  const ast = bare(expression);
  if (ast instanceof ng.Call || ast instanceof ng.SafeCall) {
    const steps = stepsOf(ast.receiver);
    const last = steps.pop();
    if (!last || last.args) return [];
    const cast = !steps.length && last.name === '$any' && ast.args[0];
    return cast ? stepsOf(cast) : [...steps, { ...last, args: ast.args }];
  }
  const isNamed = ast instanceof ng.PropertyRead || ast instanceof ng.SafePropertyRead;
  if (!isNamed && !(ast instanceof ng.KeyedRead || ast instanceof ng.SafeKeyedRead)) return [];
  const { receiver } = ast;
  const step = {
    name: isNamed ? ast.name : nameOf(ast.key),
    receiver,
    isSafe: ast instanceof ng.SafePropertyRead || ast instanceof ng.SafeKeyedRead,
  };
  if (receiver instanceof ng.ImplicitReceiver || receiver instanceof ng.ThisReceiver) return [step];
  const before = stepsOf(receiver);
  return before.length ? [...before, step] : [];
}

/** The node that declares a name of the template. */
export const declarerOf = (name: string, node: Node): Node | undefined =>
  [node, ...ancestorsOf(node)].find(({ locals }) => locals.has(name));

/** The steps with aliases and getters spelled out. */
function resolve(steps: Step[], scope: Scope, seen: string[] = []): Step[] {
  const [first, ...rest] = steps;
  if (!first || first.args || seen.includes(first.name)) return steps;
  const declarer = declarerOf(first.name, scope.node);
  const value = declarer ? declarer.locals.get(first.name) : scope.members.get(first.name)?.value;
  const spelled = value ? stepsOf(value) : [];
  return spelled.length ? resolve([...spelled, ...rest], scope, [...seen, first.name]) : steps;
}

/** The same for `form.get('a.b')`, `form.controls.a.controls['b']` and a getter of either. */
export function identify(steps: Step[], scope: Scope): string {
  const resolved = resolve(steps, scope);
  const parts = resolved.map(({ name, args }, index) => {
    const [path] = args ?? [];
    if (index && path && (name === 'get' || name === 'at')) return identifyPath(path);
    if (args) return `.${name}(${args.map(print).join()})`;
    if (resolved[index - 1]?.name === 'controls') return `/${name}`;
    return index && name === 'controls' && resolved[index + 1] ? '' : `.${name}`;
  });
  return parts.join('');
}

export function identifyPath(path: ng.AST): string {
  const names =
    path instanceof ng.LiteralArray
      ? path.expressions.map(nameOf)
      : (stringOf(path)?.split('.') ?? [nameOf(path)]);
  return names.map((name) => `/${name}`).join('');
}
