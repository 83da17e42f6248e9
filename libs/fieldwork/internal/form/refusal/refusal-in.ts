import type { Reader } from '../../settings/refusal-reader';
import { answerIn, isReadable, parsed } from './answer';
import { messagesIn, type Entry } from './messages-in';
import type { Part } from './paths';

/** What an action failed with, or what it gave to `serverErrors`. */
export function causeOf(failure: unknown): unknown {
  return failure instanceof Error && failure.name === 'ServerErrors' ? failure.cause : failure;
}

/**
 * The messages for people in an answer. There are none if it is no refusal. `isVouched` says that the
 * app itself called it one. Only a body that is yet to be read makes the result a promise.
 */
export function refusalIn(
  answer: unknown,
  isVouched: boolean,
  form: Part,
  appReader: Reader | null | undefined,
): Entry[] | Promise<Entry[]> {
  const { status, body } = answerIn(answer);
  if (!isVouched && status === undefined) return [];

  const read = (raw: unknown): Entry[] => {
    const data = parsed(raw);
    if (!isReadable(data)) return [];
    const own = appReader?.(data, status);
    if (own) return messagesIn(own, 'errors');
    const isRefusal = status === undefined || (status < 500 && (isVouched || status >= 400));
    return isRefusal ? messagesIn(data, isVouched ? 'errors' : 'details', form) : [];
  };
  // A response or a blob. The connection may break while it is read.
  const isUnread = typeof Object(body).text === 'function';
  return isUnread ? (body as Blob).text().then(read, () => []) : read(body);
}
