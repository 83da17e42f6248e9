import type { Subscribable } from 'rxjs';

/** What a submit action is told besides the value. */
export interface SubmitContext {
  /** The button that submitted the form, if one did. */
  readonly submitter: HTMLElement | null;
  /** Aborts when the form is destroyed. */
  readonly abortSignal: AbortSignal;
}

/**
 * What `[fwSubmit]` runs. It may return nothing, a promise or an observable, and may return or
 * throw `serverErrors(…)`. An observable has succeeded with its first value, or on completing.
 */
export type SubmitAction<T> = (value: T, context: SubmitContext) => unknown;

/** Runs an action to its result. `lateError` gets what an observable throws after its first value. */
export async function runAction<T>(
  action: SubmitAction<T>,
  value: T,
  context: SubmitContext,
  lateError: (error: unknown) => void,
): Promise<unknown> {
  const self = typeof ngDevMode === 'undefined' || ngDevMode ? missingThis() : undefined;
  const result = action.call(self, value, context) as Partial<Subscribable<unknown>> | undefined;
  if (typeof result?.subscribe !== 'function') return result;

  return new Promise((resolve, reject) => {
    let fail = reject;
    // It stays subscribed after its first value: more of the app's work may follow.
    const subscription = result.subscribe?.({
      next: (first) => {
        fail = lateError;
        resolve(first);
      },
      error: (error) => fail(error),
      complete: () => resolve(undefined),
    });
    context.abortSignal.addEventListener('abort', () => subscription?.unsubscribe());
  });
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
