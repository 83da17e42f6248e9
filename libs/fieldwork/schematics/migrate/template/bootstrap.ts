import { LiteralMap, type AST } from '@angular/compiler';
import { parseExpression } from './expression';
import { withImplied } from './implied';
import { ancestorsOf, attributeOf, classesOf, elementAround, nodesAround } from './nodes';
import type { Node } from './nodes';
import { waits } from './own-tests';
import type { Scope } from './paths';
import { termsAround, termsOf, termsOn, type Term } from './terms';
import type { Extent } from './wrappers';

/**
 * Bootstrap hides `.invalid-feedback` until an input before it has the class `is-invalid`, so a
 * block in one often has no test of when to show. This gives the terms of that class's binding.
 * Without them, a screen reader would be told of errors that nobody can see yet.
 *
 * `inner` is the innermost node around a message's words.
 */
export function bootstrapTerms(inner: Node, members: Scope['members']): Term[] {
  const box = [inner, ...ancestorsOf(inner)].find((one) =>
    classesOf(one).includes('invalid-feedback'),
  );
  if (!box || isShownOtherwise(box)) return [];
  const [only, ...others] = nodesAround(box)
    .filter((node) => node.start < box.start && elementAround(node) === elementAround(box))
    .flatMap((node) => {
      const ast = invalidClassOf(node);
      return ast ? { node, ast } : [];
    });
  // The binding moves to the block, so it must not depend on a test or a name that stays behind.
  const canMove = (node: Node): boolean =>
    !node.condition && !node.locals.size && ancestorsOf(box).some((one) => one === node.parent);
  return only && !others.length && canMove(only.node)
    ? termsOf(only.ast, { node: only.node, members })
    : [];
}

/** Adds the test that Bootstrap makes in CSS, if the block has none of its own that waits. */
export function withBootstrapGate(
  extent: Extent,
  inner: Node,
  identity: string,
  members: Scope['members'],
): Extent {
  const own = withImplied([...termsAround(inner, members), ...termsOn(inner, members)]);
  return waits(own, identity)
    ? extent
    : { ...extent, gate: [...bootstrapTerms(inner, members), ...extent.gate] };
}

const isShownOtherwise = (box: Node): boolean =>
  box.attributes.some(({ source }) => /\bd-|display/.test(source)) ||
  ancestorsOf(box).some(({ attributes }) =>
    attributes.some(({ source }) => /was-validated|needs-validation/.test(source)),
  );

function invalidClassOf(node: Node): AST | undefined {
  const single = attributeOf(node, '[class.is-invalid]');
  if (single) return parseExpression(single.value);
  const several = attributeOf(node, '[ngClass]', '[class]');
  const map = several && parseExpression(several.value);
  if (!(map instanceof LiteralMap)) return undefined;
  return map.values[map.keys.findIndex((one) => 'key' in one && one.key === 'is-invalid')];
}
