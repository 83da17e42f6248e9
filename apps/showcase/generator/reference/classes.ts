import ts from 'typescript';
import { commentOf } from './comments';
import { callOf, isOurs, sourceOf, typeOf, typeText, type Member } from './signature';

export interface ClassFacts {
  readonly kind: 'component' | 'directive' | 'class';
  readonly selector?: string;
  readonly exportAs?: string;
  /** The selectors of its `ng-content`. */
  readonly slots: readonly string[];
  readonly inputs: readonly Member[];
  readonly outputs: readonly Member[];
  readonly members: readonly Member[];
}

/** Angular calls these, and apps do not. */
const FOR_ANGULAR = /^(ng[A-Z]|registerOn|validate$|setDisabledState$)/;

/** What a class offers to templates and to code, with all that it inherits. */
export function factsOf(node: ts.ClassDeclaration, checker: ts.TypeChecker): ClassFacts {
  const decorator = decoratorOf(node);
  const selector = setting(decorator, 'selector', checker);
  const isAbstract = has(node, ts.ModifierFlags.Abstract);
  const [inputs, outputs, members]: [Member[], Member[], Member[]] = [[], [], []];
  const seen = new Set<string>();

  for (const owner of lineOf(node, checker)) {
    if (!isOurs(owner)) {
      inputs.push(...foreignBindings(owner, 'inputs', checker));
      outputs.push(...foreignBindings(owner, 'outputs', checker));
      continue;
    }
    for (const member of owner.members.flatMap(withParameterProperties)) {
      const name = member.name?.getText();
      const { text, internal } = commentOf(member);
      if (!name || name.startsWith('#') || has(member, ts.ModifierFlags.Private)) continue;

      const binding = bindingOf(member, node, checker);
      if (binding?.input) inputs.push(binding.input);
      if (binding?.output) outputs.push(binding.output);

      // What is protected matters only in a class that is made to be extended.
      const isProtected = has(member, ts.ModifierFlags.Protected);
      const isForHeirs = isProtected || name === 'writeValue';
      const isHidden = internal || FOR_ANGULAR.test(name) || (isForHeirs && !isAbstract);
      if (binding || isHidden || seen.has(name)) continue;
      seen.add(name);
      const isStatic = has(member, ts.ModifierFlags.Static);
      members.push({
        name,
        type: ts.isMethodDeclaration(member) ? callOf(member, checker) : typeOf(member, checker),
        text: text || inheritedComment(owner, name, checker),
        note: isProtected ? 'protected' : isStatic ? 'static' : undefined,
      });
    }
  }

  const slots =
    setting(decorator, 'template', checker)?.matchAll(/<ng-content[^>]*? select="(.+?)"/g) ?? [];
  return {
    kind: !selector
      ? 'class'
      : decorator?.expression.getText() === 'Component'
        ? 'component'
        : 'directive',
    selector,
    exportAs: setting(decorator, 'exportAs', checker),
    slots: [...new Set([...slots].map(([, slot = '']) => slot))],
    inputs: firstOfEach(inputs).sort((a, b) => Number(isRequired(b)) - Number(isRequired(a))),
    outputs: firstOfEach(outputs),
    members,
  };
}

const isRequired = ({ note }: Member): boolean => note === 'required';

function firstOfEach(members: readonly Member[]): Member[] {
  return members.filter((one) => members.find(({ name }) => name === one.name) === one);
}

function has(node: ts.Declaration, flag: ts.ModifierFlags): boolean {
  return !!(ts.getCombinedModifierFlags(node) & flag);
}

function withParameterProperties(member: ts.ClassElement): ts.NamedDeclaration[] {
  return ts.isConstructorDeclaration(member)
    ? member.parameters.filter((parameter) => ts.isParameterPropertyDeclaration(parameter, member))
    : [member];
}

/** A class and those above it, the nearest first. */
export function lineOf(node: ts.ClassDeclaration, checker: ts.TypeChecker): ts.ClassDeclaration[] {
  const base = checker.getTypeAtLocation(node).getBaseTypes()?.[0]?.symbol?.valueDeclaration;
  return [node, ...(base && ts.isClassDeclaration(base) ? lineOf(base, checker) : [])];
}

function inheritedComment(
  node: ts.ClassDeclaration,
  name: string,
  checker: ts.TypeChecker,
): string {
  const texts = lineOf(node, checker)
    .filter(isOurs)
    .flatMap(({ members }) => members.filter((member) => member.name?.getText() === name))
    .map((member) => commentOf(member).text);
  return texts.find(Boolean) ?? '';
}

function decoratorOf(node: ts.ClassDeclaration): ts.CallExpression | undefined {
  return ts
    .getDecorators(node)
    ?.map(({ expression }) => expression)
    .find(ts.isCallExpression);
}

/** A text in the object of options that ends a call. */
function setting(
  call: ts.CallExpression | undefined,
  name: string,
  checker: ts.TypeChecker,
): string | undefined {
  const options = call?.arguments.at(-1);
  if (!options || !ts.isObjectLiteralExpression(options)) return undefined;
  const value = options.properties
    .filter(ts.isPropertyAssignment)
    .find((property) => property.name.getText() === name)?.initializer;
  const type = value && checker.getTypeAtLocation(value);
  return type?.isStringLiteral() ? type.value : undefined;
}

/** Reads `input()`, `output()` and `model()`, which is both. */
function bindingOf(
  member: ts.NamedDeclaration,
  heir: ts.ClassDeclaration,
  checker: ts.TypeChecker,
): { input?: Member; output?: Member } | undefined {
  const call = ts.isPropertyDeclaration(member) ? member.initializer : undefined;
  if (!call || !ts.isCallExpression(call)) return undefined;
  const [maker = '', required] = call.expression.getText().split('.');
  if (!['input', 'model', 'output', 'outputFromObservable'].includes(maker)) return undefined;

  const name = setting(call, 'alias', checker) ?? member.name?.getText() ?? '';
  const [written] = call.typeArguments ?? [];
  // A base class's `T` is known only in the class that extends it.
  const isOpen = member.parent !== heir && written && namesTypeParameter(written, checker);
  const type = (written && !isOpen ? sourceOf(written) : heldType(member, heir, checker)).replace(
    / \| undefined$/,
    '',
  );
  const { text } = commentOf(member);
  if (maker.startsWith('output')) return { output: { name, type, text } };

  const initial = required || !call.arguments[0] ? undefined : sourceOf(call.arguments[0]);
  const changed = `The new value of \`${name}\`, for \`[(${name})]\`.`;
  return {
    input: {
      name,
      type,
      text,
      note: required,
      default: initial === 'undefined' ? undefined : initial,
    },
    output: maker === 'model' ? { name: `${name}Change`, type, text: changed } : undefined,
  };
}

function namesTypeParameter(node: ts.Node, checker: ts.TypeChecker): boolean {
  return (
    (ts.isTypeReferenceNode(node) && checker.getTypeAtLocation(node).isTypeParameter()) ||
    !!node.forEachChild((child) => namesTypeParameter(child, checker))
  );
}

/** The `T` of a signal or an emitter. */
function heldType(
  member: ts.NamedDeclaration,
  heir: ts.ClassDeclaration,
  checker: ts.TypeChecker,
): string {
  const symbol = checker.getTypeAtLocation(heir).getProperty(member.name?.getText() ?? '');
  const type = symbol ? checker.getTypeOfSymbol(symbol) : checker.getTypeAtLocation(member);
  return typeText(checker.getTypeArguments(type as ts.TypeReference)[0] ?? type, checker);
}

/** The bindings of another library's directive, which its declaration file lists as a type. */
function foreignBindings(
  owner: ts.ClassDeclaration,
  kind: 'inputs' | 'outputs',
  checker: ts.TypeChecker,
): Member[] {
  const properties = owner.members.filter(ts.isPropertyDeclaration);
  const list = properties
    .flatMap(({ type }) => (type && ts.isTypeReferenceNode(type) ? type : []))
    .find(({ typeName }) => /(Directive|Component)Declaration$/.test(typeName.getText()))
    ?.typeArguments?.at(kind === 'inputs' ? 3 : 4);
  if (!list || !ts.isTypeLiteralNode(list)) return [];

  return list.members.filter(ts.isPropertySignature).flatMap(({ name, type }) => {
    const member = owner.members.find((one) => `"${one.name?.getText()}"` === name.getText());
    const alias = /(?:^|"alias": )"(.+?)"/.exec(type?.getText() ?? '')?.[1];
    if (!member || !alias) return [];
    return {
      name: alias,
      type: kind === 'inputs' ? typeOf(member, checker) : heldType(member, owner, checker),
      text: `Inherited from \`${owner.name?.text}\`.`,
    };
  });
}
