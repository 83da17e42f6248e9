import { leave } from '../unclear';
import { ancestorsOf, isElement, type Attribute, type Node } from './nodes';
import { WORDING_ATTRIBUTES } from './wording';

/** An element around a message that gives it its look. */
export interface Look {
  tag: string;
  attributes: Attribute[];
  /** The markup of an icon that stands before the words. */
  icon?: string;
}

/** What holds the words where their own element cannot: it keeps them on the line of an icon. */
export const INNER: Look = {
  tag: 'span',
  attributes: [
    { name: 'style', value: 'display: inline-block', source: 'style="display: inline-block"' },
  ],
};

/** Other libraries' elements that show their content. A component cannot also be `fwErrors`. */
export const HOLDERS: string[] = [
  'ion-item',
  'ion-label',
  'ion-text',
  'ion-note',
  'mat-hint',
  'p-message',
];
const OF_HOLDERS = ['color', 'lines', 'severity', 'size', 'variant', 'icon', 'styleClass'];

const INLINE_TAGS = ['span', 'small', 'strong', 'em', 'b', 'i'];
const UNSEEN_TAGS = ['div', 'mat-error', ...INLINE_TAGS];
const TAGS = ['ng-container', 'p', 'li', ...UNSEEN_TAGS];

const INERT = /^(id|role|aria-.*|data-.*)$/;
const STYLING =
  /^(class|style|align|slot|@\w+|animate\.\w+|\[(@\w+|id|ngClass|ngStyle|(class|style|attr)\b.*)\])$/;

/** Classes of the common frameworks that draw nothing on an empty element. */
const UNSEEN_CLASS =
  /^(invalid-feedback|form-text|help-block|p-error|small|d-block|block|italic|(text|font|fw|fs)-(?!bg-)[\w-]+)$/;

/** Whether an element can lose its content to `fwErrors`, with no directive or listener harmed. */
export const isPlain = (node: Node): boolean =>
  node.kind === 'element' && TAGS.includes(node.name) && !foreignAttribute(node);

const foreignAttribute = ({ name: tag, attributes }: Node): Attribute | undefined =>
  attributes.find((attribute) => {
    const { name } = attribute;
    if (WORDING_ATTRIBUTES.includes(name)) return false;
    if (HOLDERS.includes(tag) && OF_HOLDERS.includes(name)) return isAboutErrors(attribute);
    return !(INERT.test(name) || STYLING.test(name)) || isAboutErrors(attribute);
  });

export const isAboutErrors = (attribute: Attribute): boolean =>
  isBound(attribute) && /rror/.test(attribute.value.replace(/'[^']*'/g, ''));

const isBound = ({ name, value }: Attribute): boolean =>
  name.startsWith('[') || value.includes('{{');

/** Nothing, for an element that adds none. */
export function lookOf(node: Node): Look | undefined {
  if (![...TAGS, ...HOLDERS].includes(node.name)) leave(`the message is in a <${node.name}>`);
  const foreign = foreignAttribute(node);
  if (foreign) leave(`the message's element has ${foreign.name}, which would not survive`);
  const attributes = node.attributes.filter(({ name }) => !WORDING_ATTRIBUTES.includes(name));
  const isInMatError = ancestorsOf(node).some((one) => isElement(one, 'mat-error'));
  const addsNone = ['div', 'ng-container', ...(isInMatError ? ['span'] : [])].includes(node.name);
  return addsNone && !attributes.length ? undefined : { tag: node.name, attributes };
}

/** Whether the element is known to show nothing while it is empty. */
export function isUnseenWhenEmpty({ tag, attributes }: Look): boolean {
  const isUnseen = (attribute: Attribute): boolean => {
    const { name, value } = attribute;
    if (isBound(attribute)) return false;
    if (name === 'class') return value.split(/\s+/).every((one) => !one || UNSEEN_CLASS.test(one));
    if (name === 'style') return /^(\s*(color|font-[\w-]+)\s*:[^;]*;?)*\s*$/.test(value);
    return INERT.test(name);
  };
  return UNSEEN_TAGS.includes(tag) && attributes.every(isUnseen);
}

/** Equal for looks that differ only in the order of attributes or classes. */
export function signatureOf(looks: Look[]): string {
  const words = ({ name, value }: Attribute): string =>
    `${name}=${value.trim().split(/\s+/).sort().join(' ')}`;
  return JSON.stringify(
    looks.map(({ tag, attributes, icon }) => [tag, icon, attributes.map(words).sort()]),
  );
}
