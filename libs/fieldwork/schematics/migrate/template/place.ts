import { withBootstrapGate } from './bootstrap';
import { meaningOf, RULES } from './gate';
import { withImplied } from './implied';
import { isUnseenWhenEmpty } from './look';
import type { Node } from './nodes';
import { waits } from './own-tests';
import type { Plan, Settings } from './plan';
import { checkHydrates, ownLooks, takesRoom } from './surroundings';
import { printTerm, termsAround } from './terms';
import { widen, type Extent } from './wrappers';

/** A block whose messages all show under one condition. */
interface Block {
  identity: string;
  /** The elements that stood around its words. */
  elements: Node[];
  /** Whether it is a `mat-error` that its field shows and hides. */
  isInSlot: boolean;
  /** Whether its words may fail outside the tests that stood before them. */
  isFragile: boolean;
}

interface Placed {
  place: Pick<Plan, 'nodes' | 'looks' | 'condition' | 'showErrors'>;
  /** Whether the new element draws nothing while it has no message. */
  isUnseen: boolean;
}

/** Which nodes the new element replaces, and whether `showErrors` can stand for their tests. */
export function placeOf(own: Extent, block: Block, settings: Settings): Placed {
  const { members } = settings;
  const { identity, elements, isInSlot, isFragile } = block;
  const widest = isFragile ? own : widen(own, identity, members);
  const inner = elements.at(-1) ?? own.nodes[0];
  const { nodes, looks, gate } = withBootstrapGate(widest, inner, identity, members);
  const showsAtOnce =
    !isInSlot && !waits(withImplied([...termsAround(nodes[0], members), ...gate]), identity);
  if (showsAtOnce && settings.isServerRendered) checkHydrates(nodes[0], looks);

  const meanings = gate.map((term) => meaningOf(term, identity));
  const timings = [...new Set(meanings.flatMap((one) => (one.is === 'timing' ? one.when : [])))];
  const hasRule = isInSlot
    ? timings.every((one) => one.endsWith('touched'))
    : timings.length < 2 && timings.every((one) => RULES.includes(one));
  const isUnseen =
    isInSlot || (looks.length < 2 && looks.every(isUnseenWhenEmpty) && !takesRoom(nodes, looks));
  const keepsGate =
    isFragile || !hasRule || !isUnseen || meanings.some(({ is }) => is === 'unknown');
  const when = (keepsGate ? undefined : timings[0]) ?? 'always';
  const place = {
    nodes,
    looks: ownLooks(nodes, looks, elements),
    condition: keepsGate ? [...new Set(gate.map(printTerm))] : [],
    showErrors: isInSlot || when === 'touched' ? undefined : when,
  };
  return { place, isUnseen };
}
