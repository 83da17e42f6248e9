import { FormGroup, Validators, type AbstractControl, type ValidationErrors } from '@angular/forms';
import { tighter, type Constraints } from '../state/constraints';
import { lineage } from './control-tree';
import { currentNotes } from './run';
import { probeOf, trial } from './trial';
import { attachValidator, errorsWouldChange, latestRun } from './validation';
import { tracked, watch } from './watch';

/** Too long for any limit, yet harmless to a validator that calls string methods on it. */
const ENDLESS = /* @__PURE__ */ (() => ({
  __proto__: String.prototype,
  length: Infinity,
  toString: () => 'x',
}))();
/** Too short for any limit, yet not empty. */
const SLIGHT = { length: 0.5 };

const longest = (control: AbstractControl): number | undefined =>
  probe(control, ENDLESS)?.['maxlength']?.requiredLength;

/** How to learn each constraint from Angular's own validators. */
const QUESTIONS: { [K in keyof Constraints]: (control: AbstractControl) => Constraints[K] } = {
  required: (control) =>
    control.hasValidator(Validators.required) ||
    control.hasValidator(Validators.requiredTrue) ||
    !!probe(control, typeof control.value === 'string' ? '' : null)?.['required'],
  min: (control) => tightest(control, 'min', latestRun(control)?.notes.min ?? -Infinity),
  max: (control) => tightest(control, 'max', latestRun(control)?.notes.max ?? Infinity),
  minItems: (control) => probe(control, SLIGHT)?.['minlength']?.requiredLength,
  maxItems: longest,
  maxUnits: longest,
};

/** What the kit's validators noted when they last ran, or what Angular's ask if that is more. Reactive. */
export function constraintOf<K extends keyof Constraints>(
  control: AbstractControl,
  key: K,
): Constraints[K] {
  const noted = latestRun(control)?.notes[key];
  if (noted === true || !QUESTIONS[key]) return noted;
  return tighter(key, noted, QUESTIONS[key](control) as Constraints[K]);
}

/** Of two validators with one key, only the last is heard. So each limit that is found is tried too. */
function tightest(control: AbstractControl, key: 'min' | 'max', from: number): number | undefined {
  let limit = from;
  for (let round = 0; round < 5; round++) {
    const next = tighter(key, limit, probe(control, limit)?.[key]?.[key]);
    if (next === limit) break;
    limit = next;
  }
  return Number.isFinite(limit) ? limit : undefined;
}

/** `countAsMissing` for a control. */
export function requireMore(
  control: AbstractControl,
  isMissing: (value: unknown) => boolean,
): () => void {
  const isRequired = ({ validator }: AbstractControl): unknown =>
    currentNotes(control)?.required ||
    control.hasValidator(Validators.required) ||
    (validator && mayAsk(control) && trial(validator, probeOf(control, null))?.['required']);
  const refresh = (): unknown =>
    errorsWouldChange(control) && control.updateValueAndValidity({ emitEvent: false });

  const detach = attachValidator(control, () =>
    isMissing(control.value) && isRequired(control) ? { required: true } : null,
  );
  refresh();
  return () => (detach(), refresh());
}

/**
 * What the control's validators would say to another value. Angular's own validators note nothing
 * and lose their identity when composed, so asking is the only way to learn their limits. Reactive.
 */
function probe(control: AbstractControl, value: unknown): ValidationErrors | null {
  const run = latestRun(control);
  if (!run?.own || control instanceof FormGroup || !mayAsk(control)) return null;
  const answers = (run.probes ??= new Map());
  let answer: ValidationErrors | null = answers.get(value);
  if (answer === undefined) {
    const standIn = probeOf(control, value);
    answer = trial(run.own, standIn) ?? null;
    if (standIn.hasLookedAround) tracked(control.root);
    else answers.set(value, answer);
  }
  // What they have really said is what a submit goes by.
  return run.value === value ? run.errors : answer;
}

function mayAsk(control: AbstractControl): boolean {
  return !lineage(control).some((one) => watch(one).isUnasked);
}
