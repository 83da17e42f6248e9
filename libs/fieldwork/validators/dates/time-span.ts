import type { AbstractControl, ValidationErrors } from '@angular/forms';
import { perRun } from '../per-run';

/** The answer of a `minTime` or a `maxTime`. Its limit has seconds, so that it sorts as text. */
interface Answer {
  readonly side: 'min' | 'max';
  readonly limit: string;
  readonly errors: ValidationErrors | null;
}

const answersOf = /* @__PURE__ */ perRun((): Answer[] => []);

/**
 * Lets a span cross midnight, as a native input's does: from 08:00 to 01:00, a time needs to meet
 * only one of the two limits. The first rule to run cannot know of the second. So the second takes
 * the first one's error back, before Angular merges them. Gives the errors that stand.
 */
export function acrossMidnight(control: AbstractControl, answer: Answer): ValidationErrors | null {
  const answers = answersOf(control);
  const other = answers.findLast(({ side }) => side !== answer.side);
  answers.push(answer);
  if (!other || (other.errors && answer.errors)) return answer.errors;
  const [start, end] = answer.side === 'min' ? [answer, other] : [other, answer];
  if (start.limit <= end.limit) return answer.errors;
  if (other.errors) Reflect.deleteProperty(other.errors, `${other.side}Time`);
  return null;
}
