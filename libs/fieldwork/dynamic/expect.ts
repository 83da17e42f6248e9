import { isPlain } from 'ngx-fieldwork/internal';

/**
 * Why a description was refused.
 *
 * @example
 * try {
 *   dynamicFormFromJson(json, registry);
 * } catch (error) {
 *   if (error instanceof DescriptionError) console.error(error.path, error.reason);
 * }
 */
export class DescriptionError extends Error {
  override readonly name: string = 'DescriptionError';

  constructor(
    /** Where the fault is, such as `fields[2].validators[0]`. It is `''` for the whole. */
    readonly path: string,
    /** What is wrong there. */
    readonly reason: string,
  ) {
    super(`${path || 'The description'}: ${reason}`);
  }
}

export function expect(condition: unknown, path: string, reason: string): asserts condition {
  if (!condition) throw new DescriptionError(path, reason);
}

/** An object with no other properties than these. A misspelt one must not pass in silence. */
export function expectObject(
  value: unknown,
  path: string,
  allowed: readonly string[],
): Record<string, unknown> {
  expect(isPlain(value) && !Array.isArray(value), path, 'must be an object');
  const unknown = Object.keys(value).find((key) => !allowed.includes(key));
  expect(
    unknown === undefined,
    path,
    `has no property ${quote(unknown)}. It may have: ${allowed.join(', ') || 'none'}`,
  );
  return value;
}

export function expectList(value: unknown, path: string, most: number): unknown[] {
  expect(Array.isArray(value), path, 'must be a list');
  expect(value.length <= most, path, `has ${value.length} entries, and the most is ${most}`);
  return value;
}

/** An entry of a registry, and not something that every object inherits. */
export function lookUp<T>(
  entries: Readonly<Record<string, T>> | undefined,
  name: unknown,
): T | undefined {
  return entries && typeof name === 'string' && Object.hasOwn(entries, name)
    ? entries[name]
    : undefined;
}

export function quote(value: unknown): string {
  return typeof value === 'string' ? `"${value.slice(0, 60)}"` : `of type ${typeof value}`;
}
