import { validate, type Schema as ValidatorSchema } from '@cfworker/json-schema';
import type { Schema } from './model/schema';

/** The schemas have no `$ref` left, so there is nothing to look up. */
const NO_REFERENCES = {};

/** Whether every one of the schemas accepts a value. Only this function judges. */
export function accepts(schemas: readonly Schema[], value: unknown): boolean {
  return schemas.every(
    (schema) => validate(value, schema as ValidatorSchema, '2020-12', NO_REFERENCES).valid,
  );
}
