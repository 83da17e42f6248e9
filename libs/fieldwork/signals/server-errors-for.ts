import type { FieldTree, ValidationError } from '@angular/forms/signals';
import {
  FieldNode,
  nodeOf,
  nodesIn,
  placesOf,
  REFUSAL_READER,
  sentences,
  Submission,
  type Failure,
  type FormNode,
} from 'ngx-fieldwork/internal';
import type { RefusalReader } from 'ngx-fieldwork/internal/lazy';
import { eagerCode } from 'ngx-fieldwork/internal/eager';

type Errors = ValidationError.WithOptionalFieldTree[];

/** The error for an answer that has no message. */
type NotSent = ValidationError & Pick<Failure, 'cause' | 'reason'>;

const running = new WeakMap<FormNode, Submission | undefined>();

/** `FwFormRoot` says here what each form held when its running action was given it. */
export function setRunningSubmission(form: FormNode, submission: Submission | undefined): void {
  running.set(form, submission);
}

/**
 * The errors in a server's answer, for a submission action to return. It reads whatever
 * `serverErrors` does. Each message goes to its field as the kind `server`, or else to `form`. An
 * answer with no message gives the kind `fwNotSent`, so the submit still fails.
 *
 * The body of a `fetch` response is yet to be read, so that gives a promise.
 *
 * @example
 * await submit(form(model), (user) =>
 *   firstValueFrom(http.post('/api/users', user().value())).then(
 *     () => undefined,
 *     (error: unknown) => serverErrorsFor(user, error),
 *   ),
 * );
 */
export function serverErrorsFor<T>(form: FieldTree<T>, answer: Response): Promise<Errors>;
/** As above, for a body, for messages by path, or for the error of an HTTP client. */
export function serverErrorsFor<T>(form: FieldTree<T>, answer: unknown): Errors;
export function serverErrorsFor(
  form: FieldTree<unknown>,
  answer: unknown,
): Errors | Promise<Errors> {
  const node = nodeOf(form);
  const onPage = running.get(node);
  const submission = onPage ?? new Submission(node, 'submit', readerOf(node));
  const failure = eagerCode.readFailure(answer, submission.sent, submission.appReader, true);
  const toErrors = (read: Failure): Errors => errorsIn(submission, read, !!onPage);
  return 'then' in failure ? failure.then(toErrors) : toErrors(failure);
}

/** One error for each field, and one for each message that has none. */
export function errorsIn(submission: Submission, failure: Failure, isOnPage: boolean): Errors {
  const { reason, cause } = failure;
  if (reason) return [{ kind: 'fwNotSent', cause, reason } satisfies NotSent as ValidationError];

  const { placed, notes } = submission.place(failure, (node, wasInUse) => {
    // Signal Forms keeps no such error on a control of a `compatForm`.
    if (!(node instanceof FieldNode)) return false;
    // Only an edit ends the error of a field, so it must be one that somebody can edit.
    const hasInput = placesOf(node).length || node.state.formFieldBindings().length;
    // Many forms are disabled for just as long as their action runs.
    return wasInUse && (!isOnPage || !!hasInput);
  });
  const error = (messages: string[]): Errors[0] & { messages: string[] } => ({
    kind: 'server',
    messages,
    message: sentences({ payload: { messages } }),
  });
  return [
    ...[...placed].map(([node, messages]) => ({
      ...error(messages),
      fieldTree: (node as FieldNode).tree as FieldTree<unknown>,
    })),
    ...notes.map((message) => error([message])),
  ];
}

export function isNotSent(error: ValidationError): error is NotSent {
  return error.kind === 'fwNotSent';
}

/** An action runs in no injection context, but any input of the form has an injector. */
function readerOf(form: FormNode): RefusalReader | null | undefined {
  const [binding] = nodesIn(form).flatMap((node) =>
    node instanceof FieldNode ? node.state.formFieldBindings() : [],
  );
  return binding?.injector.get(REFUSAL_READER, null);
}
