import { attempt, Unclear } from '../unclear';
import { isBoundControl } from './evidence';
import { parseExpression, print } from './expression';
import { attributeOf, nodesAround } from './nodes';
import { declarerOf, stepsOf } from './paths';
import { alternativesOf, keyTestOf, printTerm, termsOf, type Term } from './terms';

/**
 * The terms, and others that must be true when they are. `a.invalid` follows from
 * `(a.invalid && sent) || (a.invalid && a.dirty)`, and from `isInvalid('a')` if that method tests it.
 */
export const withImplied = (terms: Term[]): Term[] =>
  terms.flatMap((term) => {
    const implied = attempt(() => [
      ...sharedByAlternatives(term, (one) => [one]),
      ...impliedByMethod(term, []).filter(isReadable),
    ]);
    return implied instanceof Unclear ? [term] : [term, ...implied];
  });

/** The terms of a method that tests for particular errors, as `has('a', 'required')` may. */
export function keyedByMethod(term: Term): Term[] | undefined {
  const keyed = attempt(() => {
    const terms = testedByMethod(term);
    return terms.some(testsKeysOfOneControl) ? terms : undefined;
  });
  return keyed instanceof Unclear ? undefined : keyed;
}

function testsKeysOfOneControl(term: Term): boolean {
  const [identity, ...others] = alternativesOf(term).map((one) => {
    const test = !one.isNegated && isReadable(one) && keyTestOf(one.ast, one.scope);
    return test && !test.key.startsWith('[') ? test.control.identity : undefined;
  });
  return (
    !!identity && others.every((one) => one === identity) && isBoundControl(identity, term.scope)
  );
}

/** A template cannot read a member that is private, or whose name it gives to something else. */
function isReadable({ ast, scope: { node, members } }: Term): boolean {
  const name = stepsOf(ast)[0]?.name ?? '';
  const member = members.get(name);
  if (!member) return true;
  const [reference] = nodesAround(node).flatMap((one) => attributeOf(one, `#${name}`) ?? []);
  // A `@ViewChild` of a form's directive often has the name of its reference.
  const isHidden = reference ? !/^ng(Model|Form)$/.test(reference.value) : !!declarerOf(name, node);
  return !member.isPrivate && !isHidden;
}

/** The terms of the method that `term` calls, and what follows from them. `callers` ends a recursion. */
function impliedByMethod(term: Term, callers: string[]): Term[] {
  const name = stepsOf(term.ast)[0]?.name ?? '';
  return testedByMethod(term, callers).flatMap((one) => withConsequences(one, [...callers, name]));
}

/** A term of a method, and what follows from it. A control that has one error has `errors`. */
function withConsequences(term: Term, callers: string[]): Term[] {
  const control = !term.isNegated && keyTestOf(term.ast, term.scope)?.control;
  const ast =
    control && parseExpression(control.access + (control.isSignal ? 'invalid()' : 'errors'));
  if (ast) return [term, { ...term, ast }];
  const shared = sharedByAlternatives(term, (one) => withConsequences(one, callers));
  return [term, ...shared, ...impliedByMethod(term, callers)];
}

/** The terms that hold in every alternative. `expand` gives a term with what follows from it. */
function sharedByAlternatives(term: Term, expand: (one: Term) => Term[]): Term[] {
  const alternatives = alternativesOf(term);
  if (alternatives.length < 2) return [];
  const [first = [], ...others] = alternatives.map(({ ast, scope, isNegated }) =>
    termsOf(ast, scope, isNegated).flatMap(expand),
  );
  const plain = (one: Term): string => printTerm(one).replace(/[?!]\./g, '.');
  return first.filter((one) => others.every((terms) => terms.map(plain).includes(plain(one))));
}

/** The terms that together say what a call or a getter says. Empty if its body is not understood. */
function testedByMethod({ ast, scope, isNegated }: Term, seen: string[] = []): Term[] {
  const [call, ...rest] = stepsOf(ast);
  if (!call || rest.length || seen.includes(call.name) || declarerOf(call.name, scope.node))
    return [];
  const source = scope.members.get(call.name)?.resultFor?.(call.args?.map(print));
  const result = source && parseExpression(source);
  return (result ? termsOf(result, scope, isNegated) : []).flatMap((term) => {
    const inner = testedByMethod(term, [...seen, call.name]);
    return inner.length ? inner : term;
  });
}
