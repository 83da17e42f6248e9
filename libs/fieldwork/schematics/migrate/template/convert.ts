import * as ng from '@angular/compiler';
import { applyEdits, remove, type Edit } from '../edits';
import { attempt, leave, Unclear } from '../unclear';
import { keylessIn, planForAny } from './any-error';
import { editsFor } from './markup';
import { nodesIn, parseNodes, type Node } from './nodes';
import { planFor, type Plan, type Settings } from './plan';
import { checkAlone } from './rivals';
import { runsIn } from './runs';

export interface Left {
  at: number;
  reason: string;
}

export interface Conversion {
  edits: Edit[];
  plans: Plan[];
  left: Left[];
}

export interface TemplateSettings extends Settings {
  isOneLine: boolean;
  /** Why no block may be converted, if so. */
  obstacle?: string;
}

export function parseErrorIn(source: string): Left | undefined {
  const [error] = ng.parseTemplate(source, '', { preserveLineEndings: true }).errors ?? [];
  return error && { at: error.span.start.offset, reason: error.msg.replace(/\s+/g, ' ') };
}

export function usesPipe(source: string, name: string): boolean {
  const { nodes } = ng.parseTemplate(source, '');
  return new ng.R3TargetBinder(null).bind({ template: nodes }).getUsedPipes().includes(name);
}

/** The template must parse. */
export function convert(source: string, settings: TemplateSettings): Conversion {
  const root = parseNodes(source);
  const runs = runsIn(root, settings.members);
  const keyless = keylessIn(root, runs, settings.members);
  const result: Conversion = { edits: [], plans: [], left: [] };
  const tryBlock = ({ start }: Node, makePlan: () => Plan): void => {
    const plan = attempt(() => {
      if (settings.obstacle) leave(settings.obstacle);
      const planned = makePlan();
      if (!settings.canTranslate && planned.messages.some(({ addsPipe }) => addsPipe))
        leave('a directive translates the message, and no translate pipe is known');
      return planned;
    });
    if (plan instanceof Unclear) return void result.left.push({ at: start, reason: plan.message });
    result.plans.push(plan);
    result.edits.push(...editsFor(plan, source, settings.isOneLine));
  };
  for (const run of runs) {
    tryBlock(run.nodes[0], () => {
      const plan = planFor(run, settings);
      checkAlone(plan, run, runs, keyless, settings.members);
      return plan;
    });
  }
  for (const node of keyless) tryBlock(node, () => planForAny(node, runs, settings));
  if (!result.plans.length) return result;

  result.edits.push(...unusedLets(root, source, applyEdits(source, result.edits)));
  if (!parseErrorIn(applyEdits(source, result.edits))) return result;
  const reason = 'the converted template would not parse';
  const undone = result.plans.map(({ nodes }) => ({ at: nodes[0].start, reason }));
  return { edits: [], plans: [], left: [...result.left, ...undone] };
}

/** The compiler warns of a `@let` that only the old conditions read. */
function unusedLets(root: Node, before: string, after: string): Edit[] {
  const count = (text: string, name: string): number =>
    text.split(/[^\w$.-]+/).filter((word) => word.split('.')[0] === name).length;
  return nodesIn(root)
    .filter(
      ({ kind, name }) => kind === 'let' && count(after, name) === 1 && count(before, name) > 1,
    )
    .map(({ start, end }) => remove(before, { start, end: before.indexOf(';', end - 1) + 1 }));
}
