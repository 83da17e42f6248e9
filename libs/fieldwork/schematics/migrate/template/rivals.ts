import { leave } from '../unclear';
import { controlOfKeyless } from './any-error';
import { branchesOf } from './cases';
import { hasInput } from './evidence';
import { meaningOf } from './gate';
import { withImplied } from './implied';
import { fieldOf, homeOf } from './inputs';
import { ancestorsOf, nodesIn, type Node } from './nodes';
import type { Scope } from './paths';
import type { Plan } from './plan';
import type { Run } from './runs';
import { mentions, termsOf } from './terms';

/** `fwErrors` words every error of its control, so it would repeat another block of that control. */
export function checkAlone(
  plan: Plan,
  run: Run,
  runs: Run[],
  keyless: Node[],
  members: Scope['members'],
): void {
  const [[node], [identity = '']] = [plan.nodes, run.identities];
  const field = fieldOf(node);
  const isGroup = !identity.includes('/') && !hasInput(identity, { node, members });
  const siblings = node.parent?.children.filter((one) => !plan.nodes.includes(one)) ?? [];
  const hasRival =
    runs.some(
      (one) => one !== run && one.identities.includes(identity) && areRivals(one, run, isGroup),
    ) ||
    keyless.some(
      (one) => field && fieldOf(one) === field && maySpeakOf(identity, { node: one, members }),
    ) ||
    keyless.some(
      (one) =>
        homeOf(one) === homeOf(node) && controlOfKeyless(one, members)?.identity === identity,
    ) ||
    siblings.flatMap(branchesOf).some((one) => isGeneralMessage(identity, { node: one, members }));
  if (hasRival) leave('the control has another block beside it, which would be repeated');
}

/** Blocks that each have an input of their own, as in the branches of a `@switch`, do not meet. */
function areRivals(a: Run, b: Run, isGroup: boolean): boolean {
  const [homeA, homeB] = [homeOf(a.nodes[0]), homeOf(b.nodes[0])];
  if (homeA === homeB) return true;
  const holds = (home: Node | undefined, { nodes }: Run): boolean =>
    !home || ancestorsOf(nodes[0]).includes(home);
  const keysOf = ({ keys }: Run): string => [...new Set(keys)].sort().join();
  return keysOf(a) !== keysOf(b) && (isGroup || holds(homeA, b) || holds(homeB, a));
}

function maySpeakOf(identity: string, scope: Scope): boolean {
  const { condition, parent } = scope.node;
  const ast = (condition ?? (parent?.kind === 'block' ? parent.condition : undefined))?.ast;
  return !ast || mentions(ast, identity, scope);
}

/** Words that show for any error of the control. */
function isGeneralMessage(identity: string, scope: Scope): boolean {
  const { condition } = scope.node;
  return (
    !!condition &&
    nodesIn(scope.node).some(
      ({ kind, parent }) => kind === 'text' && !parent?.name.endsWith('-icon'),
    ) &&
    withImplied(termsOf(condition.ast, scope)).some((term) =>
      ['errors', 'invalid'].includes(meaningOf(term, identity).is),
    )
  );
}
