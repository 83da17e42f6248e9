import * as ng from '@angular/compiler';
import type { Span } from '../edits';
import { parseExpression, parseMicrosyntax } from './expression';

export interface Attribute {
  name: string;
  value: string;
  source: string;
}

export interface Condition {
  ast: ng.AST;
  form: '@if' | '*ngIf' | '[hidden]' | 'other';
  alias?: string;
  /** Why it cannot be taken apart, if so. */
  obstacle?: string;
}

/** A node of a template. A `chain` is an `@if` with its `@else`s, which are its children. */
export interface Node extends Span {
  kind: 'root' | 'element' | 'chain' | 'block' | 'text' | 'comment' | 'let' | 'other';
  name: string;
  parent?: Node;
  /** Without text that is only white space. */
  children: Node[];
  /** Without the one that holds the condition. */
  attributes: Attribute[];
  condition?: Condition;
  /** The names that it declares for what is inside it, with their values where those are known. */
  locals: Map<string, ng.AST | undefined>;
  raw?: ng.Node;
}

export const ancestorsOf = ({ parent }: Node): Node[] =>
  parent ? [parent, ...ancestorsOf(parent)] : [];

/** The node and everything in it. */
export const nodesIn = (node: Node): Node[] => [node, ...node.children.flatMap(nodesIn)];

/** Every node of the template that a node is in. */
export const nodesAround = (node: Node): Node[] => nodesIn(ancestorsOf(node).at(-1) ?? node);

export const attributeOf = (node: Node, ...names: string[]): Attribute | undefined =>
  node.attributes.find(({ name }) => names.includes(name));

export const classesOf = (node: Node): string[] =>
  attributeOf(node, 'class')?.value.match(/\S+/g) ?? [];

/** The element that is a node's parent in the page. */
export const elementAround = (node: Node): Node | undefined =>
  ancestorsOf(node).find(({ kind, name }) => kind === 'element' && name !== 'ng-container');

export const isElement = (node: Node, name: string): boolean =>
  node.kind === 'element' && node.name === name;

export const isConverted = (node: Node): boolean =>
  isElement(node, 'fw-errors') || !!attributeOf(node, 'fwErrors');

export function parseNodes(source: string): Node {
  const { rootNodes } = new ng.HtmlParser().parse(source, '', {
    tokenizeExpansionForms: true,
    preserveLineEndings: true,
  });
  const root = blank('root', { start: 0, end: source.length });
  adopt(root, rootNodes);
  return root;
}

function blank(kind: Node['kind'], { start, end }: Span): Node {
  return { kind, start, end, name: '', children: [], attributes: [], locals: new Map() };
}

function append(parent: Node, child: Node): Node {
  child.parent = parent;
  parent.children.push(child);
  return child;
}

function adopt(parent: Node, raws: ng.Node[]): void {
  for (const raw of raws) {
    if (raw instanceof ng.Text && !/[^ \t\r\n]/.test(raw.value)) continue;
    const node = read(raw);
    if (raw instanceof ng.LetDeclaration) parent.locals.set(raw.name, parseExpression(raw.value));
    const chain = node.kind === 'block' ? chainFor(node, parent) : undefined;
    if (chain) chain.end = node.end;
    append(chain ?? parent, node);
  }
}

function chainFor(block: Node, parent: Node): Node | undefined {
  if (block.name === 'if') return append(parent, blank('chain', block));
  return /^else\b/.test(block.name)
    ? parent.children.findLast(({ kind }) => kind === 'chain')
    : undefined;
}

function read(raw: ng.Node): Node {
  const { start, end } = raw.sourceSpan;
  const node: Node = { ...blank('other', { start: start.offset, end: end.offset }), raw };
  if (raw instanceof ng.Element) readElement(node, raw);
  else if (raw instanceof ng.Block) readBlock(node, raw);
  else if (raw instanceof ng.Text) node.kind = 'text';
  else if (raw instanceof ng.Comment) node.kind = 'comment';
  else if (raw instanceof ng.LetDeclaration) Object.assign(node, { kind: 'let', name: raw.name });
  if (node.condition?.alias) node.locals.set(node.condition.alias, node.condition.ast);
  return node;
}

function readElement(node: Node, raw: ng.Element): void {
  node.kind = 'element';
  node.name = raw.name;
  const hasNgIf = raw.attrs.some(({ name }) => name === '*ngIf');
  for (const { name, value, sourceSpan } of raw.attrs) {
    const microsyntax = name.startsWith('*') ? parseMicrosyntax(name.slice(1), value) : undefined;
    microsyntax?.variables.forEach((variable) => node.locals.set(variable, undefined));
    if (name.startsWith('let-')) node.locals.set(name.slice('let-'.length), undefined);

    const shownIf = name === '*ngIf' && parseExpression(microsyntax?.inputs.get('ngIf') ?? '');
    const hiddenIf = name === '[hidden]' && !hasNgIf && parseExpression(value);
    if (shownIf && microsyntax) {
      const [alias] = microsyntax.variables;
      const obstacle = microsyntax.inputs.size > 1 ? 'it has an else or then template' : undefined;
      node.condition = { ast: shownIf, form: '*ngIf', alias, obstacle };
    } else if (hiddenIf) {
      const grouped = new ng.ParenthesizedExpression(hiddenIf.span, hiddenIf.sourceSpan, hiddenIf);
      const ast = new ng.PrefixNot(hiddenIf.span, hiddenIf.sourceSpan, grouped);
      node.condition = { ast, form: '[hidden]' };
    } else {
      node.attributes.push({ name, value, source: sourceSpan.toString() });
      if (name === '[ngIf]' || name === '*ngSwitchCase') node.condition = unsupported(name, value);
    }
  }
  if (!attributeOf(node, 'ngNonBindable')) adopt(node, raw.children);
}

function readBlock(node: Node, raw: ng.Block): void {
  node.kind = 'block';
  node.name = raw.name;
  const [first = '', second = ''] = raw.parameters.map(({ expression }) => expression.trim());
  const ast = /\bif$/.test(raw.name) && parseExpression(first);
  if (ast) node.condition = { ast, form: '@if', alias: /^as\s+(\S+)/.exec(second)?.[1] };
  if (raw.name === 'case') node.condition = unsupported('@case', first);
  if (raw.name === 'for') node.locals.set(first.replace(/\s[^]*/, ''), undefined);
  adopt(node, raw.children);
}

function unsupported(syntax: string, expression: string): Condition | undefined {
  const ast = parseExpression(expression);
  return ast && { ast, form: 'other', obstacle: `it shows through ${syntax}` };
}
