// `ngx-fieldwork/internal` has these too. Importing them from there would make a bundler split that
// entry point, and Angular with it, into a chunk that the page and the lazy code share.

export function isPlain(value: unknown): value is Record<string, unknown> {
  return Array.isArray(value) || (!!value && Object.getPrototypeOf(value) === Object.prototype);
}

export function membersOf(value: unknown): Readonly<Record<string, unknown>> {
  return value && typeof value === 'object' ? (value as Record<string, unknown>) : {};
}

export function isCode(message: string): boolean {
  return /^[a-z]+([_.][a-z]+)+$|LineNumber: \d+ \| BytePosition/i.test(message);
}
