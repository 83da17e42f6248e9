import { isPlain } from '../../values/same';

/** What a server said. */
export interface Answer {
  readonly status?: number;
  readonly body: unknown;
}

/** The most that is read, in characters. A value counts as eight more than its text. */
const LARGEST = 1_000_000;
const DEEPEST = 32;

/** The status and body in a response or an error of any HTTP client, or in a bare body. */
export function answerIn(given: unknown): Answer {
  const outer = Object(given);
  const inner = typeof outer.response?.status === 'number' ? outer.response : outer;
  const code: unknown = inner.status ?? inner.statusCode;
  // Some servers put a code of their own there. A request that never arrived has the status 0.
  const isHttp = typeof code === 'number' && ((code >= 100 && code < 600) || 'statusText' in inner);
  const status = isHttp ? code : undefined;
  const isBody =
    status === undefined ||
    (inner === outer && isPlain(given) && !('statusText' in outer || 'headers' in outer));
  if (isBody) return { status, body: given };
  // `HttpClient` calls the body `error`, and axios `data`. A `fetch` response is yet to be read.
  const unread = typeof inner.text === 'function' ? inner : inner.body;
  return {
    status,
    body: outer.error ?? outer.data ?? inner.data ?? unread ?? (isPlain(given) ? given : null),
  };
}

/** A body that came as JSON text, as data. */
export function parsed(body: unknown): unknown {
  try {
    return typeof body === 'string' && body.length < LARGEST ? JSON.parse(body) : body;
  } catch {
    // It is plain text.
    return body;
  }
}

/** Whether a body is within the limits. One that refers to itself is not. */
export function isReadable(body: unknown): boolean {
  let room = LARGEST;
  const fits = (value: unknown, depth: number): boolean =>
    (room -= typeof value === 'string' ? value.length + 8 : 8) > 0 &&
    depth <= DEEPEST &&
    (typeof value !== 'object' ||
      Object.keys(value ?? {}).every(
        (key) => fits(key, depth) && fits(Object(value)[key], depth + 1),
      ));
  return fits(body, 0);
}
