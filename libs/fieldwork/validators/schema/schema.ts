import type { ValidatorFn } from '@angular/forms';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { SubmitContext } from 'ngx-fieldwork';
import { demand, Probe } from 'ngx-fieldwork/internal';
import { perControl } from '../per-control';
import { placing } from '../rules/placed-errors';
import { parse, whenReady } from './parse';
import { SchemaCheck } from './schema-check';

/**
 * Validates a control, group or array by any Standard Schema, such as one from Zod or Valibot, and
 * puts each issue on the control at its path. An async schema also goes among the plain validators:
 * the control is pending until it answers. A blank field passes where its member is optional. If the
 * library gives a Standard JSON Schema, fields show its required markers and limits.
 *
 * @example
 * fb.group({ name: '', age: 0 }, { validators: schema(z.object({ name: z.string().min(2) })) })
 */
export function schema(standard: StandardSchemaV1): ValidatorFn {
  demandSchema(standard, 'schema');
  const checkOf = perControl((control) => new SchemaCheck(control, standard));
  return placing((control) => (control instanceof Probe ? null : checkOf(control).validate()));
}

/**
 * Makes a submit action that is given a schema's output, with its transforms and defaults applied,
 * in place of the form's value. Validate the form by the same schema.
 *
 * @example
 * const account = z.object({ email: z.email().toLowerCase(), site: z.url().optional() });
 * const save = withOutput(account, (output) => http.post('/api/accounts', output));
 */
export function withOutput<T, C = SubmitContext>(
  standard: StandardSchemaV1<unknown, T>,
  action: (output: T, context: C) => unknown,
): (value: unknown, context: C) => unknown {
  demandSchema(standard, 'withOutput');
  return (value, context) =>
    whenReady(parse(standard, value), (result) => {
      if (!result.issues) return action(result.value, context);
      // Only a `formnovalidate` button, an autosave or another schema on the form gets this far.
      throw new Error('Fieldwork: withOutput() was given a value that its schema refuses.', {
        cause: result.issues,
      });
    });
}

function demandSchema(standard: StandardSchemaV1, name: string): void {
  demand(
    standard?.['~standard']?.validate,
    name,
    'needs a Standard Schema, such as z.object({ … })',
  );
}
