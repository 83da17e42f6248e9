/**
 * What a submit action is told besides the value.
 *
 * @example
 * const save = (value: object, { abortSignal }: SubmitContext) =>
 *   fetch('/api/orders', { method: 'POST', body: JSON.stringify(value), signal: abortSignal });
 */
export interface SubmitContext {
  /** The button that submitted the form, if one did. */
  readonly submitter: HTMLElement | null;
  /** Aborts when the form is destroyed. */
  readonly abortSignal: AbortSignal;
  /**
   * True for an autosave while the page is hidden or closing. The request dies with the page unless
   * it is made with `keepalive`.
   */
  readonly closing?: boolean;
}

/**
 * What `[fwSubmit]` runs. It may return nothing, a promise or an observable, and may return or
 * throw `serverErrors(…)`. An observable has succeeded with its first value, or on completing. A
 * result that is an error, or a response that is not ok, is a failure.
 */
export type SubmitAction<T> = (value: T, context: SubmitContext) => unknown;
