import { FormArray, FormControl, FormGroup, type AbstractControl } from '@angular/forms';
import {
  fieldNotesOf,
  gather,
  isSwitchedOff,
  nodeOf,
  same,
  subtree,
  type Drawing,
  type KeyedDrawing,
} from 'ngx-fieldwork/internal';
import { enabledWhen, requiredWhen, withRules, type Read } from 'ngx-fieldwork/validators';
import type { Source, Test } from './conditions';
import type { GroupPlan, Plan } from './plan';

/** The fields of each group that was built. */
const plansOf: WeakMap<AbstractControl, Plan[]> = new WeakMap();

/** Builds the controls. Rules wait until the whole form stands, as they may read any part of it. */
export function buildForm(form: GroupPlan): FormGroup {
  let waiting: (() => void)[] | undefined;

  function whole<T>(build: () => T): T {
    if (waiting) return build();
    const rules = (waiting = [] as (() => void)[]);
    try {
      const built = build();
      for (const install of rules) install();
      return built;
    } finally {
      waiting = undefined;
    }
  }

  function group({ fields, columns, keep }: GroupPlan, outer: (() => FormGroup)[]): FormGroup {
    const scopes = [(): FormGroup => built, ...outer];
    const built: FormGroup = new FormGroup(
      Object.fromEntries([
        ...keep.map((key) => [key, new FormControl(null, { nonNullable: true })]),
        ...fields.map((plan) => [plan.key, control(plan, scopes)]),
      ]),
    );
    plansOf.set(built, fields);
    fieldNotesOf(nodeOf(built)).drawings = () => drawingsOf(built, fields, columns);
    if (fields.some((plan) => plan.showWhen ?? plan.requiredWhen ?? plan.rules.length))
      waiting?.push(() => addRules(built, fields, scopes));
    return built;
  }

  function control(plan: Plan, scopes: (() => FormGroup)[]): AbstractControl {
    const { type, group: inner, validators, asyncValidators } = plan;
    if (!inner) {
      // Boxed, or a default that has `value` and `disabled` would be taken for a state.
      return new FormControl(
        { value: plan.initial, disabled: false },
        { nonNullable: true, validators, asyncValidators },
      );
    }
    const create = (): FormGroup => whole(() => group(inner, scopes));
    const container = type?.createArray?.(create, Array<object>(plan.rows).fill({})) ?? create();
    container.addValidators(validators);
    container.addAsyncValidators(asyncValidators);
    container.updateValueAndValidity();
    return container;
  }

  return whole(() => group(form, []));
}

function drawingsOf(group: FormGroup, fields: Plan[], columns: string[][]): Drawing[] {
  const all = fields.map(({ key, type, inputs }): KeyedDrawing => {
    const control = group.get([key]) as AbstractControl;
    return { keys: [key], drawing: { id: control, control, type, inputs: () => inputs } };
  });
  return columns.reduce((so, keys) => gather(so, keys), all).map(({ drawing }) => drawing);
}

function addRules(group: FormGroup, fields: Plan[], scopes: (() => FormGroup)[]): void {
  const controlOf = ({ up, keys }: Source): AbstractControl =>
    scopes[up]?.().get(keys) as AbstractControl;
  const holds = (test: Test) => (read: Read) =>
    test((source) => {
      const control = controlOf(source);
      const value: unknown = read(control);
      return isSwitchedOff(control) ? source.valueWhileHidden() : value;
    });
  withRules(group, (controls) =>
    fields.flatMap((plan) => {
      const target = controls[plan.key] as AbstractControl;
      return [
        ...plan.rules.map(({ make, other, args }) =>
          make(...([target, ...(other ? [controlOf(other)] : []), ...args] as never[])),
        ),
        ...(plan.requiredWhen ? [requiredWhen(target, holds(plan.requiredWhen))] : []),
        ...(plan.showWhen ? [enabledWhen(target, holds(plan.showWhen))] : []),
      ];
    }),
  );
}

/** Copies what was entered in an earlier form to the fields that have the same path and can hold it. */
export function carryOver(from: AbstractControl, to: AbstractControl): void {
  const oldTypes = new Map(plansOf.get(from)?.map(({ key, type }) => [key, type]));
  for (const plan of plansOf.get(to) ?? []) {
    const [old, next] = [from.get([plan.key]), to.get([plan.key])];
    const oldType = oldTypes.get(plan.key);
    if (!old || !next || !wasEntered(old) || (oldType?.secret && oldType !== plan.type)) continue;

    if (old instanceof FormArray && next instanceof FormArray) {
      next.patchValue(
        old.controls.map(() => ({})),
        { onlySelf: true },
      );
      next.controls.forEach((row, index) => carryOver(old.at(index), row));
    } else if (old instanceof FormGroup && next instanceof FormGroup) {
      carryOver(old, next);
    } else if (old instanceof FormControl && next instanceof FormControl) {
      if (!plan.type?.holds(old.value, plan.inputs)) continue;
      next.setValue(old.value, { onlySelf: true });
      if (old.touched) next.markAsTouched();
    } else {
      continue;
    }
    if (old.dirty) next.markAsDirty();
    if (next instanceof FormArray) next.updateValueAndValidity({ onlySelf: true });
  }
  to.updateValueAndValidity({ onlySelf: true });
}

function wasEntered(control: AbstractControl): boolean {
  return subtree(control).some(
    (one) => one.dirty || (one instanceof FormControl && !same(one.value, one.defaultValue)),
  );
}
