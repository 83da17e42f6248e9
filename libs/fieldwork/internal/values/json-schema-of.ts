import type { StandardJSONSchemaV1 } from '@standard-schema/spec';

/** The JSON Schema of what a library's schema takes, or undefined if the library gives none. */
export function jsonSchemaOf(schema: unknown): Record<string, unknown> | undefined {
  try {
    return (schema as StandardJSONSchemaV1)['~standard'].jsonSchema.input({
      target: 'draft-2020-12',
      // Zod and Valibot would otherwise give up on the whole for one part, such as a `Date`.
      libraryOptions: { unrepresentable: 'any', errorMode: 'ignore' },
    });
  } catch {
    return undefined;
  }
}
