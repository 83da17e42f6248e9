import { leave } from '../unclear';
import { iconIn } from './icon';
import { keyedByMethod } from './implied';
import { HOLDERS, INNER, lookOf, type Look } from './look';
import { attributeOf, type Node } from './nodes';
import type { Scope } from './paths';
import { alternativesOf, keyTestOf, keyTestsIn, termsOf, type Control, type Term } from './terms';
import { WORDING_ATTRIBUTES } from './wording';

/** One hand-written message, and when it shows. */
export interface Case {
  control: Control;
  keys: string[];
  /** All of its condition. */
  terms: Term[];
  /** The term that tests the keys. */
  test: Term;
  /** Keys that hide it: those of earlier branches, and those that it tests with `!`. */
  yieldsTo: string[];
  /** The other terms of its condition. */
  gate: Term[];
  /** Where a method tests the keys, what else the method tests. These terms are never written out. */
  methodGate?: Term[];
  /** The elements around the words, from the outside in. */
  elements: Node[];
  looks: Look[];
  content: Node[];
}

export const branchesOf = (node: Node): Node[] => (node.kind === 'chain' ? node.children : [node]);

/** The last branch of a chain, if that tests nothing. */
export const elseOf = (node: Node): Node | undefined =>
  branchesOf(node).find(({ name }) => name === 'else');

export function casesOf(node: Node, members: Scope['members']): Case[] {
  const cases: Case[] = [];
  for (const branch of branchesOf(node).filter((one) => one !== elseOf(node))) {
    const one = caseOf({ node: branch, members });
    one.yieldsTo.push(...cases.flatMap(({ keys }) => keys));
    cases.push(one);
  }
  return cases;
}

/** In `form.hasError('differ') && !a.hasError('required')`, the test of `a` only says when to show. */
export function guardsOfOthers(terms: Term[]): Term[] {
  const controlsIn = ({ ast, scope }: Term): string[] =>
    keyTestsIn(ast, scope).map(({ control }) => control.identity);
  const own = terms.filter(({ isNegated }) => !isNegated).flatMap(controlsIn);
  return terms.filter((term) => {
    const test = term.isNegated && keyTestOf(term.ast, term.scope);
    return test && own.length && !own.includes(test.control.identity);
  });
}

function caseOf(scope: Scope): Case {
  const { condition } = scope.node;
  if (!condition) leave('its condition is not understood');
  if (condition.obstacle) leave(condition.obstacle);
  if (condition.alias) leave('the message reads its error through an alias');

  const written = termsOf(condition.ast, scope);
  const ofMethods = new Map(written.map((term) => [term, keyedByMethod(term)]));
  const terms = written.flatMap((term) => ofMethods.get(term) ?? term);
  const foreign = guardsOfOthers(terms);
  const gate = terms.filter((one) => foreign.includes(one) || !keyTestsIn(one.ast, scope).length);
  const keyed = terms.filter((term) => !gate.includes(term));
  const guards = keyed.filter(({ ast, isNegated }) => isNegated && keyTestOf(ast, scope));
  const [test, ...more] = keyed.filter((term) => !guards.includes(term));
  if (!test || more.length) leave('the condition is not a test for one error');

  const read = ({ ast }: Term) => keyTestOf(ast, scope) ?? leave(MIXED);
  const wanted = alternativesOf(test).map((one) => (one.isNegated ? leave(MIXED) : read(one)));
  const unwanted = guards.map(read);
  const { control } = wanted[0] ?? leave(MIXED);
  for (const one of [...wanted, ...unwanted]) {
    if (one.control.identity !== control.identity) leave('the condition tests several controls');
    if (one.key.startsWith('[')) leave('the error key is computed');
  }
  const call = written.find((term) => ofMethods.get(term)?.includes(test));
  if (written.some((term) => term !== call && ofMethods.get(term))) leave(MIXED);
  return {
    control,
    keys: wanted.map(({ key }) => key),
    terms: written,
    test: call ?? test,
    yieldsTo: unwanted.map(({ key }) => key),
    gate: gate.filter((term) => written.includes(term)),
    methodGate: call && gate.filter((term) => !written.includes(term)),
    ...bodyOf(scope.node),
  };
}

const MIXED = 'the condition mixes an error with another test';

export function bodyOf(node: Node): Pick<Case, 'elements' | 'looks' | 'content'> {
  const elements: Node[] = [];
  const looks: Look[] = [];
  let content = node.children;
  for (
    let at = node.kind === 'element' ? node : onlyElementIn(content);
    at;
    at = onlyElementIn(content)
  ) {
    const look = lookOf(at);
    const mayHaveIcon = at.children.length > 1 && !attributeOf(at, ...WORDING_ATTRIBUTES);
    const icon = mayHaveIcon ? iconIn(at.children[0]) : undefined;
    if (icon) looks.push({ tag: at.name, attributes: [], ...look, icon });
    else if (look) looks.push(look);
    elements.push(at);
    content = at.children.slice(icon ? 1 : 0);
  }
  const last = looks.at(-1);
  if (last && (HOLDERS.includes(last.tag) || looks.some(({ icon }) => icon))) looks.push(INNER);
  return { elements, content, looks };
}

const onlyElementIn = ([only, ...others]: Node[]): Node | undefined =>
  !others.length && only?.kind === 'element' && !only.condition ? only : undefined;
