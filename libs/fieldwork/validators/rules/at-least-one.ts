import { FormArray, type AbstractControl, type FormGroup, type ValidatorFn } from '@angular/forms';
import { childrenOf, demand, lineage, note, withoutNotes } from 'ngx-fieldwork/internal';
import { isMissing } from '../required';
import { demandControls, rule, type Rule } from './with-rules';

/**
 * At least one of a group's or an array's controls, or of those listed, must be filled in and pass
 * `validator`. An unticked box is not filled in. The error lands on the nearest group that holds
 * them all.
 *
 * @example
 * withRules(form, (c) => [atLeastOne(c.phones), atLeastOne([c.email, c.backupEmail], email())]);
 */
export function atLeastOne(
  controls: FormGroup | FormArray | readonly AbstractControl[],
  validator?: ValidatorFn,
): Rule {
  const listed = Array.isArray(controls) ? (controls as readonly AbstractControl[]) : undefined;
  demandControls('atLeastOne', ...(listed ?? [controls]));
  const group = listed
    ? lineage(listed[0]?.parent ?? null).find((g) => listed.every((c) => lineage(c).includes(g)))
    : (controls as AbstractControl);
  demand(
    group && 'controls' in group,
    'atLeastOne',
    'needs a group, an array, or controls of one form',
  );

  // Any edit inside the group validates it again, so nothing needs to be read.
  return rule(group, () => {
    const all = listed ?? childrenOf(group).map(([, child]) => child);
    const candidates = all.filter(({ enabled }) => enabled);
    if (candidates.some((c) => isFilled(c) && !(validator && withoutNotes(c, validator))))
      return null;
    // Nobody could fill in a control that is off.
    if (all.length && !candidates.length) return null;
    note(group, { others: { atLeastOne: group instanceof FormArray ? [] : candidates } });
    return { atLeastOne: true };
  });
}

function isFilled(control: AbstractControl): boolean {
  return 'controls' in control
    ? childrenOf(control).some(([, child]) => child.enabled && isFilled(child))
    : control.value !== false && !isMissing(control.value);
}
