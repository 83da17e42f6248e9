import type { FieldTree, ValidationError } from '@angular/forms/signals';
import {
  causeOf,
  fieldNodeOf,
  nodesIn,
  placesOf,
  REFUSAL_READER,
  refusalIn,
  sentences,
  Snapshot,
  type Entry,
  type FieldNode,
  type Reader,
} from 'ngx-fieldwork/internal';

type Errors = ValidationError.WithOptionalFieldTree[];

/** Each form as its running action was given it. `FwFormRoot` keeps these. */
export const snapshots: WeakMap<FieldNode, Snapshot> = new WeakMap();

/**
 * The errors in a server's answer, for a submission action to return. It reads whatever
 * `serverErrors` does. Each message goes to its field as the kind `server`, or else to `form`. An
 * answer with no message gives the kind `fwNotSent`, so the submit still fails.
 *
 * The body of a `fetch` response is yet to be read, so that gives a promise.
 *
 * @example
 * action: (form) => firstValueFrom(http.post('/api/users', form().value())).then(
 *   () => undefined,
 *   (error) => serverErrorsFor(form, error),
 * )
 */
export function serverErrorsFor<T>(form: FieldTree<T>, answer: Response): Promise<Errors>;
/** As above, for a body, for messages by path, or for the error of an HTTP client. */
export function serverErrorsFor<T>(form: FieldTree<T>, answer: unknown): Errors;
export function serverErrorsFor(
  form: FieldTree<unknown>,
  answer: unknown,
): Errors | Promise<Errors> {
  const node = fieldNodeOf(form);
  const sent = snapshots.get(node) ?? new Snapshot(node);
  const cause = causeOf(answer);
  const toErrors = (entries: Entry[]): Errors =>
    entries.length ? errorsIn(sent, entries) : [{ kind: 'fwNotSent', cause } as Errors[0]];

  const entries = refusalIn(cause, true, sent.root, readerOf(node));
  return Array.isArray(entries) ? toErrors(entries) : entries.then(toErrors);
}

/** One error for each field, and one for each message that has none. */
export function errorsIn(sent: Snapshot, entries: readonly Entry[]): Errors {
  const isOnPage = snapshots.has(sent.root.node as FieldNode);
  const { placed, unplaced } = sent.sort(entries, (node, wasInUse) => {
    // Only an edit ends the error of a field, so it must be one that somebody can edit.
    const hasInput = placesOf(node).length || (node as FieldNode).state.formFieldBindings().length;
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
    ...unplaced.map((message) => error([message])),
  ];
}

/** An action runs in no injection context, but any input of the form has an injector. */
function readerOf(form: FieldNode): Reader | null | undefined {
  const bindings = nodesIn(form).flatMap((node) => (node as FieldNode).state.formFieldBindings());
  return bindings[0]?.injector.get(REFUSAL_READER, null);
}
