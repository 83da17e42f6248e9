import { attempt, leave, Unclear } from '../unclear';
import { bodyOf, branchesOf } from './cases';
import { hasInput } from './evidence';
import { meaningOf, RULES } from './gate';
import { fieldOf, identitiesOf, isInput } from './inputs';
import { isUnseenWhenEmpty } from './look';
import { ANY_ERROR, wordsOf } from './messages';
import {
  ancestorsOf,
  attributeOf,
  isConverted,
  isElement,
  nodesAround,
  nodesIn,
  type Node,
} from './nodes';
import type { Scope } from './paths';
import { ownLooks, breaksLine } from './surroundings';
import type { Plan, Settings } from './plan';
import type { Run } from './runs';
import { controlBefore, printTerm, readsOf, termsOf, type Control, type Term } from './terms';
import { WORDING_ATTRIBUTES } from './wording';
import { isInErrorSlot, widen } from './wrappers';

// Blocks that test no error key: one message for whatever is wrong. It becomes the `fallback`.

const ERROR_CLASS = /invalid|error|danger|help-block/;

/** The blocks that are no part of any run: each `mat-error`, and whatever else seems to be a message. */
export function keylessIn(root: Node, runs: Run[], members: Scope['members']): Node[] {
  const taken = new Set(runs.flatMap(({ nodes }) => nodes.flatMap(nodesIn)));
  const visit = (node: Node): Node[] => {
    const inner = nodesIn(node);
    const isFree = !inner.some((one) => taken.has(one) || isConverted(one) || isInput(one));
    const holdsMatError = inner.some((one) => isElement(one, 'mat-error'));
    const isBlock = holdsMatError
      ? isElement(node, 'mat-error')
      : node.parent?.kind !== 'chain' && seemsMessage(node, members);
    return isFree && isBlock ? [node] : node.children.flatMap(visit);
  };
  return visit(root);
}

function seemsMessage(node: Node, members: Scope['members']): boolean {
  const inner = nodesIn(node);
  const hasWords = inner.some(
    (one) =>
      (one.kind === 'text' && !one.parent?.name.endsWith('-icon')) ||
      attributeOf(one, ...WORDING_ATTRIBUTES),
  );
  const [branch] = branchesOf(node);
  if (!hasWords || !branch || isElement(node, 'button') || !nodesAround(node).some(isInput))
    return false;
  if (invalidControlIn(termsOn(branch, members))) return true;
  // These are only counted. Nothing says which control they are about.
  const classesOf = (one: Node): string => attributeOf(one, 'class')?.value ?? '';
  const isAboutValidity = /valid|error/i.test(
    termsOn(branch, members)
      .map((term) => attempt(() => printTerm(term)))
      .join(),
  );
  return (
    /\binvalid-feedback\b/.test(classesOf(node)) ||
    (isAboutValidity && inner.some((one) => ERROR_CLASS.test(classesOf(one))))
  );
}

const termsOn = (node: Node, members: Scope['members']): Term[] =>
  node.condition ? termsOf(node.condition.ast, { node, members }) : [];

/** The control of an input that one of the terms says is invalid. */
function invalidControlIn(terms: Term[]): Control | undefined {
  const controls = terms.flatMap((term) => {
    const control = attempt(() => controlBefore(readsOf(term.ast, term.scope), -1, term.scope));
    if (!control || control instanceof Unclear || !hasInput(control.identity, term.scope))
      return [];
    return /^(invalid|errors)$/.test(meaningOf(term, control.identity).is) ? control : [];
  });
  return controls[0];
}

export function planForAny(node: Node, runs: Run[], settings: Settings): Plan {
  const { members } = settings;
  const [branch = node, ...others] = branchesOf(node);
  if (others.length) leave('it has an @else');
  if (branch.condition?.obstacle) leave(branch.condition.obstacle);
  if (branch.condition?.alias) leave('the message reads its error through an alias');
  if (ancestorsOf(node).some((one) => attributeOf(one, ...WORDING_ATTRIBUTES)))
    leave('it is part of a text that is translated');

  const terms = termsOn(branch, members);
  const field = isElement(node, 'mat-error') && isInErrorSlot(node) ? fieldOf(node) : undefined;
  const input = field && nodesIn(field).find(isInput);
  const control = input ? undefined : (invalidControlIn(terms) ?? leave('it tests no error key'));
  // Such a matcher often shows the group's error, while the input's own control has none.
  if (input && attributeOf(input, '[errorStateMatcher]'))
    leave('an errorStateMatcher decides when it shows');
  const identity = control?.identity ?? (input && identitiesOf({ node: input, members })[0]) ?? '';
  const isRival = (run: Run): boolean =>
    field ? fieldOf(run.nodes[0]) === field : run.identities.includes(identity);
  if (runs.some(isRival)) leave('the control has another block beside it, which would be repeated');

  const body = bodyOf(branch);
  const { isFragile, ...words } = wordsOf(body, [/[\w$]*$/.exec(identity)?.[0] ?? ''], settings);
  const own = { nodes: [node] as [Node], looks: body.looks, gate: terms };
  // Words that may fail stay behind every test that stood before them.
  const { nodes, looks, gate } = isFragile ? own : widen(own, identity, members);

  const meanings = gate.map((term) => meaningOf(term, identity));
  const timings = [...new Set(meanings.flatMap((one) => (one.is === 'timing' ? one.when : [])))];
  const hasRule = field
    ? timings.every((one) => one.endsWith('touched'))
    : timings.length < 2 && timings.every((one) => RULES.includes(one));
  const isUnseen =
    !!field || (looks.length < 2 && looks.every(isUnseenWhenEmpty) && !breaksLine(nodes, looks));
  const keepsGate =
    isFragile || !hasRule || !isUnseen || meanings.some(({ is }) => is === 'unknown');
  const when = (keepsGate ? undefined : timings[0]) ?? 'always';
  return {
    nodes,
    looks: ownLooks(nodes, looks, body.elements),
    condition: keepsGate ? gate.map(printTerm) : [],
    usesNgIf: branch.condition?.form === '*ngIf',
    control: control?.source,
    showErrors: field || when === 'touched' ? undefined : when,
    all: false,
    messages: [{ key: ANY_ERROR, ...words }],
  };
}
