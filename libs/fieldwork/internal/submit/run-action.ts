import type { Subscribable, Subscription } from 'rxjs';
import { membersOf } from '../values/same';

/** What a submit action is told besides the value. */
export interface ActionContext {
  readonly submitter: HTMLElement | null;
  readonly abortSignal: AbortSignal;
  readonly closing?: boolean;
}

export type Action = (value: never, context: ActionContext) => unknown;

/**
 * Runs an action until its work has ended, and calls `fail` if that did not succeed. An observable
 * may also fail later, after its first value.
 */
export function runAction(
  action: Action,
  value: unknown,
  context: ActionContext,
  fail: (failure: unknown) => void,
): Promise<void> {
  /** Work may end in more work: an `async` action in an `HttpClient` call that nobody has started. */
  async function finish(work: unknown): Promise<void> {
    const { subscribe, then, unsubscribe, add } = membersOf(work);
    try {
      if (typeof subscribe === 'function') await observe(work as Subscribable<unknown>);
      else if (typeof then === 'function') await finish(await work);
      else if (unsubscribe && typeof add === 'function') await closing(work as Subscription);
      else failuresIn(work).slice(0, 1).forEach(fail);
    } catch (error) {
      fail(error);
    }
  }

  /** It stays subscribed after the first value, as more of the app's work may follow. */
  function observe(work: Subscribable<unknown>): Promise<void> {
    return new Promise((resolve) => {
      if (context.abortSignal.aborted) return resolve(fail(context.abortSignal.reason));
      let isAnswerDue = false;
      const subscription = work.subscribe({
        next: (result) =>
          (isAnswerDue = isProgress(result, isAnswerDue)) || resolve(finish(result)),
        error: (error) => resolve(fail(error)),
        complete: () =>
          resolve(isAnswerDue ? fail(new Error('The request ended unanswered.')) : undefined),
      });
      context.abortSignal.addEventListener('abort', () => subscription.unsubscribe());
    });
  }

  const self = typeof ngDevMode === 'undefined' || ngDevMode ? missingThis() : undefined;
  try {
    return finish(action.call(self, value as never, context));
  } catch (error) {
    return Promise.resolve(fail(error));
  }
}

/** What went wrong in a result, or in a list of results such as `Promise.allSettled` gives. */
function failuresIn(result: unknown, isItem = false): unknown[] {
  if (Array.isArray(result) && !isItem) return result.flatMap((item) => failuresIn(item, true));
  const { status, reason, value, error, data, response, ...rest } = membersOf(result);
  if (status === 'fulfilled' && isItem) return failuresIn(value, true);
  // A saved record may be "rejected" too, but it has more members, such as its id.
  const isSettled = reason instanceof Error || (isItem && !Object.keys(rest).length);
  if (status === 'rejected' && isSettled) return [reason];

  // Some clients never throw, and give `{ data, error }`.
  const hasError = error instanceof Error || (data === null && !!error);
  return result instanceof Error || hasError || [result, response].some(isBadResponse)
    ? [result]
    : [];
}

/** A saved record may well have a `status`, but not with the other marks of a response. */
function isBadResponse(result: unknown): boolean {
  const { ok, status, statusText, data } = membersOf(result);
  return (
    typeof status === 'number' &&
    (ok === false || (status >= 400 && statusText !== undefined && data !== undefined))
  );
}

/** Whether a value is one that `HttpClient` emits before its response under `observe: 'events'`. */
function isProgress(result: unknown, hasBegun: boolean): boolean {
  const event = membersOf(result);
  const { type, loaded } = event;
  if (hasBegun) return [0, 1, 2, 3, 5].includes(type as number);
  // A saved record may have a `type` too, so the first event must have the shape of one.
  return type === 0
    ? Object.keys(event).length === 1
    : (type === 1 || type === 3) && typeof loaded === 'number';
}

function closing(subscription: Subscription): Promise<void> {
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    console.warn(
      'Fieldwork: the [fwSubmit] action returned a Subscription. Errors cannot be seen this way, ' +
        'so a failed request counts as saved. Return the observable, and do not subscribe to it.',
    );
  }
  return new Promise((resolve) => subscription.add(() => resolve()));
}

function missingThis(): object {
  const explain = (): never => {
    throw new Error(
      'Fieldwork: the [fwSubmit] action is a plain method, so it has lost `this`. ' +
        'Make it an arrow function: save = (value) => …',
    );
  };
  return new Proxy({}, { get: explain, set: explain });
}
