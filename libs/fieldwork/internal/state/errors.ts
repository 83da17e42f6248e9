/** Payloads by error key, as validators give them. */
export type Errors = Readonly<Record<string, unknown>>;

/** One error. A node may have several with the same key. */
export interface NodeError {
  readonly key: string;
  readonly payload: unknown;
}

export function errorList(errors: Errors): NodeError[] {
  return Object.entries(errors).map(([key, payload]) => ({ key, payload }));
}
