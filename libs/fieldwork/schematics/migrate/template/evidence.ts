import { identitiesOf, isInput } from './inputs';
import { attributeOf, nodesAround } from './nodes';
import { declarerOf, type Scope } from './paths';

const ANGULAR_KEYS = ['required', 'minlength', 'maxlength', 'pattern'];

const identitiesOfInputs = ({ node, members }: Scope): string[] =>
  nodesAround(node)
    .filter(isInput)
    .flatMap((input) => identitiesOf({ node: input, members }));

/** Whether an input of the template is bound to the control. */
export const hasInput = (identity: string, scope: Scope): boolean =>
  identitiesOfInputs(scope).includes(identity);

/** Whether an input of the template is bound to the control, or to a control inside it. */
export const isBoundControl = (identity: string, scope: Scope): boolean =>
  identitiesOfInputs(scope).some((one) => `${one}/`.startsWith(`${identity}/`));

/** False only for a control that is declared with no such validator, and given none by its input. */
export function mayBeRequired(identity: string, { node, members }: Scope): boolean {
  const source = members.get(identity.slice(1))?.source ?? '';
  const inputs = nodesAround(node).filter(
    (one) => isInput(one) && identitiesOf({ node: one, members }).includes(identity),
  );
  if (inputs.some((input) => attributeOf(input, 'required', '[required]'))) return true;
  if (/Form(Group|Record)|\.group\b/.test(source)) return false;
  return !/new \w*FormControl\b|\.control\b/.test(source) || /required/i.test(source);
}

/** Whether what has these errors is a form control: a store or a response may have `errors` too. */
export function isControl(identity: string, keys: string[], scope: Scope): boolean {
  if (identity.includes('/') || hasInput(identity, scope)) return true;
  const name = /^\.([\w$]+)(\(\))?$/.exec(identity)?.[1];
  if (name && !declarerOf(name, scope.node)) {
    const nodes = nodesAround(scope.node);
    const reference = nodes.flatMap((node) => attributeOf(node, `#${name}`) ?? [])[0];
    if (reference) return /^ng(Model|ModelGroup|Form)$/.test(reference.value);
    if (nodes.some((node) => attributeOf(node, '[formGroup]')?.value === name)) return true;
    const declared = scope.members.get(name)?.isControl;
    if (declared !== undefined) return declared;
  }
  return keys.some((key) => ANGULAR_KEYS.includes(key));
}
