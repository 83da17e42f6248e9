import { untracked } from '@angular/core';
import type { AbstractControl, FormGroup } from '@angular/forms';
import { buildForm, carryOver } from './build';
import type { FormDescription, GroupOf, KeptIn } from './description';
import { DescriptionError } from './expect';
import { planForm } from './plan';
import type { Registry } from './registry';

interface Options {
  /** The form of an earlier description. What was entered there is kept where it still fits. */
  previous?: AbstractControl | null;
}

/**
 * Builds a typed form from a description that is written as a constant. `fw-dynamic-fields` draws
 * it. A bad description throws a `DescriptionError`.
 *
 * @example
 * const form = dynamicForm(
 *   { version: 1, fields: [{ key: 'name', type: 'text', label: 'Name', validators: ['required'] }] },
 *   { types: { text: textFieldType }, validators: { required } },
 * );
 */
export function dynamicForm<R extends Registry, const D extends FormDescription<NoInfer<R>>>(
  description: D,
  registry: R,
  options?: Options,
): GroupOf<D['fields'], R, KeptIn<D>> {
  return dynamicFormFromJson(description, registry, options) as GroupOf<D['fields'], R, KeptIn<D>>;
}

/**
 * Builds a form from JSON, as text or already parsed. A bad description is refused whole, with a
 * `DescriptionError` that gives the path and the cause.
 *
 * @example
 * const next = dynamicFormFromJson(await response.text(), registry, { previous: form });
 */
export function dynamicFormFromJson(
  json: unknown,
  registry: Registry,
  { previous }: Options = {},
): FormGroup {
  return untracked(() => {
    const form = buildForm(planForm(typeof json === 'string' ? parse(json) : json, registry));
    if (previous) carryOver(previous, form);
    return form;
  });
}

function parse(text: string): unknown {
  try {
    // Editors on Windows put a byte-order mark first.
    return JSON.parse(text.replace(/^\ufeff/, ''));
  } catch (fault) {
    throw new DescriptionError('', `is not JSON. ${(fault as Error).message}`);
  }
}
