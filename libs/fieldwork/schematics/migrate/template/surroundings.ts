import { leave } from '../unclear';
import { isInput } from './inputs';
import type { Look } from './look';
import { ancestorsOf, attributeOf, classesOf, elementAround, nodesIn, type Node } from './nodes';

// What stands around a block decides which element can take its place without a change on screen.

const INLINE = /^(a|b|button|em|i|input|label|select|small|span|strong)$/;

const isInline = (node: Node | undefined): boolean =>
  node?.kind === 'text' || (node?.kind === 'element' && INLINE.test(node.name));

function neighboursOf([first, ...rest]: [Node, ...Node[]]): (Node | undefined)[] {
  const siblings = first.parent?.children ?? [];
  return [
    siblings[siblings.indexOf(first) - 1],
    siblings[siblings.indexOf(rest.at(-1) ?? first) + 1],
  ];
}

/** Whether an empty block would part two things that stand on one line while there is no message. */
function breaksLine(nodes: [Node, ...Node[]], looks: Look[]): boolean {
  const hasDiv = nodes.flatMap(nodesIn).some(({ name }) => name === 'div');
  return hasDiv && !INLINE.test(looks[0]?.tag ?? '') && neighboursOf(nodes).every(isInline);
}

/** Utility classes that put space between an element's children, even empty ones. */
const SPACING = /(^|:)(gap|space-[xy]|divide-[xy])(-|$)/;

/** Whether an empty element in the place of these nodes would move what is around it. */
export function takesRoom(nodes: [Node, ...Node[]], looks: Look[]): boolean {
  const box = elementAround(nodes[0]);
  return breaksLine(nodes, looks) || (!!box && classesOf(box).some((one) => SPACING.test(one)));
}

/** For a block that may show in a server's HTML. Each message is a `<div>`, which ends a `<p>`. */
export function checkHydrates(node: Node, looks: Look[]): void {
  const tags = [...looks.map(({ tag }) => tag), ...ancestorsOf(node).map(({ name }) => name)];
  if (tags.includes('p')) leave('a <div> in its <p> would break hydration');
}

/**
 * A block with no look of its own becomes `fw-errors`, which is a block in the theme's colours. In a
 * line of text, or in a box that the app has styled, a plain element keeps what the words had.
 * `elements` are those that stood around the words.
 */
export function ownLooks(nodes: [Node, ...Node[]], looks: Look[], elements: Node[]): Look[] {
  if (looks.length) return looks;
  const hadDiv = elements.some(({ name }) => name === 'div');
  const isInLine =
    !hadDiv && neighboursOf(nodes).some((one) => isInline(one) && !isInput(one as Node));
  const box = elementAround(nodes[0]);
  const isInBox =
    !!box &&
    !nodesIn(box).some(isInput) &&
    (isInline(box) || !!attributeOf(box, 'class', 'style', '[ngClass]'));
  return isInLine || isInBox ? [{ tag: hadDiv ? 'div' : 'span', attributes: [] }] : [];
}
