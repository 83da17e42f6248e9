import { attempt, leave, Unclear } from '../unclear';
import { bootstrapTerms } from './bootstrap';
import { bodyOf, branchesOf } from './cases';
import { errorLoopAt, planForLoop } from './error-loop';
import { hasInput } from './evidence';
import { meaningOf } from './gate';
import { withImplied } from './implied';
import { fieldOf, homeOf, identitiesOf, isInput } from './inputs';
import { ANY_ERROR, wordsOf } from './messages';
import {
  ancestorsOf,
  attributeOf,
  classesOf,
  isConverted,
  isElement,
  nodesAround,
  nodesIn,
  type Node,
} from './nodes';
import type { Scope } from './paths';
import { placeOf } from './place';
import type { Plan, Settings } from './plan';
import type { Run } from './runs';
import { controlBefore, printTerm, readsOf, termsOn, type Control, type Term } from './terms';
import { WORDING_ATTRIBUTES } from './wording';
import { isInErrorSlot } from './wrappers';

// Blocks that test no error key: one message for whatever is wrong. It becomes the `fallback`.

const ERROR_CLASS = /invalid|error|danger|help-block|text-red/;
/** Matches `isInvalid(name)` and `errorsOf(name)`, but not a page's own `errorMessage`. */
const ABOUT_A_CONTROL = /valid|error\w*\([^)]/i;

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
    return isFree && (isBlock || loopAt(node, members)) ? [node] : node.children.flatMap(visit);
  };
  return visit(root);
}

function loopAt(node: Node, members: Scope['members']): ReturnType<typeof errorLoopAt> {
  const loop = attempt(() => errorLoopAt({ node, members }));
  return loop instanceof Unclear ? undefined : loop;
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
  // The loop is the block, and this is only around it.
  if (inner.some((one) => loopAt(one, members))) return false;
  const terms = termsOn(branch, members);
  if (invalidControlIn(terms) || classesOf(node).includes('invalid-feedback')) return true;
  // These are only counted. Nothing says which control they are about.
  const looksLikeError = (one: Node): boolean =>
    ERROR_CLASS.test([...classesOf(one), attributeOf(one, 'severity')?.value].join());
  const condition = terms.map((term) => attempt(() => printTerm(term))).join();
  return (
    !!terms.length &&
    inner.some(looksLikeError) &&
    (ABOUT_A_CONTROL.test(condition) || followsItsInput(node))
  );
}

/** Whether a node comes after the only input of a row of a form. */
function followsItsInput(node: Node): boolean {
  const home = homeOf(node);
  if (!home || home.kind === 'root' || isElement(home, 'form')) return false;
  const [input, ...others] = nodesIn(home).filter(isInput);
  return !!input && !others.length && input.start < node.start;
}

/** The control of an input that one of the terms says is invalid. */
function invalidControlIn(terms: Term[]): Control | undefined {
  const controls = withImplied(terms).flatMap((term) => {
    const control = attempt(() => controlBefore(readsOf(term.ast, term.scope), -1, term.scope));
    if (!control || control instanceof Unclear || !hasInput(control.identity, term.scope))
      return [];
    return /^(invalid|errors)$/.test(meaningOf(term, control.identity).is) ? control : [];
  });
  return controls[0];
}

/** The control that a block is about, where its loop, its condition or Bootstrap's class tells. */
export function controlOfKeyless(node: Node, members: Scope['members']): Control | undefined {
  const terms = [
    ...termsOn(branchesOf(node)[0] ?? node, members),
    ...bootstrapTerms(node, members),
  ];
  return loopAt(node, members)?.control ?? invalidControlIn(terms);
}

const REPEATED = 'the control has another block beside it, which would be repeated';

export function planForAny(node: Node, runs: Run[], settings: Settings): Plan {
  const { members } = settings;
  const [branch = node, ...others] = branchesOf(node);
  if (others.length) leave('it has an @else');
  if (branch.condition?.obstacle) leave(branch.condition.obstacle);
  if (branch.condition?.alias) leave('the message reads its error through an alias');
  if (ancestorsOf(node).some((one) => attributeOf(one, ...WORDING_ATTRIBUTES)))
    leave('it is part of a text that is translated');

  const loop = loopAt(node, members);
  if (loop) {
    if (runs.some(({ identities }) => identities.includes(loop.control.identity))) leave(REPEATED);
    return planForLoop(node, loop, settings);
  }

  const terms = termsOn(branch, members);
  const field = isElement(node, 'mat-error') && isInErrorSlot(node) ? fieldOf(node) : undefined;
  const input = field && nodesIn(field).find(isInput);
  const control = input
    ? undefined
    : (controlOfKeyless(node, members) ?? leave('it tests no error key'));
  // Such a matcher often shows the group's error, while the input's own control has none.
  if (input && attributeOf(input, '[errorStateMatcher]'))
    leave('an errorStateMatcher decides when it shows');
  const identity = control?.identity ?? (input && identitiesOf({ node: input, members })[0]) ?? '';
  const isRival = (run: Run): boolean =>
    field ? fieldOf(run.nodes[0]) === field : run.identities.includes(identity);
  if (runs.some(isRival)) leave(REPEATED);

  const body = bodyOf(branch);
  const { isFragile, ...words } = wordsOf(
    body,
    [/[\w$]*(?=\W*$)/.exec(identity)?.[0] ?? ''],
    settings,
  );
  const { place } = placeOf(
    { nodes: [node], looks: body.looks, gate: terms },
    { identity, elements: body.elements, isInSlot: !!field, isFragile },
    settings,
  );
  return {
    ...place,
    usesNgIf: branch.condition?.form === '*ngIf',
    control: control?.source,
    all: false,
    messages: [{ key: ANY_ERROR, ...words }],
  };
}
