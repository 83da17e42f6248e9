import * as ng from '@angular/compiler';
import { leave } from '../unclear';
import { bodyOf } from './cases';
import { parseExpression, stringOf } from './expression';
import { fieldOf, isControlOf } from './inputs';
import { signatureOf, type Look } from './look';
import { keepsWords, wordsOf, type Message } from './messages';
import type { Node } from './nodes';
import { stepsOf, type Scope } from './paths';
import { placeOf } from './place';
import type { Plan, Settings } from './plan';
import { controlBefore, type Control } from './terms';
import { isInErrorSlot } from './wrappers';

// The usual block of Signal Forms: `@for (error of form.name().errors(); track error) { … }`.

interface Loop {
  variable: string;
  control: Control;
}

const parameterOf = ({ raw }: Node): string =>
  (raw instanceof ng.Block && raw.parameters[0]?.expression.trim()) || '';

/** What a `@for` goes through, if that is the errors of a field of Signal Forms. */
export function errorLoopAt(scope: Scope): Loop | undefined {
  const [, variable, list] = /^(\S+)\s+of\s+([^]+)/.exec(parameterOf(scope.node)) ?? [];
  const ast = scope.node.name === 'for' && list && parseExpression(list);
  const steps = ast ? stepsOf(ast) : [];
  const control = steps.at(-1)?.name === 'errors' ? controlBefore(steps, -1, scope) : undefined;
  return variable && control?.isSignal ? { variable, control } : undefined;
}

export function planForLoop(node: Node, loop: Loop, settings: Settings): Plan {
  const { variable, control } = loop;
  const scope = { node, members: settings.members };
  if (node.parent?.children.find(({ start }) => start >= node.end)?.name === 'empty') {
    leave('its loop has an @empty');
  }
  const body = bodyOf(node);
  const [content, ...more] = body.content;
  if (!content || more.length) leave(UNKNOWN_BODY);
  const isOwnMessage =
    content.raw?.sourceSpan.toString().replace(/\s/g, '') === `{{${variable}.message}}`;
  const cases = isOwnMessage ? { looks: [], messages: [] } : casesIn(content, loop, settings);
  const looks = [...body.looks, ...cases.looks];
  if (looks.some(({ tag }) => tag === 'li')) leave('its messages are the items of a list');
  const sources = [
    ...looks.flatMap(({ attributes }) =>
      attributes.filter(({ source }) => /^\[|\{\{/.test(source)),
    ),
    ...cases.messages,
  ].map(({ source }) => source.replace(/'(?:\\.|[^'\\])*'/g, ''));
  const isOfLoop = (name: string): boolean => name === variable || name.startsWith('$');
  const hasAliases = /\blet\s/.test(node.raw?.sourceSpan.toString().split('{')[0] ?? '');
  if (hasAliases || sources.some((source) => source.split(/[^\w$]+/).some(isOfLoop))) {
    leave('the message reads a variable of its loop');
  }

  const field = looks.at(-1)?.tag === 'mat-error' ? fieldOf(node) : undefined;
  const isInSlot = !!field && isInErrorSlot(node) && isControlOf(field, control.identity, scope);
  if (field && !isInSlot) leave('its mat-error is not that of the input beside it');
  const { place, isUnseen } = placeOf(
    { nodes: [node], looks, gate: [] },
    { identity: control.identity, elements: body.elements, isInSlot, isFragile: false },
    settings,
  );
  return {
    ...place,
    condition: [...place.condition, ...(isUnseen ? [] : [`${control.access}errors().length`])],
    usesNgIf: false,
    control: isInSlot ? undefined : control.source,
    all: true,
    messages: cases.messages,
  };
}

const UNKNOWN_BODY = "its loop shows neither the error's message nor a @switch on its kind";

function casesIn(
  block: Node,
  { variable, control }: Loop,
  settings: Settings,
): { looks: Look[]; messages: Message[] } {
  if (block.name !== 'switch' || parameterOf(block) !== `${variable}.kind`) leave(UNKNOWN_BODY);
  const name = /[\w$]*(?=\W*$)/.exec(control.identity)?.[0] ?? '';
  const cases = block.children.map((branch) => {
    const key = stringOf(branch.condition?.ast) ?? leave('its @switch has a case with no key');
    const body = bodyOf(branch);
    const { isFragile, ...words } = wordsOf(body, [name, key], settings);
    if (isFragile) leave('the words of a @case may fail outside it');
    return { looks: body.looks, message: { key, ...words } };
  });
  const looks = cases[0]?.looks ?? leave(UNKNOWN_BODY);
  if (cases.some((one) => signatureOf(one.looks) !== signatureOf(looks))) {
    leave('its messages differ in their elements or attributes');
  }
  const messages = cases.map(({ message }) => message);
  return { looks, messages: messages.filter(({ key }) => keepsWords(key, settings)) };
}
