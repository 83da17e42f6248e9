import { membersOf } from './values';
import { answerIn, isReadable, looksLikeRecord, parsed } from './answer';
import { messagesIn, type PathMessage } from './messages-in';
import { partAt, type Part } from './paths';

export type RefusalReader = (body: unknown, status: number | undefined) => object | undefined;

/** Why an action failed. */
export interface Failure<P extends Part> {
  /** What the action failed with, or what the app's `readRefusal` threw. */
  readonly cause: unknown;
  /** The HTTP status. It is 400 for `serverErrors` that name none. */
  readonly status?: number;
  /** What the server said to the person, each with the part of the form that it is about. */
  readonly messages: readonly { readonly text: string; readonly part?: P }[];
  /** The catalog's sentence for a failure that has no messages. */
  readonly reason?: Reason;
  /** What the server answered. */
  readonly body?: unknown;
}

type Reason = 'ui.submitFailed' | 'ui.conflict' | 'ui.signIn' | 'ui.notAllowed';

/** The statuses with which trying again does not help. */
const REASONS: Partial<Record<number, Reason>> = {
  401: 'ui.signIn',
  403: 'ui.notAllowed',
  409: 'ui.conflict',
  412: 'ui.conflict',
};

/**
 * Reads what an action failed with. `isRefusal` says that the app itself called it a refusal, so
 * that all its text is believed. The result is a promise only if a body is yet to be read.
 */
export function readFailure<P extends Part>(
  thrown: unknown,
  form: P,
  appReader: RefusalReader | null | undefined,
  isRefusal = false,
): Failure<P> | Promise<Failure<P>> {
  const isWrapped = thrown instanceof Error && thrown.name === 'ServerErrors';
  const isVouched = isRefusal || isWrapped;
  const cause = isWrapped ? thrown.cause : thrown;
  const { status: given, body } = answerIn(cause);
  const status = given ?? (isVouched ? 400 : undefined);
  const reason = REASONS[status ?? 0] ?? 'ui.submitFailed';

  const messagesOf = (data: unknown): PathMessage[] => {
    if (status === undefined || !isReadable(data)) return [];
    const own = appReader?.(data, given);
    if (own) return messagesIn(own, 'errors');
    if (status >= 500 || (status < 400 && !isVouched)) return [];
    // A conflict is often answered with the record as the server now has it.
    if (reason === 'ui.conflict' && (status === 412 || looksLikeRecord(data, form)))
      return messagesIn(data, 'data', form);
    return messagesIn(data, isVouched ? 'errors' : 'details', form);
  };
  const read = (data?: unknown): Failure<P> => {
    try {
      const answer = parsed(data);
      const messages = messagesOf(answer).map(([path, text]) => ({
        text,
        part: partAt(form, path),
      }));
      return {
        cause,
        status,
        messages,
        reason: messages.length ? undefined : reason,
        body: answer,
      };
    } catch (error) {
      return { cause: error, status, messages: [], reason: 'ui.submitFailed' };
    }
  };
  // A response or a blob. The connection may break while it is read.
  const isUnread = status !== undefined && typeof membersOf(body)['text'] === 'function';
  return isUnread ? (body as Blob).text().then(read, () => read()) : read(body);
}

/** The messages in an answer, for when there is no form to tell a field's name from another word. */
export function messagesByPath(answer: unknown): PathMessage[] {
  const { status = 400, body } = answerIn(answer);
  return status < 500 && isReadable(body) ? messagesIn(body, 'errors') : [];
}
