import type { ValidatorFn } from '@angular/forms';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { demand, Probe } from 'ngx-fieldwork/internal';
import { perControl } from '../per-control';
import { placing } from '../rules/placed-errors';
import { SchemaCheck } from './schema-check';

/**
 * Validates a control, group or array by any Standard Schema, such as one from Zod or Valibot, and
 * puts each issue on the control at its path. An async schema also goes among the plain validators:
 * the control is pending until it answers. The schema's output is not used.
 *
 * @example
 * fb.group({ name: '', age: 0 }, { validators: schema(z.object({ name: z.string().min(2) })) })
 */
export function schema(standard: StandardSchemaV1): ValidatorFn {
  demand(
    standard?.['~standard']?.validate,
    'schema',
    'needs a Standard Schema, such as z.object({ … })',
  );
  const checkOf = perControl((control) => new SchemaCheck(control, standard));
  return placing((control) => (control instanceof Probe ? null : checkOf(control).validate()));
}
