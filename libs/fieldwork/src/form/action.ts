/** What a submit action is told besides the value. */
export interface SubmitContext {
  /** The button that submitted the form, if one did. */
  readonly submitter: HTMLElement | null;
  /** Aborts when the form is destroyed. */
  readonly abortSignal: AbortSignal;
}

/**
 * What `[fwSubmit]` runs. It may return nothing, a promise or an observable, and may return or
 * throw `serverErrors(…)`. An observable has succeeded with its first value, or on completing. A
 * result that is an error, or a response that is not ok, is a failure.
 */
export type SubmitAction<T> = (value: T, context: SubmitContext) => unknown;
