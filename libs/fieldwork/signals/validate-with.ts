import type { Signal } from '@angular/core';
import { FormControl, Validators, type ValidationErrors, type ValidatorFn } from '@angular/forms';
import {
  createMetadataKey,
  metadata,
  REQUIRED,
  validate,
  type LogicFn,
  type MetadataKey,
  type PathKind,
  type SchemaPath,
  type SchemaPathRules,
} from '@angular/forms/signals';
import {
  addNotes,
  countsAsMissing,
  demand,
  errorList,
  FieldNode,
  fieldNodeOf,
  instantOf,
  nodeOf,
  shareShownZone,
  takingNotes,
  type FormNode,
  type Notes,
} from 'ngx-fieldwork/internal';

interface Verdict {
  readonly errors: ValidationErrors | null;
  readonly notes: Notes;
}

const NOTES: MetadataKey<Signal<Notes>, Notes, Notes> = /* @__PURE__ */ createMetadataKey({
  getInitial: (): Notes => ({}),
  reduce: (all: Notes, more: Notes) => addNotes({ ...all }, more),
});

/**
 * Runs validators of one value in a schema: the kit's, Angular's or your own. Fields get the
 * marker, checklist, counter and limits that the kit's bring. Each error has the key as its `kind`, and
 * a `payload`.
 *
 * @example
 * form(model, (path) => validateWith(path.password, required(), password({ minLength: 12 })));
 */
export function validateWith<T, K extends PathKind = PathKind.Root>(
  path: SchemaPath<T, SchemaPathRules.Supported, K>,
  ...validators: readonly ValidatorFn[]
): void {
  demand(
    validators.every((validator) => typeof validator === 'function'),
    'validateWith',
    'takes validators of one value. For a rule across fields, use validateMatches() and the like, or validate() with valueOf()',
  );
  const verdict = createMetadataKey<Verdict>();
  metadata(path, verdict, ({ value, fieldTree }) =>
    judge(value(), validators, () => fieldNodeOf(fieldTree)),
  );
  addConstraints(path, ({ state }) => state.metadata(verdict)?.()?.notes ?? {});
  metadata(path, REQUIRED, ({ state }) => !!state.metadata(verdict)?.()?.notes.required);
  validate(path, ({ state, fieldTree }) => {
    const { errors, notes } = state.metadata(verdict)?.() as Verdict;
    const isMissing = notes.required && countsAsMissing(fieldNodeOf(fieldTree));
    return errorList({ ...errors, ...(isMissing && { required: true }) }).map(
      ({ key, payload }) => ({ kind: key, payload }),
    );
  });
}

/** Has a field show the constraints that `notesFor` gives. */
export function addConstraints<T, K extends PathKind>(
  path: SchemaPath<T, SchemaPathRules.Supported, K>,
  notesFor: LogicFn<T, Notes, K>,
): void {
  FieldNode.notesKey = NOTES;
  metadata(path, NOTES, notesFor);
}

function judge(value: unknown, validators: readonly ValidatorFn[], node: () => FormNode): Verdict {
  // Boxed, or a value that has `value` and `disabled` would be taken for a state.
  const control = new FormControl({ value, disabled: false });
  if (instantOf(value) !== undefined) shareShownZone(node(), nodeOf(control));
  const notes: Notes = {};
  const answers = takingNotes(control, notes, () => validators.map((check) => check(control)));
  demand(
    !control.asyncValidator && !answers.some((one) => one?.['subscribe'] ?? one?.['then']),
    'validateWith',
    'cannot wait for remote() or an async schema. Use validateRemote(), validateAsync(), validateHttp() or validateStandardSchema()',
  );
  if (validators.includes(Validators.required) || validators.includes(Validators.requiredTrue))
    notes.required = true;
  return { errors: Object.assign({}, ...answers), notes };
}
