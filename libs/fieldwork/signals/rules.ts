import { untracked } from '@angular/core';
import {
  FormArray,
  FormControl,
  FormGroup,
  type AbstractControl,
  type ValidatorFn,
} from '@angular/forms';
import {
  validate,
  type FieldContext,
  type PathKind,
  type SchemaPath,
  type SchemaPathRules,
} from '@angular/forms/signals';
import { demand, isInUse, nodeOf, type FormNode } from 'ngx-fieldwork/internal';
import * as reactive from 'ngx-fieldwork/validators';
import { addConstraints } from './validate-with';

// The rules across fields, for a schema. Each copies the values that it is about into controls, and
// runs the rule of Reactive Forms on those, so that both engines judge alike.

/** A path in a schema, to a value of type `T`. */
type Path<T> = SchemaPath<T, SchemaPathRules.Supported, PathKind>;

type Ordered = string | number | Date | null;

/**
 * `target` must hold the same value as `other`. An empty target passes, so add `required`.
 *
 * @example
 * form(model, (path) => validateMatches(path.confirm, path.password));
 */
export function validateMatches<T>(target: Path<T>, other: Path<NoInfer<T>>): void {
  compare('validateMatches', target, other, reactive.matches);
}

/**
 * `target` must not hold the same value as `other`.
 *
 * @example
 * form(model, (path) => validateDiffers(path.newPassword, path.oldPassword));
 */
export function validateDiffers<T>(target: Path<T>, other: Path<NoInfer<T>>): void {
  compare('validateDiffers', target, other, reactive.differs);
}

/**
 * `target` must be earlier or less than `other`: two dates, times or numbers. It passes while
 * either is empty.
 *
 * @example
 * form(model, (path) => validateBefore(path.start, path.end, { orSame: true }));
 */
export function validateBefore<T extends Ordered>(
  target: Path<T>,
  other: Path<NoInfer<T>>,
  options?: { orSame?: boolean },
): void {
  order('validateBefore', target, other, (one, two) => reactive.before(one, two, options));
}

/**
 * `target` must be later or more than `other`: two dates, times or numbers. It passes while either
 * is empty.
 *
 * @example
 * form(model, (path) => validateAfter(path.checkOut, path.checkIn));
 */
export function validateAfter<T extends Ordered>(
  target: Path<T>,
  other: Path<NoInfer<T>>,
  options?: { orSame?: boolean },
): void {
  order('validateAfter', target, other, (one, two) => reactive.after(one, two, options));
}

/**
 * At least one of the fields in `group`, or of those listed in `of`, must be filled in and pass
 * `validator`. An unticked box is not filled in. The error lands on `group`.
 *
 * @example
 * form(model, (path) => validateAtLeastOne(path, { of: [path.email, path.phone] }));
 */
export function validateAtLeastOne<T>(
  group: Path<T>,
  { of, validator }: { of?: readonly Path<unknown>[]; validator?: ValidatorFn } = {},
): void {
  demand(
    !Array.isArray(group),
    'validateAtLeastOne',
    'takes the group that gets the error first, as in validateAtLeastOne(path, { of: [path.a, path.b] })',
  );
  validate(group, (context) => {
    const own = nodeOf(context.fieldTree);
    const nodes = of?.map((path) => nodeAt(context, path)) ?? partsOf(own);
    const copies = new Map(nodes.map((node) => [copyOf(node), node]));
    return untracked(() => {
      // A row has no name, so the message about a list names none.
      const holder =
        !of && own.hasRows()
          ? new FormArray([...copies.keys()])
          : new FormGroup(Object.fromEntries([...copies.keys()].entries()));
      return errorsOf(reactive.atLeastOne(holder, validator), copies);
    });
  });
}

/** As `compare`, and tells a calendar which days are out of reach. */
function order<T>(...[name, target, other, makeRule]: Parameters<typeof compare<T>>): void {
  compare(name, target, other, makeRule);
  addConstraints(target, (context) => {
    const [own, theirs] = [controlWith(null), controlWith(context.valueOf(other))];
    return untracked(() => {
      makeRule(own, theirs).install();
      return {
        earliest: nodeOf(own).constraint('earliest'),
        latest: nodeOf(own).constraint('latest'),
      };
    });
  });
}

function compare<T>(
  name: string,
  target: Path<T>,
  other: Path<T>,
  makeRule: (target: FormControl, other: FormControl) => reactive.Rule,
): void {
  demand(target !== other, name, 'needs two different fields');
  validate(target, (context) => {
    const node = nodeAt(context, other);
    const [own, theirs] = [controlWith(context.value()), controlWith(node.value())];
    return untracked(() => errorsOf(makeRule(own, theirs), new Map([[theirs, node]])));
  });
}

/** Runs a rule once. Each error lists under `others` the real fields that its message is to name. */
function errorsOf(
  rule: reactive.Rule,
  originals: ReadonlyMap<AbstractControl, FormNode>,
): { kind: string }[] {
  rule.install();
  const target = nodeOf(rule.target);
  const byCopy = new Map<unknown, FormNode>([...originals].map(([c, node]) => [nodeOf(c), node]));
  return target.errors().map(({ key, payload }) => {
    const others = target.others(key)?.map((copy) => byCopy.get(copy) ?? copy);
    // A function, since apps log and serialise errors, and nodes refer to each other in circles.
    return { kind: key, payload, others: () => others };
  });
}

function nodeAt(context: FieldContext<unknown, PathKind>, path: Path<unknown>): FormNode {
  return nodeOf(context.fieldTreeOf(path));
}

function partsOf(node: FormNode): FormNode[] {
  return node.children()?.map(([, child]) => child) ?? [];
}

function copyOf(node: FormNode): AbstractControl {
  return node.children()
    ? new FormArray(partsOf(node).map(copyOf))
    : controlWith(node.value(), !isInUse(node) && !node.readonly());
}

function controlWith(value: unknown, disabled = false): FormControl {
  return new FormControl({ value, disabled });
}
