import { ParenthesizedExpression } from '@angular/compiler';
import { breakBefore, lineEnding, remove, type Edit } from '../edits';
import { parseExpression, print, printKey } from './expression';
import type { Look } from './look';
import { ANY_ERROR } from './messages';
import type { Plan } from './plan';
import { wrapped } from './wrap';

const WIDTH = 100;
/** An element in the middle of a line stays on it, unless it is longer than this. */
const LONGEST_INLINE = 160;

/** The compiler takes `//` for a comment once a `\'` has made it lose count of the quotes. */
const keepSlashes = (expression: string): string =>
  expression.includes('//')
    ? expression.replace(/\\./g, (escape) => (escape === "\\'" ? '\\u0027' : escape))
    : expression;

const binding = (name: string, expression: string): string =>
  `${name}="${keepSlashes(expression)
    .replace(/&(?=[#\w])/g, '&amp;')
    .replaceAll('"', '&quot;')}"`;

const indented = (lines: string[]): string[] => lines.map((line) => `  ${line}`);

/** The terms as one test. A term that stands alone needs no parentheses. */
function joined(terms: string[]): string {
  const only = terms.length === 1 && parseExpression(terms.join());
  return only instanceof ParenthesizedExpression ? print(only.expression) : terms.join(' && ');
}

/** With `isFlat`, each tag stays on one line. */
function linesOf(plan: Plan, isFlat: boolean): string[] {
  const { control, showErrors, all } = plan;
  const looks: Look[] = plan.looks.length ? plan.looks : [{ tag: 'fw-errors', attributes: [] }];
  const whole = joined(plan.condition);
  const condition = isFlat ? whole : wrapped(whole).join('\n');
  const wrap = (expression: string): string[] => (isFlat ? [expression] : wrapped(expression));
  const fallback = plan.messages.find(({ key }) => key === ANY_ERROR)?.source;
  const entries = plan.messages
    .filter(({ key }) => key !== ANY_ERROR)
    .map(({ key, source }) => wrap(`${printKey(key)}: ${source}`));
  const messages =
    isFlat || entries.flat().length === 1
      ? `{ ${entries.join(', ')} }`
      : ['{', entries.map((lines) => indented(lines).join('\n')).join(',\n'), '}'].join('\n');
  const plainWords = fallback && /^'([^\\'"&<{]*)'$/.exec(fallback)?.[1];
  const inputs = [
    ...(plan.looks.length ? ['fwErrors'] : []),
    ...(all ? ['all'] : []),
    ...(showErrors ? [`showErrors="${showErrors}"`] : []),
    ...(control ? [binding('[control]', control)] : []),
    ...(entries.length ? binding('[messages]', messages).split('\n') : []),
    ...(fallback
      ? (plainWords
          ? `fallback="${plainWords}"`
          : binding('[fallback]', wrap(fallback).join('\n'))
        ).split('\n')
      : []),
  ];

  const element = looks.reduceRight<string[]>((content, { tag, attributes, icon }, index) => {
    const own = [
      ...(condition && plan.usesNgIf && !index ? binding('*ngIf', condition).split('\n') : []),
      ...attributes.map(({ source }) => source),
    ];
    const inner = icon ? [`${icon}&ngsp;`, ...content] : content;
    if (inner.length) return [`<${[tag, ...own].join(' ')}>`, ...indented(inner), `</${tag}>`];
    const close = tag.includes('-') ? '/>' : `></${tag}>`;
    return isFlat
      ? [`<${[tag, ...own, ...inputs].join(' ')}${tag.includes('-') ? ' ' : ''}${close}`]
      : [`<${tag}`, ...indented([...own, ...inputs]), close];
  }, []);
  return condition && !plan.usesNgIf
    ? [...`@if (${condition}) {`.split('\n'), ...indented(element), '}']
    : element;
}

/** With `isOneLine`, the template is in a string that cannot hold a line break. */
export function editsFor(plan: Plan, source: string, isOneLine: boolean): Edit[] {
  const [{ start, end }, ...rest] = plan.nodes;
  const flat = linesOf(plan, true);
  const indent = /^[ \t]*/.exec(source.slice(source.lastIndexOf('\n', start) + 1))?.[0];
  const forced = flat.some((line) => line.length > LONGEST_INLINE)
    ? lineEnding(source) + indent
    : undefined;
  const lineBreak = isOneLine ? undefined : (breakBefore(source, start) ?? forced);
  const fits = flat.every((line) => (lineBreak?.length ?? 0) + line.length <= WIDTH);
  const text = lineBreak
    ? (fits ? flat : linesOf(plan, false)).join(lineBreak)
    : flat.map((line) => line.trim()).join('');
  return [{ start, end, text }, ...rest.map((node) => remove(source, node))];
}
