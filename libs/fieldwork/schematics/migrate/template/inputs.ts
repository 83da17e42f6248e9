import { parseExpression } from './expression';
import { ancestorsOf, attributeOf, isElement, nodesIn, type Node } from './nodes';
import { identify, identifyPath, stepsOf, type Scope } from './paths';

const BINDINGS = ['formControlName', '[formControlName]', '[formControl]', '[formField]'];
const MODELS = ['ngModel', '[ngModel]', '[(ngModel)]'];
const NESTED = ['formGroupName', 'formArrayName', 'ngModelGroup'];

export const isInput = (node: Node): boolean => !!attributeOf(node, ...BINDINGS, ...MODELS);

export const fieldOf = (node: Node): Node | undefined =>
  ancestorsOf(node).find((one) => isElement(one, 'mat-form-field'));

/** The nearest node around that has an input in it. */
export const homeOf = (node: Node): Node | undefined =>
  ancestorsOf(node).find((one) => nodesIn(one).some(isInput));

/** The identities under which the template may speak of an input's control. */
export function identitiesOf(scope: Scope): string[] {
  const { node } = scope;
  const names = attributeOf(node, ...MODELS) ? ['name'] : ['formControlName'];
  const [name, groups] = [pathIn(node, names), groupsOf(scope)];
  return [
    ...bound('[formControl]', scope),
    ...bound('[formField]', scope).map((field) => `${field}()`),
    ...exported(node, 'ngModel').flatMap((reference) => [reference, `${reference}.control`]),
    ...(name ? groups.map((group) => group + name) : []),
  ];
}

/** Whether a `mat-form-field` has one input, and that has this control. */
export function isControlOf(field: Node, identity: string, { members }: Scope): boolean {
  const [node, ...others] = nodesIn(field).filter(isInput);
  if (!node || others.length) return false;
  const isFieldControl =
    !!attributeOf(node, 'matInput', 'matNativeControl') ||
    ['mat-select', 'mat-chip-grid'].includes(node.name);
  return isFieldControl && identitiesOf({ node, members }).includes(identity);
}

function groupsOf({ node: { parent: node }, members }: Scope): string[] {
  if (!node) return [];
  const scope = { node, members };
  if (attributeOf(node, '[formGroup]')) return bound('[formGroup]', scope);
  if (isElement(node, 'form')) return exported(node, 'ngForm').flatMap((to) => [to, `${to}.form`]);
  return groupsOf(scope).map((group) => group + (pathIn(node, NESTED) ?? ''));
}

function pathIn(node: Node, names: string[]): string | undefined {
  const fixed = attributeOf(node, ...names);
  if (fixed) return `/${fixed.value}`;
  const binding = attributeOf(node, ...names.map((name) => `[${name}]`));
  const path = binding && parseExpression(binding.value);
  return path && identifyPath(path);
}

function bound(name: string, scope: Scope): string[] {
  const attribute = attributeOf(scope.node, name);
  const ast = attribute && parseExpression(attribute.value);
  return ast ? [identify(stepsOf(ast), scope)] : [];
}

const exported = (node: Node, as: string): string[] =>
  node.attributes
    .filter(({ name, value }) => name.startsWith('#') && value === as)
    .map(({ name }) => `.${name.slice(1)}`);
