import { attempt, Unclear } from '../unclear';
import { parseExpression, print } from './expression';
import { stepsOf } from './paths';
import { alternativesOf, printTerm, termsOf, type Term } from './terms';

/**
 * The terms, and others that must be true when they are. `a.invalid` follows from
 * `(a.invalid && sent) || (a.invalid && a.dirty)`, and from `isInvalid('a')` if that method tests it.
 */
export const withImplied = (terms: Term[]): Term[] =>
  terms.flatMap((term) => {
    const implied = attempt(() => [...sharedByAlternatives(term), ...testedByMethod(term)]);
    return implied instanceof Unclear ? [term] : [term, ...implied];
  });

function sharedByAlternatives(term: Term): Term[] {
  const [first = [], ...others] = alternativesOf(term).map(({ ast, scope, isNegated }) =>
    termsOf(ast, scope, isNegated),
  );
  const isShared = (one: Term): boolean =>
    others.every((terms) => terms.map(printTerm).includes(printTerm(one)));
  return others.length ? first.filter(isShared) : [];
}

function testedByMethod({ ast, scope, isNegated }: Term): Term[] {
  const [call, ...rest] = stepsOf(ast);
  if (isNegated || !call?.args || rest.length) return [];
  const source = scope.members.get(call.name)?.resultFor?.(call.args.map(print));
  const result = source && parseExpression(source);
  const terms = result ? termsOf(result, scope) : [];
  // A template cannot read a private member.
  return [...terms, ...terms.flatMap(sharedByAlternatives)].filter(
    (term) => !scope.members.get(stepsOf(term.ast)[0]?.name ?? '')?.isPrivate,
  );
}
