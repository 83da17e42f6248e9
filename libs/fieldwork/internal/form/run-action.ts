import type { Subscribable, Subscription } from 'rxjs';

/**
 * Runs an action until its work has ended, and calls `fail` if that did not succeed. An observable
 * may also fail later, after its first value.
 */
export function runAction<T, C extends { abortSignal: AbortSignal }>(
  action: (value: T, context: C) => unknown,
  value: T,
  context: C,
  fail: (failure: unknown) => void,
): Promise<void> {
  /** Work may end in more work: an `async` action in an `HttpClient` call that nobody has started. */
  async function finish(work: unknown): Promise<void> {
    const { subscribe, then, unsubscribe, add } = Object(work);
    try {
      if (typeof subscribe === 'function') await observe(work as Subscribable<unknown>);
      else if (typeof then === 'function') await finish(await work);
      else if (unsubscribe && typeof add === 'function') await closing(work as Subscription);
      else [work].flat().filter(isFailure).slice(0, 1).forEach(fail);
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
    return finish(action.call(self, value, context));
  } catch (error) {
    return Promise.resolve(fail(error));
  }
}

/** An error, or the response of an HTTP client that does not throw for a bad status. */
function isFailure(result: unknown): boolean {
  const { status, reason, error, data, response } = Object(result);
  return (
    result instanceof Error ||
    isBadResponse(Object(result)) ||
    isBadResponse(Object(response)) ||
    // The `{ data, error }` of clients that never throw, and an item of `Promise.allSettled`.
    (data === null || error instanceof Error
      ? !!error
      : status === 'rejected' && reason instanceof Error)
  );
}

/** A saved record may well have a `status`, but not with the other marks of a response. */
function isBadResponse({
  ok,
  status,
  statusText,
  data,
}: Partial<Response> & { data?: unknown }): boolean {
  return (
    typeof status === 'number' &&
    (ok === false || (status >= 400 && statusText !== undefined && data !== undefined))
  );
}

/** What `HttpClient` emits before its response under `observe: 'events'`. */
function isProgress(result: unknown, hasBegun: boolean): boolean {
  const event = Object(result);
  if (hasBegun) return [0, 1, 2, 3, 5].includes(event.type);
  // A saved record may have a `type` too, so the first event must have the shape of one.
  return event.type === 0
    ? Object.keys(event).length === 1
    : [1, 3].includes(event.type) && typeof event.loaded === 'number';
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
