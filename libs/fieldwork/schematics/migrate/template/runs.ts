import { attempt, Unclear } from '../unclear';
import { branchesOf } from './cases';
import { isInput } from './inputs';
import { isConverted, nodesIn, type Node } from './nodes';
import type { Scope } from './paths';
import { keyTestsIn } from './terms';

/** Neighbours that each show under a test of one control's errors. The report calls it a block. */
export interface Run {
  nodes: [Node, ...Node[]];
  /** Each control whose errors it tests, the first being its own. */
  identities: string[];
}

const NOT_A_MESSAGE = /^(button|img|:svg:svg|.+-(icon|spinner))$/;

function identitiesTested(node: Node, members: Scope['members']): string[] {
  return branchesOf(node).flatMap((branch) => {
    const { condition } = branch;
    const tests = condition && attempt(() => keyTestsIn(condition.ast, { node: branch, members }));
    return !tests || tests instanceof Unclear ? [] : tests.map(({ control }) => control.identity);
  });
}

export function runsIn(parent: Node, members: Scope['members']): Run[] {
  const runs: Run[] = [];
  let neighbours: Run[] = [];
  for (const node of parent.children) {
    if (node.kind === 'comment' || NOT_A_MESSAGE.test(node.name)) continue;
    const identities = parent.kind === 'chain' ? [] : identitiesTested(node, members);
    if (!identities.length || isWrapper(node, members)) {
      runs.push(...runsIn(node, members));
      neighbours = [];
      continue;
    }
    const run = neighbours.find((one) => one.identities[0] === identities[0]);
    if (run) {
      run.nodes.push(node);
      run.identities.push(...identities);
    } else {
      const started: Run = { nodes: [node], identities };
      neighbours.push(started);
      runs.push(started);
    }
  }
  return runs;
}

/** Whether a node that tests an error holds inputs or messages, rather than being a message. */
function isWrapper(node: Node, members: Scope['members']): boolean {
  if (nodesIn(node).some((one) => isInput(one) || isConverted(one))) return true;
  const [only, ...others] = branchesOf(node);
  return (
    !!only &&
    !others.length &&
    !!only.children.length &&
    only.children.every((child) => identitiesTested(child, members).length)
  );
}
