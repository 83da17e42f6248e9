import type { Resource, Signal } from '@angular/core';
import type { Messages } from 'ngx-fieldwork';
import { SchemaError } from './model/references';
import { allOf, declaredKeys, flatten, memberSchemas, type Schema } from './model/schema';

/**
 * How one part of a schema is drawn. `fields`, `order` and `columns` name the members of an object.
 *
 * @example
 * const ui: Record<string, SchemaUi> = {
 *   '': { order: ['name'], columns: [['postcode', 'city']] },
 *   notes: { type: 'textarea', hint: 'Only staff can read this' },
 * };
 */
export interface SchemaUi {
  readonly label?: string;
  readonly hint?: string;
  readonly messageLabel?: string;
  /** Messages for this field alone. */
  readonly messages?: Messages;
  /** Another type of field, such as `radio`, or one of `types`. */
  readonly type?: string;
  /** The field's own inputs, such as `{ currency: 'EUR' }`. */
  readonly props?: Readonly<Record<string, unknown>>;
  /** What there is to choose, in place of the schema's `enum`. */
  readonly options?:
    | readonly unknown[]
    | Signal<readonly unknown[] | null | undefined>
    | Resource<readonly unknown[] | null | undefined>;
  /** The members that come first. The others follow. */
  readonly order?: readonly string[];
  /** Each list of members stands side by side. */
  readonly columns?: readonly (readonly string[])[];
  /** Members that stand together under a legend. */
  readonly groups?: readonly { readonly label: string; readonly fields: readonly string[] }[];
  /** The steps of a wizard. Members that no step names go on the last. It needs `types.wizard`. */
  readonly steps?: readonly { readonly label: string; readonly fields: readonly string[] }[];
}

/** Refuses a path or a member that the schema does not have, since a slip must not pass in silence. */
export function checkUi(root: Schema, ui: Readonly<Record<string, SchemaUi>>): void {
  for (const [path, { order = [], columns = [], groups = [], steps = [] }] of Object.entries(ui)) {
    const named = [
      ...order,
      ...columns.flat(),
      ...[...groups, ...steps].flatMap(({ fields }) => fields),
    ];
    const missing = [path, ...named.map((key) => (path ? `${path}.${key}` : key))].find(
      (one) => !hasPath([root], one),
    );
    if (missing !== undefined)
      throw new SchemaError(
        `ui["${path}"]`,
        `the schema has nothing at "${missing}". A row is "*", as in "lines.*.count"`,
      );
  }
}

function hasPath(schemas: readonly Schema[], path: string): boolean {
  if (!path) return true;
  const all = everyBranchOf(schemas);
  const steps: [string, Schema[]][] = [
    ...declaredKeys(all).map((key): [string, Schema[]] => [key, memberSchemas(all, key)]),
    ...allOf(all, 'prefixItems').flatMap((list) =>
      list.map((item, at): [string, Schema[]] => [`${at}`, [item]]),
    ),
    ...allOf(all, 'items').map((item): [string, Schema[]] => ['*', [item]]),
  ];
  // A key may have dots of its own.
  return steps.some(
    ([key, inner]) =>
      `${path}.`.startsWith(`${key}.`) && hasPath(inner, path.slice(key.length + 1)),
  );
}

function everyBranchOf(schemas: readonly Schema[]): Schema[] {
  const all = new Set(flatten(schemas));
  for (const { anyOf = [], oneOf = [], then, else: otherwise, dependentSchemas = {} } of all) {
    const inner = [...anyOf, ...oneOf, then, otherwise, ...Object.values(dependentSchemas)];
    for (const one of flatten(inner.filter((schema) => !!schema))) all.add(one);
  }
  return [...all];
}
