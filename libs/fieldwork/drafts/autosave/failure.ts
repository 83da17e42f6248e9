import {
  answerIn,
  causeOf,
  isInUse,
  refusalIn,
  type Entry,
  type FormNode,
  type Reader,
  type Snapshot,
} from 'ngx-fieldwork/internal';

/** Why an autosave failed, and what follows from that. */
export interface Failure {
  /** For the app's `ErrorHandler`, if it was no refusal. */
  readonly cause?: unknown;
  readonly willRetry: boolean;
  /** Messages that no field can show. */
  readonly notes: string[];
  readonly errors: readonly (readonly [FormNode, string[]])[];
}

/** Reads a failure as a submit would, but keeps quiet about fields that nobody has been in. */
export async function readFailure(
  failure: unknown,
  sent: Snapshot,
  reader: Reader | null | undefined,
): Promise<Failure> {
  let cause = causeOf(failure);
  const isVouched = cause !== failure;
  const { status = isVouched ? 400 : 0 } = answerIn(cause);
  const isPassing = status < 400 || status >= 500 || status === 408 || status === 429;
  let entries: Entry[] = [];
  try {
    entries = await refusalIn(cause, isVouched, sent.root, reader);
  } catch (error) {
    // The app's reader threw.
    cause = error;
  }

  const { placed, unplaced } = sent.sort(entries, (node) => isInUse(node) && !node.children());
  return {
    cause: entries.length ? undefined : cause,
    willRetry: isPassing && !placed.size && (status === 429 || !entries.length),
    notes: unplaced,
    errors: [...placed].filter(([node]) => node.dirty() || node.touched()),
  };
}
