import { attributeOf, ancestorsOf } from './nodes';
import { identify, stepsOf } from './paths';
import { alternativesOf, controlBefore, readsOf, type Control, type Term } from './terms';

/** The values of `showErrors` that a term can stand for. None means "dirty or touched". */
export const RULES: string[] = ['touched', 'dirty', 'submit'];

/** What a term says about a control. */
export type Meaning =
  | { is: 'present' | 'errors' | 'invalid'; control?: Control }
  | { is: 'timing'; when: string; control?: Control }
  | { is: 'unknown'; control?: undefined };

const STATES = new Map(
  Object.entries({
    errors: 'errors',
    invalid: 'invalid',
    '!valid': 'invalid',
    touched: 'touched',
    '!untouched': 'touched',
    dirty: 'dirty',
    '!pristine': 'dirty',
  } as const),
);

export function meaningOf(term: Term, identity: string): Meaning {
  if (!term.isNegated && identify(stepsOf(term.ast), term.scope) === identity) {
    return { is: 'present' };
  }
  const reads = alternativesOf(term).map((one) => stateOf(one, identity));
  const states = reads.map(({ state }) => state);
  const [{ state, control } = {}] = reads;
  if (reads.length === 1 && (state === 'errors' || state === 'invalid')) {
    return { is: state, control };
  }
  if (!states.every((one) => one && RULES.includes(one))) return { is: 'unknown' };
  // A submit shows errors under every rule.
  const when = ['dirty', 'touched'].filter((one) => states.includes(one)).join(' or ') || 'submit';
  return { is: 'timing', when, control };
}

function stateOf(term: Term, identity: string): { state?: string; control?: Control } {
  const steps = readsOf(term.ast, term.scope);
  const last = steps.at(-1);
  if (!last) return {};
  const name = (term.isNegated ? '!' : '') + last.name;
  if (
    name === 'submitted' &&
    !last.args &&
    steps.length === 2 &&
    isFormDirective(steps[0]?.name, term)
  ) {
    return { state: 'submit' };
  }
  const control = controlBefore(steps, -1, term.scope);
  // In Signal Forms each state is a call, and `errors()` is a list that is truthy even when empty.
  const isState = control?.isSignal ? !!last.args && last.name !== 'errors' : !last.args;
  return isState && control?.identity === identity ? { state: STATES.get(name), control } : {};
}

const isFormDirective = (name: string | undefined, { scope }: Term): boolean =>
  ancestorsOf(scope.node).some((node) => attributeOf(node, `#${name}`)?.value === 'ngForm');
