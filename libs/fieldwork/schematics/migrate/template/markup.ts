import { breakBefore, remove, type Edit } from '../edits';
import { printKey } from './expression';
import type { Look } from './look';
import type { Plan } from './plan';

const WIDTH = 100;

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

/** With `isFlat`, each tag stays on one line. */
function linesOf(plan: Plan, isFlat: boolean): string[] {
  const { control, showErrors, all } = plan;
  const looks: Look[] = plan.looks.length ? plan.looks : [{ tag: 'fw-errors', attributes: [] }];
  const condition = plan.condition.join(' && ');
  const entries = plan.messages.map(({ key, source }) => `${printKey(key)}: ${source}`);
  const messages =
    isFlat || entries.length === 1
      ? `{ ${entries.join(', ')} }`
      : ['{', indented(entries).join(',\n'), '}'].join('\n');
  const inputs = [
    ...(plan.looks.length ? ['fwErrors'] : []),
    ...(all ? ['all'] : []),
    ...(showErrors ? [`showErrors="${showErrors}"`] : []),
    ...(control ? [binding('[control]', control)] : []),
    ...(entries.length ? binding('[messages]', messages).split('\n') : []),
  ];

  const element = looks.reduceRight<string[]>((content, { tag, attributes, icon }, index) => {
    const own = [
      ...(condition && plan.usesNgIf && !index ? [binding('*ngIf', condition)] : []),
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
    ? [`@if (${condition}) {`, ...indented(element), '}']
    : element;
}

/** With `isOneLine`, the template is in a string that cannot hold a line break. */
export function editsFor(plan: Plan, source: string, isOneLine: boolean): Edit[] {
  const [{ start, end }, ...rest] = plan.nodes;
  const lineBreak = isOneLine ? undefined : breakBefore(source, start);
  const flat = linesOf(plan, true);
  const fits = flat.every((line) => (lineBreak?.length ?? 0) + line.length <= WIDTH);
  const text = lineBreak
    ? (fits ? flat : linesOf(plan, false)).join(lineBreak)
    : flat.map((line) => line.trim()).join('');
  return [{ start, end, text }, ...rest.map((node) => remove(source, node))];
}
