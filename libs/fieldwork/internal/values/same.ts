/** Compares arrays, plain objects and dates by content, and anything else by identity. */
export function same(a: unknown, b: unknown, depth = 32): boolean {
  if (Object.is(a, b)) return true;
  if (a instanceof Date && b instanceof Date) return Object.is(+a, +b);
  // The depth limit ends the walk through values that refer to themselves.
  if (!depth || !isPlain(a) || !isPlain(b) || Array.isArray(a) !== Array.isArray(b)) return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => key in b && same(a[key], b[key], depth - 1))
  );
}

/** Whether two lists have the very same items. */
export function sameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((item, at) => item === b[at]);
}

/** Whether a value is an array or an object literal. */
export function isPlain(value: unknown): value is Record<string, unknown> {
  return Array.isArray(value) || (!!value && Object.getPrototypeOf(value) === Object.prototype);
}

/** Whether nothing was entered. White space counts as something. */
export function isEmpty(value: unknown): boolean {
  return value == null || value === '' || (Array.isArray(value) && !value.length);
}

/** The items of an array, a set, a `FileList` or the like. */
export function listOf(value: unknown): unknown[] | undefined {
  return typeof value === 'object' && Symbol.iterator in membersOf(value)
    ? [...(value as unknown[])]
    : undefined;
}

/** Lets any value be asked for its members. What is no object has none. */
export function membersOf(value: unknown): Readonly<Record<string, unknown>> {
  return value && (typeof value === 'object' || typeof value === 'function')
    ? (value as Record<string, unknown>)
    : {};
}

/** As `same`, and also true for a value and its text, as `1` comes back from a URL as `'1'`. */
export function sameOrAsText(a: unknown, b: unknown): boolean {
  const textOf = (value: unknown): unknown =>
    value && typeof value === 'object' ? value : `${value ?? ''}`;
  return same(textOf(a), textOf(b));
}
