import { attempt, Unclear } from '../unclear';
import { branchesOf, guardsOfOthers } from './cases';
import { keyedByMethod } from './implied';
import { isInput } from './inputs';
import { isConverted, nodesIn, type Node } from './nodes';
import type { Scope } from './paths';
import { keyTestsIn, termsOn, type KeyTest } from './terms';

/** Neighbours that each show under a test of one control's errors. The report calls it a block. */
export interface Run {
  nodes: [Node, ...Node[]];
  /** Each control whose errors it tests, the first being its own. */
  identities: string[];
  /** The error keys that it tests. */
  keys: string[];
}

const NOT_A_MESSAGE = /^(button|img|:svg:svg|.+-(icon|spinner))$/;

function testsOn(node: Node, members: Scope['members']): KeyTest[] {
  return branchesOf(node).flatMap((branch) => {
    const tests = attempt(() => {
      const terms = termsOn(branch, members).flatMap((term) => keyedByMethod(term) ?? term);
      const foreign = guardsOfOthers(terms);
      return terms.flatMap((term) =>
        foreign.includes(term) ? [] : keyTestsIn(term.ast, term.scope),
      );
    });
    return tests instanceof Unclear ? [] : tests;
  });
}

export function runsIn(parent: Node, members: Scope['members']): Run[] {
  const runs: Run[] = [];
  let neighbours: Run[] = [];
  for (const node of parent.children) {
    if (node.kind === 'comment' || NOT_A_MESSAGE.test(node.name)) continue;
    const tests = parent.kind === 'chain' ? [] : testsOn(node, members);
    const identities = tests.map(({ control }) => control.identity);
    const keys = tests.map(({ key }) => key);
    if (!identities.length || isWrapper(node, members)) {
      runs.push(...runsIn(node, members));
      neighbours = [];
      continue;
    }
    const run = neighbours.find((one) => one.identities[0] === identities[0]);
    if (run) {
      run.nodes.push(node);
      run.identities.push(...identities);
      run.keys.push(...keys);
    } else {
      const started: Run = { nodes: [node], identities, keys };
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
    only.children.every((child) => testsOn(child, members).length)
  );
}
