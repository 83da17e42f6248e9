// Needs neither Node nor the schematics' tools, so the site's playground runs it too.

import { readSchema, type ReadOptions } from '../../json-schema/model/read-schema';
import { SchemaError } from '../../json-schema/model/references';
import { kebab } from './code';
import { Planner } from './plan';
import { ComponentWriter } from './write-component';
import { ModelWriter } from './write-model';

export { schemasIn } from '../../json-schema/model/read-schema';

export interface Generated {
  /** The text of each file, by its name. */
  readonly files: Record<string, string>;
  /** The rules and parts of the schema that the form lacks. */
  readonly notes: readonly string[];
}

/** Writes a typed model, a component and a spec for a schema. A bad one throws a `SchemaError`. */
export function generateForm(
  name: string,
  document: unknown,
  options: ReadOptions = {},
): Generated {
  const planner = new Planner();
  const form = planner.planForm(readSchema(document, options), name);
  if (!form)
    throw new SchemaError(
      options.ref ?? '#',
      'must be an object with a member that a field can edit',
    );

  const notes = [...new Set(planner.notes)];
  const writer = new ModelWriter(name);
  const model = writer.write(form, notes);
  const component = new ComponentWriter(name, form, writer.optionNames);
  const file = kebab(name);
  const files = {
    [`${file}-form.ts`]: model,
    [`${file}-editor.html`]: component.template(),
    [`${file}-editor.ts`]: component.script(),
    [`${file}-editor.spec.ts`]: component.spec(),
  };
  return { files, notes };
}
