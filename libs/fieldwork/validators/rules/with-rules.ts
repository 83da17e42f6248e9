import type { Injector } from '@angular/core';
import type { AbstractControl, FormArray, FormGroup, ValidationErrors } from '@angular/forms';
import { attachValidator, demand } from 'ngx-fieldwork/internal';
import { Dependencies, type Read } from './dependencies';
import { followAppSignals } from './follow-signals';
import { revalidate } from './revalidate';

/**
 * A rule across fields, for `withRules`. Make one with `rule`, `matches` and the like.
 *
 * @example
 * const rules: Rule[] = [matches(c.confirm, c.password), after(c.end, c.start)];
 */
export interface Rule {
  /** The control that the rule acts on. */
  readonly target: AbstractControl;
  /** For `withRules` only. */
  readonly install: () => void;
}

/**
 * Adds rules across fields to a group or array, and returns it. Each error lands on its rule's
 * target, beside that control's own, and is right as soon as an edit returns.
 *
 * A change in an app's signal is followed by the next change detection. That needs an injection
 * context or `injector`; without one, only rules whose target is rendered follow signals.
 *
 * @example
 * withRules(form, (c) => [matches(c.confirm, c.password)]);
 */
export function withRules<G extends FormGroup | FormArray>(
  group: G,
  rules: (controls: G['controls']) => readonly Rule[],
  options: { injector?: Injector } = {},
): G {
  demand(group?.controls, 'withRules', 'needs a group or array as its first argument');
  const list = rules(group.controls);
  demand(
    Array.isArray(list) && list.every((item) => item?.install),
    'withRules',
    'needs a list of rules. To use a plain validator in it, wrap that in when() or rule()',
  );
  for (const { install } of list) install();
  followAppSignals(group, [...new Set(list.map(({ target }) => target))], options.injector);
  return group;
}

/**
 * The general rule: `check` reads any controls through `read`, and its errors land on `target`.
 *
 * @example
 * rule(c.spent, (read) => (read(c.spent) > read(c.budget) ? { overBudget: true } : null))
 */
export function rule(
  target: AbstractControl,
  check: (read: Read) => ValidationErrors | null,
): Rule {
  demandControls('rule', target);
  return {
    target,
    install: () => {
      const dependencies = new Dependencies((source) => revalidate(target, source));
      attachValidator(target, () => dependencies.record(check));
      revalidate(target);
    },
  };
}

/** Refuses a path or a missing control where a rule needs the control itself. */
export function demandControls(name: string, ...controls: unknown[]): void {
  demand(
    controls.every((control) => (control as AbstractControl | undefined)?.getRawValue),
    name,
    'takes the controls themselves, such as c.password, not names or values',
  );
}
