import { meaningOf, RULES } from './gate';
import { fieldOf } from './inputs';
import { isPlain, isUnseenWhenEmpty, lookOf, type Look } from './look';
import { attributeOf, ancestorsOf, isElement, type Node } from './nodes';
import type { Scope } from './paths';
import { termsOf, type Term } from './terms';
import { WORDING_ATTRIBUTES } from './wording';

/** What one errors element takes the place of. */
export interface Extent {
  nodes: [Node, ...Node[]];
  looks: Look[];
  /** The terms of the conditions that go with those nodes, from the outside in. */
  gate: Term[];
}

const hasMatError = (looks: Look[]): boolean => looks.some(({ tag }) => tag === 'mat-error');

/** Takes in the wrappers that hold nothing else, and whose work `fwErrors` does itself. */
export function widen(extent: Extent, identity: string, members: Scope['members']): Extent {
  const isUnderstood = (gate: Term[]): boolean => {
    const meanings = gate.map((term) => meaningOf(term, identity));
    const timings = new Set(meanings.flatMap((one) => (one.is === 'timing' ? one.when : [])));
    const hasRule = !!fieldOf(extent.nodes[0]) || [...timings].every((one) => RULES.includes(one));
    return hasRule && timings.size < 2 && meanings.every(({ is }) => is !== 'unknown');
  };
  let [widest, current] = [extent, extent];
  for (const node of ancestorsOf(extent.nodes[0])) {
    if (node.children.length !== current.nodes.length || !canGo(node, current.looks)) break;
    if (node.kind === 'block' && node.parent?.children.length !== 1) break;
    const look = node.kind === 'element' ? lookOf(node) : undefined;
    const own = node.condition ? termsOf(node.condition.ast, { node, members }) : [];
    const looks = look ? [look, ...current.looks] : current.looks;
    const gate = [...own, ...current.gate];
    if (looks.length > 1 || !isUnderstood(gate)) break;
    if (!looks.every(isUnseenWhenEmpty) && !(hasMatError(looks) && fieldOf(node))) break;
    current = { nodes: [node], looks, gate };
    if (node.kind === 'chain' || (node.kind === 'element' && (look || own.length)))
      widest = current;
  }
  return widest;
}

function canGo(node: Node, inner: Look[]): boolean {
  if (node.condition?.alias || node.condition?.obstacle) return false;
  if (node.kind !== 'element') return node.kind === 'chain' || !!node.condition;
  // Without its wrapper, a `mat-error` would move to another slot of its field.
  if (hasMatError(inner) && fieldOf(node) && !isElement(node, 'ng-container')) return false;
  return isPlain(node) && !attributeOf(node, ...WORDING_ATTRIBUTES);
}

/** Whether a `mat-error` at this place lands in the slot that Material shows and hides. */
export function isInErrorSlot({ parent }: Node): boolean {
  if (!parent) return false;
  if (isElement(parent, 'mat-form-field')) return true;
  const passesThrough =
    parent.kind === 'chain' ||
    (parent.kind === 'block' && parent.children.length === 1) ||
    attributeOf(parent, 'ngProjectAs')?.value === 'mat-error';
  return passesThrough && isInErrorSlot(parent);
}
