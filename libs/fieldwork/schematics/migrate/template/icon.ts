import { isAboutErrors } from './look';
import { nodesIn, type Node } from './nodes';

/** The markup of a node that only decorates a message, and can stand before any of them. */
export function iconIn(node: Node | undefined): string | undefined {
  if (node?.kind !== 'element') return undefined;
  const isIcon =
    /^(img|:svg:svg|.+-icon)$/.test(node.name) ||
    (['i', 'span'].includes(node.name) && !node.children.length);
  const source = node.raw?.sourceSpan.toString().replace(/\s+/g, ' ');
  const isFixed = nodesIn(node).every(
    ({ condition, attributes }) =>
      !condition && !attributes.some((one) => isAboutErrors(one) || /^[#*]/.test(one.name)),
  );
  return isIcon && isFixed && !source?.includes('{{') ? source : undefined;
}
