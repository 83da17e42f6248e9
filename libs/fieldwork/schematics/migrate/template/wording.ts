import * as ng from '@angular/compiler';
import { leave } from '../unclear';
import { bare, parseExpression, partsOf, print, printOperand, quote, stringOf } from './expression';
import { localized, MARKED, type Localizer } from './i18n';
import { attributeOf, nodesIn, type Node } from './nodes';
import { stepsOf } from './paths';

const KEYS = ['translate', '[translate]', 'jhiTranslate', '[jhiTranslate]'];
const PARAMS = ['[translateParams]', '[translateValues]'];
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

const EMPHASIS = ['strong', 'b', 'em', 'i'];

/** Whether nothing but words would be lost with these nodes. */
export const isOnlyWords = (content: Node[]): boolean =>
  content
    .flatMap(nodesIn)
    .every((one) => one.kind === 'text' || (EMPHASIS.includes(one.name) && !one.attributes.length));

/** The `$localize` string for a message that is marked `i18n`. */
export function markedTextOf(
  elements: Node[],
  content: Node[],
  localizer?: Localizer,
): string | undefined {
  const marked = elements.find((element) => attributeOf(element, 'i18n'));
  if (!marked) return undefined;
  const [text, ...more] = content;
  const isOnlyText = marked === elements.at(-1) && text?.kind === 'text' && !more.length;
  if (!localizer || !isOnlyText || attributeOf(marked, ...KEYS)) leave(MARKED);
  return localized(text, attributeOf(marked, 'i18n')?.value ?? '', localizer);
}

/** `elements` are those around the content, from the outside in. */
export function wordingOf(elements: Node[], content: Node[]): Wording {
  const [text, ...more] = content;
  if (more.length || (text && text.kind !== 'text')) leave('the message holds markup');
  const pieces = text?.raw instanceof ng.Text ? piecesOf(text.raw) : [];
  const translated = elements.find((element) => attributeOf(element, ...KEYS, ...PARAMS));
  if (translated && translated !== elements.at(-1)) leave('the message holds markup');
  const whole = translated ? [translation(translated, pieces)] : pieces;
  if (!whole.length) leave('the message has no text');
  return { source: join(whole), isFragile: whole.some(isFragile), addsPipe: !!translated };
}

const parse = (text: string): ng.AST =>
  parseExpression(text) ?? leave('the message has an expression that is not understood');

function piecesOf({ tokens }: ng.Text): Piece[] {
  const pieces: Piece[] = [];
  for (const { parts } of tokens) {
    const [text = '', expression = ''] = parts as string[];
    if (text === '{{') {
      if (/&#?\w+;/.test(expression)) leave('the message has an entity inside an interpolation');
      pieces.push(parse(expression));
    } else {
      pieces.push((typeof pieces.at(-1) === 'string' ? pieces.pop() : '') + text);
    }
  }
  if (pieces.some((one) => typeof one === 'string' && /\{\{[^]*\}\}/.test(one))) {
    leave('the message has an interpolation written with entities');
  }
  const tidy = (text: string, index: number): string => {
    // U+E500 is how the compiler writes `&ngsp;`.
    let result = text.replace(/[ \t\r\n\f\uE500]+/g, ' ');
    if (index === 0) result = result.replace(/^ /, '');
    return index === pieces.length - 1 ? result.replace(/ $/, '') : result;
  };
  return pieces
    .map((one, index) => (typeof one === 'string' ? tidy(one, index) : one))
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
  return parse(`${simple} | translate${params ? `: ${printOperand(parse(params.value))}` : ''}`);
}

function isTranslation(ast: ng.AST): boolean {
  if (ast instanceof ng.BindingPipe)
    return /^(translate|transloco|abpLocalization)$/.test(ast.name);
  return ast instanceof ng.Call && print(ast.receiver) === 't';
}

const isText = (piece: Piece): boolean =>
  typeof piece === 'string' || stringOf(piece) !== undefined || isTranslation(bare(piece));

function isLimit(piece: Piece): boolean {
  const names =
    typeof piece === 'string'
      ? ''
      : stepsOf(piece)
          .map(({ name }) => name)
          .join('.');
  return /\b(errors\.\w+|getError)\.(requiredLength|actualLength|min|max)$/.test(names);
}

function join(pieces: Piece[]): string {
  const printWith = (printer: typeof print): string[] =>
    pieces.map((piece) => (typeof piece === 'string' ? quote(piece) : printer(piece)));
  if (pieces.some(isText) && pieces.every((piece) => isText(piece) || isLimit(piece))) {
    const isLed = pieces.slice(0, 2).some(isText);
    if (isLed) return printWith(pieces.length > 1 ? printOperand : print).join(' + ');
  }
  // Like an interpolation and unlike `+`, `join` writes nothing for null and undefined.
  return `[${printWith(print).join(', ')}].join('')`;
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
