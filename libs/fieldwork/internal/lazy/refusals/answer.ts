import { isPlain, membersOf } from './values';
import { loosely, partNamed, type Part } from './paths';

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
  const outer = membersOf(given);
  const { response } = outer;
  const inner = typeof membersOf(response)['status'] === 'number' ? membersOf(response) : outer;
  const code = inner['status'] ?? inner['statusCode'];
  // Some servers put a code of their own there. A request that never arrived has the status 0.
  const isHttp = typeof code === 'number' && ((code >= 100 && code < 600) || 'statusText' in inner);
  if (!isHttp) return { body: given };

  const isResponse = inner !== outer || 'statusText' in outer || 'headers' in outer;
  if (!isResponse && isPlain(given)) return { status: code, body: given };
  // `HttpClient` calls the body `error`, axios `data` and NSwag `response`. That of `fetch` is unread.
  const body =
    outer['error'] ??
    outer['data'] ??
    inner['data'] ??
    (typeof inner['text'] === 'function' ? inner : inner['body']) ??
    (typeof response === 'string' ? response : isPlain(given) ? given : undefined);
  if (isResponse || (body && typeof body === 'object')) return { status: code, body };
  // A generated client may throw the body itself, as an instance of a class.
  const own = Object.entries(outer).filter(
    ([key]) => !(given instanceof Error && (key === 'name' || key === 'message')),
  );
  return { status: code, body: typeof response === 'string' ? response : Object.fromEntries(own) };
}

/**
 * Whether a body holds a record and not messages by field: it has an id or a version, or one of the
 * form's fields has a value there that is no text, or is the one that was sent.
 */
export function looksLikeRecord(body: unknown, form: Part): boolean {
  return Object.entries(membersOf(body)).some(([name, value]) => {
    const field = partNamed(form, name);
    if (typeof value === 'object') return !field && isPlain(value) && looksLikeRecord(value, form);
    const isSentence = typeof value === 'string' && value.includes(' ');
    if (/^(id|version|etag|rev(ision)?)$/.test(loosely(name)) && !isSentence) return true;
    return !!field && name !== 'status' && (typeof value !== 'string' || value === field.value);
  });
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
        (key) => fits(key, depth) && fits(membersOf(value)[key], depth + 1),
      ));
  return fits(body, 0);
}
