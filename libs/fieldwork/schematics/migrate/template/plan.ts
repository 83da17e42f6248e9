import { leave } from '../unclear';
import { withBootstrapGate } from './bootstrap';
import { bodyOf, branchesOf, casesOf, elseOf, type Case } from './cases';
import { hasInput, isControl } from './evidence';
import { meaningOf, RULES } from './gate';
import { withImplied } from './implied';
import { fieldOf, isControlOf } from './inputs';
import { isUnseenWhenEmpty, signatureOf, type Look } from './look';
import {
  ANY_ERROR,
  cautionOf,
  messagesOf,
  wordsOf,
  type Message,
  type MessageSettings,
} from './messages';
import { ancestorsOf, attributeOf, type Node } from './nodes';
import { checkApart, omitsRequired, ownTests, waits } from './own-tests';
import { declarerOf, type Scope } from './paths';
import { showsAll } from './precedence';
import type { Run } from './runs';
import { checkHydrates, ownLooks, takesRoom } from './surroundings';
import { printTerm, termsAround, type Control, type Term } from './terms';
import { isInErrorSlot, widen } from './wrappers';

export interface Settings extends MessageSettings {
  members: Scope['members'];
  /** Whether the `translate` pipe is in scope, or can be brought in. */
  canTranslate: boolean;
  isServerRendered: boolean;
}

/** The errors element that takes a run's place. */
export interface Plan {
  nodes: [Node, ...Node[]];
  /** From the outside in. The last gets `fwErrors`. */
  looks: Look[];
  /** Terms that must all hold for the element to be there. */
  condition: string[];
  usesNgIf: boolean;
  control?: string;
  showErrors?: string;
  all: boolean;
  messages: Message[];
}

export function planFor(run: Run, settings: Settings): Plan {
  const { members } = settings;
  const scope = { node: run.nodes[0], members };
  const cases = run.nodes.flatMap((node) => casesOf(node, members));
  const first = firstOfAlike(cases, scope);
  const { identity } = first.control;
  const all = showsAll(cases);

  const widest = widen({ nodes: run.nodes, looks: first.looks, gate: [] }, identity, members);
  const inner = first.elements.at(-1) ?? run.nodes[0];
  const extent = withBootstrapGate(widest, inner, identity, members);
  const { nodes, looks } = extent;
  if (all && looks.some(({ tag }) => tag === 'li')) leave('its messages are the items of a list');
  const field = fieldOf(nodes[0]);
  const isMatError = looks.at(-1)?.tag === 'mat-error';
  const isOwn = !!field && isMatError && isControlOf(field, identity, scope);
  const materialDecides = isOwn && isInErrorSlot(nodes[0]);

  const gates = cases.map(({ gate }) => [...extent.gate, ...gate]);
  const gate = gates[0] ?? [];
  const asked = cases.map(({ gate, methodGate = [] }) => [...extent.gate, ...gate, ...methodGate]);
  const timings = asked.map((one) => timingOf(one, identity, materialDecides));
  const [timing = []] = timings;
  checkApart(cases, timings.map(String));
  const around = withImplied(termsAround(nodes[0], members));
  const isInSlot = looks[0]?.tag === 'mat-error' && isInErrorSlot(nodes[0]);
  const showsAtOnce = !isInSlot && asked.some((one) => !waits([...around, ...one], identity));
  if (showsAtOnce && settings.isServerRendered) checkHydrates(nodes[0], looks);
  const keepsTests =
    cases.some(({ methodGate }) => methodGate) ||
    new Set(timings.map(String)).size > 1 ||
    (showsAtOnce && !run.nodes.some(elseOf) && omitsRequired(cases, identity, scope));

  const isUnseen =
    materialDecides ||
    (looks.length < 2 && looks.every(isUnseenWhenEmpty) && !takesRoom(nodes, looks));
  // In a `mat-form-field`, a `mat-error` takes no `showErrors`.
  const rules = field && isMatError ? [] : RULES;
  const isUnderstood = timing.length < 2 && timing.every((one) => rules.includes(one));
  const kept = keepsTests ? extent.gate : isUnseen && isUnderstood ? [] : gate;

  const control = safestSpelling(first.control, gates.flat());
  const condition = kept.map(printTerm);
  if (keepsTests) condition.push(...ownTests(cases, !kept.length));
  else if (!isUnseen && !impliesErrors([...around, ...kept], identity, scope)) {
    condition.push(`${control.access}errors${control.isSignal ? '().length' : ''}`);
  }
  const messages = cases.flatMap((one, index) => {
    const dropped = (gates[index] ?? []).filter((term) => !condition.includes(printTerm(term)));
    return messagesOf(one, dropped, settings);
  });
  const otherwise = run.nodes.flatMap((node) => elseOf(node) ?? [])[0];
  if (otherwise) {
    // Unless an error is certain there, an `@else` is also what shows while all is well.
    const isAlone = run.nodes.length === 1 && !keepsTests && cases.every((one) => !one.gate.length);
    const hasError =
      isInErrorSlot(nodes[0]) || impliesErrors([...around, ...extent.gate], identity, scope);
    const body = bodyOf(otherwise);
    const { isFragile, ...words } = wordsOf(body, ['other'], settings);
    if (!isAlone || !hasError || isFragile || signatureOf(body.looks) !== signatureOf(first.looks))
      leave('it has an @else that cannot be its message for every other error');
    messages.push({ key: ANY_ERROR, ...words });
  }

  const when = (kept.length || keepsTests ? undefined : timing[0]) ?? 'always';
  const isAlias = !!declarerOf(control.source, nodes[0]);
  return {
    nodes,
    looks: ownLooks(nodes, looks, first.elements),
    condition: [...new Set(condition)],
    usesNgIf: run.nodes.some((node) => branchesOf(node)[0]?.condition?.form === '*ngIf'),
    control: isOwn && !isAlias ? undefined : control.source,
    showErrors: (field && isMatError) || when === 'touched' ? undefined : when,
    all,
    messages,
  };
}

function firstOfAlike(cases: Case[], scope: Scope): Case {
  const first = cases[0] ?? leave('it has no message');
  const { identity } = first.control;
  if (cases.some(({ control }) => control.identity !== identity))
    leave('it tests several controls');
  const keys = cases.flatMap((one) => one.keys);
  if (!isControl(identity, keys, scope)) leave('what it tests may not be a form control');
  if (cases.some(({ looks }) => signatureOf(looks) !== signatureOf(first.looks))) {
    leave('its messages differ in their elements or attributes');
  }
  const around = ancestorsOf(scope.node);
  if (around.some((node) => attributeOf(node, 'i18n'))) leave('it is part of a text marked i18n');
  if (around.some((node) => attributeOf(node, 'translate', 'jhiTranslate'))) {
    leave('it is inside an element that a directive translates');
  }
  return first;
}

/** What a gate asks besides an error: a value of `showErrors`, or else the term as written. */
function timingOf(gate: Term[], identity: string, materialDecides: boolean): string[] {
  const asked = gate.flatMap((term) => {
    const meaning = meaningOf(term, identity);
    if (meaning.is === 'unknown') return `if ${printTerm(term)}`;
    if (meaning.is !== 'timing') return [];
    return materialDecides && meaning.when.endsWith('touched') ? [] : meaning.when;
  });
  return [...new Set(asked)].sort();
}

/** An outer `form?.get('a')` may be all that kept an inner `form.get('a')` from failing. */
function safestSpelling(control: Control, gate: Term[]): Control {
  return gate
    .flatMap((term) => meaningOf(term, control.identity).control ?? [])
    .reduce((a, b) => (cautionOf(b.access) > cautionOf(a.access) ? b : a), control);
}

/** A group may be invalid with no error of its own. */
const impliesErrors = (terms: Term[], identity: string, scope: Scope): boolean =>
  withImplied(terms)
    .map((term) => meaningOf(term, identity).is)
    .some((is) => is === 'errors' || (is === 'invalid' && hasInput(identity, scope)));
