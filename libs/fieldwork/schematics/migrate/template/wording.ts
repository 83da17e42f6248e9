import * as ng from '@angular/compiler';
import { leave } from '../unclear';
import { bare, parseExpression, partsOf, print, printOperand, quote, stringOf } from './expression';
import { localized, MARKED, type Localizer } from './i18n';
import { attributeOf, nodesIn, type Attribute, type Node } from './nodes';
import { stepsOf } from './paths';

const KEYS = ['translate', '[translate]', 'jhiTranslate', '[jhiTranslate]'];
const PARAMS = ['[translateParams]', '[translateValues]', 'translateValues'];
export const WORDING_ATTRIBUTES: string[] = [...KEYS, ...PARAMS, 'i18n'];

/** A message as an expression. */
export interface Wording {
  source: string;
  /** Whether evaluating it could fail while its error does not stand. */
  isFragile: boolean;
  /** Whether it has a `translate` pipe where the template had a directive. */
  addsPipe: boolean;
}

type Piece = string | ng.AST;

/** Elements that only change how words look. A message is text, so they are dropped. */
const EMPHASIS = ['strong', 'b', 'em', 'i', 'u', 'mark', 'code', 'small', 'span'];

function isEmphasis({ name, condition, children, attributes }: Node): boolean {
  const hasKey = attributes.some((one) => KEYS.includes(one.name));
  const isPlain = attributes.every((one) =>
    ['class', 'style', ...KEYS, ...PARAMS].includes(one.name),
  );
  // An empty `<i>` is an icon.
  return (
    !condition &&
    isPlain &&
    (name === 'br' || (EMPHASIS.includes(name) && (hasKey || !!children.length)))
  );
}

/** Whether nothing but words and their emphasis would be lost with these nodes. */
export const isOnlyWords = (content: Node[]): boolean =>
  content
    .flatMap(nodesIn)
    .every((one) => one.kind === 'text' || one.kind === 'comment' || isEmphasis(one));

/** The tags that these words lose. */
export const emphasisIn = (content: Node[]): string[] =>
  content.flatMap(nodesIn).flatMap(({ kind, name }) => (kind === 'element' ? `<${name}>` : []));

/** The `$localize` string for a message that is marked `i18n`. */
export function markedTextOf(
  elements: Node[],
  content: Node[],
  localizer?: Localizer,
): string | undefined {
  const marked = elements.find((element) => attributeOf(element, 'i18n'));
  if (!marked) return undefined;
  const isTranslatedTwice = nodesIn(marked).some((one) => attributeOf(one, ...KEYS));
  if (!localizer || marked !== elements.at(-1) || !content.length || isTranslatedTwice)
    leave(MARKED);
  return localized(marked, localizer);
}

/** `elements` are those around the content, from the outside in. */
export function wordingOf(elements: Node[], content: Node[]): Wording {
  const pieces = tidy(content.flatMap(piecesOf));
  const translated = elements.find((element) => attributeOf(element, ...KEYS, ...PARAMS));
  // JHipster's directive replaces all that is in its element. ngx-translate's takes each text apart.
  if (
    translated &&
    emphasisIn(content).length &&
    !attributeOf(translated, 'jhiTranslate', '[jhiTranslate]')
  )
    leave('the message holds markup');
  if (translated && translated !== elements.at(-1)) leave('the message holds markup');
  const whole = translated ? [translation(translated, pieces)] : pieces;
  if (!whole.length) leave('the message has no text');
  const addsPipe = [...elements, ...content.flatMap(nodesIn)].some((one) =>
    attributeOf(one, ...KEYS),
  );
  return { source: join(whole), isFragile: whole.some(isFragile), addsPipe };
}

const parse = (text: string): ng.AST =>
  parseExpression(text) ?? leave('the message has an expression that is not understood');

function piecesOf(node: Node): Piece[] {
  if (node.name === 'br') return [' '];
  if (!(node.raw instanceof ng.Text)) {
    const inner = node.children.flatMap(piecesOf);
    return attributeOf(node, ...KEYS) ? [translation(node, tidy(inner))] : inner;
  }
  return node.raw.tokens.map(({ parts }) => {
    const [text = '', expression = ''] = parts as string[];
    if (text !== '{{') return text;
    if (/&#?\w+;/.test(expression)) leave('the message has an entity inside an interpolation');
    return parse(expression);
  });
}

/** Joins neighbouring texts, and leaves white space as a browser would show it. */
function tidy(given: Piece[]): Piece[] {
  const pieces: Piece[] = [];
  for (const one of given)
    pieces.push(
      typeof one === 'string' && typeof pieces.at(-1) === 'string' ? pieces.pop() + one : one,
    );
  if (pieces.some((one) => typeof one === 'string' && /\{\{[^]*\}\}/.test(one))) {
    leave('the message has an interpolation written with entities');
  }
  const tidyText = (text: string, index: number): string => {
    // U+E500 is how the compiler writes `&ngsp;`.
    let result = text.replace(/[ \t\r\n\f\uE500]+/g, ' ');
    if (index === 0) result = result.replace(/^ /, '');
    return index === pieces.length - 1 ? result.replace(/ $/, '') : result;
  };
  return pieces
    .map((one, index) => (typeof one === 'string' ? tidyText(one, index) : one))
    .filter(Boolean);
}

/** The pipe that says what a translating directive said. */
function translation(element: Node, content: Piece[]): ng.AST {
  const { name, value } = attributeOf(element, ...KEYS) ?? leave('the message has no key');
  if (name === 'translate' && /^(yes|no)$/.test(value)) leave('the message has translate="no"');
  if (value.includes('{{') || (!value && !content.length)) leave('the message has no fixed key');
  const [only] = content;
  const fromContent = (): string =>
    content.length === 1 && typeof only === 'object' ? printOperand(only) : `(${join(content)})`;
  const key = name.startsWith('[')
    ? printOperand(parse(value))
    : value
      ? quote(value)
      : fromContent();
  const params = attributeOf(element, ...PARAMS);
  const simple = key.replace(/^\(('[^']*')\)$/, '$1');
  return parse(`${simple} | translate${params ? `: ${paramsOf(params)}` : ''}`);
}

/** Old JHipster apps give the parameters as a text, `translateValues="{ max: 50 }"`, which the pipe parses. */
function paramsOf({ name, value }: Attribute): string {
  const ast = parse(value);
  const isFixed =
    ast instanceof ng.LiteralMap && ast.values.every((one) => one instanceof ng.LiteralPrimitive);
  if (!name.startsWith('[') && (!isFixed || value.includes('{{')))
    leave(`its ${name} are not fixed`);
  return printOperand(ast);
}

function isTranslation(ast: ng.AST): boolean {
  if (ast instanceof ng.BindingPipe)
    return /^(translate|transloco|abpLocalization)$/.test(ast.name);
  return ast instanceof ng.Call && print(ast.receiver) === 't';
}

function isText(piece: Piece): boolean {
  if (typeof piece === 'string') return true;
  const ast = bare(piece);
  if (ast instanceof ng.Conditional) return isText(ast.trueExp) && isText(ast.falseExp);
  return stringOf(ast) !== undefined || isTranslation(ast);
}

function join(pieces: Piece[]): string {
  const operands = pieces.map((piece) =>
    typeof piece === 'string' ? quote(piece) : printOperand(piece),
  );
  const [only, ...others] = pieces;
  if (typeof only === 'object' && !others.length) {
    // A message cannot be null. Where it is undefined, the catalog's words show.
    return isText(only) ? print(only) : `${operands[0]} || undefined`;
  }
  const safe = operands.map((one, index) => (mayBeMissing(pieces[index]) ? `(${one} ?? '')` : one));
  // Two numbers would be added up.
  return [...(pieces.slice(0, 2).some(isText) ? [] : ["''"]), ...safe].join(' + ');
}

/** `{{ plan?.name }}` shows nothing without a plan. An error's own data is there with its message. */
function mayBeMissing(piece: Piece | undefined): boolean {
  const steps = typeof piece === 'object' ? stepsOf(piece) : [];
  const readsError = steps.some(({ name }) => name === 'errors' || name === 'getError');
  return !readsError && steps.some(({ isSafe }) => isSafe);
}

function isFragile(piece: Piece): boolean {
  if (typeof piece === 'string') return false;
  return partsOf(piece).some((part) => {
    if (part instanceof ng.BindingPipe)
      return !isTranslation(part) && stringOf(part.exp) === undefined;
    if (part instanceof ng.Call) return !isTranslation(part);
    return stepsOf(part).length > 1;
  });
}
