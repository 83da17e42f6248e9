import * as ng from '@angular/compiler';
import { bare, parseExpression, partsOf, print, printOperand } from './expression';
import { ancestorsOf, attributeOf, nodesAround, type Node } from './nodes';
import { declarerOf, identify, identifyPath, nameOf, stepsOf } from './paths';
import type { Scope, Step } from './paths';

export interface Control {
  identity: string;
  /** What `[control]` takes. */
  source: string;
  /** What stands before the name of one of its members. It ends in `.`, `?.` or `!.`. */
  access: string;
  /** Whether it is a field of Signal Forms: `source` is `form.name`, and `access` is `form.name().`. */
  isSignal?: boolean;
}

/** One of the things that must all hold for a condition to hold. */
export interface Term {
  ast: ng.AST;
  isNegated: boolean;
  scope: Scope;
}

export interface KeyTest {
  control: Control;
  key: string;
}

/** Splits at `&&`, and at `||` under a `!`. */
export function termsOf(ast: ng.AST, scope: Scope, isNegated = false): Term[] {
  return split({ ast, scope, isNegated }, '&&');
}

/** The terms of a node's own condition. */
export const termsOn = (node: Node, members: Scope['members']): Term[] =>
  node.condition ? termsOf(node.condition.ast, { node, members }) : [];

/** The terms that are true wherever a node shows, from the conditions around it. */
export const termsAround = (inner: Node, members: Scope['members']): Term[] =>
  ancestorsOf(inner).flatMap((node) => (node.condition?.obstacle ? [] : termsOn(node, members)));

/** Splits at `||`, and at `&&` under a `!`. */
export const alternativesOf = (term: Term): Term[] => split(term, '||');

function split(term: Term, operator: '&&' | '||'): Term[] {
  const [ast, { isNegated }] = [bare(term.ast), term];
  if (ast instanceof ng.PrefixNot) {
    return split({ ...term, ast: ast.expression, isNegated: !isNegated }, operator);
  }
  const wanted = (operator === '&&') === isNegated ? '||' : '&&';
  if (!(ast instanceof ng.Binary) || ast.operation !== wanted) return [{ ...term, ast }];
  return [ast.left, ast.right].flatMap((side) => split({ ...term, ast: side }, operator));
}

export const printTerm = ({ ast, isNegated }: Term): string =>
  (isNegated ? '!' : '') + printOperand(ast);

/** The control that a step is read from. */
export function controlBefore(steps: Step[], index: number, scope: Scope): Control | undefined {
  const step = steps.at(index);
  const before = steps.slice(0, index);
  if (!step || !before.length) return undefined;
  const receiver = bare(step.receiver);
  const isSignal = receiver instanceof ng.Call && isSignalField(receiver.receiver, scope);
  return {
    identity: identify(before, scope),
    source: print(isSignal ? receiver.receiver : receiver),
    access: print(step.receiver) + (step.isSafe ? '?.' : '.'),
    isSignal,
  };
}

/** Whether an expression is a field of Signal Forms, or a group around one that an input has. */
function isSignalField(ast: ng.AST, scope: Scope): boolean {
  const steps = stepsOf(ast);
  const identity = identify(steps, scope);
  const isInside = (node: Node): boolean => {
    const binding = attributeOf(node, '[formField]');
    const field = binding && parseExpression(binding.value);
    return !!field && `${identify(stepsOf(field), { ...scope, node })}.`.startsWith(`${identity}.`);
  };
  if (!steps[0]) return false;
  return !!scope.members.get(steps[0].name)?.isFieldTree || nodesAround(scope.node).some(isInside);
}

/** The steps, with an alias of a control's `errors` spelled out. Other aliases stay. */
export function readsOf(ast: ng.AST, scope: Scope): Step[] {
  const steps = stepsOf(ast);
  const [first, ...rest] = steps;
  const value = first && declarerOf(first.name, scope.node)?.locals.get(first.name);
  const aliased = value ? stepsOf(value) : [];
  return aliased.at(-1)?.name === 'errors' ? [...aliased, ...rest] : steps;
}

/** Reads `hasError('key')`, `getError('key', 'path')`, `errors?.key` and `errors['key']`. */
export function keyTestOf(ast: ng.AST, scope: Scope): KeyTest | undefined {
  const steps = readsOf(ast, scope);
  const [errors, last] = [steps.at(-2), steps.at(-1)];
  if (!last) return undefined;
  if (errors?.name === 'errors' && !errors.args && !last.args && last.name !== 'length') {
    const control = controlBefore(steps, -2, scope);
    return control && { control, key: last.name };
  }
  const [key, path] = last.args ?? [];
  const control = key && /^(has|get)Error$/.test(last.name) && controlBefore(steps, -1, scope);
  if (!key || !control) return undefined;
  if (!path) return { control, key: nameOf(key) };
  const group = control.access + (isDirective(control.source, scope) ? 'control.' : '');
  const source = `${group}get(${print(path)})`;
  const identity = control.identity + identifyPath(path);
  return { control: { identity, source, access: `${source}?.` }, key: nameOf(key) };
}

const isDirective = (name: string, { node, members }: Scope): boolean =>
  !!members.get(name)?.isDirective || nodesAround(node).some((one) => attributeOf(one, `#${name}`));

export const keyTestsIn = (ast: ng.AST, scope: Scope): KeyTest[] =>
  partsOf(ast).flatMap((part) => keyTestOf(part, scope) ?? []);

/** Whether any part of an expression is the control. */
export const mentions = (ast: ng.AST, identity: string, scope: Scope): boolean =>
  partsOf(ast).some((part) => identify(stepsOf(part), scope) === identity);
