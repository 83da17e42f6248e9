import type { RefusalReader } from '../../messages/config';
import { answerIn, decoded, isReadable } from './answer';
import { messagesIn, type Entry } from './messages-in';
import type { Part } from './paths';
import { ServerErrors } from './server-errors';

/** What an action failed with, or what it gave to `serverErrors`. */
export function causeOf(failure: unknown): unknown {
  return failure instanceof ServerErrors ? failure.cause : failure;
}

/** The messages for people in what made an action fail. There are none if it is no refusal. */
export async function refusalIn(
  failure: unknown,
  form: Part,
  appReader: RefusalReader | undefined,
): Promise<Entry[]> {
  const isVouched = failure instanceof ServerErrors;
  const { status, body: raw } = answerIn(causeOf(failure));
  if (!isVouched && status === undefined) return [];
  const body = await decoded(raw);
  if (!isReadable(body)) return [];

  const own = appReader?.(body, status);
  if (own) return messagesIn(own, 'errors');
  const isRefusal = status === undefined || (status < 500 && (isVouched || status >= 400));
  return isRefusal ? messagesIn(body, isVouched ? 'errors' : 'details', form) : [];
}
