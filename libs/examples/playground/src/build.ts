import type { FormGroup } from '@angular/forms';
import { generateForm, schemasIn } from '@fieldwork/generator';
import { dynamicFormFromJson } from 'ngx-fieldwork/dynamic';
import { schemaForm } from 'ngx-fieldwork/json-schema';
import { parse } from 'yaml';
import { answersIn, enter, passOn } from './answers';
import { registry } from './registry';

export interface Built {
  readonly form: FormGroup;
  readonly isSchema: boolean;
  /** The schemas of an OpenAPI document, and the one that is shown. */
  readonly refs: readonly string[];
  readonly ref?: string;
  /** What `ng generate` would write: each file's name and text. */
  readonly files: readonly [string, string][];
}

/** Makes a form from pasted JSON or YAML, with the answers of those before. Bad text throws. */
export function build(text: string, wanted: string | null, previous?: Built): Built {
  const document: Record<string, unknown> | null = /^\s*[{[]/.test(text)
    ? JSON.parse(text)
    : parse(text);
  if (!document || typeof document !== 'object')
    throw new Error('Paste a JSON Schema, an OpenAPI document or a description');

  const answers = previous && answersIn(previous.form);
  if (Array.isArray(document['fields'])) {
    const form = dynamicFormFromJson(document, registry, { previous: answers });
    if (answers) passOn(answers, form);
    return { form, isSchema: false, refs: [], files: [] };
  }

  const refs = (document['openapi'] ?? document['swagger']) ? schemasIn(document) : [];
  const ref = refs.find((one) => one === wanted) ?? refs[0];
  const form = schemaForm(document, { ref });
  if (answers && previous.isSchema && previous.ref === ref) {
    enter(answers, form);
    passOn(answers, form);
  }
  return { form, isSchema: true, refs, ref, files: filesFor(document, ref) };
}

function filesFor(document: object, ref: string | undefined): [string, string][] {
  try {
    return Object.entries(generateForm(ref?.split('/').at(-1) ?? 'entry', document, { ref }).files);
  } catch (fault) {
    // The generator takes only objects, and a form at run time takes any schema.
    return [['No code', (fault as Error).message]];
  }
}
